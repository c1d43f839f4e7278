// All that the two say passes through this process. So neither sees the other end before we do, and
// the one that failed first gets the blame.
import { spawn, type ChildProcess } from "node:child_process";
import { resolve } from "node:path";
import type { Compiled } from "../cache/programs.js";
import { wrongCall } from "../base/failure.js";
import { describeEnding, endingOf, HAS_GROUPS, keepTrackOf } from "../process/children.js";
import { visible } from "../base/terminal.js";
import { Attempt, closing, Tail, type Limits } from "./attempt.js";
import type { Case } from "./cases.js";
import { failureOf, type Result } from "./verdict.js";

type Dialogue = NonNullable<Result["dialogue"]>[number][];

const KEPT_TURNS = 8;

/** The shell's statuses for a command that it cannot find or run. */
const CANNOT_START = [126, 127, 9009];

function startJudge(command: string, file: string): ChildProcess {
  const quoted = process.platform === "win32" ? `"${file}"` : `'${file.replaceAll("'", `'\\''`)}'`;
  const env = { ...process.env, FORCE_COLOR: undefined };
  return keepTrackOf(
    spawn(`${command} ${quoted}`, { shell: true, env, detached: HAS_GROUPS }),
    HAS_GROUPS,
  );
}

function relay(
  from: ChildProcess,
  to: ChildProcess,
  speaker: "program" | "judge",
  dialogue: Dialogue,
): void {
  // One that has ended hears no more.
  to.stdin?.on("error", () => undefined);
  from.stdout?.on("data", (bytes: Buffer) => {
    to.stdin?.write(bytes);
    const earlier = dialogue.at(-1)?.speaker === speaker ? dialogue.pop()?.text : "";
    dialogue.push({ speaker, text: `${earlier}${bytes.toString()}`.slice(-4096) });
    if (dialogue.length > KEPT_TURNS) dialogue.shift();
  });
}

/** Runs a case with a judge, which accepts by its exit status. */
export async function againstJudge(
  compiled: Compiled,
  { input }: Case,
  limits: Limits,
  command: string,
): Promise<Result> {
  const attempt = new Attempt(compiled, undefined, limits);
  const judge = startJudge(command, resolve(input));
  const remarks = new Tail(judge.stderr);
  const dialogue: Dialogue = [];
  attempt.include(judge);
  relay(attempt.child, judge, "program", dialogue);
  relay(judge, attempt.child, "judge", dialogue);

  const played = attempt.ending.then((ending) => {
    const failure = failureOf(attempt, ending, limits);
    if (failure) attempt.stop(undefined);
    else judge.stdin?.end();
    return attempt.stoppedFor === "judge" ? undefined : failure;
  });
  const judged = Promise.all([endingOf(judge), closing(judge)]).then(([ending]) => {
    if (ending.status === 0) attempt.child.stdin?.end();
    else attempt.stop("judge");
    return ending;
  });
  const [failure, ruling] = await Promise.all([played, judged]).finally(() => attempt.finish());
  if (CANNOT_START.includes(ruling.status ?? 0)) {
    throw wrongCall(`the judge cannot be started: ${visible(remarks.text.trim())}`);
  }

  const { milliseconds, stoppedFor } = attempt;
  const told = { dialogue, remarks: remarks.text };
  const limit =
    stoppedFor === "time" || stoppedFor === "output"
      ? failureOf(attempt, ruling, limits)
      : undefined;
  const ended = failure ?? limit;
  if (ended) return { ...ended, ...told };
  if (ruling.status === 0) return { verdict: "AC", milliseconds };
  return {
    verdict: "WA",
    milliseconds,
    reason: `judge: ${describeEnding(ruling)}`,
    stderr: attempt.stderr.text,
    ...attempt.report,
    ...told,
  };
}
