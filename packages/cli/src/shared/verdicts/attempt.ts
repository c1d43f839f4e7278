// One run of the program, held to its limits of time and output.
import type { ChildProcess } from "node:child_process";
import type { Readable } from "node:stream";
import type { Compiled } from "../cache/programs.js";
import { stop, type Ending } from "../process/children.js";
import type { Report } from "../process/orders.js";
import { startNode } from "../process/start.js";

export interface Limits {
  readonly seconds: number;
  /** Of stdout and stderr together. */
  readonly outputBytes: number;
  readonly stackSize: number;
  readonly signal: AbortSignal | undefined;
}

/** The end of what a stream gave. */
export class Tail {
  private kept = Buffer.alloc(0);

  constructor(stream: Readable | null) {
    stream?.on(
      "data",
      (bytes: Buffer) => (this.kept = Buffer.concat([this.kept, bytes]).subarray(-16384)),
    );
  }

  get text(): string {
    return this.kept.toString();
  }
}

/** Settles when the process has ended, and its output has been read or given up. */
export function closing(child: ChildProcess): Promise<unknown> {
  return new Promise((resolve) => child.on("close", resolve));
}

export class Attempt {
  /** Why it was stopped, if it did not end by itself. */
  stoppedFor: "time" | "output" | "judge" | "save" | undefined;
  milliseconds = 0;
  readonly child: ChildProcess;
  readonly stderr: Tail;
  readonly ending: Promise<Ending>;
  private readonly reported: Tail;
  private readonly parties: ChildProcess[] = [];
  private readonly timer: NodeJS.Timeout;
  private readonly onSave = (): void => this.stop("save");

  /** With no `input`, its stdin is a pipe. */
  constructor(
    compiled: Compiled,
    input: string | undefined,
    private readonly limits: Limits,
  ) {
    const started = performance.now();
    const { child, run } = startNode({ input, output: "pipe", stackSize: limits.stackSize });
    this.child = child;
    this.stderr = new Tail(child.stderr);
    this.reported = new Tail(child.stdio[4] as Readable);
    this.include(child);
    this.timer = setTimeout(() => this.stop("time"), limits.seconds * 1000);
    limits.signal?.addEventListener("abort", this.onSave);
    child.on("exit", () => (this.milliseconds = performance.now() - started));
    this.ending = Promise.all([run(compiled, []), closing(child)]).then(([ending]) => ending);
  }

  /** Empty if the program was killed. */
  get report(): Report {
    try {
      return JSON.parse(this.reported.text) as Report;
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
    for (const party of this.parties) {
      stop(party);
      // A process that has left the group may still hold these open.
      for (const stream of party.stdio) stream?.destroy();
    }
  }

  finish(): void {
    clearTimeout(this.timer);
    this.limits.signal?.removeEventListener("abort", this.onSave);
  }
}
