// Creates a problem's folder. No existing file is ever overwritten.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readProblem } from "../../shared/verdicts/problem.js";
import type { Task } from "./task.js";

const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)$/;

/** A slug has only letters, digits and `-`, so it cannot leave its folder and needs no quotes. */
function slugOf(name: string): string {
  const words = name
    .slice(0, 200)
    .toLowerCase()
    .match(/[\p{L}\p{Nd}]+/gu) ?? ["problem"];
  const slug = [...words.join("-")].slice(0, 50).join("").replace(/-$/, "");
  return WINDOWS_DEVICE.test(slug) ? `${slug}-problem` : slug;
}

function isFolderOf(folder: string, { problem: { name, url } }: Task): boolean {
  try {
    const stored = readProblem(join(folder, "main.ts"));
    return stored.name === name && stored.url === url;
  } catch {
    return false;
  }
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
  for (let n = 1; ; n++) {
    const folder = join(parent, slugOf(task.problem.name) + (n > 1 ? `-${n}` : ""));
    try {
      mkdirSync(folder);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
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
