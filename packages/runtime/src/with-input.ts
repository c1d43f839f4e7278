import { InputError } from "./errors/input-error.js";
import { reasonOf } from "./errors/message.js";
import { closeFile, openFile } from "./node/index.js";
import { noteInspected } from "./reader/other-releases.js";
import { endSource, suspend } from "./reader/state.js";
import { openDescriptor } from "./sources/descriptors.js";
import { toUtf8 } from "./sources/encodings.js";
import { fromLines, type LineFunction } from "./sources/lines.js";
import { fromBytes, type OpenedSource } from "./sources/source.js";

export type InputSource =
  string | Uint8Array | { readonly file: string } | { readonly fd: number } | LineFunction;

/**
 * Runs `run` with another source in place of stdin, then puts the former one back at its
 * position. If `run` is asynchronous, that happens when its promise settles.
 *
 * @example
 * withInput("3 4", () => $readParse<[int, int]>()); // [3, 4]
 * withInput({ file: "sample.txt" }, main);
 */
export function withInput<T>(source: InputSource, run: () => T): T {
  const restore = switchSource(source);
  let result: T;
  try {
    result = run();
  } catch (error) {
    restore();
    throw error;
  }
  if (!isThenable(result)) {
    restore();
    return result;
  }
  return (result.finally ? (result as Promise<unknown>) : Promise.resolve(result)).finally(
    restore,
  ) as T;
}

/** Not `instanceof`: under Jest, the promises of Node's own modules are of another realm. */
function isThenable(value: unknown): value is Partial<Promise<unknown>> {
  return typeof (value as Partial<Promise<unknown>> | undefined)?.then === "function";
}

/** Switches to the source, and returns the function that switches back. */
function switchSource(source: InputSource): () => void {
  let ownFd: number | undefined;
  let opened: OpenedSource;
  if (typeof source === "string") opened = { source: fromBytes(toUtf8(source)), encoding: "fixed" };
  else if (typeof source === "function") opened = { source: fromLines(source), encoding: "fixed" };
  else if (ArrayBuffer.isView(source)) opened = { source: fromBytes(source) };
  else opened = openDescriptor("fd" in source ? source.fd : (ownFd = open(source.file)));
  const identity = suspend(opened);
  noteInspected(identity);
  return () => {
    endSource(identity);
    if (ownFd !== undefined) closeFile(ownFd);
  };
}

function open(file: string): number {
  try {
    return openFile(file);
  } catch (cause) {
    const found = reasonOf(cause);
    throw new InputError({ kind: "io", line: 1, column: 1, expected: "a file", found, cause });
  }
}
