import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { findCases, type TestCase } from "../../shared/verdicts/cases.js";
import type { TestResult } from "./tester.js";

/**
 * The folder in which `inputln test` will find the new case, without it hiding the existing ones.
 */
function casesFolder(file: string): string {
  try {
    return dirname(findCases(file, [])[0]?.input ?? "");
  } catch {
    return join(dirname(file), "test");
  }
}

export function saveCase(file: string, { input, answer }: TestResult): TestCase {
  const folder = casesFolder(file);
  mkdirSync(folder, { recursive: true });
  let n = 1;
  while (
    ["in", "out", "ans"].some((extension) => existsSync(join(folder, `stress-${n}.${extension}`)))
  ) {
    n++;
  }
  const stem = join(folder, `stress-${n}`);
  writeFileSync(`${stem}.in`, input, { flag: "wx" });
  if (answer !== undefined) writeFileSync(`${stem}.out`, answer, { flag: "wx" });
  return {
    name: `stress-${n}`,
    input: `${stem}.in`,
    expected: answer === undefined ? undefined : `${stem}.out`,
  };
}
