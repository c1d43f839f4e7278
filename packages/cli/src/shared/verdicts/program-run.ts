// One run of the program under test, in a process of its own.
import type { ChildProcess } from "node:child_process";
import type { Readable } from "node:stream";
import type { CompiledProgram } from "../cache/programs.js";
import { describeExit, type Exit } from "../process/children.js";
import type { ExitReport } from "../process/launch-request.js";
import { describeMemoryExcess, describeTimeout, type ResourceLimits } from "../process/limits.js";
import { OutputTail } from "../process/output-tail.js";
import type { PipeSpawner } from "../process/pipes.js";
import { startNode } from "../process/start-node.js";
import { supervise, type Supervision } from "../process/supervise.js";
import type { Ruling, RunDetails } from "./verdict.js";

/** A verdict that does not depend on the output, with any details that it overrides. */
type RunFailure = Ruling & Partial<RunDetails>;

export class ProgramRun {
  readonly child: ChildProcess;
  readonly supervision: Supervision;
  readonly exit: Promise<Exit>;
  private readonly stderr: OutputTail;
  private readonly reportJson: OutputTail;
  private milliseconds = 0;

  /** Starts the program. With no `inputFile`, its stdin is a pipe. */
  constructor(
    compiled: CompiledProgram,
    inputFile: string | undefined,
    private readonly limits: ResourceLimits,
    pipes: PipeSpawner,
  ) {
    const startTime = performance.now();
    const { child, run } = startNode({ input: inputFile, pipes, stackSize: limits.stackSize });
    this.child = child.on("exit", () => (this.milliseconds = performance.now() - startTime));
    this.stderr = new OutputTail(child.stderr);
    this.reportJson = new OutputTail(child.stdio[4] as Readable);
    // The peak of memory is shown even where it has no limit.
    this.supervision = supervise(child, { ...limits, megabytes: limits.megabytes ?? Infinity });
    this.exit = Promise.all([this.supervision.exit, run(compiled, [])]).then(([exit]) => exit);
  }

  get details(): RunDetails {
    return {
      milliseconds: this.milliseconds,
      megabytes: this.supervision.peakMegabytes,
      stderr: this.stderr.text,
      ...this.exitReport,
    };
  }

  /** Empty if the program was killed. */
  private get exitReport(): ExitReport {
    try {
      return JSON.parse(this.reportJson.text) as ExitReport;
    } catch {
      return {};
    }
  }

  /** The verdict for a limit that the run has exceeded, if there is one. */
  limitFailure(): RunFailure | undefined {
    const { seconds, megabytes = Infinity, outputBytes } = this.limits;
    const { stopReason } = this.supervision;
    if ((this.details.megabytes ?? 0) > megabytes) {
      return { verdict: "MLE", reason: describeMemoryExcess(megabytes) };
    }
    if (stopReason === "time") return { verdict: "TLE", reason: describeTimeout(seconds) };
    if (stopReason !== "output") return undefined;
    return {
      verdict: "RE",
      reason: `stopped after ${Math.floor(outputBytes / 2 ** 20)} MiB of output`,
      stderr: "",
    };
  }

  /** The verdict for an exceeded limit or a crash, if there was either. */
  failure(exit: Exit): RunFailure | undefined {
    const crash: RunFailure = { verdict: "RE", reason: describeExit(exit) };
    return this.limitFailure() ?? (exit.status === 0 ? undefined : crash);
  }
}
