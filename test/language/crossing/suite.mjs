// Holds the product to the model, for some of the crossings.
import { inspect, isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { cut, withChunks } from "../../support/chunks.mjs";
import { compileExpressions, importsFor, outcome, outcomeOn } from "../../support/expressions.mjs";
import { makersOf } from "../../support/generated.mjs";
import { Folder } from "../../support/project.mjs";
import { SEVERAL } from "./arrays.mjs";
import { arrayIn, CROSSINGS, inputsOf } from "./model.mjs";

const prelude = "declare const itemCount: number;";
const SEEDS = [1, 2, 3, 4, 5, 6];

function picker(seed) {
  const [numbers] = fc.sample(fc.infiniteStream(fc.noBias(fc.nat())), { seed, numRuns: 1 });
  return (options) => options[numbers.next().value % options.length];
}

/** With and without its last line end, unless that makes a line of its own; and as Windows writes it. */
function spellingsOf(input) {
  return new Set([input, input.replace(/(?<=[^\n])\n$/, ""), input.replaceAll("\n", "\r\n")]);
}

function isAsExpected(crossing, { value, error, index }, result) {
  if (!error) return "value" in result && isDeepStrictEqual(arrayIn(crossing, result.value), value);
  return (
    Object.keys(error).every((key) => result.error?.[key] === error[key]) &&
    (index === undefined || result.error.field.endsWith(`[${index}]`))
  );
}

function faultsInReading(crossing, reads, pick) {
  return inputsOf(crossing, pick).flatMap((expected) => {
    globalThis.itemCount = expected.length;
    return [...spellingsOf(expected.input)].flatMap((input) => {
      const whole = outcomeOn(input, reads[0]);
      const byBytes = withChunks(cut(input, [1]), () => outcome(reads[1]));
      const wanted = isAsExpected(crossing, expected, whole)
        ? byBytes
        : (expected.error ?? expected.value);
      if (wanted === byBytes && isDeepStrictEqual(whole, byBytes)) return [];
      const show = (result) =>
        inspect(result.error?.message ?? result, { depth: 5, breakLength: Infinity });
      return `${crossing.marker} on ${JSON.stringify(input)}: ${show(whole)}, not ${show(wanted)}`;
    });
  });
}

function faultsInGenerating(crossing, make, [read], pick) {
  globalThis.itemCount = SEVERAL;
  const texts = SEEDS.flatMap((seed) => make({ seed, size: SEVERAL }, [SEVERAL])?.text ?? []);
  const canBeMet = inputsOf(crossing, pick).some(
    ({ error, length }) => !error && length === SEVERAL,
  );
  if (texts.length === 0 && canBeMet) return [`${crossing.marker}: no input`];
  return texts.flatMap((text) => {
    const { error } = outcomeOn(text, read);
    return error ? `${crossing.marker} on ${JSON.stringify(text)}: ${error.message}` : [];
  });
}

export function testCrossings(crossings) {
  const readable = crossings.filter(({ canBeRead }) => canBeRead);
  const markers = readable.map(({ marker }) => marker);
  let compiled;
  beforeAll(() => void (compiled = compileExpressions(markers, { prelude })));

  test("each array gives its value, or an error at the item at fault, however its input is cut", () => {
    const pick = picker(31);
    const faults = readable.flatMap((each, i) =>
      faultsInReading(each, compiled[i], pick).slice(0, 1),
    );
    expect(faults).toEqual([]);
  });

  test("what is generated for each is read by it", () => {
    const [makers, pick] = [makersOf(markers, prelude), picker(31)];
    const faults = readable.flatMap((each, i) =>
      faultsInGenerating(each, makers[i], compiled[i], pick).slice(0, 1),
    );
    expect(faults).toEqual([]);
  });

  test("each that cannot be read is a compile error of ours", async () => {
    const refused = crossings.filter(({ canBeRead }) => !canBeRead).map(({ marker }) => marker);
    const code = refused.map((marker) => `void ${marker};\n`).join("");
    const folder = new Folder({ "main.ts": importsFor(code) + code + prelude });
    const { stderr } = await folder.warm(["check"]);
    const lines = new Set(
      Array.from(stderr.matchAll(/main\.ts:(\d+):.* ?200\d\d/g), ([, line]) => line - 2),
    );
    expect(refused.length).toBeGreaterThan(0);
    expect(refused.filter((_, i) => !lines.has(i))).toEqual([]);
  });
}

/** All the crossings of each region, as one program. */
export function testRegions(regions) {
  for (const region of regions) {
    describe(region.marker("T", ""), () =>
      testCrossings(CROSSINGS.filter((each) => each.region === region)),
    );
  }
}
