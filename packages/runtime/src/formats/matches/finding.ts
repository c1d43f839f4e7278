// The matcher for `Matches`. A generated `Finder` calls one method for each field and each literal
// text of its pattern. The methods only find bounds: they convert nothing and never throw, so text
// that merely starts like a match is skipped.
import { alphabetNamed, isInAlphabet } from "../../values/alphabets.js";
import { isSpellingOf, type Literal } from "../../values/choices.js";
import { toHalfWidth } from "../../values/numeric-text.js";
import { isDigitAt, numeralEnd, type Numeral } from "../shared/numerals.js";
import { RunCache } from "./run-cache.js";

function isBlankAt(text: string, at: number): boolean {
  return text[at] === " " || text[at] === "\t";
}

export function nextCharacter(text: string, at: number): number {
  return at + ((text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1);
}

/**
 * Whether the sign or point at `at` joins two things, as in `10-20` or `1..5`, and so is no part of
 * a number after it.
 */
function isConnector(line: string, at: number): boolean {
  const before = line.slice(Math.max(at - 2, 0), at);
  return (
    /[\p{L}\p{M}\p{Nd}]$/u.test(before) || (/^[.,]$/.test(line[at]) && before.endsWith(line[at]))
  );
}

/** A longer number is not compared with a literal, which keeps a search linear. */
const MAX_LITERAL_LENGTH = 400;

/** Tries to match one alternative at the start of the current attempt. */
export type Finder = () => boolean;

export class Finding {
  protected readonly halfWidthLine: string;
  private readonly runs = new RunCache();
  /**
   * Indexes in `line`: where the last match ended, where this attempt started, and how far it has
   * come.
   */
  protected lastEnd = 0;
  protected start = 0;
  protected at = 0;
  /** The start and the end of each field. */
  protected bounds: number[] = [];
  /**
   * Whether this attempt began with a fixed width, and how many characters of a number follow its
   * last width.
   */
  private startsWithWidth = false;
  private digitsLeft = 0;

  constructor(
    protected readonly line: string,
    protected readonly isAscii: boolean,
  ) {
    this.halfWidthLine = isAscii ? line : toHalfWidth(line);
  }

  /** Matches literal text, in which a space stands for a run of blanks. */
  text(text: string): boolean {
    const end = this.endOf(text, this.at);
    this.at = Math.max(end, this.at);
    this.digitsLeft = 0;
    return end >= 0;
  }

  /** As `text`, after any blanks. */
  mark(text: string): boolean {
    this.at = this.blanksEnd(this.at);
    return this.text(text);
  }

  number(numeral: Numeral): boolean {
    const from = this.fieldStart();
    const end = numeralEnd(this.halfWidthLine, from, numeral, this.digitsEnd);
    return end > from && this.startsNumber(from, numeral) && this.addField(from, end);
  }

  char(): boolean {
    const from = this.fieldStart();
    return (
      from < this.line.length &&
      !isBlankAt(this.line, from) &&
      this.addField(from, nextCharacter(this.line, from))
    );
  }

  /**
   * Matches the first choice that `stop` follows. A choice that is no string must be a whole
   * `numeral`.
   */
  literal(choices: readonly Literal[], stop = "", numeral: Numeral = 10): boolean {
    const from = this.fieldStart();
    for (const each of choices) {
      const end =
        typeof each === "string"
          ? this.endOfText(each, from)
          : this.endOfValue(each, from, numeral);
      if (end >= 0 && this.endOf(stop, end) >= 0) return this.addField(from, end);
    }
    return false;
  }

  /** Matches up to `stop` or a blank. */
  word(stop = ""): boolean {
    const from = this.fieldStart();
    const end = this.endOfWord(from, stop);
    return end > from && this.addField(from, end);
  }

  /**
   * Matches a whole word if blanks and `mark` follow it, and otherwise up to a `mark` inside the
   * word.
   */
  wordBeforeMark(mark: string): boolean {
    const next = this.blanksEnd(this.endOfWord(this.fieldStart(), ""));
    return this.word(this.line.startsWith(mark, next) ? "" : mark);
  }

  /** Matches a run of at least `least` characters of the alphabet. */
  letters(name: string, least = 1): boolean {
    const from = this.fieldStart();
    const end = this.runs.end(`letters ${name}`, from, (at) =>
      isInAlphabet(alphabetNamed(name), this.line, at),
    );
    return end - from >= least && this.addField(from, end);
  }

  /** Matches up to `stop`, or else to the end of the line. */
  phrase(stop = ""): boolean {
    const { line } = this;
    const from = this.fieldStart();
    // Trying only the first of a run of blanks keeps the search linear.
    const stopsAt = (at: number): boolean =>
      stop !== "" && !(isBlankAt(line, at) && isBlankAt(line, at - 1)) && this.endOf(stop, at) >= 0;
    return this.addField(
      from,
      this.runs.end(`phrase ${stop}`, from, (at) => at < line.length && !stopsAt(at)),
    );
  }

  /** Matches `gap` blanks and then a field of fixed width, whose trimmed text must match `find`. */
  width(gap: number, characters: number, find?: Numeral | readonly string[]): boolean {
    const { line } = this;
    let from = this.at;
    for (; gap > 0; gap--) if (!isBlankAt(line, from++)) return false;
    let end = from;
    for (; characters > 0 && end < line.length; characters--) end = nextCharacter(line, end);
    let to = end;
    while (from < to && isBlankAt(line, from)) from++;
    while (from < to && isBlankAt(line, to - 1)) to--;
    const fits =
      typeof find === "object"
        ? find.includes(line.slice(from, to))
        : find === undefined ||
          (to > from && numeralEnd(this.halfWidthLine.slice(from, to), 0, find) === to - from);
    const numeral = typeof find === "object" ? undefined : find;
    if (characters > 0 || !fits || (numeral && !this.startsNumber(from, numeral))) return false;
    this.startsWithWidth ||= this.at === this.start;
    this.addField(from, to);
    this.at = end;
    if (numeral) {
      this.digitsLeft = numeralEnd(this.halfWidthLine, from, numeral, this.digitsEnd) - to;
    }
    return true;
  }

  protected matches(finder: Finder): boolean {
    this.at = this.start;
    this.startsWithWidth = false;
    if (this.bounds.length > 0) this.bounds.length = 0;
    return finder() && this.at > this.start && this.hasValidEnd();
  }

  /**
   * A match of fixed widths may end inside a number only if the rest could be a whole number of
   * further matches.
   */
  private hasValidEnd(): boolean {
    return (
      this.digitsLeft === 0 ||
      (this.startsWithWidth && this.digitsLeft % (this.at - this.start) === 0)
    );
  }

  private endOfWord(from: number, stop: string): number {
    const { line } = this;
    const continues = (at: number): boolean =>
      at < line.length && !isBlankAt(line, at) && !(stop && line.startsWith(stop, at));
    return this.runs.end(`word ${stop}`, from, continues);
  }

  private endOfText(text: string, from: number): number {
    return this.line.startsWith(text, from) ? from + text.length : -1;
  }

  private endOfValue(value: Literal, from: number, numeral: Numeral): number {
    if (!this.startsNumber(from, numeral)) return -1;
    const end = numeralEnd(this.halfWidthLine, from, numeral, this.digitsEnd);
    const text = end - from <= MAX_LITERAL_LENGTH ? this.halfWidthLine.slice(from, end) : "";
    return text !== "" && isSpellingOf(value, text, text) ? end : -1;
  }

  private addField(from: number, to: number): true {
    this.bounds.push(from, (this.at = to));
    this.digitsLeft = 0;
    return true;
  }

  private blanksEnd(at: number): number {
    return isBlankAt(this.line, at)
      ? this.runs.end("blanks", at, (each) => isBlankAt(this.line, each))
      : at;
  }

  private readonly digitsEnd = (text: string, at: number, base: number): number =>
    isDigitAt(text, at, base) ? this.runs.end(base, at, (each) => isDigitAt(text, each, base)) : at;

  private fieldStart(): number {
    return this.at > this.start ? this.blanksEnd(this.at) : this.at;
  }

  /** The end of `text` if it stands at `at`; otherwise -1. */
  private endOf(text: string, at: number): number {
    for (let i = 0; i < text.length; i++) {
      if (text[i] === " " ? !isBlankAt(this.line, at) : text[i] !== this.line[at]) return -1;
      at = text[i] === " " ? this.blanksEnd(at) : at + 1;
    }
    return at;
  }

  /**
   * Whether a number may start at `from`. A match starts neither inside a number, nor at a
   * connector.
   */
  private startsNumber(from: number, numeral: Numeral): boolean {
    const { halfWidthLine: line, start, lastEnd } = this;
    if (from > start) return true;
    const base = typeof numeral === "number" ? numeral : 10;
    if (!isDigitAt(line, start, base)) return !isConnector(line, start);
    if (start === lastEnd) return true;
    const prefixes = numeral === "decimal" ? "+-." : numeral === "digits" ? "" : "+-";
    const hasPrefix = prefixes.includes(line[start - 1]) && !isConnector(line, start - 1);
    const isFraction = numeral === "decimal" && line[start - 1] === "." && start - 1 > lastEnd;
    return !hasPrefix && !isDigitAt(line, start - (isFraction ? 2 : 1), base);
  }
}
