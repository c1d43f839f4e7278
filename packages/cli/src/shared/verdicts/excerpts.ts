// Text from a program, a judge or a case, made short and safe to show.
import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { sep } from "node:path";
import { isInternalFrame } from "../loader/crashes.js";
import { escapeInvisible } from "../base/terminal.js";
import { trimmedLines } from "./compare.js";
import { decodeTextFile } from "../base/decode.js";

const MAX_WIDTH = 100;

/** An excerpt of a long line around `offset`, split at that offset. */
export function excerptAround(line: string, offset: number): [string, string] {
  const start = offset > MAX_WIDTH - 20 ? offset - 40 : 0;
  const end = start + MAX_WIDTH;
  return [
    (start > 0 ? "..." : "") + escapeInvisible(line.slice(start, offset)),
    escapeInvisible(line.slice(offset, end)) + (end < line.length ? "..." : ""),
  ];
}

export function truncate(line: string): string {
  return excerptAround(line, 0).join("");
}

export function firstLines(text: string, maxLines: number, hasMore = false): string[] {
  const lines = trimmedLines(text);
  const shown = lines.slice(0, maxLines).map(truncate);
  if (hasMore) return [...shown, "..."];
  return lines.length > maxLines ? [...shown, `... (${lines.length} lines in all)`] : shown;
}

export function headOfFile(path: string, maxLines: number): string[] {
  const fd = openSync(path, "r");
  const bytes = Buffer.alloc(65536);
  const length = readSync(fd, bytes);
  const hasMore = fstatSync(fd).size > length;
  closeSync(fd);
  return firstLines(decodeTextFile(bytes.subarray(0, length)), maxLines, hasMore);
}

export function lastLines(lines: readonly string[], maxLines: number): string[] {
  return [...(lines.length > maxLines ? ["..."] : []), ...lines.slice(-maxLines).map(truncate)];
}

/**
 * The lines of stderr without Node's own frames and footer, and with each repeated frame shown
 * once.
 */
export function programErrorLines(stderr: string): string[] {
  const cwd = process.cwd() + sep;
  const frames = new Set<string>();
  return trimmedLines(stderr)
    .filter(
      (line) =>
        !isInternalFrame(line) &&
        !/^(Node\.js v\d.*)?$/.test(line) &&
        !frames.has(line) &&
        (!/^\s+at /.test(line) || frames.add(line).size <= 4),
    )
    .map((line) => line.replace(`(file://${cwd}`, "(").replace(cwd.length > 1 ? cwd : "", ""));
}
