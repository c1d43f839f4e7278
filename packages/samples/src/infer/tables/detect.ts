// Recognises samples that are a table: a header of column names, and then records. This goes by
// rules and not by cost, since a header says outright what the input is.
import { isUnderline } from "#table-text";
import type { Line } from "../lines.js";
import { quote } from "../type-syntax.js";
import { typeColumns, type TypedColumns } from "./columns.js";
import { findFooter } from "./footer.js";
import {
  blankCutter,
  BLANKS,
  bodyOf,
  namesOver,
  recordsOf,
  splitRecord,
  textsOf,
  type Dialect,
  type GridRow,
} from "./grid.js";
import { isHeader, isPlainName, readableColumns } from "./header.js";

export interface Table extends TypedColumns, Dialect {
  readonly header: readonly string[];
  /** Whether `$table` must be told the separator. */
  readonly hidesSeparator: boolean;
  readonly until: string | undefined;
  readonly comment: string | undefined;
  /** A row that does not fit the header, among many that do. `$table` cannot read such samples. */
  readonly misfit: string | undefined;
}

const SEPARATORS = [",", ";", "\t", "|", "│", BLANKS];

/** `$table` looks no further for a header. */
const MAX_TITLE_LINES = 99;

/** More lines than these above the header may be data, so a comment tells of them. */
const MAX_QUIET_TITLE_LINES = 3;

/** A header is judged by this many rows before all of them are cut. */
const TRIAL_ROWS = 200;

/** At least this share of the rows must have all their cells. */
const MIN_FULL_SHARE = 0.4;

/** With at most this share of rows that do not fit, the samples are still meant to be a table. */
const MAX_MISFIT_SHARE = 0.15;

interface Grid {
  readonly header: readonly string[];
  readonly rows: readonly GridRow[];
  readonly comment: string | undefined;
}

function take<T>(items: Iterable<T>, count: number): T[] {
  const taken = [];
  for (const item of items) if (taken.push(item) >= count) break;
  return taken;
}

/** Cuts up to `maxRows` rows under the line at `headerIndex`, if that may be a header. */
function gridOf(
  lines: readonly Line[],
  headerIndex: number,
  dialect: Dialect,
  maxRows: number,
): Grid | undefined {
  const { separator, hasQuotes } = dialect;
  const text = recordsOf(lines, headerIndex, dialect).next().value?.text ?? "";
  const cells = separator === BLANKS ? text.trim().split(/[ \t]+/) : splitRecord(text, dialect);
  const endsInSeparator = cells?.at(-1) === "";
  while (cells?.at(-1) === "") cells.pop();
  const hasBars = separator === "|" && (lines[headerIndex + 1]?.text.includes("|") ?? false);
  const isMarkdownHeader = hasBars && isUnderline(lines[headerIndex + 1]?.text ?? "");
  // Below the first line of a table with bars, no line is a header.
  const isInsideBars =
    text.startsWith("|") &&
    !lines[headerIndex]?.followsBlankLine &&
    /^\|.*\|/.test(lines[headerIndex - 1]?.text ?? "");
  if (isInsideBars && !isMarkdownHeader && separator !== BLANKS) return undefined;
  const mayBeHeader = (names: readonly string[]): boolean =>
    isMarkdownHeader || isHeader(names.map((name) => name.replace(/^"|"$/g, "")));
  if (
    !cells ||
    !(mayBeHeader(cells) || (separator === BLANKS && mayBeHeader(text.trim().split(/ {2,}/))))
  ) {
    return undefined;
  }

  const body = take(bodyOf(lines, headerIndex, dialect, cells.length), maxRows);
  const isComment = ({ text }: { text: string }): boolean =>
    /^# /.test(text) || (text.startsWith("#") && !text.includes(separator));
  const hasComments =
    !text.startsWith("#") &&
    body.some(isComment) &&
    body.every((row) => isComment(row) || !row.text.trimStart().startsWith("#"));
  const records = hasComments ? body.filter((row) => !isComment(row)) : body;
  const comment = hasComments ? "#" : undefined;
  if (separator !== BLANKS) {
    const rows = records.map((row) => ({ ...row, cells: splitRecord(row.text, dialect) }));
    // Digits after the last name may be the fraction of a number that has lost its quotes.
    const extras = rows.flatMap((row) => row.cells?.[cells.length] || []);
    const hasUnnamedLast =
      endsInSeparator &&
      !cells.includes("") &&
      extras.length > 0 &&
      extras.every((cell) => /^\D/.test(cell));
    return { header: hasUnnamedLast ? [...cells, ""] : cells, comment, rows };
  }
  const gap = records.findIndex((row, at) => at > 0 && row.followsGap);
  const names = namesOver(
    text,
    records.slice(0, gap < 0 ? TRIAL_ROWS : Math.min(gap, TRIAL_ROWS)).map((row) => row.text),
    hasQuotes,
  );
  const cut = blankCutter(text, names, hasQuotes);
  const rows = [];
  for (const row of records) {
    const cells = cut(row);
    if (cells === "outside") break;
    rows.push({ ...row, cells });
  }
  return { header: textsOf(text, names, hasQuotes), comment, rows };
}

/** The records of a grid, and the first cell of what follows them; or `undefined` if its rows do not fit its header. */
function recordsIn(
  { header, rows }: Grid,
  { separator }: Dialect,
): (Pick<Table, "until" | "misfit"> & { records: (readonly string[])[] }) | undefined {
  const isNarrowEnough = (cells: readonly string[]): boolean =>
    cells.slice(header.length).every((cell) => cell === "");
  // Many writers leave out a row's last empty cells, and trailing tabs were trimmed with the line.
  const minCells =
    separator === "\t" ? 2 : separator === BLANKS ? header.length : Math.ceil(0.7 * header.length);
  const isFull = ({ cells }: GridRow): boolean =>
    !!cells && isNarrowEnough(cells) && cells.length >= minCells;
  const isRecord = (row: GridRow): boolean => !!row.cells && isNarrowEnough(row.cells);
  const hasShortRecords = rows
    .slice(0, rows.length >> 1)
    .some((row) => isRecord(row) && !isFull(row));
  const footer = findFooter(rows, hasShortRecords ? isRecord : isFull);
  const kept = rows.slice(0, footer?.start);
  const records = kept.flatMap(({ cells }) => (cells && isNarrowEnough(cells) ? [cells] : []));
  const misfits = kept.filter(
    (row) => !row.cells || !(separator === BLANKS ? isFull(row) : isNarrowEnough(row.cells)),
  );
  const isFullEnough =
    kept.filter(isFull).length >= MIN_FULL_SHARE * (kept.length - misfits.length);
  if (
    kept.length === 0 ||
    misfits.length > Math.max(MAX_MISFIT_SHARE * kept.length, Number(kept.length > 2)) ||
    !isFullEnough
  ) {
    return undefined;
  }
  // A title has a few lines under it that happen to fit, and then the real table.
  const isTitle =
    footer !== undefined &&
    (header.length < 4 || kept.length < 3) &&
    rows.length - kept.length > kept.length + 2;
  return isTitle ? undefined : { records, until: footer?.until, misfit: misfits[0]?.text };
}

/** Tries one line for the header and one dialect, on up to `maxRows` rows of each sample. */
function tryTable(
  samples: readonly (readonly Line[])[],
  headerIndex: number,
  dialect: Dialect,
  maxRows: number,
): Table | undefined {
  const grids = samples.map((lines) => gridOf(lines, headerIndex, dialect, maxRows));
  const header = grids[0]?.header ?? [];
  const parts = grids.map((grid) =>
    grid?.header.join("\n") === header.join("\n") ? recordsIn(grid, dialect) : undefined,
  );
  const untils = new Set(parts.flatMap((part) => part?.until ?? []));
  const records = parts.flatMap((part) => part?.records ?? []);
  const indexes =
    parts.every(Boolean) && untils.size <= 1 ? readableColumns(header, records) : undefined;
  if (!indexes?.length) return undefined;

  // A line of words may be just the first record. It counts as a header if a column under it is not
  // text, or if it is set out as only a header is.
  const typed = typeColumns(header, indexes, records, dialect.separator);
  const [text = "", under = ""] = [headerIndex, headerIndex + 1].map(
    (at) => samples[0]?.[at]?.text,
  );
  const isBlanks = dialect.separator === BLANKS;
  const isUnderlined = isUnderline(under);
  const isPadded = /\S {2,}\S/.test(text);
  const isTypical = isBlanks
    ? isPadded && (text === text.toUpperCase() || (header.length > 2 && records.length > 1))
    : records.length > 1 &&
      header.every(({ length }) => length !== 1) &&
      (headerIndex === 0 ||
        (header.length > 2 && header.every((name) => name === "" || isPlainName(name))));
  const hasTypedColumn =
    typed.columns.some(({ type }) => type !== "string") || typed.doubts.length > 0;
  // Any prose has words between blanks, so under a title they must look more like a header.
  const hasOnlyComments = samples[0]
    ?.slice(0, headerIndex)
    .every((line) => /^\s*(#|```)/.test(line.text));
  const isPlainHeader =
    hasOnlyComments &&
    header.every((name) => name === "#" || (/[\p{L}\d%]/u.test(name) && !name.endsWith(":")));
  if (isBlanks && !isPlainHeader && !isUnderlined && !isPadded) return undefined;
  if (!hasTypedColumn && !isTypical && !isUnderlined) return undefined;

  const hasLabels =
    isBlanks &&
    /^ {2}/.test(text) &&
    /^\S/.test(under) &&
    !isUnderlined &&
    !!records[0]?.[0] &&
    !under.startsWith(records[0][0]);
  const labels = hasLabels
    ? ["The text before the first column has no name, and is not read."]
    : [];
  const unread = header.flatMap((name, index) =>
    header.indexOf(name) !== header.lastIndexOf(name) && records.some((row) => row[index])
      ? `Column ${index + 1} is not read, since ${name === "" ? "it has no name" : `another is also named ${quote(name)}`}.`
      : [],
  );
  return {
    ...typed,
    ...dialect,
    header,
    hidesSeparator: isBlanks && /[,;|\t]/.test(text),
    until: [...untils][0],
    misfit: parts.find((part) => part?.misfit)?.misfit,
    comment: grids.find((grid) => grid?.comment)?.comment,
    doubts: [
      ...typed.doubts,
      ...unread,
      ...labels,
      ...(headerIndex > MAX_QUIET_TITLE_LINES
        ? [`The ${headerIndex} lines of text above the header are not read.`]
        : []),
    ],
  };
}

/** Whether runs of tabs part the words of each line from `first` on, and each has as many. */
function isPaddedByTabs(lines: readonly Line[], first: number): boolean {
  const body = lines.slice(first, first + TRIAL_ROWS);
  return (
    body.some(({ text }) => text.includes("\t\t")) &&
    body.every(({ wordCount }) => wordCount === body[0]?.wordCount)
  );
}

/** Yields the tables that the samples may be, the likeliest first. */
export function* detectTables(samples: readonly (readonly Line[])[]): Generator<Table> {
  const [lines = []] = samples;
  // A line of numbers is no title: it holds counts, as in the input of a contest.
  const firstLine = lines[0]?.text ?? "";
  if (/^[\d \t+-]*$/.test(firstLine) && /\d/.test(firstLine)) return;
  const isWhole = samples.every(({ length }) => length <= TRIAL_ROWS);
  const mayBeQuoted = samples.some((all) => all.some(({ text }) => text.includes('"')));
  for (const [headerIndex, { text }] of lines.slice(0, MAX_TITLE_LINES).entries()) {
    if (text.length > 2 ** 16 || !/\p{L}|\d{4}/u.test(text)) continue;
    for (const separator of SEPARATORS.filter(
      (each) => text.includes(each) || (each === BLANKS && isPaddedByTabs(lines, headerIndex)),
    )) {
      for (const hasQuotes of mayBeQuoted ? [true, false] : [true]) {
        const dialect = { separator, hasQuotes };
        const trial = tryTable(samples, headerIndex, dialect, TRIAL_ROWS);
        const table = trial && !isWhole ? tryTable(samples, headerIndex, dialect, Infinity) : trial;
        if (!table) continue;
        yield table;
        if (!table.misfit) break;
      }
    }
  }
}
