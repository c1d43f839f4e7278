// `Columns`: rows whose members each go to an array of their own.
import { within, type Field } from "../errors/path.js";
import type { Item } from "./arrays.js";
import { count as checkCount } from "./counts.js";
import { grow, slot, type TypedArray } from "./growth.js";
import { scanRows, type NumberColumn } from "./row-scanner.js";

type Column = (unknown[] | TypedArray) & {
  [row: number]: unknown;
  slice(start: number, end: number): unknown;
};

type Numbers = Column & NumberColumn;

/** The number of rows, or a test for whether another row follows. */
type Rows = number | Item<boolean>;

function fillColumns<C extends Column[]>(
  columns: C,
  rows: Rows,
  read: Item<unknown[]>,
  field: Field,
  scan?: (columns: C, row: number) => number,
): C {
  const count = typeof rows === "function" ? undefined : checkCount(rows, field);
  let row = 0;
  try {
    while (typeof rows === "function" ? rows(row) : row < rows) {
      const values = read(row);
      for (let i = 0; i < values.length; i++) {
        if (Array.isArray(columns[i])) slot(row, count);
        else if (row === columns[i].length) {
          columns[i] = grow(columns[i] as Column & TypedArray, count);
        }
        columns[i][row] = values[i];
      }
      row = scan ? scan(columns, row + 1) : row + 1;
    }
  } catch (error) {
    throw within(error, field, row);
  }
  return columns.map((column) => (column.length > row ? column.slice(0, row) : column)) as C;
}

/** Fills the `empty` arrays, each with one member of every row. */
export function columns<C extends [Column, ...Column[]]>(
  empty: C,
  rows: Rows,
  read: Item<unknown[]>,
  field?: Field,
): C {
  return fillColumns(empty, rows, read, field);
}

/** As `columns`, for typed arrays of plain numbers. `read` gets only the rows that a scanner leaves. */
export function numberColumns<C extends [Numbers, ...Numbers[]]>(
  empty: C,
  rows: Rows,
  read: Item<unknown[]>,
  field?: Field,
): C {
  return fillColumns(empty, rows, read, field, scanRows);
}
