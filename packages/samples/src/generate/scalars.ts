// The text of each scalar.
import {
  type AlphabetWord,
  codePointRanges,
  type Scalar,
  type ScalarShape,
} from "#transformer/without-compiler";
import { type Fragment, evaluateRange, type GenerateContext, failConstraint } from "./context.js";

export const BIGINT_RANGES = {
  i64: [-(2n ** 63n), 2n ** 63n - 1n],
  u64: [0n, 2n ** 64n - 1n],
} as const;

/** Identifies a shape among those of all the program's markers. */
export function shapeIdOf({ origin }: { origin: number }, { markerId }: GenerateContext): string {
  return `${markerId}:${origin}`;
}

function baseOf(scalar: Scalar): number {
  return scalar.kind === "radix" ? scalar.base : 10;
}

/** `last` is `undefined` where the type gives no bound. */
export type IntegerRange = readonly [first: bigint, last: bigint | undefined];

const UNBOUNDED: IntegerRange = [1n, undefined];

function declaredRange(scalar: Scalar, context: GenerateContext): IntegerRange | undefined {
  if (scalar.kind === "integer" || scalar.kind === "bigint") {
    const { range } = scalar;
    if (!range) return UNBOUNDED;
    return typeof range === "string" ? BIGINT_RANGES[range] : evaluateRange(...range, context);
  }
  if (scalar.kind === "index1" && scalar.max !== undefined) {
    return evaluateRange(1, scalar.max, context);
  }
  return ["index1", "radix", "count", "float"].includes(scalar.kind) ? UNBOUNDED : undefined;
}

/** The numbers that the text of an integer may say, within the width that a pattern gives it. */
export function integersOf(
  { scalar }: ScalarShape,
  context: GenerateContext,
): IntegerRange | undefined {
  const range = declaredRange(scalar, context);
  if (!range) return undefined;
  const [min, max] = range;
  if (context.maxWidth > 30) return [min, max];
  const limit = BigInt(baseOf(scalar)) ** BigInt(context.maxWidth);
  const [low, high] = [
    min > -limit / 10n ? min : 1n - limit / 10n,
    max ?? BigInt(context.numbers.size),
  ];
  return low < limit
    ? [low, high < limit ? high : limit - 1n]
    : failConstraint(context, `at most ${context.maxWidth} characters wide`);
}

export function integerFragment({ scalar }: ScalarShape, written: bigint): Fragment {
  const value =
    scalar.kind === "bigint" ? written : Number(written) - Number(scalar.kind === "index1");
  return { text: written.toString(baseOf(scalar)), value };
}

const lettersByAlphabet = new Map<string, string[]>();

function lettersOf(alphabet: string, stops: string): string[] {
  const key = `${alphabet} ${stops}`;
  let letters = lettersByAlphabet.get(key);
  if (!letters) {
    const all = codePointRanges(alphabet).flatMap(([first, last]) =>
      Array.from({ length: last - first + 1 }, (_, i) => String.fromCodePoint(first + i)),
    );
    const texts = all.filter((each) => !/\p{Cs}/u.test(each));
    const free = texts.filter((each) => !stops.includes(each));
    lettersByAlphabet.set(key, (letters = free.length > 0 ? free : texts));
  }
  return letters;
}

export function word(
  shapeId: string,
  context: GenerateContext,
  alphabet = "a-z",
  [min, max]: readonly (bigint | undefined)[] = [],
): string {
  const { numbers, maxWidth } = context;
  const letters = lettersOf(alphabet, context.stopCharacters);
  const fitting = maxWidth < Number(max ?? numbers.size) ? BigInt(maxWidth) : max;
  const length = Number(
    min !== undefined && min === max ? min : numbers.length(shapeId, min, fitting),
  );
  numbers.assertFits(length);
  return numbers.choices
    .items(length, () => letters[Number(numbers.integer(0n, BigInt(letters.length - 1), 1))])
    .join("");
}

/** A decimal from 1 to the input's size, with up to `places` digits after the point. */
export function decimal(places: number, { numbers, maxWidth }: GenerateContext): Fragment {
  const whole = numbers.integer(1n, BigInt(numbers.size));
  const shown = Math.min(places, maxWidth - String(whole).length - 1);
  const fraction =
    shown > 0 && whole < numbers.size ? numbers.choices.upTo(10n ** BigInt(shown) - 1n) : 0n;
  const text = fraction > 0n ? `${whole}.${String(fraction).padStart(shown, "0")}` : String(whole);
  return { text, value: Number(text) };
}

const DAY = 86_400_000;

function dateText({ numbers: { choices } }: GenerateContext): string {
  return new Date(Date.UTC(2000, 0, 1) + choices.below(15_000) * DAY).toISOString().slice(0, 10);
}

function alphabetWord(
  shapeId: string,
  { alphabet, length }: AlphabetWord,
  context: GenerateContext,
): string {
  if (!length) return word(shapeId, context, alphabet);
  const [min, max] = evaluateRange(...length, context, "of a length from");
  if (max < 0n) failConstraint(context, `of the length ${max}`);
  const mustNotBeEmpty = min < 1n && max > 0n && !context.isDelimited;
  return word(shapeId, context, alphabet, [mustNotBeEmpty ? 1n : min, max]);
}

export function generateScalar(shape: ScalarShape, context: GenerateContext): Fragment {
  const { numbers } = context;
  const { scalar } = shape;
  const range = integersOf(shape, context);
  const given = context.presetScalars?.shift();
  if (given) {
    const written = BigInt(given.value ?? 0) + BigInt(scalar.kind === "index1");
    const fits = !range || (written >= range[0] && written <= (range[1] ?? written));
    return fits ? given : failConstraint(context, `a vertex such as ${given.text}`);
  }
  const shapeId = shapeIdOf(shape, context);
  switch (scalar.kind) {
    case "integer":
    case "bigint":
    case "index1":
    case "radix":
    case "count":
    case "float":
    case "number": {
      // A plain `number` is mostly meant as an integer, and may be a count.
      const [min, max] = range ?? UNBOUNDED;
      return integerFragment(shape, numbers.field(shapeId, min, max, context.index !== undefined));
    }
    case "f64":
      return decimal(2, context);
    case "fixedPoint":
      return decimal(scalar.places, context);
    case "digits":
      return { text: word(shapeId, context, "0-9") };
    case "boolean":
      return { text: String(numbers.choices.below(2)) };
    case "date":
      return { text: dateText(context) };
    case "char":
      return { text: word(shapeId, context, undefined, [1n, 1n]) };
    case "alphabetWord":
      return { text: alphabetWord(shapeId, scalar, context) };
    case "word":
    case "wholeText":
      return { text: word(shapeId, context) };
    case "line":
      return { text: word(shapeId, context), hasOwnLines: !context.inLine };
  }
}
