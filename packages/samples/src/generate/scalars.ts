// The text of each scalar.
import { type AlphabetWord, codePointRanges, type Scalar, type ScalarShape } from "#transformer/without-compiler";
import { type Piece, rangeOf, type Scope, unmet } from "./scope.js";

export const LONG_RANGES = {
  i64: [-(2n ** 63n), 2n ** 63n - 1n],
  u64: [0n, 2n ** 64n - 1n],
} as const;

export function siteOf({ origin }: { origin: number }, { marker }: Scope): string {
  return `${marker}:${origin}`;
}

function baseOf(scalar: Scalar): number {
  return scalar.kind === "radix" ? scalar.base : 10;
}

/** The last is `undefined` where the type gives no bound. */
export type IntegerRange = readonly [first: bigint, last: bigint | undefined];

const UNBOUNDED: IntegerRange = [1n, undefined];

function declaredRange(scalar: Scalar, scope: Scope): IntegerRange | undefined {
  if (scalar.kind === "integer" || scalar.kind === "bigint") {
    const { range } = scalar;
    if (!range) return UNBOUNDED;
    return typeof range === "string" ? LONG_RANGES[range] : rangeOf(...range, scope);
  }
  if (scalar.kind === "index1" && scalar.max !== undefined) return rangeOf(1, scalar.max, scope);
  return ["index1", "radix", "count", "float"].includes(scalar.kind) ? UNBOUNDED : undefined;
}

/** The numbers that the text of an integer may say, within the width that a pattern gives it. */
export function integersOf({ scalar }: ScalarShape, scope: Scope): IntegerRange | undefined {
  const range = declaredRange(scalar, scope);
  if (!range) return undefined;
  const [least, most] = range;
  if (scope.width > 30) return [least, most];
  const room = BigInt(baseOf(scalar)) ** BigInt(scope.width);
  const [low, high] = [
    least > -room / 10n ? least : 1n - room / 10n,
    most ?? BigInt(scope.numbers.size),
  ];
  return low < room
    ? [low, high < room ? high : room - 1n]
    : unmet(scope, `at most ${scope.width} characters wide`);
}

export function integerPiece({ scalar }: ScalarShape, written: bigint): Piece {
  const value =
    scalar.kind === "bigint" ? written : Number(written) - Number(scalar.kind === "index1");
  return { text: written.toString(baseOf(scalar)), value };
}

const spelled = new Map<string, string[]>();

function lettersOf(alphabet: string, stops: string): string[] {
  const key = `${alphabet} ${stops}`;
  let letters = spelled.get(key);
  if (!letters) {
    const all = codePointRanges(alphabet).flatMap(([first, last]) =>
      Array.from({ length: last - first + 1 }, (_, i) => String.fromCodePoint(first + i)),
    );
    const texts = all.filter((each) => !/\p{Cs}/u.test(each));
    const free = texts.filter((each) => !stops.includes(each));
    spelled.set(key, (letters = free.length > 0 ? free : texts));
  }
  return letters;
}

export function word(
  site: string,
  scope: Scope,
  alphabet = "a-z",
  [least, most]: readonly (bigint | undefined)[] = [],
): string {
  const { numbers, width } = scope;
  const letters = lettersOf(alphabet, scope.stops);
  const fitting = width < Number(most ?? numbers.size) ? BigInt(width) : most;
  const length = Number(
    least !== undefined && least === most ? least : numbers.length(site, least, fitting),
  );
  numbers.expect(length);
  return numbers.choices
    .items(length, () => letters[Number(numbers.integer(0n, BigInt(letters.length - 1), 1))])
    .join("");
}

/** With up to so many places, from 1 to the size. */
export function decimal(places: number, { numbers, width }: Scope): Piece {
  const whole = numbers.integer(1n, BigInt(numbers.size));
  const shown = Math.min(places, width - String(whole).length - 1);
  const fraction =
    shown > 0 && whole < numbers.size ? numbers.choices.upTo(10n ** BigInt(shown) - 1n) : 0n;
  const text = fraction > 0n ? `${whole}.${String(fraction).padStart(shown, "0")}` : String(whole);
  return { text, value: Number(text) };
}

const DAY = 86_400_000;

function dateText({ numbers: { choices } }: Scope): string {
  return new Date(Date.UTC(2000, 0, 1) + choices.below(15_000) * DAY).toISOString().slice(0, 10);
}

function alphabetWord(site: string, { alphabet, length }: AlphabetWord, scope: Scope): string {
  if (!length) return word(site, scope, alphabet);
  const [min, max] = rangeOf(...length, scope, "of a length from");
  if (max < 0n) unmet(scope, `of the length ${max}`);
  const mustShow = min < 1n && max > 0n && !scope.isDelimited;
  return word(site, scope, alphabet, [mustShow ? 1n : min, max]);
}

export function scalarPiece(shape: ScalarShape, scope: Scope): Piece {
  const { numbers } = scope;
  const { scalar } = shape;
  const range = integersOf(shape, scope);
  const given = scope.given?.shift();
  if (given) {
    const written = BigInt(given.value ?? 0) + BigInt(scalar.kind === "index1");
    const fits = !range || (written >= range[0] && written <= (range[1] ?? written));
    return fits ? given : unmet(scope, `a vertex such as ${given.text}`);
  }
  const site = siteOf(shape, scope);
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
      return integerPiece(shape, numbers.field(site, min, max, scope.index !== undefined));
    }
    case "f64":
      return decimal(2, scope);
    case "fixedPoint":
      return decimal(scalar.places, scope);
    case "digits":
      return { text: word(site, scope, "0-9") };
    case "boolean":
      return { text: String(numbers.choices.below(2)) };
    case "date":
      return { text: dateText(scope) };
    case "char":
      return { text: word(site, scope, undefined, [1n, 1n]) };
    case "alphabetWord":
      return { text: alphabetWord(site, scalar, scope) };
    case "word":
    case "wholeText":
      return { text: word(site, scope) };
    case "line":
      return { text: word(site, scope), isLines: !scope.inLine };
  }
}
