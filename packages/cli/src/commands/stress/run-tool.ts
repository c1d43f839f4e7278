// Runs a reference or a generator that is a command, and so has a process for each case.
import { decodeOutput } from "../../shared/base/decode.js";
import { describeExit } from "../../shared/process/children.js";
import {
  describeTimeout,
  OUTPUT_FLOOD_MESSAGE,
  type ResourceLimits,
} from "../../shared/process/limits.js";
import { OutputTail } from "../../shared/process/output-tail.js";
import { spawnInShell, waitForTool, type Tool } from "../../shared/verdicts/tools.js";
import { hasFailedAssumption, type RunOutcome } from "./outcome.js";

const MIN_TOOL_SECONDS = 10;

/** A reference or a generator may be slow and large, so it is not held to the problem's limits. */
export function toolLimits(limits: ResourceLimits): ResourceLimits {
  return { ...limits, seconds: Math.max(limits.seconds, MIN_TOOL_SECONDS), megabytes: undefined };
}

/** `stdin` is a descriptor and not a pipe, since a command may open /dev/stdin. */
export async function runTool(
  tool: Tool,
  argument: string,
  stdin: number | "ignore",
  { seconds, outputBytes }: ResourceLimits,
): Promise<RunOutcome> {
  const child = spawnInShell(`${tool.command} ${argument}`, [stdin, "pipe", "pipe"]);
  const log = new OutputTail(child.stderr);
  const chunks: Buffer[] = [];
  child.stdout?.on("data", (bytes: Buffer) => chunks.push(bytes));
  const { exit, stopReason } = await waitForTool(tool, child, log, {
    seconds,
    outputBytes,
    ignoresStderr: true,
  });

  const streams = { output: decodeOutput(Buffer.concat(chunks)), stderr: log.text };
  if (exit.status === 0 && stopReason === undefined) {
    return { kind: "completed", reason: "", ...streams };
  }
  if (hasFailedAssumption(log.text)) return { kind: "assumption failed", reason: "", ...streams };
  if (stopReason === "time") {
    return { kind: "timed out", reason: describeTimeout(seconds), ...streams };
  }
  const reason = stopReason === "output" ? OUTPUT_FLOOD_MESSAGE : describeExit(exit);
  return { kind: "crashed", reason, ...streams };
}
