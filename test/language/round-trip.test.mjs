import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { compileExpressions, outcomeOn } from "../support/expressions.mjs";
import { randomSpacing, randomType, write } from "./random-types.mjs";

const types = fc.sample(randomType, { seed: 7, numRuns: 120 });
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
    const outcome = outcomeOn(text, read);
    expect(outcome, type).toStrictEqual(outcomeOn(text, marker));
    expect(outcome, type).toMatchObject({
      error: { kind: "parse", text: "?!", field, ...places[fields.indexOf(spoiled)] },
    });
  });
  expect(spoiledCount).toBeGreaterThan(1000);
});
