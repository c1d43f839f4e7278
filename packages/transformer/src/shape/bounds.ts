// The scalars whose bounds a type gives. Those are the arguments of their calls.
import { spellBound } from "./formula.js";
import { integerRange, RANK, type Bound, type Call, type Scalar } from "./scalars.js";
import type { Formula } from "./shape.js";

export function bigintRange(min: Bound, max: Bound): Scalar {
  const expected = `an integer from ${spellBound(min)} to ${spellBound(max)}`;
  const test = { call: ["isBigintIn", min, max], rank: RANK.long, expected } as const;
  return { type: "bigint", read: ["bigintIn", min, max], numeral: 10, test };
}

export function index1To(max: Bound): Scalar {
  const { test } = integerRange(1, max);
  return { type: "number", read: ["index1To", max], numeral: 10, ...(test && { test }) };
}

export function isIndex1({ read: [name] }: Scalar): boolean {
  return name === "index1" || name === "index1To";
}

export function wordOf(
  type: "string" | "string[]",
  alphabet: string,
  length: readonly [min: Bound, max: Bound] | [],
): Scalar {
  const [free, sized] =
    type === "string" ? (["wordOf", "sizedWord"] as const) : (["charsOf", "sizedChars"] as const);
  const count = length.length > 0 ? `${[...new Set(length.map(spellBound))].join(" to ")} ` : "";
  const expected = `a word of ${count}characters among ${JSON.stringify(alphabet)}`;
  return {
    type,
    read: [length.length > 0 ? sized : free, alphabet, ...length],
    alphabet,
    test: { call: ["isWordOf", alphabet, ...length], rank: RANK.word, expected },
  };
}

/** The least and the most characters of a word whose type gives its length. */
export function wordLengthOf({ alphabet, read }: Scalar): [min: Formula, max: Formula] | undefined {
  const [min, max] = read.slice(2).map((bound) => formulaOf(bound as Bound));
  return alphabet !== undefined && min !== undefined && max !== undefined ? [min, max] : undefined;
}

function formulaOf(bound: Bound): Formula {
  return typeof bound === "object" ? bound.formula : Number(bound);
}

/** The first and the last code point of each range. A `-` that is first or last is itself. */
export function rangesOf(alphabet: string): [first: number, last: number][] {
  return (alphabet.match(/.-.|./gsu) ?? []).map((range) => {
    const codes = Array.from(range, (each) => each.codePointAt(0) ?? 0);
    return [codes[0] ?? 0, codes.at(-1) ?? 0];
  });
}

export function formulasOf({ read }: Scalar): Formula[] {
  return read.flatMap((each) =>
    typeof each === "object" && "formula" in each ? [each.formula] : [],
  );
}

export function mapFormulas(scalar: Scalar, change: (formula: Formula) => Formula): Scalar {
  if (formulasOf(scalar).length === 0) return scalar;
  const mapped = ([name, ...args]: Call): Call => [
    name,
    ...args.map((each) =>
      typeof each === "object" && "formula" in each ? { formula: change(each.formula) } : each,
    ),
  ];
  const { read, readMany, test } = scalar;
  return {
    ...scalar,
    read: mapped(read),
    ...(readMany && { readMany: mapped(readMany) }),
    ...(test && { test: { ...test, call: mapped(test.call) } }),
  };
}
