// A header between blanks does not show which of its words are one name, as `CONTAINER ID` is. A row can.
import type { Cut, Placed } from "./by-position.js";
import type { Refusal } from "./refusal.js";
import type { AlignedHeader } from "./ruler.js";
import { areJoined } from "./words.js";

/** Refuses a member whose name the row shows to be only a part of a column's. */
export function findHalfName(
  header: AlignedHeader,
  placedNames: readonly Placed[],
  { cells, joinedNames }: Cut,
): Refusal | undefined {
  const { line, names, readColumns, decode } = header;
  const joined = [...joinedNames, ...namesOverOneCell(header, placedNames, cells)].find(
    ([first, last]) =>
      // The last column is the rest of the line under either name, as `Mounted` or `Mounted on`.
      readColumns.some(
        (column) =>
          column >= first && column <= last && (column > first || last < names.length - 1),
      ),
  );
  if (!joined) return undefined;
  const name = decode(line.slice(names[joined[0]].from, names[joined[1]].to));
  return {
    expected: "a cell under each name of a field",
    hint: `"${name}" is the name of one column, and a field has only a part of it. Name the field by all its words.`,
  };
}

/**
 * Where all other names are set well apart, two that are joined are one name if the row has a cell
 * at the start of the first, and nothing under the second.
 */
function namesOverOneCell(
  header: AlignedHeader,
  placedNames: readonly Placed[],
  cells: Cut["cells"],
): [number, number][] {
  const { line, names, readColumns } = header;
  const joined = [...names.keys()].filter(
    (at) => at > 0 && areJoined(line, names[at - 1], names[at]),
  );
  const [second] = joined;
  if (joined.length !== 1 || names.length < 4 || second === names.length - 1) return [];
  const [cell, name] = [cells[second - 1], placedNames[second - 1]];
  const isShort =
    cell.length > 0 && cell[0].start === name.start && cell[cell.length - 1].end < name.end;
  return isShort && cells[second].length === 0 && readColumns.includes(second)
    ? [[second - 1, second]]
    : [];
}
