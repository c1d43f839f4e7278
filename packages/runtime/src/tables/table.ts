// `$table`: iterates over the rows under a header.
import { EXCERPT_BYTES } from "../errors/message.js";
import { within } from "../errors/path.js";
import { peekLine } from "../reader/buffer.js";
import { failLine } from "../reader/fail.js";
import { eachLine } from "../reader/line-iterator.js";
import { hasData, leaveLine } from "../reader/lines.js";
import { advanceOverLines, skipLineEnd } from "../reader/position.js";
import { rewindFailedRead } from "../reader/recovery.js";
import { reader } from "../reader/state.js";
import type { TableOptions } from "../types/table-options.js";
import { Cells } from "./cells.js";
import {
  findHeader,
  isComment,
  MAX_HEADER_SEARCH_LINES,
  skipLine,
  takeHeader,
} from "./find-header.js";
import {
  BLANK_RUNS,
  isComplete,
  isTentative,
  parseHeader,
  repeatedHeaderDetector,
  type Header,
} from "./header.js";
import type { Members } from "./names.js";
import { resolveOptions, type Options } from "./options.js";
import { checkRow, withMissingValueHint } from "./row-errors.js";
import { activeTable, Row } from "./row.js";

/** What Markdown and databases draw under a header. */
const HEADER_UNDERLINE = /^(?=.*[-=]{3})[-=+:|\s]+$/;

class Table<T> {
  private readonly cells = new Cells();
  private row: Row | undefined;
  private detectRepeat: ReturnType<typeof repeatedHeaderDetector> = () => undefined;
  private index = 0;
  /** The header is tentative: up to this line, a better one may replace it. */
  private tentativeUntilLine = 0;
  /** Set when there is no usable header, so that no later row can be read. */
  private hasFailed = false;

  constructor(
    private readonly members: Members,
    private readonly read: () => T,
    private readonly options: Options,
  ) {}

  /** Moves to the next row of data, and splits it into cells. */
  hasRow(): boolean {
    if (this.hasFailed) return false;
    const { cells } = this;
    let row = this.row ?? this.start();
    while (hasData(false)) {
      if (
        isComment(this.options) ||
        (reader.line === row.header.line + 1 && HEADER_UNDERLINE.test(peekLine(EXCERPT_BYTES)))
      ) {
        skipLine();
        continue;
      }
      const better = reader.line < this.tentativeUntilLine ? this.betterHeader() : undefined;
      if (better) {
        row = this.adoptHeader(() => takeHeader(cells, better));
        continue;
      }
      cells.split(row.header.separator, row.header.names.length);
      const repeat = cells.quoteError ? undefined : this.detectRepeat(cells);
      if (repeat === "otherOrder") {
        this.failTable("the header in another order", "Read each table by itself.");
      }
      if (!repeat && (cells.quoteError || cells.firstNonEmpty(0) < cells.count)) return true;
      advanceOverLines(cells.length);
      skipLineEnd();
    }
    return false;
  }

  readRow(): T {
    const { cells } = this;
    const outer = activeTable.row;
    const row = this.row as Row;
    (activeTable.row = row).begin();
    try {
      checkRow(row, cells, this.members);
      return this.read();
    } catch (error) {
      rewindFailedRead(row.start);
      throw within(withMissingValueHint(error), undefined, this.index);
    } finally {
      activeTable.row = outer;
      this.index++;
      row.moveTo(cells.length);
      leaveLine();
    }
  }

  private start(): Row {
    const firstLine = reader.line;
    const row = this.adoptHeader(() => findHeader(this.cells, this.members, this.options));
    if (isTentative(row.header)) this.tentativeUntilLine = firstLine + MAX_HEADER_SEARCH_LINES;
    return row;
  }

  private adoptHeader(find: () => Header): Row {
    this.hasFailed = true;
    const header = find();
    this.hasFailed = false;
    this.tentativeUntilLine = 0;
    this.detectRepeat = repeatedHeaderDetector(header);
    return (this.row = new Row(this.cells, header, this.options.missing));
  }

  private betterHeader(): Header | undefined {
    const separators = this.options.separators.filter((each) => each !== BLANK_RUNS);
    const header = parseHeader(this.cells, this.members, separators);
    if (!header || !isComplete(header) || isTentative(header)) return undefined;
    const hint = `Line ${this.row?.header.line ?? 0} was taken for the header. Give the option separator or comment.`;
    return this.index === 0 ? header : this.failTable("a second header", hint);
  }

  private failTable(found: string, hint: string): never {
    this.hasFailed = true;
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
