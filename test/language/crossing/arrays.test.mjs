// A sample of the crossings. The long suite has them all.
import fc from "fast-check";
import { expect, test } from "vitest";
import { TYPES } from "../../support/expressions.mjs";
import { CROSSINGS } from "./model.mjs";
import { testCrossings } from "./suite.mjs";

/** These describe no text. */
const NOT_READ = ["Parser", "ReadAs"];

test("every type that the package exports is crossed", () => {
  const names = new Set(
    CROSSINGS.flatMap(({ marker, canBeRead }) => (canBeRead ? marker.match(/\w+/g) : [])),
  );
  expect(TYPES.filter((name) => !names.has(name))).toEqual(NOT_READ);
});

const picks = fc.sample(fc.noBias(fc.nat(CROSSINGS.length - 1)), { seed: 31, numRuns: 150 });
testCrossings(picks.map((index) => CROSSINGS[index]));
