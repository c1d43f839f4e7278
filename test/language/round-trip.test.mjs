import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { cut, withChunks } from "../support/chunks.mjs";
import { compileExpressions, outcome, outcomeOn } from "../support/expressions.mjs";
import { sampleSize } from "../support/sample-size.mjs";
import { randomSpacing, randomType, write } from "./random-types.mjs";

const allTypes = fc.sample(randomType, { seed: 7, numRuns: 120 });
const types = allTypes.slice(0, sampleSize(allTypes.length));
let compiled;

const WAYS = [
  (type) => `$read<${type}>()`,
  (type) => `$here<${type}>()`,
  (type) => `$far<${type}>()`,
  (type) => `read($parser<${type}>())`,
];
const prelude = 'import { $far } from "./far";\nconst $here = <T>() => $read<T>();';
const files = {
  "far.ts": `import { $read } from "inputln";
    function $inner<U>(): U { return $read<U>(); }
    export function $far<T>() { return $inner<T>(); }`,
};

beforeAll(() => {
  const all = compileExpressions(
    types.flatMap(({ type }) => WAYS.map((way) => way(type))),
    { prelude, files },
  );
  compiled = types.map((_, i) => all.slice(i * WAYS.length, (i + 1) * WAYS.length).flat());
});

function forEachType(check) {
  types.forEach(({ type, sample }, i) => {
    const property = fc.property(sample, randomSpacing, fc.nat(), (...drawn) =>
      compiled[i].forEach((read) => check(read, type, ...drawn, compiled[i][0])),
    );
    fc.assert(property, { seed: i, numRuns: 10 });
  });
}

test("a value of a random type, written with any legal spacing, is read back", () => {
  forEachType((read, type, { value, fields }, spacing) => {
    expect(outcomeOn(write(fields, spacing).text, read), type).toStrictEqual({ value });
  });
});

test("it is read back with the input cut at any byte, and at every byte", () => {
  forEachType((read, type, { value, fields }, spacing, pick) => {
    const { text } = write(fields, spacing);
    for (const sizes of [[1], [1 + (pick % Buffer.byteLength(text)), Infinity]]) {
      expect(
        withChunks(cut(text, sizes), () => outcome(read)),
        type,
      ).toStrictEqual({ value });
    }
  });
});

test("the random types hold every format", () => {
  const all = allTypes.map(({ type }) => type).join();
  const formats = [
    "Row<[",
    "Block<",
    "Until<",
    "Sized<",
    "Digits",
    "hex",
    "bin",
    "Radix<",
    "Decimal<",
    "Csv<",
    "Json<",
    "Matches<",
    "index",
    "{::4}",
    "'km'",
    '"less"',
  ];
  expect(formats.filter((each) => !all.includes(each))).toEqual([]);
});

test("with one field spoiled, the error points at that field", () => {
  let spoiledCount = 0;
  forEachType((read, type, { fields }, spacing, pick, marker) => {
    const candidates = fields.filter(({ canSpoil }) => canSpoil);
    const spoiled = candidates[pick % candidates.length];
    if (!spoiled) return;
    spoiledCount++;
    const { text, places } = write(
      fields.map((each) => (each === spoiled ? { ...each, text: "?!" } : each)),
      spacing,
    );
    const field = spoiled.path.replace(/^\./, "") || undefined;
    const result = outcomeOn(text, read);
    expect(result, type).toStrictEqual(outcomeOn(text, marker));
    expect(result, type).toMatchObject({
      error: { kind: "parse", text: "?!", field, ...places[fields.indexOf(spoiled)] },
    });
  });
  expect(spoiledCount).toBeGreaterThan(sampleSize(1000));
});
