// Tables that another library wrote.
import fc from "fast-check";
import papa from "papaparse";
import { expect, test } from "vitest";
import { cut, withChunks } from "../support/chunks.mjs";
import { compileExpressions, outcome } from "../support/expressions.mjs";

const TYPE =
  "{ id: i64; fullName: string; price: number; paid: boolean; day: Date; note?: string; count?: int }";

const text = fc.string({
  unit: fc.constantFrom(...'ab é😀,;|"\n#-1.'.match(/./gsu)),
  maxLength: 16,
});
const record = fc.record(
  {
    id: fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }),
    fullName: text,
    price: fc.integer().map((cents) => cents / 100),
    paid: fc.boolean(),
    day: fc.date({ min: new Date(0), max: new Date("2100"), noInvalidDate: true }),
    note: text.filter(Boolean),
    count: fc.integer(),
    other: text,
  },
  { requiredKeys: ["id", "fullName", "price", "paid", "day"], noNullPrototype: true },
);
const dialect = fc.record({
  delimiter: fc.constantFrom(",", ";", "\t", "|"),
  newline: fc.constantFrom("\n", "\r\n", "\r"),
  quotes: fc.boolean(),
  columns: fc.shuffledSubarray(
    ["id", "fullName", "price", "paid", "day", "note", "count", "other"],
    { minLength: 8 },
  ),
  before: fc.constantFrom("", "\ufeff", "A title\n\n"),
  spell: fc.constantFrom(
    (name) => name,
    (name) => name.replace("N", " N").toUpperCase(),
  ),
  usesComma: fc.boolean(),
});

test("they are read back in any dialect and order of columns, cut at any byte", () => {
  const [routes] = compileExpressions([`[...$table<${TYPE}>()]`]);
  const property = fc.property(
    fc.array(record),
    dialect,
    fc.nat(),
    (records, { columns, before, spell, usesComma, ...config }, pick) => {
      const cellOf = (row, name) =>
        name === "price" && usesComma && config.delimiter !== ","
          ? String(row.price).replace(".", ",")
          : row[name];
      const data = records.map((row) => columns.map((name) => cellOf(row, name)));
      const file = before + papa.unparse([columns.map(spell), ...data], config);
      const value = records.map((row) =>
        Object.fromEntries(Object.entries(row).filter(([name]) => name !== "other")),
      );
      for (const sizes of [[1], [1 + (pick % Buffer.byteLength(file)), Infinity]]) {
        expect(withChunks(cut(file, sizes), () => outcome(routes[pick % 2]))).toStrictEqual({
          value,
        });
      }
    },
  );
  fc.assert(property, { seed: 23, numRuns: 300 });
});
