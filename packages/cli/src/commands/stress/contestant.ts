// One of the two programs: quickly in a sandbox, or for certain in a process of its own.
import { closeSync, openSync, statSync } from "node:fs";
import { resolveSourcePath } from "../../shared/base/source-path.js";
import { compileCached } from "../../shared/loader/registry.js";
import { programAt } from "../../shared/sandbox/marker-inputs.js";
import { ASSUMED, type Outcome } from "../../shared/sandbox/messages.js";
import { Sandbox } from "../../shared/sandbox/sandbox.js";
import { runBatchCase } from "../../shared/verdicts/batch-case.js";
import { resolveTool } from "../../shared/verdicts/tools.js";
import type { JudgingSettings } from "../../shared/verdicts/judging.js";
import { runCommand } from "./run-command.js";
import type { Scratch } from "./scratch.js";

export interface Contestant {
  quickly(input: string, seconds: number): Promise<Outcome>;
  surely(input: string): Promise<Outcome>;
  close(): void;
}

export function ownContestant(
  file: string,
  judging: JudgingSettings,
  scratch: Scratch,
): Contestant {
  const path = resolveSourcePath(file);
  let sandbox: Sandbox | undefined;
  return {
    quickly: (input, seconds) =>
      (sandbox ??= new Sandbox(programAt(path, false), judging.limits)).run({ input }, seconds),
    async surely(input) {
      const compiled = { ...compileCached(path, "module"), warnings: [] };
      const {
        verdict,
        reason = "",
        stderr,
        output = "",
      } = await runBatchCase(compiled, scratch.caseOf(input), { ...judging, checker: undefined });
      const kind =
        verdict === undefined
          ? "done"
          : verdict === "TLE"
            ? "stopped"
            : stderr.includes(ASSUMED)
              ? "assumed"
              : "crashed";
      return { kind, reason: `${reason}\n${stderr}`, output };
    },
    close: () => sandbox?.close(),
  };
}

export function referenceOf(given: string, judging: JudgingSettings, scratch: Scratch): Contestant {
  // A slow solution is not held to the limits of a quick one.
  const limits = {
    ...judging.limits,
    seconds: Math.max(judging.limits.seconds, 10),
    megabytes: undefined,
  };
  const isFile = !/\s/.test(given) || statSync(given, { throwIfNoEntry: false })?.isFile();
  if (isFile && /\.[cm]?tsx?$/.test(given)) {
    return ownContestant(given, { ...judging, limits }, scratch);
  }
  const helper = resolveTool("reference", given, undefined);
  const surely = (input: string): Promise<Outcome> => {
    const fd = openSync(scratch.caseOf(input).input, "r");
    return runCommand(helper, "", fd, limits).finally(() => closeSync(fd));
  };
  return { quickly: surely, surely, close: () => undefined };
}
