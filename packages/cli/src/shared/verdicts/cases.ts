import { readdirSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { DependencyTracker } from "../cache/dependencies.js";
import { commandError, type CommandError } from "../base/errors.js";

export interface TestCase {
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

const CASE_EXTENSION = /\.(in|out|ans)$/;

/** A case may be named by its answer too, as a shell's `test/1.*` does. Any other file is an input. */
function caseOf(file: string, dependencies: DependencyTracker | undefined): TestCase {
  const stem = file.replace(CASE_EXTENSION, "");
  const [input = "", ...answers] =
    stem === file ? [file] : ["in", "out", "ans"].map((extension) => `${stem}.${extension}`);
  for (const path of [input, ...answers]) dependencies?.track("file", path);
  if (!isFile(input)) {
    throw commandError(`there is no ${stem === file ? "file or folder" : "file"} ${input}`);
  }
  return { name: basename(stem), input, expected: answers.find(isFile) };
}

function casesIn(folder: string, dependencies: DependencyTracker | undefined): TestCase[] {
  dependencies?.track("cases", folder);
  return (isFolder(folder) ? readdirSync(folder) : [])
    .filter((name) => name.endsWith(".in") && isFile(join(folder, name)))
    .map((name) => caseOf(join(folder, name), dependencies))
    .sort((a, b) => (sortKey(a.name) < sortKey(b.name) ? -1 : 1));
}

function noCasesError(where: string, folder: string): CommandError {
  const example = join(folder, "1");
  return commandError(
    `there is no case in ${where}. Save a sample's input as ${example}.in, and its output as ${example}.out`,
  );
}

function namedCases(
  given: readonly string[],
  dependencies: DependencyTracker | undefined,
): TestCase[] {
  const all = given.flatMap((path) => {
    dependencies?.track("folder", path);
    if (!isFolder(path)) return caseOf(path, dependencies);
    const cases = casesIn(path, dependencies);
    if (cases.length === 0) throw noCasesError(path, path);
    return cases;
  });
  const cases = [...new Map(all.map((each) => [resolve(each.input), each])).values()];
  const isOneFolder = new Set(cases.map(({ input }) => resolve(input, ".."))).size === 1;
  return isOneFolder
    ? cases
    : cases.map((each) => ({ ...each, name: join(dirname(each.input), each.name) }));
}

/** Those that are given; or else the first that there are in `test`, in `tests`, or beside the file. */
export function findCases(
  file: string,
  given: readonly string[],
  dependencies?: DependencyTracker,
): TestCase[] {
  if (given.length > 0) return namedCases(given, dependencies);
  const [programFolder, test] = [dirname(file), join(dirname(file), "test")];
  for (const folder of [test, `${test}s`, programFolder]) {
    const cases = casesIn(folder, dependencies);
    if (cases.length > 0) return cases;
  }
  throw noCasesError(`${test}, or beside ${file}`, test);
}
