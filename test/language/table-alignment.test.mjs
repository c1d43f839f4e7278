// Random tables between blanks, padded as tools pad them or spaced as people type them.
import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { cut, withChunks } from "../support/chunks.mjs";
import { compileExpressions, outcome } from "../support/expressions.mjs";

let read;
beforeAll(() => {
  [[read]] = compileExpressions([
    "[...$table<{ id: string; fullName: string; at: string; remarks: string }>()].map(Object.values)",
  ]);
});

const readIn = (lines, size) => withChunks(cut(lines.join("\n"), [size]), () => outcome(read));

const word = fc.string({ unit: fc.constantFrom(..."abé23"), minLength: 1, maxLength: 9 });
const words = (minLength, maxLength) =>
  fc.array(word, { minLength, maxLength }).map((all) => all.join(" "));
const four = (arbitrary) => fc.tuple(arbitrary, arbitrary, arbitrary, arbitrary);
const chunkSize = fc.constantFrom(1, 7, Infinity);

test("a padded table is read as it stands or refused, and seldom refused", () => {
  const table = fc.record({
    rows: fc.array(
      four(words(0, 3)).filter((row) => row.some(Boolean)),
      { minLength: 1, maxLength: 4 },
    ),
    // A first cell that is padded to the right may have a label before it, and so is often refused.
    toRight: fc.tuple(
      fc.constantFrom(...Array(9).fill(false), true),
      fc.boolean(),
      fc.boolean(),
      fc.boolean(),
    ),
    gutter: fc.integer({ min: 2, max: 4 }),
    size: chunkSize,
  });
  let refused = 0;
  const property = fc.property(table, ({ rows, toRight, gutter, size }) => {
    const all = [["ID", "FULL NAME", "AT", "REMARKS"], ...rows];
    const widths = toRight.map((_, at) => Math.max(...all.map((row) => row[at].length)));
    const pad = (cell, at) => (toRight[at] ? cell.padStart(widths[at]) : cell.padEnd(widths[at]));
    const result = readIn(
      all.map((row) => row.map(pad).join(" ".repeat(gutter))),
      size,
    );
    if (result.error) refused++;
    else expect(result.value).toEqual(rows);
  });
  fc.assert(property, { seed: 34, numRuns: Number(process.env.RUNS ?? 2000) });
  expect(refused).toBeLessThan(0.1 * Number(process.env.RUNS ?? 2000));
});

test("a table that is not padded is read word by word", () => {
  const table = fc.array(fc.tuple(word, word, word, words(1, 3)), { minLength: 1, maxLength: 4 });
  const property = fc.property(table, chunkSize, (rows, size) => {
    const lines = ["id fullName at remarks", ...rows.map((row) => row.join(" "))];
    expect(readIn(lines, size)).toEqual({ value: rows });
  });
  fc.assert(property, { seed: 34, numRuns: 500 });
});
