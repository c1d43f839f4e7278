// The text of each scalar, by the primitive that reads it.
import {
  isIndex1,
  rangesOf,
  type Bound,
  type Call,
  type ScalarShape,
} from "#transformer/without-compiler";
import { rangeOf, unmet, type Piece, type Scope } from "./scope.js";

export const LONG_RANGES = {
  i64: [-(2n ** 63n), 2n ** 63n - 1n],
  u64: [0n, 2n ** 64n - 1n],
} as const;

export function siteOf({ origin }: { origin: number }, { marker }: Scope): string {
  return `${marker}:${origin}`;
}

function baseOf([name, base]: Call): number {
  return name === "radix" ? Number(base) : 10;
}

/** The numbers that its text may say, if it is an integer. It has no last one where the type gives no bound. */
export function integersOf(
  { scalar: { read } }: ScalarShape,
  scope: Scope,
): [bigint, bigint | undefined] | undefined {
  const [name, first, second] = read;
  let range: readonly [bigint, bigint | undefined];
  if (name === "intIn" || name === "bigintIn") {
    range = rangeOf(first as Bound, second as Bound, scope);
  } else if (name === "index1To") range = rangeOf(1, first as Bound, scope);
  else if (name === "i64" || name === "u64") range = LONG_RANGES[name];
  else if (["int", "index1", "bigint", "radix", "readCount", "float"].includes(name)) {
    range = [1n, undefined];
  } else return undefined;
  const [least, most] = range;
  if (scope.width > 30) return [least, most];
  const room = BigInt(baseOf(read)) ** BigInt(scope.width);
  const [low, high] = [
    least > -room / 10n ? least : 1n - room / 10n,
    most ?? BigInt(scope.numbers.size),
  ];
  return low < room
    ? [low, high < room ? high : room - 1n]
    : unmet(scope, `at most ${scope.width} characters wide`);
}

export function integerPiece({ scalar }: ScalarShape, written: bigint): Piece {
  const value = scalar.type === "bigint" ? written : Number(written) - Number(isIndex1(scalar));
  return { text: written.toString(baseOf(scalar.read)), value };
}

const spelled = new Map<string, string[]>();

function lettersOf(alphabet: string, stops: string): string[] {
  const key = `${alphabet} ${stops}`;
  let letters = spelled.get(key);
  if (!letters) {
    const all = rangesOf(alphabet).flatMap(([first, last]) =>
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

function textOf(shape: ScalarShape, scope: Scope): string {
  const [name, first, least, most] = shape.scalar.read;
  const { choices } = scope.numbers;
  const site = siteOf(shape, scope);
  if (name === "boolean") return String(choices.below(2));
  if (name === "date") {
    return new Date(Date.UTC(2000, 0, 1) + choices.below(15_000) * DAY).toISOString().slice(0, 10);
  }
  if (name === "char") return word(site, scope, undefined, [1n, 1n]);
  if (name === "digits") return word(site, scope, "0-9");
  const length: readonly bigint[] =
    least === undefined ? [] : rangeOf(least as Bound, most as Bound, scope, "of a length from");
  const [shortest, longest = 0n] = length;
  if (longest < 0n) unmet(scope, `of the length ${longest}`);
  const mustShow = shortest !== undefined && shortest < 1n && longest > 0n && !scope.isDelimited;
  return word(
    site,
    scope,
    typeof first === "string" ? first : undefined,
    mustShow ? [1n, longest] : length,
  );
}

export function scalarPiece(shape: ScalarShape, scope: Scope): Piece {
  const { numbers } = scope;
  const [name, places] = shape.scalar.read;
  const range = integersOf(shape, scope);
  const given = scope.given?.shift();
  if (given) {
    const written = BigInt(given.value ?? 0) + BigInt(isIndex1(shape.scalar));
    const fits = !range || (written >= range[0] && written <= (range[1] ?? written));
    return fits ? given : unmet(scope, `a vertex such as ${given.text}`);
  }
  const site = siteOf(shape, scope);
  if (range) return integerPiece(shape, numbers.field(site, ...range, scope.index !== undefined));
  if (name === "decimal") return decimal(Number(places), scope);
  if (name !== "number" && name !== "f64") {
    return { text: textOf(shape, scope), isLines: name === "restOfLine" && !scope.inLine };
  }
  // A plain `number` is mostly meant as an integer, and may be a count.
  return name === "f64"
    ? decimal(2, scope)
    : integerPiece(shape, numbers.field(site, 1n, undefined, scope.index !== undefined));
}
