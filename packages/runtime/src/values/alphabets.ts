// `Word` and `Chars`: words whose characters must be in an alphabet such as `a-z0-9`.
import { ENDS_FIELD } from "../ascii.js";
import { quote } from "../errors/message.js";
import type { Field } from "../errors/path.js";
import { latin1Text } from "../reader/buffer.js";
import { failField } from "../reader/fail.js";
import { fieldLength, likelyFieldStart, more } from "../reader/fields.js";
import { advance } from "../reader/position.js";
import { reader } from "../reader/state.js";
import { settings } from "../settings.js";
import { codePoints, decode, MAX_COPIED_SLICE } from "./text.js";

interface Alphabet {
  readonly name: string;
  /** 1 for each ASCII character of the alphabet. */
  readonly ascii: Uint8Array;
  readonly ranges: readonly (readonly [first: number, last: number])[];
}

const alphabets = /* @__PURE__ */ new Map<string, Alphabet>();
let lastAlphabet: Alphabet | undefined;

export function alphabetNamed(name: string): Alphabet {
  if (lastAlphabet?.name === name) return lastAlphabet;
  if ((lastAlphabet = alphabets.get(name))) return lastAlphabet;
  const ranges = (name.match(/.-.|./gsu) ?? []).map((range) => {
    const codes = Array.from(range, (each) => each.codePointAt(0) ?? 0);
    return [codes[0], codes[codes.length - 1]] as const;
  });
  const ascii = new Uint8Array(256);
  for (const [first, end] of ranges) ascii.fill(1, Math.min(first, 128), Math.min(end + 1, 128));
  alphabets.set(name, (lastAlphabet = { name, ascii, ranges }));
  return lastAlphabet;
}

/**
 * Whether the code point at `at`, which may be the second half of a surrogate pair, is in the
 * alphabet.
 */
export function isInAlphabet({ ranges }: Alphabet, text: string, at: number): boolean {
  const isSecondHalf = text.charCodeAt(at) >> 10 === 0xdc00 >> 10;
  const code = text.codePointAt(isSecondHalf ? at - 1 : at) ?? -1;
  return ranges.some(([first, end]) => code >= first && code <= end);
}

/** The length of the prefix of `text` that is in the alphabet. */
export function alphabetEnd(name: string, text: string): number {
  let end = 0;
  while (isInAlphabet(alphabetNamed(name), text, end)) end++;
  return end;
}

/** Says why the word is invalid; `undefined` if it is valid. */
function mismatchHint(name: string, min: number, max: number, text: string): string | undefined {
  const end = alphabetEnd(name, text);
  if (end < text.length) {
    return `It holds ${quote(String.fromCodePoint(text.codePointAt(end) ?? 0))}.`;
  }
  const length = text.replace(/[\udc00-\udfff]/g, "").length;
  return length >= min && length <= max ? undefined : `It has ${length}.`;
}

const EMPTY_WORD_HINT = "Here line ends are blanks, so a word cannot be empty. Put it in a Row.";

/** Only in a line read can a word be empty: elsewhere nothing would show where it is missing. */
function isAtEndOfLine(): boolean {
  return reader.inLine && !more();
}

function exactWord(name: string, min: number, max: number, field: Field): string {
  // An empty word consumes no input.
  if (min <= 0 && (max === 0 || (max > 0 && isAtEndOfLine()))) return "";
  const length = fieldLength(field);
  const text = decode(length, field);
  const hint = mismatchHint(name, min, max, text);
  if (hint !== undefined || length === 0) {
    const count = max === Infinity ? "" : `${min === max ? "" : `${min} to `}${max} `;
    failField(
      length,
      `a word of ${count}${max === 1 ? "character" : "characters"} among ${quote(name)}`,
      field,
      min <= 0 && max > 0 && !reader.inLine ? `${hint ?? ""} ${EMPTY_WORD_HINT}`.trim() : hint,
    );
  }
  advance(length);
  return text;
}

/**
 * A word of `min` to `max` characters. The fast path is that of `word`, with a table for its
 * comparisons.
 */
export function sizedWord(name: string, min: number, max: number, field?: Field): string {
  const { bytes } = reader;
  const { ascii } = alphabetNamed(name);
  const start = max > 0 ? likelyFieldStart() : reader.pos;
  let pos = start;
  while (ascii[bytes[pos]] === 1) pos++;
  const length = pos - start;
  const fits = length > 0 && length >= min && length <= max && length <= settings.maxLength;
  if (!fits || ENDS_FIELD[bytes[pos]] === 0 || reader.wholeField) {
    return exactWord(name, min, max, field);
  }
  reader.pos = pos;
  const latin1 = length <= MAX_COPIED_SLICE ? latin1Text() : "";
  return latin1 === "" ? bytes.toString("latin1", start, pos) : latin1.slice(start, pos);
}

export function wordOf(name: string, field?: Field): string {
  return sizedWord(name, 1, Infinity, field);
}

export function sizedChars(name: string, min: number, max: number, field?: Field): string[] {
  return codePoints(sizedWord(name, min, max, field), field);
}

export function charsOf(name: string, field?: Field): string[] {
  return sizedChars(name, 1, Infinity, field);
}

export function isWordOf(name: string, min = 1, max = Infinity): boolean {
  const text = decode(fieldLength(undefined), undefined);
  return (text !== "" || reader.inLine) && mismatchHint(name, min, max, text) === undefined;
}
