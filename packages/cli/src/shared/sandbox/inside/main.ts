// The sandbox: a process that runs one program again and again. Its messages are read and written
// synchronously, so that its event loop holds only the program's own work, and is empty when that ends.
import {
  ASSUMED,
  MARKER_HOOK,
  encodeMessage,
  decodeMessage,
  type Job,
  type Outcome,
  type SandboxProgram,
  type Reply,
} from "../messages.js";
import { InputGenerator } from "./input-generator.js";
import { startProgram } from "./modules.js";
import { enterVirtualProcess, real } from "./virtual-process.js";

const MOST_OUTPUT = 2 ** 26;

/** Thrown through the program once its case has ended. */
const OVER = new Error("The case has ended");

function readBytes(length: number): Buffer {
  const bytes = Buffer.alloc(length);
  for (let done = 0; done < length;) {
    done += real.read(3, bytes, done, length - done, null) || real.exit();
  }
  return bytes;
}

function receive(): unknown {
  return decodeMessage(readBytes(readBytes(4).readUInt32LE()));
}

function send(reply: Reply): void {
  const bytes = encodeMessage(reply);
  for (let done = 0; done < bytes.length;) done += real.write(4, bytes, done);
}

const { modules, markers } = receive() as SandboxProgram;
process.argv = [process.execPath, modules[0]?.path ?? ""];

class Run {
  private isOver = false;
  private readonly chunks: Buffer[] = [];
  private written = 0;
  private reached = 0;
  private readonly feeder: InputGenerator | undefined;

  constructor(private readonly job: Job) {
    const { maxMarkers, recipe } =
      "recipe" in job ? job : { maxMarkers: undefined, recipe: undefined };
    const onMarker = (): void => {
      if (this.isOver) throw OVER;
      if (++this.reached === maxMarkers) this.end("stopped", "");
      send("marker");
    };
    this.feeder =
      recipe &&
      new InputGenerator(markers, recipe, {
        onMarker,
        onProgress: () => send("making"),
        end: (...given) => this.end(...given),
      });
    if (maxMarkers === 0) this.report("stopped", "");
  }

  start(): void {
    const { job, feeder } = this;
    if (this.isOver) return;
    let input = "input" in job ? job.input : "";
    enterVirtualProcess({
      takeInput() {
        const text = feeder?.takeText() ?? input;
        input = "";
        return Buffer.from(text);
      },
      write: (bytes) => {
        if ((this.written += bytes.length) > MOST_OUTPUT) {
          this.end("crashed", "it floods its output");
        }
        if (!("recipe" in job && job.recipe.isTextOnly)) this.chunks.push(Buffer.from(bytes));
      },
      exit: (status) => {
        this.exit(status);
        throw OVER;
      },
    });
    Object.assign(globalThis, {
      [MARKER_HOOK]: (id: number) => (read: () => unknown) => feeder?.wrapReader(id, read),
    });
    // A probe's numbers are not meant to be valid.
    const isProbe = "recipe" in job && job.recipe.size === "probe";
    const assume = (holds: unknown): unknown => holds || isProbe || this.end("assumed", ASSUMED);
    startProgram(modules, (entry) =>
      Object.assign(entry, { assume }, feeder && { isEof: () => feeder.isEof() }),
    );
  }

  exit(status: number): void {
    if (this.isOver) return;
    // The runtime writes what it has buffered then.
    for (const listener of process.listeners("exit")) {
      process.off("exit", listener);
      listener(status);
    }
    const last = Number(process.exitCode ?? 0) || status;
    this.report(last === 0 ? "done" : "crashed", `exit status ${last}`);
  }

  report(kind: Outcome["kind"], reason: string): void {
    if (this.isOver) return;
    this.isOver = true;
    send({
      kind,
      reason,
      output: Buffer.concat(this.chunks).toString(),
      drafted: this.feeder?.drafted,
    });
    // The program may have left a timer, which would keep the event loop from ever being empty.
    setImmediate(() =>
      process.getActiveResourcesInfo().includes("Timeout") ? real.exit() : undefined,
    );
  }

  private end(kind: Outcome["kind"], reason: string): never {
    this.report(kind, reason);
    throw OVER;
  }
}

let current: Run | undefined;

process.on("uncaughtException", (error) => {
  if (error !== OVER) current?.report("crashed", String(error));
});
process.on("beforeExit", () => {
  current?.exit(Number(process.exitCode ?? 0));
  setImmediate(() => {
    send("ready");
    current = new Run(receive() as Job);
    current.start();
  });
});
