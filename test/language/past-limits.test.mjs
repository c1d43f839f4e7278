// After a value that is too long, reading goes on behind all of its lines.
import { afterAll, beforeAll, expect, test } from "vitest";
import { cut, withChunks } from "../support/chunks.mjs";
import { compileExpressions, outcome, runtime } from "../support/expressions.mjs";

const LINES = "7,8\n".repeat(30);
const LONG = "x".repeat(100);
const TABLE =
  "{ const rows = $table<{ a: int; b: string }>(); return () => rows.next().value?.a; }";
const CSV = "() => $readParse<Csv<[int, string]>>()[0]";
const JSON_ARRAY = "() => $read<Json<[int, ...unknown[]]>>()[0]";

/** A function that reads the first field of the next value, a value that is too long, and one that follows. */
const ROWS = [
  [TABLE, `a,b\n1,"${LINES}"""`, "2,b"],
  [TABLE, `a;b\n1; "${LONG}\n${LINES}"`, "2;b"],
  [TABLE, `a,b\n1,5" ${LONG}`, "2,b"],
  [CSV, `1,"${LINES}",x`, "2,b"],
  [JSON_ARRAY, `[1,\n${'[7, "]"],\n'.repeat(30)}0]`, "[2]"],
  [`() => $read<Commented<Csv<[int, string]>, "#">>()[0]`, `1,${LONG} # a,"b`, "2,b # c"],
  [`() => $read<Commented<Json<int[]>, "//">>()[0]`, `["${LONG} // [", // [\n// ]\n7\n]`, "[2]"],
  [JSON_ARRAY, `[1, "${LONG}",\n[7]\n]`, "[2]"],
];

let compiled;
beforeAll(() => {
  compiled = compileExpressions(ROWS.map(([reader]) => reader));
  runtime.configure({ maxLength: 50 });
});
afterAll(() => runtime.configure({ maxLength: 2 ** 26 }));

ROWS.forEach(([reader, long, next], i) => {
  test(`${reader} on ${JSON.stringify(long.slice(0, 20))}`, () => {
    const input = `${long}\n${next}\n?\n`;
    for (const size of [1, 7, 1000]) {
      for (const text of [input, input.replaceAll("\n", "\r\n")]) {
        const outcomes = withChunks(cut(text, [size]), () =>
          Array(3).fill(compiled[i][0]()).map(outcome),
        );
        expect(outcomes).toMatchObject([
          { error: { kind: "limit" } },
          { value: 2 },
          { error: { line: input.split("\n").length - 1 } },
        ]);
      }
    }
  });
});
