// A Kattis validator writes the reason for its ruling to a file in its feedback folder.
import { closeSync, openSync, readSync, statSync } from "node:fs";
import { join } from "node:path";
import type { CaseFiles } from "./case-files.js";

/** Only the end is read, since a validator may log every turn before it gives its reason. */
const KEPT_BYTES = 16384;

function readJudgeMessage(folder: string): string {
  const path = join(folder, "judgemessage.txt");
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) return "";
  const bytes = Buffer.alloc(Math.min(stats.size, KEPT_BYTES));
  const fd = openSync(path, "r");
  const length = readSync(fd, bytes, 0, bytes.length, stats.size - bytes.length);
  closeSync(fd);
  return bytes.toString("utf8", 0, length);
}

/** Adds the tool's judgemessage.txt to what it printed. It goes last, since the end of a log is shown. */
export function withJudgeMessage(log: string, { feedback }: CaseFiles): string {
  return [log.trimEnd(), readJudgeMessage(feedback)].filter(Boolean).join("\n");
}
