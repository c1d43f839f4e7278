// Cuts the rows of a table between blanks again, where their position says more than their words.
import { QUOTE } from "../ascii.js";
import { decodeBytes, type Cells } from "./cells.js";
import type { Header } from "./header.js";
import { alignmentOf, type Alignment, type Refusal } from "./text/index.js";

/** Whether the cells, which were cut by words, plainly are those of the header's names. */
function needsNoPosition(
  { from, to, count }: Cells,
  { spans }: Header,
  alignment: Alignment,
): boolean {
  if (count !== spans.length || alignment.labels !== "none" || alignment.hashIsMark !== false)
    return false;
  return (
    alignment.goesByWords || spans.every((name, at) => from[at] === name.from || to[at] === name.to)
  );
}

/** Returns a function that corrects the cells of a row, or tells why it cannot. */
export function rowAligner(header: Header, cells: Cells): () => Refusal | undefined {
  const { spans: names, columns: readColumns, bytes: line } = header;
  const { hasQuotes } = cells;
  const alignment = alignmentOf({ line, names, readColumns, hasQuotes, decode: decodeBytes });
  return () => {
    if (needsNoPosition(cells, header, alignment)) return undefined;
    const record = cells.bytes();
    const cut = alignment.cut(record);
    if (cut === "words") return undefined;
    if ("expected" in cut) return cut;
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
