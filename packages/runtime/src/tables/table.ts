// `$table`: iterates over the rows under a header.
import { within } from "../errors/path.js";
import { failLine } from "../reader/fail.js";
import { eachLine } from "../reader/line-iterator.js";
import { hasData, leaveLine } from "../reader/lines.js";
import { rewindFailedRead } from "../reader/recovery.js";
import { reader } from "../reader/state.js";
import { settings } from "../settings.js";
import type { TableOptions } from "../types/table-options.js";
import { Cells } from "./cells.js";
import {
  findHeader,
  isComment,
  MAX_HEADER_SEARCH_LINES,
  skipLine,
  takeHeader,
} from "./find-header.js";
import { BLANK_RUNS, isComplete, isTentative, parseHeader, type Header } from "./header.js";
import { hasDecimalComma, resolveOptions, type Options } from "./options.js";
import { Records } from "./records.js";
import { checkRow, failUncut, withMissingValueHint, withTotalsHint } from "./row-errors.js";
import { activeTable, Row } from "./row.js";
import type { Members } from "./text/index.js";

/** What reads the rows under one header. */
interface Body {
  readonly records: Records;
  readonly row: Row;
}

class Table<T> {
  private readonly cells: Cells;
  private body: Body | undefined;
  private index = 0;
  /** The header is tentative: up to this line, a better one may replace it. */
  private tentativeUntilLine = 0;
  /** Set at the table's end, and when there is no usable header. */
  private hasEnded = false;

  constructor(
    private readonly members: Members,
    private readonly read: () => T,
    private readonly options: Options,
  ) {
    this.cells = new Cells(options.hasQuotes);
  }

  /** Moves to the next row of data, and splits it into cells. */
  hasRow(): boolean {
    if (this.hasEnded) return false;
    let { records } = this.body ?? this.start();
    for (let line = reader.line; hasData(false); line = reader.line) {
      if (isComment(this.options)) {
        skipLine();
        continue;
      }
      const better = reader.line < this.tentativeUntilLine ? this.betterHeader() : undefined;
      if (better) {
        ({ records } = this.adoptHeader(() => takeHeader(this.cells, better)));
        continue;
      }
      const found = records.next(reader.line > line);
      if (found === "record") return true;
      if (found === "end") break;
      if (found === "otherOrder") {
        this.failTable("the header in another order", "Read each table by itself.");
      }
      if (found === "otherTable") {
        this.failTable(
          "a line that seems to start another table",
          "To stop there, give its first cell as the option until.",
        );
      }
    }
    this.hasEnded = true;
    return false;
  }

  readRow(): T {
    const { cells } = this;
    const outer = activeTable.row;
    const { records, row } = this.body as Body;
    const { decimalComma } = settings;
    const { locale } = this.options;
    // The numbers within a list or a pattern then have the locale's decimal mark too.
    if (locale) settings.decimalComma = hasDecimalComma(locale);
    (activeTable.row = row).begin();
    try {
      if (records.refusal) failUncut(row, cells, records.refusal);
      checkRow(row, cells, this.members);
      return this.read();
    } catch (error) {
      rewindFailedRead(row.start);
      throw within(withTotalsHint(withMissingValueHint(error), cells), undefined, this.index);
    } finally {
      if (locale) settings.decimalComma = decimalComma;
      activeTable.row = outer;
      this.index++;
      row.moveTo(cells.length);
      leaveLine();
    }
  }

  private start(): Body {
    const firstLine = reader.line;
    const body = this.adoptHeader(() => findHeader(this.cells, this.members, this.options));
    if (isTentative(body.row.header)) this.tentativeUntilLine = firstLine + MAX_HEADER_SEARCH_LINES;
    return body;
  }

  private adoptHeader(find: () => Header): Body {
    const { cells, options } = this;
    this.hasEnded = true;
    const header = find();
    this.hasEnded = false;
    this.tentativeUntilLine = 0;
    return (this.body = {
      records: new Records(cells, header, options.until),
      row: new Row(cells, header, options),
    });
  }

  private betterHeader(): Header | undefined {
    const separators = this.options.separators.filter((each) => each !== BLANK_RUNS);
    const header = parseHeader(this.cells, this.members, separators);
    if (!header || !isComplete(header) || isTentative(header)) return undefined;
    const hint = `Line ${this.body?.row.header.line ?? 0} was taken for the header. Give the option separator or comment.`;
    return this.index === 0 ? header : this.failTable("a second header", hint);
  }

  private failTable(found: string, hint: string): never {
    this.hasEnded = true;
    return failLine({ expected: "a row", found, hint });
  }
}

/**
 * Iterates over the rows under a header that has all the `names`, except perhaps the `optional`
 * ones.
 */
export function table<T>(
  names: readonly string[],
  optional: readonly string[],
  read: () => T,
  options?: TableOptions,
): IterableIterator<T> {
  const rows = new Table({ names, optional }, read, resolveOptions(options));
  return eachLine(
    false,
    () => rows.readRow(),
    () => rows.hasRow(),
  );
}
