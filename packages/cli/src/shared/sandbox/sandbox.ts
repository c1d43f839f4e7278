// Runs a program many times in one process, which is started again only if a case kills it or never ends.
import { spawn, type ChildProcess } from "node:child_process";
import type { Readable, Writable } from "node:stream";
import { describeExit, HAS_GROUPS, keepTrackOf, killChild } from "../process/children.js";
import { peakMemoryOf } from "../process/memory.js";
import { nodeCommandLine } from "../process/start-node.js";
import {
  encodeMessage,
  decodeMessage,
  type Job,
  type Outcome,
  type SandboxProgram,
  type Reply,
} from "./messages.js";

/** In seconds. A program that catches what ends its case may never come back. */
const RETURNING = 1;
const STARTING = 60;

/** In megabytes. */
export interface Room {
  readonly stackSize: number;
  readonly megabytes?: number | undefined;
}

class Connection {
  readonly child: ChildProcess;
  private readonly replies: Reply[] = [];
  private chunks: Buffer[] = [];
  jobs = 0;
  private held = 0;
  private wake = (): void => undefined;
  /** How it has ended, once all that it sent has arrived. */
  ending: string | undefined;

  constructor(program: SandboxProgram, stackSize: number) {
    const [command, ...args] = nodeCommandLine(require.resolve("./inside/main.js"), stackSize);
    const child = spawn(command, args, {
      stdio: ["ignore", "ignore", "ignore", "pipe", "pipe"],
      detached: HAS_GROUPS,
    });
    this.child = keepTrackOf(child, HAS_GROUPS).on("close", (status, signal) => {
      this.ending = describeExit({ status, signal });
      this.wake();
    });
    (child.stdio[3] as Writable).on("error", () => undefined);
    (child.stdio[4] as Readable).on("data", (chunk: Buffer) => this.receive(chunk));
    this.send(program);
  }

  send(message: SandboxProgram | Job): void {
    (this.child.stdio[3] as Writable).write(encodeMessage(message));
  }

  private receive(chunk: Buffer): void {
    this.chunks.push(chunk);
    this.held += chunk.length;
    const [first = chunk] = this.chunks;
    if (first.length >= 4 && this.held < 4 + first.readUInt32LE()) return;
    let bytes = Buffer.concat(this.chunks);
    for (
      let end;
      bytes.length >= 4 && bytes.length >= (end = 4 + bytes.readUInt32LE());
      bytes = bytes.subarray(end)
    ) {
      this.replies.push(decodeMessage(bytes.subarray(4, end)) as Reply);
    }
    [this.chunks, this.held] = [bytes.length > 0 ? [bytes] : [], bytes.length];
    this.wake();
  }

  /** The next reply but those of markers, which are counted. None comes if it ends, or takes too long. */
  next(seconds: number, isRenewed = false): Promise<{ reply: Reply | undefined; markers: number }> {
    return new Promise((resolve) => {
      let markers = 0;
      const give = (reply?: Reply): void => {
        clearTimeout(timer);
        this.wake = () => undefined;
        resolve({ reply, markers });
      };
      const timer = setTimeout(give, seconds * 1000);
      this.wake = () => {
        const at = this.replies.findIndex((reply) => reply !== "marker" && reply !== "making");
        const taken = this.replies.splice(0, at < 0 ? Infinity : at + 1);
        markers += taken.filter((reply) => reply === "marker").length;
        if (at >= 0 || this.ending) give(taken[at]);
        else if (isRenewed || taken.includes("making")) timer.refresh();
      };
      this.wake();
    });
  }

  close(): void {
    killChild(this.child);
  }
}

export class Sandbox {
  private connection: Connection;
  private isNew = true;

  constructor(
    private readonly program: SandboxProgram,
    private readonly room: Room,
  ) {
    this.connection = new Connection(program, room.stackSize);
  }

  private async ready(): Promise<Connection> {
    while ((await this.connection.next(this.isNew ? STARTING : RETURNING)).reply !== "ready") {
      if (this.isNew) {
        throw new Error(`The sandbox did not start: ${this.connection.ending ?? "it hangs"}`);
      }
      this.restart();
    }
    this.isNew = false;
    return this.connection;
  }

  private restart(): void {
    this.connection.close();
    [this.connection, this.isNew] = [new Connection(this.program, this.room.stackSize), true];
  }

  /** With `isRenewed`, the time counts from the last marker. */
  async run(job: Job, seconds: number, isRenewed = false): Promise<Outcome> {
    const connection = await this.ready();
    const isFirst = connection.jobs++ === 0;
    connection.send(job);
    const { reply, markers } = await connection.next(seconds, isRenewed);
    if (typeof reply === "object") {
      const { megabytes } = this.room;
      if (!megabytes || (peakMemoryOf(connection.child.pid) ?? 0) <= megabytes) return reply;
      this.restart();
      // The peak may be that of what earlier cases have left.
      if (!isFirst) return this.run(job, seconds, isRenewed);
      return reply.kind === "done"
        ? { ...reply, kind: "crashed", reason: `more than ${megabytes} MB` }
        : reply;
    }
    const { ending } = connection;
    this.restart();
    const lost: Outcome = {
      kind: ending ? "crashed" : "stopped",
      reason: ending ?? `stopped after ${seconds} s`,
      output: "",
    };
    if (!("recipe" in job)) return lost;
    if (job.maxMarkers !== undefined) {
      return { ...lost, kind: "too large", reason: "its input cannot be made in time" };
    }
    // The input went with the process. The same recipe gives it again, as far as the run had come.
    const again = await this.run({ ...job, maxMarkers: markers }, 2 * seconds + STARTING);
    return again.kind === "stopped" ? { ...lost, drafted: again.drafted } : again;
  }

  close(): void {
    this.connection.close();
  }
}
