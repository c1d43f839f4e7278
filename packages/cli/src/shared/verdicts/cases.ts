import { readdirSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Facts } from "../cache/facts.js";
import { badInput } from "../base/failure.js";

export interface Case {
  readonly name: string;
  readonly input: string;
  readonly expected: string | undefined;
}

function isFile(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
}

function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

/** So that 2 comes before 10. A collator takes longer to load than a case takes to run. */
function sortKey(name: string): string {
  return name.replace(/\d+/g, (digits) => digits.padStart(20, "0"));
}

function casesIn(folder: string, facts: Facts | undefined): Case[] {
  facts?.note("cases", folder);
  return (isFolder(folder) ? readdirSync(folder) : [])
    .filter((name) => name.endsWith(".in") && isFile(join(folder, name)))
    .map((file): Case => {
      const name = file.slice(0, -".in".length);
      const [input = "", ...answers] = ["in", "out", "ans"].map((ending) =>
        join(folder, `${name}.${ending}`),
      );
      for (const path of [input, ...answers]) facts?.note("file", path);
      return { name, input, expected: answers.find(isFile) };
    })
    .sort((a, b) => (sortKey(a.name) < sortKey(b.name) ? -1 : 1));
}

/** Those in the folder that is given; or else in `test` beside the file; or else beside the file. */
export function findCases(file: string, given: string | undefined, facts?: Facts): Case[] {
  const folders = given === undefined ? [join(dirname(file), "test"), dirname(file)] : [given];
  for (const folder of folders) {
    const cases = casesIn(folder, facts);
    if (cases.length > 0) return cases;
  }
  if (given !== undefined && !isFolder(given)) throw badInput(`there is no folder ${given}`);
  const example = join(folders[0] ?? "", "1");
  throw badInput(
    `there is no case in ${given ?? `${folders[0]}, or beside ${file}`}. Save a sample's input as ${example}.in, and its output as ${example}.out`,
  );
}
