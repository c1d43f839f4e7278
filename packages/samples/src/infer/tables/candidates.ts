// The types with which a table may be read.
import { declareRecord, type Candidate } from "../print/members.js";
import { quote } from "../type-syntax.js";
import type { Table } from "./detect.js";
import { BLANKS } from "./grid.js";

function printOptions(
  options: Record<string, string | readonly string[] | false | undefined>,
): string {
  const entries = Object.entries(options).flatMap(([name, value]) => {
    if (typeof value === "object") {
      return value.length > 0 ? `${name}: [${value.map(quote).join(", ")}]` : [];
    }
    return value === undefined ? [] : `${name}: ${value === false ? "false" : quote(value)}`;
  });
  return entries.length > 0 ? `{ ${entries.join(", ")} }` : "";
}

/** `Csv` lines, for a caller that needs `$readAll`. A `Csv` reads no displayed number or date, so those are text. */
function asCsvLines({ separator, header, columns }: Table): Candidate {
  const csv = (type: string): string =>
    `Csv<${type}${separator === "," ? "" : `, ${quote(separator)}`}>`;
  const cells = columns.map(({ name, type, isOptional, isPlain }) => ({
    name,
    type: (isPlain ? type : "string") + (isOptional ? " | undefined" : ""),
  }));
  return {
    aliases: [declareRecord("Entry", cells)],
    members: [
      { name: "header", type: csv(`[${header.map(quote).join(", ")}]`) },
      { name: "entries", type: `${csv("Entry")}[]` },
    ],
  };
}

/** Yields a `$table` with typed columns, then one of strings, then `Csv` lines. */
export function* tableCandidates(table: Table): Generator<Candidate> {
  const { columns, locale, missing, until, comment, separator, hidesSeparator, hasQuotes, doubts } =
    table;
  const layout = {
    until,
    comment,
    separator: hidesSeparator ? separator : undefined,
    quote: hasQuotes ? undefined : hasQuotes,
  };
  const ending =
    until === undefined ? [] : [`The row ${quote(until)}, and whatever follows it, is not read.`];
  yield {
    members: columns,
    aliases: [],
    table: {
      options: printOptions({ locale, missing, ...layout }),
      needsDecimalComma: table.needsDecimalComma,
    },
    notes: [...doubts, ...table.spoiled, ...ending],
  };
  const strings = columns.map((column) => ({ ...column, type: "string" }));
  yield { members: strings, aliases: [], table: { options: printOptions(layout) }, notes: ending };
  if (separator !== BLANKS) yield asCsvLines(table);
}

/** The lines of a comment on why samples that look like a table are read as none. */
export function describeMisfit(header: readonly string[], row: string): string[] {
  return [
    `This looks like a table of ${header.length} columns, but a row does not fit its header:`,
    `  ${quote(row.slice(0, 80))}`,
    "Fix or remove such rows, and infer again.",
  ];
}
