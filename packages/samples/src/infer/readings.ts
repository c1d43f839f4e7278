// From samples to the types that may read them. Only the real reader can tell which do.
import { declarationsOf, declare, type Declared, type Field } from "./declarations.js";
import { linesOf } from "./lines.js";
import { NEARLY } from "./costs.js";
import { sampleOf, type Sample } from "./sample.js";
import { search } from "./search.js";
import { tableOf, type Table } from "./table.js";
import { typeOfJson } from "./texts/json.js";
import { quoted } from "./texts/typed.js";
import { Typer } from "./texts/typer.js";

export interface Reading extends Declared {
  /** The fields are those of a record of `$table`, with these options, and not those of the whole input. */
  readonly table?: { readonly options: string };
  /** The next in the ranking is nearly as good. */
  readonly isClose?: boolean;
}

/** The search is made again with ever plainer types, in case the reader refuses the rich ones. */
const DEPTHS = [4, 2, 1, 0];
const WORK = 2_000_000;
const PER_DEPTH = 3;

function* tableReadings({ separator, header, fields, missing }: Table): Generator<Reading> {
  const options = missing.length > 0 ? `{ missing: [${missing.map(quoted).join(", ")}] }` : "";
  yield { fields, aliases: [], table: { options } };
  const text = fields.map(({ name }): Field => ({ name, type: "string" }));
  yield { fields: text, aliases: [], table: { options: "" } };
  if (separator === " ") return;
  const csv = (type: string): string =>
    `Csv<${type}${separator === "," ? "" : `, ${quoted(separator)}`}>`;
  const cells = fields.map(({ name, type }) => ({
    name: name.replace(/\?$/, ""),
    type: name.endsWith("?") ? `${type} | undefined` : type,
  }));
  yield {
    aliases: [declare("Entry", cells)],
    fields: [
      { name: "header", type: csv(`[${header.map(quoted).join(", ")}]`) },
      { name: "entries", type: `${csv("Entry")}[]` },
    ],
  };
}

function* searchedReadings(samples: readonly Sample[], depth: number): Generator<Reading> {
  const seen = new Set<string>();
  const distinct = search(samples, new Typer(depth, WORK))
    .slice(0, 20)
    .map(({ parts, cost }) => ({ ...declarationsOf(parts), cost }))
    .filter((each) => seen.size < seen.add(JSON.stringify([each.fields, each.aliases])).size);
  for (const [i, { fields, aliases, cost }] of distinct.slice(0, PER_DEPTH).entries()) {
    yield {
      fields,
      aliases,
      isClose: i + 1 < PER_DEPTH && (distinct[i + 1]?.cost ?? Infinity) <= cost + NEARLY,
    };
  }
}

/** The likeliest first, each worked out when it is asked for. The last reads any text. */
export function* readingsOf(texts: readonly string[]): Generator<Reading> {
  // eslint-disable-next-line no-control-regex
  const contents = texts.map((text) => text.replace(/^\ufeff|\x1a[\x1a\r\n]{0,127}$/g, ""));
  const json = typeOfJson(contents);
  if (json) yield { fields: [{ name: "data", type: json.text }], aliases: [] };
  const lines = contents.map(linesOf);
  const table = tableOf(lines);
  if (table) yield* tableReadings(table);
  const samples = lines.map(sampleOf);
  for (const depth of DEPTHS) yield* searchedReadings(samples, depth);
  yield { fields: [{ name: "lines", type: "Line[]" }], aliases: [] };
}
