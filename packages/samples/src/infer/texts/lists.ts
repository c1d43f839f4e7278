// The types of texts that are several words or pieces.
import { formOf, representatives, trim, wordsOf } from "../lines.js";
import { arrayOf, isConstant, quoted, sum, type Typed } from "./typed.js";
import type { Typer } from "./typer.js";
import { NUMBER, typeOfNumbers, typeOfWords } from "./words.js";

export const MOST_FIELDS = 10;
export const SENTINEL = /^(0|-1)$/;
const SEPARATORS = ["->", ",", ";", "|", "-", "/"];

export function tupleOf(parts: readonly Typed[]): Typed {
  const columns = parts.map(({ text }) => text);
  return {
    text: `[${columns.join(", ")}]`,
    cost: sum(parts, ({ cost }) => cost),
    loss: sum(parts, ({ loss }) => loss),
    end: parts.every(({ end }) => end === "word" || end === "fields") ? "fields" : "row",
    columns,
  };
}

function columnsOf(rows: readonly (readonly string[])[], count: number): Typed[] {
  return Array.from({ length: count }, (_, i) => typeOfWords(rows.map((row) => row[i] ?? "")));
}

/** The type of an item, with the loss of them all. */
export function itemOf(items: readonly string[], typer: Typer): Typed {
  const some = representatives(items, formOf);
  const item = typer.best(some);
  return { ...item, loss: (item.loss * items.length) / Math.max(some.length, 1) };
}

export function asFields(rows: readonly string[][]): Typed | undefined {
  const { length = 0 } = rows[0] ?? {};
  const fits = length > 1 && length <= MOST_FIELDS && rows.every((row) => row.length === length);
  return fits ? tupleOf(columnsOf(rows, length)) : undefined;
}

/** A count at `at`, and as many items of `width` words. */
function asCounted(
  rows: readonly string[][],
  at: number,
  width: number,
  typer: Typer,
): Typed | undefined {
  if (!rows.every((row) => row[at] === String((row.length - at - 1) / width))) return undefined;
  const words = rows.flatMap((row) => row.slice(at + 1));
  if (words.length === 0) return undefined;
  const { text, cost, loss } = itemOf(words, typer);
  const item = width === 1 ? text : `[${text}, ${text}]`;
  const doubt = isConstant(rows.map(({ length }) => length)) ? 2 : 0;
  const counted: Typed = {
    text: `Counted<${item}>`,
    cost: cost + width + doubt + 0.5,
    loss,
    end: "fields",
  };
  return at === 0 ? counted : tupleOf([...columnsOf(rows, at), counted]);
}

export function asWordLists(rows: readonly string[][], typer: Typer): (Typed | undefined)[] {
  const item = itemOf(rows.flat(), typer);
  const isEven = rows.length > 1 && isConstant(rows.map(({ length }) => length));
  const [end = ""] = rows[0]?.slice(-1) ?? [];
  const isEnded =
    rows.length > 1 &&
    SENTINEL.test(end) &&
    rows.every((row) => row.indexOf(end) === row.length - 1);
  const loss = item.loss + rows.length * (isEven ? 0.5 : 2);
  return [
    { text: arrayOf(item.text), cost: item.cost + (isEven ? 3.5 : 2.5), loss, end: "row" },
    isEnded
      ? { ...item, text: `Until<${item.text}, ${end}>`, cost: item.cost + 3, end: "fields" }
      : undefined,
    ...[0, 1, 2].flatMap((at) => [1, 2].map((width) => asCounted(rows, at, width, typer))),
  ];
}

export function asSplits(texts: readonly string[], typer: Typer): Typed[] {
  return SEPARATORS.flatMap((separator): Typed[] => {
    if (!texts.some((text) => text.includes(separator))) return [];
    const rows = texts.map((text) => text.split(separator).map(trim));
    const isEven = rows.length > 1 && isConstant(rows.map(({ length }) => length));
    // So few pieces are the fields of a pattern.
    if (rows.some((row) => row.includes("") || (isEven && row.length <= 4))) return [];
    const item = itemOf(rows.flat(), typer);
    const text = `Split<${arrayOf(item.text)}, ${quoted(separator)}>`;
    return [
      {
        text,
        cost: item.cost + 2,
        loss: item.loss + rows.length * (isEven ? 0.2 : 1),
        end: "line",
      },
    ];
  });
}

/** Numbers among a few symbols, as in arithmetic. Nothing but blanks is skipped. */
export function asMatches(texts: readonly string[]): Typed | undefined {
  const tokens = texts.flatMap((text) => text.match(/\d+|[^\d \t]/gu) ?? []);
  const symbols = [...new Set(tokens.filter((token) => !NUMBER.test(token)))].sort();
  const numbers = tokens.filter((token) => NUMBER.test(token));
  if (
    symbols.length === 0 ||
    symbols.length > 7 ||
    numbers.length === 0 ||
    symbols.some((each) => /[\p{L}.-]/u.test(each))
  ) {
    return undefined;
  }
  const text = `Matches<${[typeOfNumbers(numbers)?.text, ...symbols.map(quoted)].join(" | ")}>`;
  return {
    text,
    cost: 4 + symbols.length,
    loss: 0.4 * tokens.length + texts.length,
    end: "line",
    name: "token",
  };
}

export function asLines(texts: readonly string[]): Typed {
  const all = texts.join("").slice(0, 1e4);
  const isPicture =
    texts.length > 2 &&
    (all.match(/[\p{L}\d]/gu) ?? []).length < 0.1 * all.length &&
    /^ | {2}/.test(all);
  const loss = isPicture ? 0.5 * texts.length : sum(texts, (text) => 3 + 3 * wordsOf(text).length);
  return { text: "Line", cost: 1, loss, end: "line", name: "line" };
}
