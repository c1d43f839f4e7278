// Which column of a header each field is.

export interface Fields {
  readonly names: readonly string[];
  readonly optional: readonly string[];
}

export interface Match {
  /** For each field; -1 if it has none. */
  readonly columns: readonly number[];
  readonly found: number;
  /** The required fields that have none. */
  readonly lacks: readonly string[];
  /** A column that is a second one for its field, or that two fields would take. */
  readonly rival: { readonly name: string; readonly column: number } | undefined;
}

export function loosely(name: string): string {
  return name
    .normalize()
    .toLowerCase()
    .replace(/[\s_-]/g, "");
}

export function match({ names, optional }: Fields, header: readonly string[]): Match {
  const loose = header.map((each) =>
    each === "" || names.includes(each) ? undefined : loosely(each),
  );
  const columns: number[] = [];
  let rival: Match["rival"];
  for (const name of names) {
    const [among, wanted] = header.includes(name) ? [header, name] : [loose, loosely(name)];
    const [column, last] = [among.indexOf(wanted), among.lastIndexOf(wanted)];
    if (column !== last || (column >= 0 && columns.includes(column))) {
      rival ??= { name, column: last };
    }
    columns.push(column);
  }
  const absent = names.filter((_, index) => columns[index] < 0);
  const lacks = absent.filter((name) => !optional.includes(name));
  return { columns, found: names.length - absent.length, lacks, rival };
}
