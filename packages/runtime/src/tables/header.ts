// Decides whether the line at the reader's position is the header, and with which separator.
import { Buffer } from "../node/index.js";
import { bytesOf } from "../reader/literals.js";
import { reader } from "../reader/state.js";
import { MAX_COLUMNS, type Cells, type CellSeparator } from "./cells.js";
import { matchColumns, normalizeName, type ColumnMatch, type Members } from "./names.js";

/** A longer cell cannot be a name, and is not decoded. */
const MAX_NAME_LENGTH = 1000;

/** In a list of separators, stands for runs of blanks. */
export const BLANK_RUNS = " ";

export interface Header extends ColumnMatch {
  readonly separator: CellSeparator;
  /** The names of the columns, up to the last that is not empty. */
  readonly names: readonly string[];
  /** The offset at which each name starts. */
  readonly starts: Int32Array;
  readonly line: number;
}

/**
 * The cells as names. Concatenated files leave a byte-order mark before a later header, which is
 * removed.
 */
export function namesIn(cells: Cells): string[] {
  const names = Array.from({ length: cells.count }, (_, index) =>
    cells.to[index] - cells.from[index] > MAX_NAME_LENGTH
      ? "..."
      : cells
          .text(index)
          .replace(/^\ufeff(?:"(.*)"$)?/, "$1")
          .replace(/""/g, '"'),
  );
  while (names[names.length - 1] === "") names.pop();
  return names;
}

/** Whether every required member has a column, and at least one member does. */
export function isComplete({ found, missing }: ColumnMatch): boolean {
  return found > 0 && missing.length === 0;
}

/** Fewer missing members are better; after that, more found ones. */
export function isBetterMatch(one: ColumnMatch, other: ColumnMatch | undefined): boolean {
  return !other || (other.missing.length - one.missing.length || one.found - other.found) > 0;
}

/**
 * Parses the line as a header, with the separator that matches best. Runs of blanks are tried only
 * if no other gives a complete header.
 */
export function parseHeader(
  cells: Cells,
  members: Members,
  separators: readonly string[],
): Header | undefined {
  let best: Header | undefined;
  for (const each of separators) {
    if (each === BLANK_RUNS && best && isComplete(best)) break;
    const separator = each === BLANK_RUNS ? undefined : bytesOf(each);
    cells.split(separator, MAX_COLUMNS);
    if (cells.quoteError) continue;
    const names = namesIn(cells);
    const matched = matchColumns(members, names);
    if (!isBetterMatch(matched, best)) continue;
    best = {
      ...matched,
      separator,
      names,
      starts: cells.from.slice(0, names.length),
      line: reader.line,
    };
  }
  return best;
}

/** Whether a title or a comment could have matched as this header by chance. */
export function isTentative({ separator, names }: Header): boolean {
  return !separator || names.length === 1 || /^(#|\/\/|%)\s/.test(names[0]);
}

/** A cheap hash of a name, which ignores the case of its first letter. */
function fingerprintOf(length: number, firstByte: number): number {
  return length === 0 ? 0 : length * 256 + (firstByte | 0x20);
}

/**
 * Returns a test for whether a row repeats the header. To be fast, it decodes a row only if the
 * first cell resembles a name.
 */
export function repeatedHeaderDetector({
  names,
}: Header): (cells: Cells) => "sameOrder" | "otherOrder" | undefined {
  // In a table of one column, another spelling of the name is more likely a value.
  const normalize = (all: readonly string[]): string[] =>
    all.map((each) => (names.length > 1 ? normalizeName(each) : each));
  const headerNames = normalize(names);
  const fingerprints = new Set(
    names.flatMap((name) => {
      const bytes = Buffer.from(name);
      return [-1, 0, 1].map((more) => fingerprintOf(bytes.length + more, bytes[0]));
    }),
  );
  return (cells) => {
    const { bytes, pos } = reader;
    const first = pos + cells.from[0];
    const hasBom = bytes[first] === 0xef && bytes[first + 1] === 0xbb;
    if (!hasBom && !fingerprints.has(fingerprintOf(cells.to[0] - cells.from[0], bytes[first]))) {
      return undefined;
    }
    if (
      cells.count < headerNames.length ||
      !(hasBom || headerNames.includes(normalize([cells.text(0)])[0]))
    ) {
      return undefined;
    }
    const found = normalize(namesIn(cells));
    if (found.join("\n") === headerNames.join("\n")) return "sameOrder";
    return found.sort().join("\n") === [...headerNames].sort().join("\n")
      ? "otherOrder"
      : undefined;
  };
}
