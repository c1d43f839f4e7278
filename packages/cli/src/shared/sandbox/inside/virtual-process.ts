// Makes this process look to each case like a process of its own.
import { Console } from "node:console";
import fs from "node:fs";
import { Readable, Writable } from "node:stream";

export interface VirtualProcess {
  /** All the input that there is by now, which is then no longer there. */
  takeInput(): Buffer;
  write(bytes: Uint8Array): void;
  exit(status: number): never;
}

export const real = { read: fs.readSync, write: fs.writeSync, exit: process.exit.bind(process) };

let current: VirtualProcess | undefined;
let unread: Buffer = Buffer.alloc(0);

function takeAll(): Buffer {
  const all = unread.length > 0 ? unread : (current?.takeInput() ?? unread);
  unread = Buffer.alloc(0);
  return all;
}

function redirect(
  name: keyof typeof fs,
  files: readonly unknown[],
  replacement: (...rest: never[]) => unknown,
): void {
  const original = fs[name] as (...given: unknown[]) => unknown;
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

redirect("readSync", [0], (into: Uint8Array, offset = 0, length: number = into.length - offset) => {
  const all = takeAll();
  const count = all.copy(into, offset, 0, length);
  unread = all.subarray(count);
  return count;
});
redirect(
  "readFileSync",
  [0, "/dev/stdin"],
  (options?: BufferEncoding | { encoding?: BufferEncoding }) => {
    const [all, encoding] = [takeAll(), typeof options === "string" ? options : options?.encoding];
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

/** Puts back what an earlier case has changed, as far as programs change anything. */
export function enterVirtualProcess(next: VirtualProcess): void {
  [current, unread] = [next, Buffer.alloc(0)];
  // The runtime keeps its state among these.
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
    this.push(takeAll());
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
