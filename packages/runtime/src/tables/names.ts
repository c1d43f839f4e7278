// Matches the members of the row's type to the columns of a header, by name.

export interface Members {
  readonly names: readonly string[];
  readonly optional: readonly string[];
}

export interface ColumnMatch {
  /** The column of each member, or -1 if it has none. */
  readonly columns: readonly number[];
  /** How many members have a column. */
  readonly found: number;
  /** The required members that have no column. */
  readonly missing: readonly string[];
  /** A second column for one member, or a column that two members match. */
  readonly conflict: { readonly name: string; readonly column: number } | undefined;
}

export function normalizeName(name: string): string {
  return name
    .normalize()
    .toLowerCase()
    .replace(/[\s_-]/g, "");
}

export function matchColumns({ names, optional }: Members, header: readonly string[]): ColumnMatch {
  const normalized = header.map((each) =>
    each === "" || names.includes(each) ? undefined : normalizeName(each),
  );
  const columns: number[] = [];
  let conflict: ColumnMatch["conflict"];
  for (const name of names) {
    const [among, wanted] = header.includes(name)
      ? [header, name]
      : [normalized, normalizeName(name)];
    const [column, last] = [among.indexOf(wanted), among.lastIndexOf(wanted)];
    if (column !== last || (column >= 0 && columns.includes(column))) {
      conflict ??= { name, column: last };
    }
    columns.push(column);
  }
  const absent = names.filter((_, index) => columns[index] < 0);
  const missing = absent.filter((name) => !optional.includes(name));
  return { columns, found: names.length - absent.length, missing, conflict };
}
