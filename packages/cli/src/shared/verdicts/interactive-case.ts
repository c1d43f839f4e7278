// All that the two say passes through this process. So neither sees the other end before we do, and
// the one that failed first gets the blame.
import type { ChildProcess } from "node:child_process";
import { readFileSync } from "node:fs";
import type { CompiledProgram } from "../cache/programs.js";
import { closing, endingOf } from "../process/children.js";
import { createPipes } from "../process/pipes.js";
import { Attempt, Tail, type Limits } from "./program-run.js";
import { ruleOn } from "./checker.js";
import type { TestCase } from "./cases.js";
import { withCopies, type Files } from "./case-files.js";
import { expectStarted, rulingOf, startHelper, type Tool } from "./tools.js";
import type { JudgingSettings } from "./judging.js";
import { failureOf, limitPassed, type CaseResult } from "./verdict.js";

type Dialogue = NonNullable<CaseResult["transcript"]>[number][];

const KEPT_TURNS = 8;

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

async function play(
  compiled: CompiledProgram,
  files: Files,
  limits: Limits,
  helper: Tool,
): Promise<CaseResult> {
  // With the pipes made first, both start in one turn, and nothing that either does is missed.
  const [ours, its] = await Promise.all([createPipes(), createPipes()]);
  const attempt = new Attempt(compiled, undefined, limits, ours);
  const judge = startHelper(helper, files, ["input"], its);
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
    if (rulingOf(helper, ending).verdict === "AC") attempt.child.stdin?.end();
    else attempt.stop("judge");
    return ending;
  });
  const [failure, ending] = await Promise.all([played, judged]).finally(() => attempt.finish());
  expectStarted(helper, ending, remarks.text);
  const outcome = failure ?? limitPassed(attempt, limits) ?? rulingOf(helper, ending);
  return { ...attempt.observed, ...outcome, transcript: dialogue, toolLog: remarks.text };
}

/** Runs a case with a judge. What that writes to its output file is then the checker's, if there is one. */
export function runInteractiveCase(
  compiled: CompiledProgram,
  each: TestCase,
  judge: Tool,
  { limits, checker }: JudgingSettings,
): Promise<CaseResult> {
  return withCopies(each, Buffer.alloc(0), async (files) => {
    const result = await play(compiled, files, limits, judge);
    if (!checker || result.verdict !== "AC") return result;
    return { ...result, ...(await ruleOn(readFileSync(files.output), each, checker, limits)) };
  });
}
