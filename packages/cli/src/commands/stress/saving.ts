import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { findCases, type TestCase } from "../../shared/verdicts/cases.js";
import type { Finding } from "./trials.js";

/** Where `test` will find it, and hide no other case. */
function folderOfCases(file: string): string {
  try {
    return dirname(findCases(file, [])[0]?.input ?? "");
  } catch {
    return join(dirname(file), "test");
  }
}

export function saveCase(file: string, { input, answer }: Finding): TestCase {
  const folder = folderOfCases(file);
  mkdirSync(folder, { recursive: true });
  let n = 1;
  while (["in", "out", "ans"].some((ending) => existsSync(join(folder, `stress-${n}.${ending}`)))) {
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
