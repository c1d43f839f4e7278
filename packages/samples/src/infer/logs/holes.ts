// Gives each field of a log's prefix a name and a type. The types are strict where they can be, so
// that a line of a stack trace does not pass for an entry.
import { allSameLength } from "../arrays.js";
import { quote } from "../type-syntax.js";
import { MONTH, WEEKDAY } from "./anchors.js";
import type { Column } from "./prefix.js";

export interface Hole {
  /** Names, the best first, separated by spaces. */
  readonly hints: string;
  readonly type: string;
  readonly width?: number | undefined;
}

/** The times that `Date` reads. */
const ISO_TIME =
  /^\d{4}([-/])(0?[1-9]|1[0-2])\1\d\d?(T| +)\d\d?:\d\d(:\d\d([.,]\d+)?)?( ?(Z|UTC|[+-]\d\d(:?\d\d)?))?$/;

/** The first row whose regex matches every text names a field. */
type NameTable = readonly (readonly [RegExp, string])[];

const TIME_WORD_NAMES: NameTable = [
  [new RegExp(`^${WEEKDAY},?$`), "weekday"],
  [new RegExp(`^${MONTH}$`), "month"],
  [/^\d\d?,?$/, "day"],
  [/^[AP]M$/, "meridiem"],
  [/^([A-Z]+|[+-][\d:]+)$/, "zone"],
  [/:/, "time"],
  [/^20\d\d$/, "year"],
  [/^/, "date time"],
];

const FIELD_NAMES: NameTable = [
  [/^(\d+(\.\d+){3}|[\da-f]*:[\da-f]*:[\da-f:.]+)$/, "address"],
  [/^\d+$/, "id"],
  [/^/, "source context tag"],
];

function hintsFor(table: NameTable, texts: readonly string[]): string {
  return table.find(([regex]) => texts.every((text) => regex.test(text)))?.[1] ?? "";
}

/** A `Word` of the digits, and of the other characters that the texts have. It has a width if `next` would pass for more of it. */
function timeWord(hints: string, texts: readonly string[], next: string): Hole {
  if (texts.every((text) => /^\p{L}+$/u.test(text))) return { hints, type: "string" };
  if (hints === "day" || hints === "year") {
    if (texts.every((text) => /^\d+$/.test(text))) return { hints, type: "int" };
  }
  const all = texts.join("");
  const marks = ". , : / _ | + -"
    .split(" ")
    .filter((mark) => all.includes(mark))
    .join("");
  const alphabet = `0-9${/\p{L}/u.test(all) ? "A-Za-z" : ""}${marks}`;
  const runsOn = next !== "" && marks.includes(next.charAt(0));
  return { hints, type: `Word<${quote(alphabet)}>`, width: runsOn ? texts[0]?.length : undefined };
}

/** A time that is no `Date` and is in no brackets is one hole for each of its words. */
function timeHoles(texts: readonly string[], next: string): Hole[] {
  const hasBlank = texts.some((text) => text.includes(" "));
  const isClosed = /^[\])>|"]/.test(next);
  if (texts.every((text) => ISO_TIME.test(text))) {
    const endsByItself = isClosed || (!hasBlank && next.startsWith(" "));
    if (endsByItself) return [{ hints: "time", type: "Date" }];
    if (allSameLength(texts)) return [{ hints: "time", type: "Date", width: texts[0]?.length }];
  }
  if (isClosed && hasBlank) return [{ hints: "time", type: "Line" }];
  if (!hasBlank) return [timeWord("time", texts, next)];
  const rows = texts.map((text) => text.split(/ +/));
  return (rows[0] ?? []).map((_, at, { length }) => {
    const words = rows.map((row) => row[at] ?? "");
    return timeWord(hintsFor(TIME_WORD_NAMES, words), words, at === length - 1 ? next : " ");
  });
}

function levelHole(texts: readonly string[], next: string): Hole {
  // A letter needs no blank to end it, as in glog's `I0906`.
  if (next === "" && texts.every(({ length }) => length === 1)) {
    return { hints: "level", type: "char" };
  }
  if (!texts.some((text) => text.endsWith(" "))) return { hints: "level", type: "string" };
  return allSameLength(texts)
    ? { hints: "level", type: "string", width: texts[0]?.length }
    : { hints: "level", type: "Line" };
}

/** A field that a mark ends is a `Line`, since a later entry may have a blank in it, or nothing. */
function fieldHole({ kind, texts, name }: Column, next: string): Hole {
  const hints = name ?? hintsFor(FIELD_NAMES, texts);
  if (name === "size") return { hints, type: 'int | "-"' };
  if (texts.every((text) => /^ *(0|[1-9]\d{0,11})$/.test(text))) return { hints, type: "int" };
  return { hints, type: kind === "word" && /^( |$)/.test(next) ? "string" : "Line" };
}

/** Returns the holes of a column, which blanks separate. `next` is the fixed text after it. */
export function holesOf(column: Column, next: string): Hole[] {
  if (column.kind === "time") return timeHoles(column.texts, next);
  return [column.kind === "level" ? levelHole(column.texts, next) : fieldHole(column, next)];
}
