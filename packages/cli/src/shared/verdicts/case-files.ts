// A checker or a judge may write to any file that it is given, so it gets copies of the user's.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { createTempFolder } from "../process/temp-folder.js";
import type { TestCase } from "./cases.js";

/** The paths of the copies, and of an empty folder for the feedback of a Kattis validator. */
export type CaseFiles = Record<"input" | "output" | "answer" | "feedback", string>;

/** The copies keep their names, for a judge that looks beside its input. A missing answer is an empty file. */
export async function withCaseFiles<T>(
  { input, expected }: TestCase,
  output: Buffer,
  use: (files: CaseFiles) => Promise<T>,
): Promise<T> {
  const { write, mkdir, remove } = createTempFolder("inputln-case-");
  const copy = (path: string): string => write(basename(path), readFileSync(path));
  try {
    return await use({
      input: copy(input),
      output: write(`${basename(input)}.output`, output),
      answer: expected === undefined ? write(`${basename(input)}.answer`, "") : copy(expected),
      // Kattis promises a separator at the end. On Windows, a backslash would escape the closing quote.
      feedback: `${mkdir(`${basename(input)}.feedback`)}/`,
    });
  } finally {
    remove();
  }
}
