// What each scalar means, by regular expressions alone. Nothing here comes from the product.
const INTEGER = String.raw`[+-]?\d+`;
const DECIMAL = String.raw`[+-]?(?:\d+\.?\d*|\.\d+)`;
const EXPONENT = String.raw`(?:e[+-]?\d+)?`;
const FOUND_DECIMAL = String.raw`(?:\d+(?:\.\d+)?|(?<![\p{L}\d.])\.\d+)${EXPONENT}`;

const within = (min, max) => (value) => (value >= min && value <= max ? value + 0 : undefined);
const safe = within(-(2 ** 53) + 1, 2 ** 53 - 1);
const inBase = (base) => (text) =>
  safe(parseInt(text.replace(base === 2 ? /0b/i : /0x/i, ""), base));

function cents(text) {
  const [, whole, fraction] = /^([^.]*)\.?(\d{0,2})0*$/.exec(text) ?? [];
  return whole === undefined ? undefined : BigInt(whole + fraction.padEnd(2, "0"));
}

const integer = (value, sample = "0") => ({
  syntax: INTEGER,
  value,
  sample,
  written: Number,
  digits: "\\d+",
});

/**
 * `syntax` and `value` say what a word is; `written` is the number that it spells; `digits` finds one,
 * less its sign, amid other text. `sample` is the plainest value that a program could write.
 */
export const SCALARS = {
  int: integer((text) => safe(Number(text))),
  u8: integer((text) => within(0, 255)(Number(text))),
  Index1: integer((text) => (safe(Number(text)) >= 1 ? Number(text) - 1 : undefined)),
  bigint: integer(BigInt, "0n"),
  number: {
    syntax: DECIMAL + EXPONENT,
    value: (text) => (/^[+-]?\d{16,}$/.test(text) ? undefined : Number(text)),
    sample: "0",
    written: Number,
    digits: FOUND_DECIMAL,
  },
  "Decimal<2>": {
    syntax: DECIMAL,
    value: cents,
    sample: "0n",
    written: Number,
    digits: FOUND_DECIMAL,
  },
  hex: {
    syntax: "[+-]?(?:0x)?[\\da-f]+",
    value: inBase(16),
    sample: "0",
    written: (text) => (/^[+-]?(0x)?[\da-f]+$/i.test(text) ? inBase(16)(text) : NaN),
    digits: "(?:0x(?=[\\da-f]))?[\\da-f]+",
  },
  bin: {
    syntax: "[+-]?(?:0b)?[01]+",
    value: inBase(2),
    sample: "0",
    // A sentinel that is no binary number is as its type writes it.
    written: (text) =>
      /^[+-]?(0b)?[01]+$/i.test(text)
        ? inBase(2)(text)
        : /^[1-9]\d*$/.test(text)
          ? Number(text)
          : NaN,
    digits: "(?:0b(?=[01]))?[01]+",
  },
  "7 | -1": {
    syntax: INTEGER,
    value: (text) => [7, -1].find((each) => each === Number(text)),
    sample: "7",
    written: Number,
  },
  Digits: { syntax: "\\d+", value: (text) => [...text].map(Number), sample: "[0]" },
  boolean: {
    syntax: "[01yn]|yes|no|true|false",
    value: (text) => /^[1yt]/i.test(text),
    sample: "false",
  },
  char: { syntax: "\\S", value: String, sample: '"?"', isText: true },
  string: { syntax: "\\S+", value: String, sample: '"?"', isText: true },
  '"ab" | "7"': {
    syntax: "ab|7",
    value: (text) => text.toLowerCase(),
    sample: '"ab"',
    isText: true,
  },
};

export const WORDS =
  `0 00 -0 0.0 7 +7 07 -7 15 -1 -01 -15 255 256 101 111 1.5 -.5 1.50 1.505 7. 1e2 7e0 0e5
  0x1F 0x7 0x ff FF 0b11 0b111 e y No ab AB é ７ −7 9007199254740993 - +`.split(/\s+/);

export const narrow = (text) => text.replaceAll("７", "7").replaceAll("−", "-");

/** `undefined` if the word is not one. */
export function valueOf({ syntax, value, isText }, word) {
  const text = isText ? word : narrow(word);
  return new RegExp(`^(?:${syntax})$`, "iu").test(text) ? value(text) : undefined;
}
