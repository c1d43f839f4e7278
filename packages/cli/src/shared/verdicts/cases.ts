import { readdirSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { Facts } from "../cache/facts.js";
import { badInput, type Failure } from "../base/failure.js";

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

const ENDINGS = /\.(in|out|ans)$/;

/** A case may be named by its answer too, as a shell's `test/1.*` does. Any other file is an input. */
function caseOf(file: string, facts: Facts | undefined): Case {
  const stem = file.replace(ENDINGS, "");
  const [input = "", ...answers] =
    stem === file ? [file] : ["in", "out", "ans"].map((ending) => `${stem}.${ending}`);
  for (const path of [input, ...answers]) facts?.note("file", path);
  if (!isFile(input)) {
    throw badInput(`there is no ${stem === file ? "file or folder" : "file"} ${input}`);
  }
  return { name: basename(stem), input, expected: answers.find(isFile) };
}

function casesIn(folder: string, facts: Facts | undefined): Case[] {
  facts?.note("cases", folder);
  return (isFolder(folder) ? readdirSync(folder) : [])
    .filter((name) => name.endsWith(".in") && isFile(join(folder, name)))
    .map((name) => caseOf(join(folder, name), facts))
    .sort((a, b) => (sortKey(a.name) < sortKey(b.name) ? -1 : 1));
}

function noCase(where: string, folder: string): Failure {
  const example = join(folder, "1");
  return badInput(
    `there is no case in ${where}. Save a sample's input as ${example}.in, and its output as ${example}.out`,
  );
}

function chosenCases(given: readonly string[], facts: Facts | undefined): Case[] {
  const all = given.flatMap((path) => {
    facts?.note("folder", path);
    if (!isFolder(path)) return caseOf(path, facts);
    const cases = casesIn(path, facts);
    if (cases.length === 0) throw noCase(path, path);
    return cases;
  });
  const cases = [...new Map(all.map((each) => [resolve(each.input), each])).values()];
  const isOneFolder = new Set(cases.map(({ input }) => resolve(input, ".."))).size === 1;
  return isOneFolder
    ? cases
    : cases.map((each) => ({ ...each, name: join(dirname(each.input), each.name) }));
}

/** Those that are given; or else the first that there are in `test`, in `tests`, or beside the file. */
export function findCases(file: string, given: readonly string[], facts?: Facts): Case[] {
  if (given.length > 0) return chosenCases(given, facts);
  const [home, test] = [dirname(file), join(dirname(file), "test")];
  for (const folder of [test, `${test}s`, home]) {
    const cases = casesIn(folder, facts);
    if (cases.length > 0) return cases;
  }
  throw noCase(`${test}, or beside ${file}`, test);
}
