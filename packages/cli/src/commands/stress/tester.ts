// Tests one input: runs the program and the reference on it, and compares what they print.
import { runChecker } from "../../shared/verdicts/checker.js";
import { firstDifference } from "../../shared/verdicts/compare.js";
import type { JudgingSettings } from "../../shared/verdicts/judging.js";
import { hasRunOutOfInput, type RunOutcome } from "./outcome.js";
import type { Runner } from "./runners.js";
import type { ScratchCase } from "./scratch-case.js";

/** Why the reference or the checker failed. */
export interface ToolFailure {
  readonly reason: string;
  readonly log: string;
}

export interface TestResult {
  readonly kind:
    | "passed"
    | "assumption failed"
    | "wrong answer"
    | "crashed"
    | "timed out"
    | "reference failed"
    | "checker failed";
  readonly input: string;
  /** The reference's output, if it completed. */
  readonly answer?: string | undefined;
  /** The program tried to read past the end of the input. Known only of a run in its own process. */
  readonly hasRunOutOfInput?: boolean;
  readonly referenceFailure?: (ToolFailure & { readonly isTimeout: boolean }) | undefined;
  readonly checkerFailure?: ToolFailure;
}

export function isFailure({ kind }: TestResult): boolean {
  return kind !== "passed" && kind !== "assumption failed";
}

export class Tester {
  /** Cleared once a sandbox has given a failure that separate processes do not. */
  trustsSandbox = true;

  constructor(
    private readonly program: Runner,
    private readonly reference: Runner | undefined,
    private readonly judging: JudgingSettings,
    private readonly scratch: ScratchCase,
  ) {}

  /**
   * Tests in sandboxes, as long as they are trusted. `programRun` is the program's sandboxed run on
   * this input, if generating the input has given one already.
   */
  async test(input: string, seconds: number, programRun?: RunOutcome): Promise<TestResult> {
    if (!this.trustsSandbox) return this.testInProcesses(input);
    const run = programRun ?? (await this.program.runInSandbox(input, seconds));
    return this.judge(input, run, () => this.reference?.runInSandbox(input, seconds));
  }

  async testInProcesses(input: string): Promise<TestResult> {
    const run = await this.program.runInProcess(input);
    const result = await this.judge(input, run, () => this.reference?.runInProcess(input));
    return { ...result, hasRunOutOfInput: hasRunOutOfInput(run.stderr ?? "") };
  }

  private async judge(
    input: string,
    run: RunOutcome,
    runReference: () => Promise<RunOutcome> | undefined,
  ): Promise<TestResult> {
    if (run.kind === "assumption failed") return { kind: "assumption failed", input };
    const reference = await runReference();
    if (reference?.kind === "assumption failed") return { kind: "assumption failed", input };

    const answer = reference?.kind === "completed" ? reference.output : undefined;
    const referenceFailure =
      reference && reference.kind !== "completed"
        ? {
            isTimeout: reference.kind === "timed out",
            reason: reference.reason,
            log: reference.stderr ?? "",
          }
        : undefined;
    // The program is blamed first: if it failed early, the reference may only lack the rest of the input.
    if (run.kind !== "completed") {
      const kind = run.kind === "timed out" ? "timed out" : "crashed";
      return { kind, input, answer, referenceFailure };
    }
    if (referenceFailure) return { kind: "reference failed", input, referenceFailure };
    if (answer === undefined || answer === run.output) return { kind: "passed", input };
    return this.compare(input, run.output, answer);
  }

  private async compare(input: string, output: string, answer: string): Promise<TestResult> {
    const { checker, comparison, limits } = this.judging;
    if (!checker) {
      return {
        kind: firstDifference(answer, output, comparison) ? "wrong answer" : "passed",
        input,
        answer,
      };
    }
    const testCase = this.scratch.write(input, answer);
    const {
      verdict,
      reason = "",
      toolLog,
    } = await runChecker(checker, testCase, Buffer.from(output), limits);
    if (verdict === "?") {
      return { kind: "checker failed", input, checkerFailure: { reason, log: toolLog } };
    }
    return { kind: verdict === "AC" ? "passed" : "wrong answer", input, answer };
  }

  close(): void {
    this.program.close();
    this.reference?.close();
  }
}
