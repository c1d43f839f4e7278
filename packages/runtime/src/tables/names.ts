// Which column of a header each field is.

export interface Members {
  readonly names: readonly string[];
  readonly optional: readonly string[];
}

export interface ColumnMatch {
  /** For each field; -1 if it has none. */
  readonly columns: readonly number[];
  readonly found: number;
  /** The required fields that have none. */
  readonly missing: readonly string[];
  /** A column that is a second one for its field, or that two fields would take. */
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
  return { columns, found: names.length - absent.length, missing, conflict: conflict };
}
