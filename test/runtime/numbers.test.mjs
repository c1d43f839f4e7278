import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { cut, withChunks } from "../support/chunks.mjs";
import { compileExpressions, outcome } from "../support/expressions.mjs";
import { sampleSize } from "../support/sample-size.mjs";

const digits = (maxLength, minLength = 1) =>
  fc.string({ unit: fc.constantFrom(..."0123456789"), minLength, maxLength, size: "max" });
const joined = (...parts) => fc.tuple(...parts).map((each) => each.join(""));
const sign = fc.constantFrom("", "", "-", "+");
const integer = (length) => joined(sign, digits(length));
const decimal = fc.oneof(
  integer(15),
  joined(integer(10), fc.constant("."), digits(12, 0)),
  joined(sign, fc.constant("."), digits(20), fc.constantFrom("", "e5", "E-310", "e+22")),
  fc.double({ min: -1e15, max: 1e15, noNaN: true }).map(String),
);
const near = (centre) => fc.bigInt(-5000n, 5000n).map((offset) => centre + offset);
const long = (min, max) =>
  fc
    .oneof(fc.bigInt(min, max), near(min), near(max), near(2n ** 32n), near(2n ** 62n))
    .filter((n) => n >= min && n <= max)
    .map(String);

const KINDS = [
  ["number", "number[]", decimal, Number],
  ["number", "Float64Array", decimal, Number],
  ["f64", "f64[]", integer(30), Number],
  [
    "int",
    "int[]",
    fc.oneof(integer(15), fc.maxSafeInteger().map(String)),
    (text) => Number(text) + 0,
  ],
  ["i32", "Int32Array", fc.integer().map(String), Number],
  ["bigint", "bigint[]", integer(40), BigInt],
  ["i64", "BigInt64Array", long(-(2n ** 63n), 2n ** 63n - 1n), BigInt],
  ["u64", "BigUint64Array", long(0n, 2n ** 64n - 1n), BigInt],
];

let compiled;
beforeAll(() => {
  compiled = compileExpressions(
    KINDS.flatMap(([one, many]) => [
      `$read<[${one}][]>().flat()`,
      `Array.from<unknown>($read<${many}>())`,
    ]),
  );
});

KINDS.forEach(([one, many, texts, reference], i) => {
  test(`${one} and ${many} give exactly what the language's own parser gives, wherever input is cut`, () => {
    const sizes = fc.array(fc.oneof(fc.integer({ min: 1, max: 40 }), fc.constant(9999)), {
      minLength: 1,
    });
    const property = fc.property(
      fc.array(texts, { maxLength: 30, size: "max" }),
      fc.constantFrom(" ", "\n", "\r\n"),
      sizes,
      (fields, gap, sizes) => {
        for (const [read] of compiled.slice(2 * i, 2 * i + 2)) {
          expect(withChunks(cut(fields.join(gap), sizes), () => outcome(read))).toStrictEqual({
            value: fields.map((text) => reference(text)),
          });
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: sampleSize(400) });
  });
});

test("arrays grow past the size that is made on a count's word alone", () => {
  const count = 2 ** 20 + 3;
  const [[ints], [typed], [rows], [columns]] = compileExpressions(
    ["int[]", "Int32Array", "[int][]", "Columns<[Int32Array]>"].map(
      (type) => `$read<${type}>(${count})`,
    ),
  );
  const input = Array.from({ length: count }, (_, n) => n).join(" ");
  const read = (marker) => withChunks([input], marker);
  for (const items of [read(ints), read(typed), read(rows).flat(), read(columns)[0]]) {
    expect([items.length, items.findIndex((item, n) => item !== n)]).toEqual([count, -1]);
  }
});
