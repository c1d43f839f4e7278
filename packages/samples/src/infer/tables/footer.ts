// Finds where the records of a table stop, and its totals and notes start.
import type { GridRow } from "./grid.js";

/** A row of totals is looked for among this many last rows. */
const MAX_FOOTER_ROWS = 20;

const TOTAL =
  /(^|\P{L})(totals?|totaa?l[ei]?|sum|summ[ae]|gesamt\p{L}*|итого|всего|合計|合计|总计|razem|celkem|yhteensä)(\P{L}|$)/iu;

/** A longer text that has a row to itself is a note, and no name. */
const MAX_NAME_LENGTH = 30;

export interface Footer {
  /** The number of rows before it. */
  readonly start: number;
  /** Its first filled cell. */
  readonly until: string;
}

function filledCells({ cells, text }: GridRow): readonly string[] {
  return cells?.filter((cell) => cell !== "") ?? [text.trim()];
}

function isTotal(row: GridRow, rows: readonly GridRow[]): boolean {
  const [label = "", ...others] = filledCells(row);
  const column = row.cells?.indexOf(label) ?? 0;
  // A record such as `Total Wine` has texts beside its name, or is like the rows above it.
  const isPlainLabel = label.replace(TOTAL, "").replace(/grand|sub|\P{L}/giu, "") === "";
  const isSparse =
    others.length + 1 < Math.max(...rows.slice(0, 20).map((each) => filledCells(each).length)) &&
    (column > 0 || others.length + 1 < filledCells(rows[0] as GridRow).length);
  const standsAmongData = rows
    .slice(0, 5)
    .every(({ cells }) => !/\p{L}{2}/u.test(cells?.[column] ?? ""));
  return (
    (TOTAL.test(label) || (column > 0 && /\p{L}:$/u.test(label))) &&
    ((isPlainLabel && TOTAL.test(label)) ||
      ((isSparse || standsAmongData) && others.every((cell) => !/\p{L}{4}/u.test(cell))))
  );
}

/** Whether a row has a few numbers alone, under rows that all start with a text. */
function isBareTotal(row: GridRow, rows: readonly GridRow[]): boolean {
  const filled = filledCells(row);
  const startsWithText = ({ cells }: GridRow): boolean => /\p{L}/u.test(cells?.[0] ?? "");
  return (
    row.cells?.[0] === "" &&
    2 * filled.length <= filledCells(rows[0] as GridRow).length &&
    filled.every((cell) => /\d/.test(cell) && !/\p{L}{4}/u.test(cell)) &&
    rows.every((each) => each === row || startsWithText(each))
  );
}

/** Whether a row at the end of a table is a note about it. */
function isNote(row: GridRow, rows: readonly GridRow[], fits: (row: GridRow) => boolean): boolean {
  // A row with a cell too many is a broken record.
  if (!fits(row)) return row.followsGap || filledCells(row).length <= (rows[0]?.cells?.length ?? 0);
  const [first = "", ...others] = filledCells(row);
  const leading = rows.slice(0, Math.min(20, rows.length >> 1));
  const startsWithDigit = ({ cells }: GridRow): boolean => /^\P{L}*\d/u.test(cells?.[0] ?? "");
  const filledAbove = Math.min(...leading.map((each) => filledCells(each).length));
  if (others.length + 1 >= filledAbove) return false;
  const isTextAmongNumbers =
    leading.every(startsWithDigit) && first === row.cells?.[0] && /^\p{L}/u.test(first);
  return (
    isTextAmongNumbers ||
    (others.length === 0 &&
      /\p{L}/u.test(first) &&
      (row.followsGap || first.length > MAX_NAME_LENGTH || /^\P{L}|:/u.test(first)))
  );
}

/** `fits` tells whether a row has the cells that the header calls for. */
export function findFooter(
  rows: readonly GridRow[],
  fits: (row: GridRow) => boolean,
): Footer | undefined {
  const earliest = Math.max(1, rows.length - MAX_FOOTER_ROWS);
  // After a gap, a row that does not fit starts notes or another table.
  const misfit = rows.findIndex((row) => !fits(row));
  const gap = rows.findIndex(
    (row, at) => row.followsGap && at > 0 && at <= misfit && at > misfit - 3,
  );
  let start = gap > 0 ? gap : rows.length;
  for (let at = start - 1; at >= Math.min(earliest, start - 1) && at > 0; at--) {
    const row = rows[at] as GridRow;
    if (isTotal(row, rows) || isBareTotal(row, rows) || isNote(row, rows, fits)) start = at;
    else if (
      filledCells(row).length > 1 &&
      filledCells(row).length >= filledCells(rows[0] as GridRow).length - 1
    ) {
      break;
    }
  }
  const first = rows[start];
  const [until = ""] = first ? filledCells(first) : [];
  const isUnique = rows.slice(0, start).every((row) => filledCells(row)[0] !== until);
  return until !== "" && !/["\n]/.test(until) && isUnique ? { start, until } : undefined;
}
