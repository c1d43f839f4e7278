// The row that is being read. The expansion takes one cell for each member, in the order of the
// type and not of the columns.

import type { Field, Read } from "../errors/path.js";
import { isStringOnly, takeCellText, unescapeForWindow } from "../formats/csv/index.js";
import { rewind, type Checkpoint } from "../reader/checkpoints.js";
import { fail } from "../reader/fail.js";
import { advanceOverLines } from "../reader/position.js";
import { endPiece } from "../reader/split.js";
import { reader } from "../reader/state.js";
import { openWindow } from "../reader/windows.js";
import type { Cells } from "./cells.js";
import type { Header } from "./header.js";
import type { DayTemplate } from "./day-templates.js";
import { NumberState } from "./number-state.js";
import type { Options } from "./options.js";
import { dateColumnOf, type DateColumn, type Refusal } from "./text/index.js";

/**
 * What a number or a date is in its cell: all that the cell may be, or the one field of a pattern.
 * With no role, it is one alternative of a union.
 */
export type Role = "alone" | "inPattern";

/** A longer cell is no displayed number or date, and is not decoded as one. */
export const MAX_DISPLAYED_LENGTH = 200;

interface DateState {
  readonly column: DateColumn;
  readonly templates: DayTemplate[];
}

/** @internal Its declaration would lead to the types of Node, which a project may lack. */
export class Row {
  readonly start: Checkpoint = { pos: 0, line: 0, lineStart: 0 };
  /** The index of the next member. */
  nextMember = 0;
  /** Whether the cell that was entered last is quoted. */
  isQuoted = false;
  readonly numbers: NumberState;
  private readonly dateStates: (DateState | undefined)[] = [];
  /** Whether a fast path could take a word of `missing`, such as `-999`, for a value. */
  private readonly hasPlainMissing: boolean;

  constructor(
    readonly cells: Cells,
    readonly header: Header,
    readonly options: Options,
  ) {
    this.numbers = new NumberState(cells, this.start, header, options.locale);
    this.hasPlainMissing = options.missing.some((word) =>
      /\d|true|false/i.test(String.fromCharCode(...word)),
    );
  }

  /** The index of the member whose cell was entered last. */
  get member(): number {
    return this.nextMember - 1;
  }

  /** The state of that member's dates. */
  dates(): DateState {
    return (this.dateStates[this.member] ??= {
      column: dateColumnOf(this.options.locale),
      templates: [],
    });
  }

  begin(): void {
    this.start.pos = reader.pos;
    this.start.line = reader.line;
    this.start.lineStart = reader.lineStart;
    this.nextMember = 0;
    this.numbers.beginRow();
  }

  /** Moves the reader to an offset from the row's start, forwards or backwards. */
  moveTo(offset: number): void {
    if (this.cells.spansLines) {
      rewind(this.start);
      advanceOverLines(offset);
    } else reader.pos = this.start.pos + offset;
  }

  /** Moves to the next member's cell, and returns its length. A missing cell is empty. */
  enterCell(): number {
    const { cells } = this;
    const column = this.nextColumn();
    this.nextMember++;
    this.moveTo(column < 0 ? cells.length : cells.from[column]);
    const length = column < 0 ? 0 : cells.to[column] - cells.from[column];
    this.isQuoted = column >= 0 && cells.quoted[column] === 1;
    return this.options.missing.length > 0 && this.isMissing(length) ? 0 : length;
  }

  /** The index in the buffer at which the next member's cell starts. */
  get nextStart(): number {
    const column = this.nextColumn();
    return this.start.pos + (column < 0 ? this.cells.length : this.cells.from[column]);
  }

  /** Goes on to the following member, if the next one's cell exists and ends at the index `end`. */
  takeIfEndsAt(end: number): boolean {
    const column = this.nextColumn();
    const isMatch =
      column >= 0 && this.start.pos + this.cells.to[column] === end && !this.hasPlainMissing;
    if (isMatch) this.nextMember++;
    return isMatch;
  }

  /** The column of the next member, or -1 if this row has no cell there. */
  private nextColumn(): number {
    const column = this.header.columns[this.nextMember];
    return column < this.cells.count ? column : -1;
  }

  private isMissing(length: number): boolean {
    return this.options.missing.some((word) => this.cells.holds(word, 0, length));
  }
}

/** @internal */
export const activeTable = { row: undefined as unknown as Row };

/**
 * Runs `read` on a window of the next `length` bytes, the content of the cell that has been
 * entered.
 */
export function readCell<T>(length: number, read: Read<T>, field: Field): T {
  openWindow(activeTable.row.isQuoted ? unescapeForWindow(length, field) : length, 0);
  return endPiece(read(field));
}

/** Throws for the `length` bytes of the cell that has been entered. */
export function failCell(length: number, { expected, hint }: Refusal, field: Field): never {
  return fail({ length, expected, field, hint });
}

/** Runs `read` on the next member's cell. */
export function column<T>(read: Read<T>, field?: Field): T {
  return readCell(activeTable.row.enterCell(), read, field);
}

export function textColumn(field?: Field): string {
  const { row } = activeTable;
  const text = takeCellText(row.enterCell(), row.isQuoted, field);
  return row.cells.hasEscapedBar ? text.replaceAll("\\|", "|") : text;
}

export function optionalTextColumn(field?: Field): string | undefined {
  return textColumn(field) || undefined;
}

/** As `isTextCell`, for the next member's cell. */
export function isTextColumn(): boolean {
  const { row } = activeTable;
  const length = row.enterCell();
  row.nextMember--;
  return (
    row.isQuoted &&
    length > 0 &&
    isStringOnly(reader.bytes.subarray(reader.pos, reader.pos + length))
  );
}
