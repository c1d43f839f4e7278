// Cuts the lines under one header into cells, by the rules that `$table` will read them with.
import { alignmentOf, frameOf, runsOf, spanOver, wordsOf, type Span } from "#table-text";
import { trim, type Line } from "../lines.js";

/** As a separator, it stands for runs of blanks. */
export const BLANKS = " ";

export interface Dialect {
  readonly separator: string;
  readonly hasQuotes: boolean;
}

export interface GridRow {
  readonly text: string;
  /** `undefined` for a row that cannot be cut. */
  readonly cells: readonly string[] | undefined;
  /** Whether a blank line, or a row of bare separators, stands before it. */
  readonly followsGap: boolean;
}

function unquote(cell: string): string {
  return /^"((?:[^"]|"")*)"$/.exec(cell)?.[1]?.replaceAll('""', '"') ?? cell;
}

/** Splits a record at its separators as CSV does. Gives `undefined` if its quotes are wrong. */
export function splitRecord(
  record: string,
  { separator, hasQuotes }: Dialect,
): string[] | undefined {
  if (!hasQuotes || !record.includes('"')) return record.split(separator).map(trim);
  const blanks = separator === "\t" ? " *" : "[ \t]*";
  const cell = new RegExp(
    `(?:^|[${separator}])(${blanks}"(?:[^"]|"")*"${blanks}(?=[${separator}]|$)|[^${separator}]*)`,
    "g",
  );
  // The leading space keeps the match of an empty first cell from being empty, which would skip a separator.
  const cells = Array.from(` ${record}`.matchAll(cell), ([, text = ""]) => trim(text));
  return cells.some((text) => text.startsWith('"') && unquote(text) === text)
    ? undefined
    : cells.map(unquote);
}

/** Yields the records from `lines[first]` on. A line end inside a quoted cell does not end its record. */
export function* recordsOf(
  lines: readonly Line[],
  first: number,
  { separator, hasQuotes }: Dialect,
): Generator<Pick<Line, "text" | "followsBlankLine"> & { readonly next: number }, void> {
  const opensQuote = new RegExp(`(^|[${separator}]) *"([^"]|"")*$`);
  const hasOddQuotes = (text: string): boolean =>
    text.includes('"') && text.split('"').length % 2 === 0;
  for (let at = first; at < lines.length; at++) {
    let { text = "" } = lines[at] ?? {};
    const followsBlankLine = lines[at]?.followsBlankLine ?? false;
    let isOpen = hasQuotes && separator !== BLANKS && hasOddQuotes(text) && opensQuote.test(text);
    while (isOpen && at + 1 < lines.length) {
      const next = lines[++at]?.text ?? "";
      text += `\n${next}`;
      isOpen = !hasOddQuotes(next);
    }
    yield { text, followsBlankLine, next: at + 1 };
  }
}

/**
 * The names of a header between blanks. Two words that are one blank apart are one name, unless the
 * rows have a text under each of them more often than one text under both.
 */
export function namesOver(header: string, rows: readonly string[], hasQuotes: boolean): Span[] {
  const words = wordsOf(header, hasQuotes);
  const rowWords = rows.map((row) => wordsOf(row, hasQuotes));
  const cutByWords = blankCutter(header, words, hasQuotes);
  const texts = textsOf(header, words, false);
  const fitsWords =
    new Set(texts).size === texts.length &&
    rowWords.every(({ length }) => length === words.length) &&
    rows.every((text) => {
      const cells = cutByWords({ text, followsGap: false });
      return typeof cells === "object" && !cells.includes("");
    });
  if (fitsWords || !/^ |\S {2}/.test(header)) return words;

  const overlaps = (a: Span, b: Span): boolean => a.from < b.to && b.from < a.to;
  const evidenceOfTwo = (left: Span, right: Span): number => {
    const evidenceIn = (row: readonly Span[]): number => {
      const [underLeft, underRight] = [left, right].map((name) =>
        row.filter((word) => overlaps(word, name)),
      );
      const isCrossed = underLeft?.some((word) => word.to > left.to);
      if (underLeft?.length && underRight?.some((word) => !underLeft.includes(word))) return 1;
      if (isCrossed) return -1;
      return Number(
        row.some(
          ({ from, to }) =>
            (to === left.to && from !== left.from) || (from === right.from && to !== right.to),
        ),
      );
    };
    return rowWords.reduce((sum, row) => sum + evidenceIn(row), 0);
  };
  const runs = runsOf(header, words);
  const evidence = runs.map((run) =>
    run.slice(1).map((right, at) => evidenceOfTwo(run[at] ?? right, right)),
  );
  // If some columns are just one blank apart, so may be one that is empty in every row.
  const isTight = evidence.flat().some((each) => each > 0);
  const recurs = ({ from, to }: Span): boolean =>
    texts.filter((text) => text === header.slice(from, to)).length > 1;
  return runs.flatMap((run, runIndex) => {
    // As in `CPU LIMITS` beside `MEMORY LIMITS`.
    if (run.length === 2 && run.some(recurs)) return [spanOver(run)];
    const names: Span[][] = [];
    for (const [at, word] of run.entries()) {
      const score = evidence[runIndex]?.[at - 1] ?? 1;
      const continuesName =
        /^([a-z]+|\(.*\)|\[.*\])$/.test(header.slice(word.from, word.to)) && /[A-Z]/.test(header);
      if (score < 0 || (score === 0 && (!isTight || continuesName))) names.at(-1)?.push(word);
      else names.push([word]);
    }
    return names.map(spanOver);
  });
}

export function textsOf(
  line: string,
  spans: readonly (Span | undefined)[],
  hasQuotes: boolean,
): string[] {
  return spans
    .map((span) => (span ? line.slice(span.from, span.to) : ""))
    .map((text) => (hasQuotes ? unquote(text) : text));
}

/** Returns a function that cuts a row between blanks. */
export function blankCutter(
  header: string,
  names: readonly Span[],
  hasQuotes: boolean,
): (row: Omit<GridRow, "cells">) => string[] | "outside" | undefined {
  const isQuoted = hasQuotes && names.every(({ from }) => header[from] === '"');
  const readColumns = [...names.keys()].filter(
    (at) => at > 0 || !header.trimStart().startsWith("# "),
  );
  const alignment = alignmentOf({
    line: header,
    names,
    readColumns,
    hasQuotes,
    decode: (text) => text,
  });
  return ({ text: row, followsGap }) => {
    const cut = isQuoted ? "words" : alignment.cut(row, followsGap);
    if (cut === "outside") return cut;
    if (cut === "otherTable" || (cut !== "words" && "expected" in cut)) return undefined;
    if (cut !== "words") return textsOf(row, cut, hasQuotes);
    const words = wordsOf(row, hasQuotes);
    const last = names.length - 1;
    const spans =
      isQuoted || words.length <= last
        ? words
        : [...words.slice(0, last), spanOver(words.slice(last))];
    return textsOf(row, spans, hasQuotes);
  };
}

/** Yields the records under the header at `lines[headerIndex]`, less its frame, up to the table's end. */
export function* bodyOf(
  lines: readonly Line[],
  headerIndex: number,
  dialect: Dialect,
  width: number,
): Generator<Omit<GridRow, "cells">> {
  const records = recordsOf(lines, headerIndex, dialect);
  const frame = frameOf(records.next().value?.text ?? "", dialect.separator, width);
  const isBare = new RegExp(`^([ ${dialect.separator}]${dialect.hasQuotes ? '|""' : ""})*$`);
  let followsBareRow = false;
  for (const { text, followsBlankLine, next } of records) {
    const kind = frame.classify(text, followsBlankLine, () => lines[next]?.text ?? "");
    if (kind === "outside") return;
    const followsGap = followsBlankLine || followsBareRow;
    followsBareRow = isBare.test(text);
    if (kind === "record" && !followsBareRow) {
      // An escaped bar parts no cells, and no type depends on it.
      yield { text: frame.isMarkdown ? text.replaceAll("\\|", "/") : text, followsGap };
    }
  }
}
