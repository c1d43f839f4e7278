// Makes this process look to each job like a new process, with standard streams of its own.
import { Console } from "node:console";
import fs from "node:fs";
import { Readable, Writable } from "node:stream";

export interface VirtualProcess {
  /** Removes and returns all the input that is available by now. */
  takeInput(): Buffer;
  write(bytes: Uint8Array): void;
  exit(status: number): never;
}

/** The functions that the sandbox itself needs, from before they are replaced. */
export const realProcess = { readSync: fs.readSync, exit: process.exit.bind(process) };

let current: VirtualProcess | undefined;
let unread: Buffer = Buffer.alloc(0);

function takeUnread(): Buffer {
  const all = unread.length > 0 ? unread : (current?.takeInput() ?? unread);
  unread = Buffer.alloc(0);
  return all;
}

/** Makes a function of `fs` call `replacement` when its first argument is one of `files`. */
function redirect(
  name: keyof typeof fs,
  files: readonly unknown[],
  replacement: (...rest: never[]) => unknown,
): void {
  const original = fs[name] as (...args: unknown[]) => unknown;
  Object.assign(fs, {
    [name]: (file: unknown, ...rest: never[]) =>
      files.includes(file) ? replacement(...rest) : original(file, ...rest),
  });
}

function writeTo(fd: number, data: string | Uint8Array, offset = 0, length?: number): number {
  const bytes =
    typeof data === "string"
      ? Buffer.from(data)
      : data.subarray(offset, length === undefined ? undefined : offset + length);
  if (fd === 1) current?.write(bytes);
  return bytes.length;
}

redirect(
  "readSync",
  [0],
  (target: Uint8Array, offset = 0, length: number = target.length - offset) => {
    const all = takeUnread();
    const count = all.copy(target, offset, 0, length);
    unread = all.subarray(count);
    return count;
  },
);
redirect(
  "readFileSync",
  [0, "/dev/stdin"],
  (options?: BufferEncoding | { encoding?: BufferEncoding }) => {
    const [all, encoding] = [
      takeUnread(),
      typeof options === "string" ? options : options?.encoding,
    ];
    return encoding ? all.toString(encoding) : all;
  },
);
for (const [fd, path] of [
  [1, "/dev/stdout"],
  [2, "/dev/stderr"],
] as const) {
  redirect("writeSync", [fd], (data: string, offset?: number, length?: number) =>
    writeTo(fd, data, offset, length),
  );
  redirect("writeFileSync", [fd, path], (data: string) => writeTo(fd, data));
}

const initialGlobals = new Set(Reflect.ownKeys(globalThis));

/**
 * Undoes what programs commonly change: new globals, exit listeners, the exit code and the streams.
 */
export function enterVirtualProcess(next: VirtualProcess): void {
  [current, unread] = [next, Buffer.alloc(0)];
  // The runtime keeps its state in such globals.
  for (const key of Reflect.ownKeys(globalThis)) {
    if (!initialGlobals.has(key)) Reflect.deleteProperty(globalThis, key);
  }
  process.removeAllListeners("exit");
  process.exitCode = undefined;
  const [stdout, stderr] = [1, 2].map((fd) => {
    const write = (bytes: Buffer, _: unknown, done: () => void): void => {
      if (current === next) writeTo(fd, bytes);
      done();
    };
    return Object.assign(new Writable({ write }), { fd });
  }) as [Writable & { fd: number }, Writable & { fd: number }];
  let stdin: Readable | undefined;
  const read = function (this: Readable): void {
    this.push(takeUnread());
    this.push(null);
  };
  const get = (): Readable => (stdin ??= Object.assign(new Readable({ read }), { fd: 0 }));
  Object.defineProperties(process, {
    stdin: { get, configurable: true },
    stdout: { value: stdout, configurable: true },
    stderr: { value: stderr, configurable: true },
  });
  process.exit = (status) => next.exit(Number(status ?? process.exitCode ?? 0));
  globalThis.console = new Console({ stdout, stderr, ignoreErrors: false });
}
