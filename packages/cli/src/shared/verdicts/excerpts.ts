// Text from a program, a judge or a case, made short and safe to show.
import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { sep } from "node:path";
import { isForeignFrame } from "../loader/crashes.js";
import { visible } from "../base/terminal.js";
import { linesOf } from "./compare.js";
import { decodeSample } from "../base/decode.js";

const WIDTH = 100;

/** The part of a line around `at`, as what is before that index and what is from it on. */
export function around(line: string, at: number): [string, string] {
  const start = at > WIDTH - 20 ? at - 40 : 0;
  const end = start + WIDTH;
  return [
    (start > 0 ? "..." : "") + visible(line.slice(start, at)),
    visible(line.slice(at, end)) + (end < line.length ? "..." : ""),
  ];
}

export function shortened(line: string): string {
  return around(line, 0).join("");
}

export function firstLines(text: string, most: number, hasMore = false): string[] {
  const lines = linesOf(text);
  const shown = lines.slice(0, most).map(shortened);
  if (hasMore) return [...shown, "..."];
  return lines.length > most ? [...shown, `... (${lines.length} lines in all)`] : shown;
}

export function headOfFile(path: string, most: number): string[] {
  const fd = openSync(path, "r");
  const bytes = Buffer.alloc(65536);
  const length = readSync(fd, bytes);
  const hasMore = fstatSync(fd).size > length;
  closeSync(fd);
  return firstLines(decodeSample(bytes.subarray(0, length)), most, hasMore);
}

export function lastLines(lines: readonly string[], most: number): string[] {
  return [...(lines.length > most ? ["..."] : []), ...lines.slice(-most).map(shortened)];
}

/** Less what Node adds to a crash, and with a frame that repeats shown once. */
export function ownErrorLines(stderr: string): string[] {
  const here = process.cwd() + sep;
  const frames = new Set<string>();
  return linesOf(stderr)
    .filter(
      (line) =>
        !isForeignFrame(line) &&
        !/^(Node\.js v\d.*)?$/.test(line) &&
        !frames.has(line) &&
        (!/^\s+at /.test(line) || frames.add(line).size <= 4),
    )
    .map((line) => line.replace(`(file://${here}`, "(").replace(here.length > 1 ? here : "", ""));
}
