// Runs a program against an interactive judge. All their output is relayed through this process, so
// neither sees the other exit before we do, and the verdict can blame the side that failed first.
import type { ChildProcess } from "node:child_process";
import { readFileSync } from "node:fs";
import type { CompiledProgram } from "../cache/programs.js";
import type { ResourceLimits } from "../process/limits.js";
import { OutputTail } from "../process/output-tail.js";
import { createPipes } from "../process/pipes.js";
import { withCaseFiles, type CaseFiles } from "./case-files.js";
import type { TestCase } from "./cases.js";
import { runChecker } from "./checker.js";
import { withJudgeMessage } from "./feedback.js";
import type { JudgingSettings } from "./judging.js";
import { ProgramRun } from "./program-run.js";
import { rulingOf } from "./ruling.js";
import { assertStarted, spawnWithFiles, type Tool } from "./tools.js";
import type { CaseResult, Turn } from "./verdict.js";

const MAX_TURNS = 8;
const MAX_TURN_LENGTH = 4096;

function relay(
  from: ChildProcess,
  to: ChildProcess,
  speaker: Turn["speaker"],
  transcript: Turn[],
): void {
  // Writing to a process that has exited is no error.
  to.stdin?.on("error", () => undefined);
  from.stdout?.on("data", (bytes: Buffer) => {
    to.stdin?.write(bytes);
    const earlier = transcript.at(-1)?.speaker === speaker ? transcript.pop()?.text : "";
    transcript.push({ speaker, text: `${earlier}${bytes.toString()}`.slice(-MAX_TURN_LENGTH) });
    if (transcript.length > MAX_TURNS) transcript.shift();
  });
}

async function interact(
  compiled: CompiledProgram,
  files: CaseFiles,
  limits: ResourceLimits,
  judgeTool: Tool,
): Promise<CaseResult> {
  // With the pipes made first, both processes start in one tick of the event loop, and no event of
  // either is missed.
  const [programPipes, judgePipes] = await Promise.all([createPipes(), createPipes()]);
  const run = new ProgramRun(compiled, undefined, limits, programPipes);
  const { child: program, supervision } = run;
  const judge = spawnWithFiles(judgeTool, files, ["input"], judgePipes);
  const judgeLog = new OutputTail(judge.stderr);
  const judgeExited = supervision.addPeer(judge);
  const transcript: Turn[] = [];
  relay(program, judge, "program", transcript);
  relay(judge, program, "judge", transcript);

  const programDone = run.exit.then((exit) => {
    const wasStoppedByJudge = supervision.stopReason === "requested";
    const failure = run.failure(exit);
    if (failure) supervision.stop();
    else judge.stdin?.end();
    return wasStoppedByJudge ? undefined : failure;
  });
  const judgeDone = judgeExited.then((exit) => {
    if (rulingOf(judgeTool, exit, judgeLog.text).verdict === "AC") program.stdin?.end();
    else supervision.stop();
    return exit;
  });
  const [failure, judgeExit] = await Promise.all([programDone, judgeDone]);
  assertStarted(judgeTool, judgeExit, judgeLog.text);
  const ruling = failure ?? run.limitFailure() ?? rulingOf(judgeTool, judgeExit, judgeLog.text);
  return { ...run.details, ...ruling, transcript, toolLog: withJudgeMessage(judgeLog.text, files) };
}

/** If the judge accepts and there is a checker too, the checker rules on the judge's output file. */
export function runInteractiveCase(
  compiled: CompiledProgram,
  testCase: TestCase,
  judge: Tool,
  { limits, checker }: JudgingSettings,
): Promise<CaseResult> {
  return withCaseFiles(testCase, Buffer.alloc(0), async (files) => {
    const result = await interact(compiled, files, limits, judge);
    if (!checker || result.verdict !== "AC") return result;
    return {
      ...result,
      ...(await runChecker(checker, testCase, readFileSync(files.output), limits)),
    };
  });
}
