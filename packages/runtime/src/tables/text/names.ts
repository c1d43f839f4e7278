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
  /** Whether some member matches only once accents or a unit are ignored. */
  readonly isLoose: boolean;
}

export function normalizeName(name: string): string {
  return name
    .normalize()
    .toLowerCase()
    .replace(/[\s_-]/g, "");
}

/** The name less a last part in brackets, as in `Price ($)`. */
export function withoutUnit(name: string): string {
  return name.replace(/(?<=\S)\s*(\([^()]*\)|\[[^[\]]*\]|（[^（）]*）)\s*$/, "");
}

const NOT_ASCII = /[^ -~]/;

let collator: Intl.Collator | undefined;

function equalsButForAccents(a: string, b: string): boolean {
  if (a === b || !NOT_ASCII.test(a + b)) return a === b;
  // Removing combining marks would miss letters such as `ø` and `ł`.
  collator ??= new Intl.Collator("en", { sensitivity: "base" });
  return collator.compare(a, b) === 0;
}

/** A way to match: the key that it makes of a column and of a member, and whether it ignores their accents. */
interface Way {
  readonly ofColumn: (name: string) => string;
  readonly ofMember: (name: string) => string;
  readonly isLoose: boolean;
}

/** The closest comes first. */
const WAYS: readonly Way[] = [
  { ofColumn: String, ofMember: String, isLoose: false },
  { ofColumn: normalizeName, ofMember: normalizeName, isLoose: false },
  { ofColumn: normalizeName, ofMember: normalizeName, isLoose: true },
  { ofColumn: (name) => normalizeName(withoutUnit(name)), ofMember: normalizeName, isLoose: true },
];

function keysMatch({ isLoose }: Way, a: string, b: string): boolean {
  return isLoose ? equalsButForAccents(a, b) : a === b;
}

export function namesMatch(column: string, member: string): boolean {
  return WAYS.some((way) => keysMatch(way, way.ofColumn(column), way.ofMember(member)));
}

/** Each way of matching takes the members and the columns that the closer ways have left. */
export function matchColumns({ names, optional }: Members, header: readonly string[]): ColumnMatch {
  const columns = names.map(() => -1);
  let conflict: ColumnMatch["conflict"];
  let isLoose = false;
  for (const way of WAYS) {
    if (!columns.includes(-1)) break;
    const taken = new Set(columns);
    // Only an exact match can name a column whose name is empty.
    const free = [...header.keys()].filter(
      (column) => !taken.has(column) && (header[column] !== "" || way === WAYS[0]),
    );
    const keys = header.map(way.ofColumn);
    for (const [member, name] of names.entries()) {
      if (columns[member] >= 0) continue;
      const key = way.ofMember(name);
      const found = free.filter((column) => keysMatch(way, keys[column], key));
      if (found.length === 0) continue;
      if (found.length > 1 || columns.includes(found[0])) {
        conflict ??= { name, column: found[found.length - 1] };
      }
      columns[member] = found[0];
      isLoose ||= way.isLoose;
    }
  }
  const absent = names.filter((_, member) => columns[member] < 0);
  const missing = absent.filter((name) => !optional.includes(name));
  return { columns, found: names.length - absent.length, missing, conflict, isLoose };
}

/** The length of the longest common subsequence. */
function commonLength(a: string, b: string): number {
  let previous = new Uint16Array(b.length + 1);
  for (let i = 0; i < a.length; i++) {
    const row = new Uint16Array(b.length + 1);
    for (let j = 0; j < b.length; j++) {
      row[j + 1] = a[i] === b[j] ? previous[j] + 1 : Math.max(previous[j + 1], row[j]);
    }
    previous = row;
  }
  return previous[b.length];
}

/** The column whose name is most like `member`, and how alike the two are, from 0 to 1. */
export function nearestColumn(
  member: string,
  columns: readonly string[],
): { name: string; likeness: number } | undefined {
  const wanted = normalizeName(member);
  let nearest;
  for (const name of columns) {
    const given = normalizeName(name);
    const likeness = (2 * commonLength(wanted, given)) / (wanted.length + given.length);
    if (likeness > (nearest?.likeness ?? 0)) nearest = { name, likeness };
  }
  return nearest;
}
