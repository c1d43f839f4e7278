import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { compileExpressions, outcomeOn } from "../support/expressions.mjs";
import { randomSpacing, randomType, write } from "./random-types.mjs";

const types = fc.sample(randomType, { seed: 7, numRuns: 120 });
let compiled;

beforeAll(() => {
  compiled = compileExpressions(types.map(({ type }) => `$read<${type}>()`));
});

function forEachType(check) {
  types.forEach(({ type, sample }, i) => {
    const property = fc.property(sample, randomSpacing, fc.nat(), (...drawn) =>
      compiled[i].forEach((read) => check(read, type, ...drawn)),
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
  forEachType((read, type, { fields }, spacing, pick) => {
    const candidates = fields.filter(({ canSpoil }) => canSpoil);
    const spoiled = candidates[pick % candidates.length];
    if (!spoiled) return;
    spoiledCount++;
    const { text, places } = write(
      fields.map((each) => (each === spoiled ? { ...each, text: "?!" } : each)),
      spacing,
    );
    const field = spoiled.path.replace(/^\./, "") || undefined;
    expect(outcomeOn(text, read), type).toMatchObject({
      error: { kind: "parse", text: "?!", field, ...places[fields.indexOf(spoiled)] },
    });
  });
  expect(spoiledCount).toBeGreaterThan(1000);
});
