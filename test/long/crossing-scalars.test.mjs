// Each scalar in each place where one can stand, on awkward words and beside awkward neighbours.
import { inspect, isDeepStrictEqual } from "node:util";
import { beforeAll, expect, test } from "vitest";
import { compileExpressions, outcomeOn } from "../support/expressions.mjs";
import { narrow, SCALARS, valueOf, WORDS } from "../language/crossing/scalars.mjs";

const NEIGHBOURS = ["7", "-1", "00", "1.5", "e", "ab"];
const ERROR = "an error";

const all = (...values) => (values.includes(undefined) ? undefined : values);
const spells = ({ written }, word, number) =>
  written
    ? !/^[+-]?0[xb]/.test(written === Number ? word : "") && written(narrow(word)) === number
    : word === String(number);

/** A sign counts unless it follows a digit or a letter. */
const SIGN = String.raw`(?:(?<![\p{L}\d])[+-])?`;
const found = (pattern, line) => [...narrow(line).matchAll(new RegExp(pattern, "giu"))];

function until(scalar, words, end) {
  const stop = words.findIndex((word) => spells(scalar, word, end));
  return all(
    ...words.slice(0, stop).map((word) => valueOf(scalar, word)),
    ...(stop < 0 ? [undefined] : []),
  );
}

/** In a table, an integer may have a point and zeros after it. */
function inColumn(scalar, word) {
  const whole = /^([+-]?\d+)\.0+$/.exec(word)?.[1];
  return (
    valueOf(scalar, word) ??
    (whole && scalar.written === Number ? valueOf(scalar, whole) : undefined)
  );
}

/** For each place: its read, its input for a word and a neighbour, what that means, and who can stand there. */
const PLACES = {
  "a macro's inferred argument": [
    (type, { sample }) => `{ const value: ${type} = $sampled(${sample}); return value; }`,
    (word) => word,
    valueOf,
  ],
  "a part of a macro's inferred argument": [
    (type, { sample }) =>
      `{ const value: { it: [${type}] } = $sampled({ it: [${sample}] }); return value.it; }`,
    (word) => word,
    (scalar, word) => all(valueOf(scalar, word)),
  ],
  ...Object.fromEntries(
    [0, 7, -1].flatMap((end) => [
      [
        `a list up to ${end}`,
        [
          (type) => `$read<Until<${type}, ${end}>>()`,
          (word, other) => `${other} ${word}\n${end}`,
          (scalar, word, other) => until(scalar, [other, word, String(end)], end),
        ],
      ],
      [
        `pieces up to ${end}`,
        [
          (type) => `$readParse<Split<Until<${type}, ${end}>, ";">>()`,
          (word) => `${word} ; ${end}`,
          (scalar, word) => (spells(scalar, word, end) ? undefined : all(valueOf(scalar, word))),
        ],
      ],
    ]),
  ),
  "the second field of a list up to [7, 0]": [
    (type) => `$read<Until<[int, ${type}], [7, 0]>>()`,
    (word) => `07 ${word} 7 0`,
    (scalar, word) => (spells(scalar, word, 0) ? [] : all(all(7, valueOf(scalar, word)))),
  ],
  "the first field of rows up to 0": [
    (type) => `$read<Until<Row<[${type}, int?]>, 0>>()`,
    (word) => `${word}\n0`,
    (scalar, word) => (spells(scalar, word, 0) ? [] : all(all(valueOf(scalar, word)))),
  ],
  "a search": [
    (type) => `$readParse<Matches<${type}>>()`,
    (word, other) => `(${word}) ${other}-${word}_${other}`,
    (scalar, _, __, line) =>
      all(...found(SIGN + scalar.digits, line).map(([text]) => valueOf(scalar, text))),
    ({ digits }) => digits,
  ],
  "a search, beside the literal -1": [
    (type) => `$readParse<Matches<${type} | -1 | "z">>()`,
    (word, other) => `${word} z ${other}`,
    (scalar, _, __, line) =>
      all(
        ...found(`z|${SIGN}${scalar.digits}`, line).map(([text]) =>
          text === "z" ? text : /^-0*1$/.test(text) ? -1 : valueOf(scalar, text),
        ),
      ),
    ({ digits }) => digits,
  ],
  "a search, after a letter that is also a literal": [
    (type) => `$readParse<Matches<"R" | Format<"R{}", [${type}]>>>()`,
    (word) => `R${word} R`,
    (scalar, _, __, line) =>
      all(
        ...found(`R([+-]?${scalar.digits.replace("\\p{L}", "")})?`, line).map(([, text]) =>
          text ? all(valueOf(scalar, text)) : "R",
        ),
      ),
    ({ digits }) => digits,
  ],
  "a search for a width": [
    (type) => `$readParse<Matches<Format<"{::3}", [${type}]>>>()`,
    (word) => `( ${word})`,
    (scalar, word) => (valueOf(scalar, word) === undefined ? undefined : [[valueOf(scalar, word)]]),
    ({ digits }) => digits,
    (scalar, word) => word.length === 3 && new RegExp(`^[+-]?${scalar.digits}$`, "iu").test(word),
  ],
  "a width": [
    (type) => `$readParse<Format<"{::5}{::3}|", [${type}, ${type}]>>()`,
    (word, other) => `${word.padStart(5)}${other.padEnd(3)}|`,
    (scalar, word, other) => all(valueOf(scalar, word), valueOf(scalar, other)),
    undefined,
    (_, word) => word.length <= 5,
  ],
  "a field that touches a unit": [
    (type) => `$read<Format<"{}{}", [${type}, "px" | "km"]>>()`,
    (word) => `${word}px`,
    (scalar, word) => all(valueOf(scalar, word), "px"),
    (_, type) => !["string", "boolean"].includes(type),
    // A point with no digit after it is not the number's own.
    (_, word) => word !== "7.",
  ],
  "a field that touches a character": [
    (type) => `$read<Format<"{}{}", [char, ${type}]>>()`,
    (word, other) => other[0] + word,
    (scalar, word, other) => all(other[0], valueOf(scalar, word)),
  ],
  "either side of a dash": [
    (type) => `$read<Format<"{}-{}", [${type}, ${type}]>>()`,
    (word, other) => `${other}-${word}`,
    (scalar, word, other) => all(valueOf(scalar, other), valueOf(scalar, word)),
    ({ written }) => written,
    (scalar, _, other) => valueOf(scalar, other) !== undefined,
  ],
  "the end of a sentence": [
    (type) => `$readParse<Format<"is {}.", [${type}]>>()`,
    (word) => `is ${word}.`,
    (scalar, word) => all(valueOf(scalar, word)),
  ],
  "a union with a dash": [
    (type) => `$read<[${type} | "-", string]>()`,
    (word, other) => `${word} ${other}`,
    (scalar, word, other) => all(word === "-" ? word : valueOf(scalar, word), other),
  ],
  "a union that ends a pattern": [
    (type) => `$readParse<Format<"at {}", [${type} | "no one" | Format<"#{n:int}">]>>()`,
    (word) => `at ${word}`,
    (scalar, word) => all(valueOf(scalar, word)),
  ],
  "a plain cell": [
    (type) => `$readParse<Csv<[${type}, ${type}]>>()`,
    (word, other) => `${word},${other}`,
    (scalar, word, other) => all(valueOf(scalar, word), valueOf(scalar, other)),
    () => true,
    (_, word) => !word.includes(","),
  ],
  "a column": [
    (type) => `[...$table<{ a: ${type} }>()].map(({ a }) => a)`,
    (word, other) => `b,a\n${other},"${word}"\n${other},${word}`,
    (scalar, word) => all(...Array(2).fill(inColumn(scalar, word))),
    () => true,
    (_, word) => !word.includes(","),
  ],
  "a list that ends by itself": [
    (type) => `$readAll<[Many<${type}>, string[]]>()`,
    (word, other) => `${other}\n${word}`,
    (scalar, word, other) => {
      const values = [other, word].map((each) => valueOf(scalar, each));
      const end = [...values, undefined].indexOf(undefined);
      return [values.slice(0, end), [other, word].slice(end)];
    },
    (_, type) => type !== "string",
  ],
  "a field between comments": [
    (type) => `$readAll<Commented<[${type}], "%">>()`,
    (word, other) => `%${other}\n${word} %${other}`,
    (scalar, word) => all(valueOf(scalar, word)),
  ],
  "a cell": [
    (type) => `$readParse<Csv<[${type}, ${type} | undefined]>>()`,
    (word, other) => `"${word}", ${other} `,
    (scalar, word, other) => all(valueOf(scalar, word), valueOf(scalar, other)),
  ],
};

const CASES = Object.entries(PLACES).flatMap(([name, [read, input, meaning, canStand, isTried]]) =>
  Object.entries(SCALARS)
    .filter(([type, scalar]) => canStand?.(scalar, type) ?? !canStand)
    .map(([type, scalar]) => ({
      name,
      type,
      scalar,
      code: read(type, scalar),
      input,
      meaning,
      isTried,
    })),
);

let compiled;
beforeAll(() => {
  const prelude = "function $sampled<T>(_sample: T): T { return $read<T>(); }";
  compiled = compileExpressions(
    CASES.map(({ code }) => code),
    { prelude },
  );
});

test.each(Object.keys(PLACES))("each scalar as %s", (place) => {
  const [expected, actual] = [{}, {}];
  CASES.forEach(({ name, type, scalar, input, meaning, isTried }, i) => {
    if (name !== place) return;
    for (const word of WORDS) {
      for (const other of NEIGHBOURS.filter((each) => isTried?.(scalar, word, each) ?? true)) {
        const text = input(word, other);
        const key = `${type} on ${JSON.stringify(text)}`;
        if (key in expected) continue;
        const value = meaning(scalar, word, other, text) ?? ERROR;
        expected[key] = [value, value];
        actual[key] = compiled[i].map((read) => outcomeOn(text, read).value ?? ERROR);
      }
    }
  });
  const wrong = Object.keys(expected).filter(
    (key) => !isDeepStrictEqual(actual[key], expected[key]),
  );
  expect(
    wrong.map((key) => `${key}: ${inspect(actual[key][0])}, not ${inspect(expected[key][0])}`),
  ).toEqual([]);
  expect(Object.values(expected).filter(([value]) => value !== ERROR).length).toBeGreaterThan(20);
});
