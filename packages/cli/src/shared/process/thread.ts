// A large stack where the system will not give the main thread one: on Windows, and past 60 MB on macOS.
import { createReadStream, fstatSync, writeSync } from "node:fs";
import { Socket } from "node:net";
import { Writable } from "node:stream";
import { isatty, ReadStream, WriteStream } from "node:tty";
import { isMainThread, Worker, workerData } from "node:worker_threads";
import { execute, type LaunchRequest } from "./launch-request.js";

export function launchInThread(request: LaunchRequest): void {
  // With streams of its own, the worker leaves this thread's untouched, and so blocking.
  new Worker(__filename, {
    workerData: request,
    resourceLimits: { stackSizeMb: request.stackSize },
    stdout: true,
    stderr: true,
  })
    .on("error", (error: unknown) => console.error(error instanceof Error ? error.stack : error))
    .on("exit", (status) => (process.exitCode = status));
}

function writeAll(fd: number, bytes: Buffer): void {
  for (let done = 0; done < bytes.length;) {
    try {
      done += writeSync(fd, bytes, done);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

function createOutputStream(fd: number): Writable {
  if (isatty(fd)) return new WriteStream(fd);
  return new Writable({
    write(bytes: Buffer, _, done): void {
      writeAll(fd, bytes);
      done();
    },
  });
}

/** A pipe is not read as a file is: a read that waits in the pool of threads would hold up the exit. */
function createStdin(): object {
  if (isatty(0)) return new ReadStream(0);
  const stats = fstatSync(0);
  return stats.isFIFO() || stats.isSocket()
    ? new Socket({ fd: 0, readable: true, writable: false })
    : createReadStream("", { fd: 0, autoClose: false });
}

/** A worker's own streams go through the main thread, late, and its stdin is empty. */
function attachStandardStreams(): void {
  const [stdout, stderr] = [1, 2].map((fd) => Object.assign(createOutputStream(fd), { fd }));
  let stdin: object | undefined;
  Object.defineProperties(process, {
    stdin: {
      get: () => (stdin ??= Object.assign(createStdin(), { fd: 0 })),
    },
    stdout: { value: stdout },
    stderr: { value: stderr },
  });
}

if (!isMainThread) {
  attachStandardStreams();
  execute(workerData as LaunchRequest);
}
