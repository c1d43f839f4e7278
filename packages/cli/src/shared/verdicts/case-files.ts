// A checker or a judge may write to any file that it is given, so it gets none of the user's.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { onShutdown } from "../process/children.js";
import type { TestCase } from "./cases.js";

export type Files = Record<"input" | "output" | "answer", string>;

/** They keep their names, for a judge that looks beside its input. A missing answer is an empty file. */
export async function withCopies<T>(
  each: TestCase,
  output: Buffer,
  use: (files: Files) => Promise<T>,
): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), "inputln-case-"));
  const remove = onShutdown(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  const save = (name: string, bytes: Buffer | string): string => {
    const path = join(folder, basename(name));
    writeFileSync(path, bytes);
    return path;
  };
  try {
    const { input, expected } = each;
    return await use({
      input: save(input, readFileSync(input)),
      output: save(`${input}.output`, output),
      answer:
        expected === undefined
          ? save(`${input}.answer`, "")
          : save(expected, readFileSync(expected)),
    });
  } finally {
    remove();
  }
}
