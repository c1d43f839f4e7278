// One run of the program, held to its limits of time, memory and output.
import type { ChildProcess } from "node:child_process";
import type { Readable } from "node:stream";
import type { CompiledProgram } from "../cache/programs.js";
import { abandon, closing, type Exit } from "../process/children.js";
import { peakMemoryOf } from "../process/memory.js";
import type { ExitReport } from "../process/launch-request.js";
import type { PipeSpawner } from "../process/pipes.js";
import { startNode } from "../process/start-node.js";

export interface Limits {
  readonly seconds: number;
  readonly megabytes: number | undefined;
  /** Of stdout and stderr together. */
  readonly outputBytes: number;
  readonly stackSize: number;
  readonly signal: AbortSignal | undefined;
}

/** The end of what some streams gave. */
export class Tail {
  private kept = Buffer.alloc(0);

  constructor(...streams: (Readable | null)[]) {
    for (const stream of streams) {
      stream?.on(
        "data",
        (bytes: Buffer) => (this.kept = Buffer.concat([this.kept, bytes]).subarray(-16384)),
      );
    }
  }

  get text(): string {
    return this.kept.toString();
  }
}

/** In milliseconds. A program that is killed cannot report its own peak. */
const SAMPLING = 20;

export interface Observed extends ExitReport {
  readonly milliseconds: number;
  readonly stderr: string;
}

export class Attempt {
  /** Why it was stopped, if it did not end by itself. */
  stoppedFor: "time" | "memory" | "output" | "judge" | "save" | undefined;
  private milliseconds = 0;
  private peak: number | undefined;
  readonly child: ChildProcess;
  private readonly stderr: Tail;
  readonly ending: Promise<Exit>;
  private readonly reported: Tail;
  private readonly parties: ChildProcess[] = [];
  private readonly timer: NodeJS.Timeout;
  private readonly sampler = setInterval(() => this.sample(), SAMPLING);
  private readonly onSave = (): void => this.stop("save");

  /** With no `input`, its stdin is a pipe. */
  constructor(
    compiled: CompiledProgram,
    input: string | undefined,
    private readonly limits: Limits,
    pipes: PipeSpawner,
  ) {
    const started = performance.now();
    const { child, run } = startNode({ input, pipes, stackSize: limits.stackSize });
    this.child = child;
    this.stderr = new Tail(child.stderr);
    this.reported = new Tail(child.stdio[4] as Readable);
    this.include(child);
    this.timer = setTimeout(() => this.stop("time"), limits.seconds * 1000);
    limits.signal?.addEventListener("abort", this.onSave);
    if (limits.signal?.aborted) setImmediate(this.onSave);
    child.on("exit", () => {
      this.milliseconds = performance.now() - started;
      clearInterval(this.sampler);
    });
    this.ending = Promise.all([run(compiled, []), closing(child)]).then(([ending]) => ending);
  }

  get observed(): Observed {
    return {
      milliseconds: this.milliseconds,
      megabytes: this.peak,
      stderr: this.stderr.text,
      ...this.report,
    };
  }

  private sample(): void {
    this.peak = peakMemoryOf(this.child.pid) ?? this.peak;
    if ((this.peak ?? 0) > (this.limits.megabytes ?? Infinity)) this.stop("memory");
  }

  /** Empty if the program was killed. */
  private get report(): ExitReport {
    try {
      return JSON.parse(this.reported.text) as ExitReport;
    } catch {
      return {};
    }
  }

  /** Holds a process to the same limits. */
  include(party: ChildProcess): void {
    this.parties.push(party);
    let count = 0;
    for (const stream of [party.stdout, party.stderr]) {
      stream?.on("data", ({ length }: Buffer) => {
        if ((count += length) > this.limits.outputBytes) this.stop("output");
      });
    }
  }

  stop(reason: Attempt["stoppedFor"]): void {
    this.stoppedFor ??= reason;
    for (const party of this.parties) abandon(party);
  }

  finish(): void {
    clearTimeout(this.timer);
    clearInterval(this.sampler);
    this.limits.signal?.removeEventListener("abort", this.onSave);
  }
}
