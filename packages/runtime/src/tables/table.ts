import { within } from "../errors/path.js";
import { passLines } from "../formats/several-lines.js";
import { moveTo } from "../formats/trial.js";
import { fail } from "../reader/fail.js";
import { eachLine } from "../reader/line-iterator.js";
import { hasData } from "../reader/lines.js";
import { closeWindow, leaveRead, passLineEnd } from "../reader/position.js";
import { reader } from "../reader/state.js";
import type { TableOptions } from "../types/table-options.js";
import { Cells } from "./cells.js";
import {
  findHeader,
  isComment,
  MOST_LINES,
  passLine,
  startOfLine,
  takeHeader,
} from "./find-header.js";
import { BLANKS, headerHere, isComplete, isDoubtful, repeatsOf, type Header } from "./header.js";
import type { Fields } from "./names.js";
import { optionsFrom, type Options } from "./options.js";
import { checkRow, withAdvice } from "./row-faults.js";
import { Row, table as current } from "./row.js";

/** What Markdown and databases draw under a header. */
const RULE = /^(?=.*[-=]{3})[-=+:|\s]+$/;

class Table<T> {
  private readonly cells = new Cells();
  private row: Row | undefined;
  private repeats: ReturnType<typeof repeatsOf> = () => undefined;
  private index = 0;
  /** Up to this line, a better header may yet come. */
  private doubtsUntil = 0;
  /** With no header to go by, no later row can be read. */
  private isLost = false;

  constructor(
    private readonly fields: Fields,
    private readonly read: () => T,
    private readonly options: Options,
  ) {}

  /** Moves to the next record, and cuts it into cells. */
  hasRow(): boolean {
    if (this.isLost) return false;
    const { cells } = this;
    let row = this.row ?? this.start();
    while (hasData(false)) {
      if (
        isComment(this.options) ||
        (reader.line === row.header.line + 1 && RULE.test(startOfLine()))
      ) {
        passLine();
        continue;
      }
      const better = reader.line < this.doubtsUntil ? this.betterHeader() : undefined;
      if (better) {
        row = this.use(() => takeHeader(cells, better));
        continue;
      }
      cells.cut(row.header.separator, row.header.names.length);
      const repeat = cells.fault ? undefined : this.repeats(cells);
      if (repeat === "in another order") {
        this.failLost("the header in another order", "Read each table by itself.");
      }
      if (!repeat && (cells.fault || cells.firstFilled(0) < cells.count)) return true;
      passLines(cells.length);
      passLineEnd();
    }
    return false;
  }

  readRow(): T {
    const { cells } = this;
    const outer = current.row;
    const row = this.row as Row;
    (current.row = row).begin();
    try {
      checkRow(row, cells, this.fields);
      return this.read();
    } catch (error) {
      while (reader.windows.length > 0) closeWindow();
      moveTo(row.start);
      leaveRead();
      reader.discarding = false;
      throw within(withAdvice(error), undefined, this.index);
    } finally {
      current.row = outer;
      this.index++;
      row.moveTo(cells.length);
      passLineEnd();
      reader.inLine = false;
    }
  }

  private start(): Row {
    const firstLine = reader.line;
    const row = this.use(() => findHeader(this.cells, this.fields, this.options));
    if (isDoubtful(row.header)) this.doubtsUntil = firstLine + MOST_LINES;
    return row;
  }

  private use(find: () => Header): Row {
    this.isLost = true;
    const header = find();
    this.isLost = false;
    this.doubtsUntil = 0;
    this.repeats = repeatsOf(header);
    return (this.row = new Row(this.cells, header, this.options.missing));
  }

  private betterHeader(): Header | undefined {
    const separators = this.options.separators.filter((each) => each !== BLANKS);
    const header = headerHere(this.cells, this.fields, separators);
    if (!header || !isComplete(header) || isDoubtful(header)) return undefined;
    const hint = `Line ${this.row?.header.line ?? 0} was taken for the header. Give the option separator or comment.`;
    return this.index === 0 ? header : this.failLost("a second header", hint);
  }

  private failLost(found: string, hint: string): never {
    this.isLost = reader.inLine = true;
    return fail({ expected: "a row", found, hint });
  }
}

/** The records under a header that has the `names`, but perhaps not the `optional` ones among them. */
export function table<T>(
  names: readonly string[],
  optional: readonly string[],
  read: () => T,
  options?: TableOptions,
): IterableIterator<T> {
  const rows = new Table({ names, optional }, read, optionsFrom(options));
  return eachLine(
    false,
    () => rows.readRow(),
    () => rows.hasRow(),
  );
}
