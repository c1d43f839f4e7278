// Creates a problem's folder. No existing file is ever overwritten.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readProblem } from "../../shared/verdicts/problem.js";
import { legacySlugOf, slugOf } from "./slugs.js";
import type { Task } from "./task.js";

function isFolderOf(folder: string, { problem: { name, url } }: Task): boolean {
  try {
    const stored = readProblem(join(folder, "main.ts"));
    return stored.name?.normalize() === name.normalize() && stored.url === url;
  } catch {
    return false;
  }
}

/** Looks in the folders that have one of the problem's slugs, with or without a number. */
function findFolder(parent: string, task: Task): string | undefined {
  const { name } = task.problem;
  // Names are compared in one normal form, since some file systems list them decomposed.
  const slugs = [slugOf(name), legacySlugOf(name).normalize()];
  return readdirSync(parent)
    .filter((entry) =>
      [entry, entry.replace(/-\d+$/, "")].some((stem) => slugs.includes(stem.normalize())),
    )
    .map((entry) => join(parent, entry))
    .find((folder) => isFolderOf(folder, task));
}

export function writeNew(path: string, text: string): void {
  writeFileSync(path, text, { flag: "wx" });
}

/**
 * Creates the folder with everything but the program. If the problem has a folder already, that is
 * left as it is.
 */
export function makeFolder(parent: string, task: Task): { folder: string; isNew: boolean } {
  mkdirSync(parent, { recursive: true });
  const existing = findFolder(parent, task);
  if (existing !== undefined) return { folder: existing, isNew: false };
  for (let n = 1; ; n++) {
    const folder = join(parent, slugOf(task.problem.name) + (n > 1 ? `-${n}` : ""));
    try {
      mkdirSync(folder);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
      // A file system that folds case may list the folder under another name.
      if (isFolderOf(folder, task)) return { folder, isNew: false };
      continue;
    }
    writeNew(join(folder, "problem.json"), `${JSON.stringify(task.problem, undefined, 2)}\n`);
    mkdirSync(join(folder, "test"));
    task.tests.forEach(({ input, output }, i) => {
      writeNew(join(folder, "test", `${i + 1}.in`), input);
      writeNew(join(folder, "test", `${i + 1}.out`), output);
    });
    return { folder, isNew: true };
  }
}
