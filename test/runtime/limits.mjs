// Real processes on input with no end.
import { beforeAll, expect, test } from "vitest";
import { importsFor } from "../support/expressions.mjs";
import { ok, project, tsconfig } from "../support/project.mjs";

export const FULL = "limit: no more than memory holds";
export const SMALL_HEAP = "--max-old-space-size=128";
export const ONES = "yes 1";

/** Each row is the read, the command that feeds it, Node's option, and what it gives. */
export function testLimits(rows) {
  const body = `const reads: (() => unknown)[] = [${rows.map(([read]) => `() => ${read}`).join(",\n")}];
    const result = attempt(reads[Number(process.argv[2])]);
    console.log(result.ok ? result.value : result.error.kind + ": " + result.error.expected);`;
  const folder = project({ "main.ts": importsFor(body) + body, "tsconfig.json": tsconfig() });
  beforeAll(() => expect(folder.tspc()).toEqual(ok()));

  rows.forEach(([read, feed, option, result], i) => {
    test.runIf(process.platform === "linux")(`${read} on \`${feed}\` gives ${result}`, () => {
      const command = `(${feed}) 2>/dev/null | "${process.execPath}" ${option} main.js ${i}`;
      expect(folder.exec("sh", ["-c", command])).toEqual(ok(`${result}\n`));
    });
  });
}
