// Runs the program in a worker thread, to give it a large stack where the system will not give the
// main thread one: on Windows, and past 60 MB on macOS.
import { createReadStream, fstatSync } from "node:fs";
import { Socket } from "node:net";
import { Writable } from "node:stream";
import { isatty, ReadStream, WriteStream } from "node:tty";
import { isMainThread, Worker, workerData } from "node:worker_threads";
import { execute, type LaunchRequest } from "./launch-request.js";
import { writeAll } from "./write-all.js";

export function launchInThread(request: LaunchRequest): void {
  // Giving the worker streams of its own keeps Node from opening this thread's, which would make
  // the descriptors non-blocking.
  new Worker(__filename, {
    workerData: request,
    resourceLimits: { stackSizeMb: request.stackSize },
    stdout: true,
    stderr: true,
  })
    .on("error", (error: unknown) => console.error(error instanceof Error ? error.stack : error))
    .on("exit", (status) => (process.exitCode = status));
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

/**
 * A pipe is read as a socket and not as a file, since a read that blocks in the thread pool would
 * hold up the exit.
 */
function createStdin(): object {
  if (isatty(0)) return new ReadStream(0);
  const stats = fstatSync(0);
  return stats.isFIFO() || stats.isSocket()
    ? new Socket({ fd: 0, readable: true, writable: false })
    : createReadStream("", { fd: 0, autoClose: false });
}

/**
 * Connects the worker to the real descriptors. By default its output is relayed late through the
 * main thread, and its stdin is empty.
 */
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
