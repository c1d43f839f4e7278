import { readdirSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { DependencyTracker } from "../cache/dependencies.js";
import { commandError, type CommandError } from "../base/errors.js";

export interface TestCase {
  readonly name: string;
  /** The paths of the input, and of the expected output if there is one. */
  readonly input: string;
  readonly expected: string | undefined;
}

function isFile(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
}

function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

/**
 * Pads numbers, so that 2 sorts before 10. `Intl.Collator` takes longer to load than a case takes
 * to run.
 */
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
  paths: readonly string[],
  dependencies: DependencyTracker | undefined,
): TestCase[] {
  const all = paths.flatMap((path) => {
    dependencies?.track("folder", path);
    if (!isFolder(path)) return caseOf(path, dependencies);
    const cases = casesIn(path, dependencies);
    if (cases.length === 0) throw noCasesError(path, path);
    return cases;
  });
  const cases = [...new Map(all.map((testCase) => [resolve(testCase.input), testCase])).values()];
  const isOneFolder = new Set(cases.map(({ input }) => resolve(input, ".."))).size === 1;
  return isOneFolder
    ? cases
    : cases.map((testCase) => ({
        ...testCase,
        name: join(dirname(testCase.input), testCase.name),
      }));
}

/**
 * The cases at the given paths; or else those of the first folder that has any: `testFolder`, `tests`, or
 * the program's own.
 */
export function findCases(
  file: string,
  paths: readonly string[],
  dependencies?: DependencyTracker,
): TestCase[] {
  if (paths.length > 0) return namedCases(paths, dependencies);
  const [programFolder, testFolder] = [dirname(file), join(dirname(file), "test")];
  for (const folder of [testFolder, `${testFolder}s`, programFolder]) {
    const cases = casesIn(folder, dependencies);
    if (cases.length > 0) return cases;
  }
  throw noCasesError(`${testFolder}, or beside ${file}`, testFolder);
}
