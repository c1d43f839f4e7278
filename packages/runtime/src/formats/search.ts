// The search of a line for `Matches`. Finding a match converts nothing and cannot fail, so text that
// only starts like one is skipped. Its fields are then read through windows, by the usual rules.
import type { Field } from "../errors/path.js";
import { Buffer } from "../node/index.js";
import { measure } from "../reader/fields.js";
import { openWindow } from "../reader/position.js";
import { reader } from "../reader/state.js";
import { narrowed } from "../values/numeric-text.js";
import { decode } from "../values/text.js";
import { isDigitAt, numeralEnd, type Numeral } from "./numerals.js";
import { Runs } from "./runs.js";

function isBlankAt(text: string, at: number): boolean {
  return text[at] === " " || text[at] === "\t";
}

function nextCharacter(text: string, at: number): number {
  return at + ((text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1);
}

class Search {
  /** Which of the finders made the last match. */
  found = 0;
  private readonly line: string;
  private readonly narrowedLine: string;
  private readonly lineEnd: number;
  private readonly runs = new Runs();
  /** Indexes in `line`: where the last match ended, where this try started, and how far it has come. */
  private lastEnd = 0;
  private start = 0;
  private at = 0;
  /** Where the reader is, and the start and end of each field of the match that it has yet to read. */
  private readTo = 0;
  private readonly bounds: number[] = [];

  constructor(field: Field) {
    const length = measure("line", field);
    this.line = decode(length, field);
    this.narrowedLine = this.line.length === length ? this.line : narrowed(this.line);
    this.lineEnd = reader.pos + length;
  }

  /** Finds the first place where one of the finders matches, or else moves to the end of the line. */
  next(...finders: (() => boolean)[]): boolean {
    const { line } = this;
    for (
      this.start = this.lastEnd;
      this.start < line.length;
      this.start = nextCharacter(line, this.start)
    ) {
      for (this.found = 0; this.found < finders.length; this.found++) {
        this.at = this.start;
        if (this.bounds.length > 0) this.bounds.length = 0;
        if (!finders[this.found]()) continue;
        this.lastEnd = this.at;
        return true;
      }
    }
    reader.pos = this.lineEnd;
    return false;
  }

  /** Narrows reading to the next field of the match. `endPiece` ends it. */
  beginField(): void {
    const [from, to] = this.bounds.splice(0, 2);
    reader.pos += Buffer.byteLength(this.line.slice(this.readTo, from));
    openWindow(Buffer.byteLength(this.line.slice(from, to)), 0);
    this.readTo = to;
  }

  /** A space in it stands for a run of blanks. */
  text(text: string): boolean {
    const end = this.endOf(text, this.at);
    this.at = Math.max(end, this.at);
    return end >= 0;
  }

  number(numeral: Numeral): boolean {
    const from = this.fieldStart();
    const end = numeralEnd(this.narrowedLine, from, numeral, this.passDigits);
    return end > from && (from > this.start || this.startsNumber(numeral)) && this.take(from, end);
  }

  char(): boolean {
    const from = this.fieldStart();
    return (
      from < this.line.length &&
      !isBlankAt(this.line, from) &&
      this.take(from, nextCharacter(this.line, from))
    );
  }

  /** The first of these that has `stop` after it. */
  literal(choices: readonly string[], stop = ""): boolean {
    const from = this.fieldStart();
    const found = choices.find(
      (each) => this.line.startsWith(each, from) && this.endOf(stop, from + each.length) >= 0,
    );
    return found !== undefined && this.take(from, from + found.length);
  }

  /** Up to `stop` or a blank. */
  word(stop = ""): boolean {
    const { line } = this;
    const from = this.fieldStart();
    const goesOn = (at: number): boolean =>
      at < line.length && !isBlankAt(line, at) && !(stop && line.startsWith(stop, at));
    const end = this.runs.end(`word ${stop}`, from, goesOn);
    return end > from && this.take(from, end);
  }

  /** Up to `stop`, or else to the end of the line. */
  phrase(stop = ""): boolean {
    const { line } = this;
    const from = this.fieldStart();
    // One try serves a whole run of blanks.
    const stopsAt = (at: number): boolean =>
      stop !== "" && !(isBlankAt(line, at) && isBlankAt(line, at - 1)) && this.endOf(stop, at) >= 0;
    return this.take(
      from,
      this.runs.end(`phrase ${stop}`, from, (at) => at < line.length && !stopsAt(at)),
    );
  }

  /** After `gap` blanks, so many characters, in which `find` must match all but the blanks at the ends. */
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
          (to > from && numeralEnd(this.narrowedLine.slice(from, to), 0, find) === to - from);
    if (characters > 0 || !fits) return false;
    this.take(from, to);
    this.at = end;
    return true;
  }

  private take(from: number, to: number): true {
    this.bounds.push(from, (this.at = to));
    return true;
  }

  private passBlanks(at: number): number {
    return isBlankAt(this.line, at)
      ? this.runs.end("blanks", at, (each) => isBlankAt(this.line, each))
      : at;
  }

  private readonly passDigits = (text: string, at: number, base: number): number =>
    isDigitAt(text, at, base) ? this.runs.end(base, at, (each) => isDigitAt(text, each, base)) : at;

  private fieldStart(): number {
    return this.at > this.start ? this.passBlanks(this.at) : this.at;
  }

  /** The end of `text` if it stands at `at`; otherwise -1. */
  private endOf(text: string, at: number): number {
    for (let i = 0; i < text.length; i++) {
      if (text[i] === " " ? !isBlankAt(this.line, at) : text[i] !== this.line[at]) return -1;
      at = text[i] === " " ? this.passBlanks(at) : at + 1;
    }
    return at;
  }

  /** A match starts neither in the middle of a number, nor at a sign or point that joins two things. */
  private startsNumber(numeral: Numeral): boolean {
    const { narrowedLine: line, start } = this;
    const base = typeof numeral === "number" ? numeral : 10;
    if (isDigitAt(line, start, base)) {
      return start === this.lastEnd || !isDigitAt(line, start - 1, base);
    }
    const before = line.slice(Math.max(start - 2, 0), start);
    return (
      !/[\p{L}\p{M}\p{Nd}]$/u.test(before) &&
      !(/^[.,]$/.test(line[start]) && before.endsWith(line[start]))
    );
  }
}

export type { Search };

/** Starts to search the rest of the line. */
export function search(field?: Field): Search {
  return new Search(field);
}
