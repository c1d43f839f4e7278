// Cuts the rows of a table between blanks again, where their position says more than their words.
import { QUOTE, SPACE, TAB } from "../ascii.js";
import { reader } from "../reader/state.js";
import { decodeBytes, type Cells } from "./cells.js";
import type { Header } from "./header.js";
import { alignmentOf, type Refusal } from "./text/index.js";

/** Whether each cell is one word that is flush with its name. An offset is a column only in ASCII. */
function isPlainlyFlush({ from, to }: Cells, { spans }: Header): boolean {
  const { bytes, pos } = reader;
  const last = spans.length - 1;
  const isLastAtStart = from[last] === spans[last].from;
  for (let at = 0; at < (isLastAtStart ? from : to)[last]; at++) {
    const byte = bytes[pos + at];
    if (byte >= 0x80 || byte === TAB || (byte === SPACE && at > from[last])) return false;
  }
  return spans.every((name, at) => from[at] === name.from || to[at] === name.to);
}

/** Corrects the cells of a row. Otherwise it tells why it cannot, or what else the line is. */
export type RowAligner = (followsGap: boolean) => Refusal | "outside" | "otherTable" | undefined;

export function rowAligner(header: Header, cells: Cells): RowAligner {
  const { spans: names, columns: readColumns, bytes: line } = header;
  const { hasQuotes } = cells;
  const alignment = alignmentOf({ line, names, readColumns, hasQuotes, decode: decodeBytes });
  const isAscii = /^[ -~]*$/.test(line);
  const needsNoPosition = (): boolean =>
    cells.count === names.length &&
    alignment.labels === "none" &&
    alignment.hashIsMark === false &&
    (alignment.goesByWords || (isAscii && isPlainlyFlush(cells, header)));
  return (followsGap) => {
    if (!followsGap && needsNoPosition()) return undefined;
    const record = cells.bytes();
    const cut = alignment.cut(record, followsGap);
    if (cut === "words") return undefined;
    if (typeof cut === "string" || "expected" in cut) return cut;
    cells.clear();
    for (const { from, to } of cut.map(
      (span) => span ?? { from: cells.length, to: cells.length },
    )) {
      const isQuoted =
        hasQuotes &&
        record.charCodeAt(from) === QUOTE &&
        /^"(?:[^"]|"")*"$/.test(record.slice(from, to));
      cells.add(from + +isQuoted, to - +isQuoted, isQuoted);
    }
    return undefined;
  };
}
