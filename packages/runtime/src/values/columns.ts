// Rows, each of whose fields goes to an array of its own.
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

/** How many there are, or whether there is another. */
type Rows = number | Item<boolean>;

function fill<C extends Column[]>(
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

/** The arrays, which come empty, with a field of each row. */
export function columns<C extends [Column, ...Column[]]>(
  empty: C,
  rows: Rows,
  read: Item<unknown[]>,
  field?: Field,
): C {
  return fill(empty, rows, read, field);
}

/** As `columns`, for typed arrays of plain numbers. `read` gets only the rows that a scanner leaves. */
export function numberColumns<C extends [Numbers, ...Numbers[]]>(
  empty: C,
  rows: Rows,
  read: Item<unknown[]>,
  field?: Field,
): C {
  return fill(empty, rows, read, field, scanRows);
}
