import fc from "fast-check";
import { afterEach, beforeAll, expect, test } from "vitest";
import { cut, withChunks } from "../support/chunks.mjs";
import { compileExpressions, outcome, runtime } from "../support/expressions.mjs";
import { sampleSize } from "../support/sample-size.mjs";

const READS = [
  "$input()",
  "$scanline()",
  "isEof()",
  "$tryInput<number>()",
  "$readParse<[int, string]>()",
  "$readParse<string[]>()",
  "$read<int>()",
  "$read<Bytes>()",
  "$read<number[]>(3)",
  "$read<BigInt64Array>(2)",
  "$read<Counted<char>>()",
  "$read<[boolean, Line]>()",
  '$read<["a", int] | int | string>()',
  '$input<Split<Split<(int | undefined)[], "-">[], ",">>()',
  '$read<Format<"{a:int},{b:Line} a {c:string}">>()',
];

const TOKENS = [
  "1",
  "23",
  "-",
  ".",
  ",",
  " ",
  " ",
  "\t",
  "\n",
  "\n",
  "\r",
  "\r\n",
  "a",
  "é",
  "😀",
  "\x1a",
  "\0",
  "９",
  "\ufeff",
  "x".repeat(200),
  "7".repeat(70),
];
const MARKS = [[], [], [], [0xef, 0xbb, 0xbf], [0xef, 0xbb], [0xff, 0xfe], [0xfe, 0xff]];

const token = fc.oneof(
  { weight: 12, arbitrary: fc.constantFrom(...TOKENS).map((text) => Buffer.from(text)) },
  fc.uint8Array({ maxLength: 3 }),
);
const input = fc
  .tuple(fc.constantFrom(...MARKS), fc.array(token, { maxLength: 40, size: "max" }))
  .map(([mark, tokens]) => Buffer.concat([Buffer.from(mark), ...tokens]));
const settings = fc.record({
  encoding: fc.constantFrom("utf-8", "utf-8", "shift_jis", "windows-1252"),
  decimalComma: fc.boolean(),
  maxLength: fc.constantFrom(5, 100, 2 ** 26),
});

let reads;
beforeAll(() => {
  reads = compileExpressions(READS).map(([read]) => read);
});
afterEach(() => runtime.configure({ encoding: "utf-8", decimalComma: false, maxLength: 2 ** 26 }));

test("any bytes give values and InputErrors, which do not depend on where the input is cut", () => {
  const script = fc.array(fc.nat(READS.length - 1), { minLength: 1, maxLength: 8 });
  const sizes = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 });
  const property = fc.property(input, script, sizes, settings, (bytes, steps, sizes, chosen) => {
    runtime.configure(chosen);
    const run = (chunks) => withChunks(chunks, () => steps.map((step) => outcome(reads[step])));
    const whole = run([bytes]);
    expect(run(cut(bytes, sizes))).toEqual(whole);
    expect(run(cut(bytes, [1]))).toEqual(whole);
  });
  fc.assert(property, { seed: 3, numRuns: sampleSize(4000) });
});
