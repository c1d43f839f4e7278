// All that the two say passes through this process. So neither sees the other end before we do, and
// the one that failed first gets the blame.
import type { ChildProcess } from "node:child_process";
import { readFileSync } from "node:fs";
import type { Compiled } from "../cache/programs.js";
import { closing, endingOf } from "../process/children.js";
import { realPipes } from "../process/pipes.js";
import { Attempt, Tail, type Limits } from "./attempt.js";
import { ruleOn } from "./by-checker.js";
import type { Case } from "./cases.js";
import { withCopies, type Files } from "./copies.js";
import { expectStarted, rulingOf, startHelper, type Helper } from "./helpers.js";
import type { Judging } from "./judging.js";
import { failureOf, limitPassed, type Result } from "./verdict.js";

type Dialogue = NonNullable<Result["dialogue"]>[number][];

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
  compiled: Compiled,
  files: Files,
  limits: Limits,
  helper: Helper,
): Promise<Result> {
  // With the pipes made first, both start in one turn, and nothing that either does is missed.
  const [ours, its] = await Promise.all([realPipes(), realPipes()]);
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
  return { ...attempt.observed, ...outcome, dialogue, remarks: remarks.text };
}

/** Runs a case with a judge. What that writes to its output file is then the checker's, if there is one. */
export function againstJudge(
  compiled: Compiled,
  each: Case,
  judge: Helper,
  { limits, checker }: Judging,
): Promise<Result> {
  return withCopies(each, Buffer.alloc(0), async (files) => {
    const result = await play(compiled, files, limits, judge);
    if (!checker || result.verdict !== "AC") return result;
    return { ...result, ...(await ruleOn(readFileSync(files.output), each, checker, limits)) };
  });
}
