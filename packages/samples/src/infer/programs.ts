// A reading as code.
import { declare, type Field } from "./declarations.js";
import type { Reading } from "./readings.js";
import { NESTED } from "./texts/json.js";

export interface Inferred {
  readonly reading: Reading;
  /** Nearly as good. */
  readonly rival: Reading | undefined;
}

const TYPES =
  "Block char Chars Counted Csv Digits f64 Format int Json Line Matches Row Split Until Vec".split(
    " ",
  );

/** The names in some code, other than keys and the text of literals. */
function namesIn(code: string): Set<string> {
  return new Set(code.replace(/"(?:[^"\\]|\\.)*"/g, "").match(/\b[A-Za-z]\w*\b(?!\??:)/g));
}

export function declarationsIn({ fields, aliases, table }: Reading): string {
  const all = [...aliases, declare(table ? "Entry" : "Input", fields)].join("\n");
  return namesIn(all).has("Nested") ? `${NESTED}\n${all}` : all;
}

function markerOf({ table }: Reading): [name: string, call: string] {
  return table ? ["$table", `$table<Entry>(${table.options})`] : ["$readAll", "$readAll<Input>()"];
}

/** What a reading needs of the package, as in an import's braces. */
export function importsOf(reading: Reading): string[] {
  const names = namesIn(declarationsIn(reading));
  return [
    markerOf(reading)[0],
    ...TYPES.filter((name) => names.has(name)).map((name) => `type ${name}`),
  ];
}

export function importLine(names: readonly string[]): string {
  return `import { ${names.join(", ")} } from "inputln";`;
}

/** A module whose `read` throws unless it can read all of a sample. */
export function trialOf(reading: Reading): string {
  const [, call] = markerOf(reading);
  return `${importLine([...importsOf(reading), "withInput"])}
    ${declarationsIn(reading)}
    export function read(sample: string): void {
      withInput(sample, () => { ${reading.table ? `for (const _ of ${call});` : `${call};`} });
    }`;
}

function rivalComment({ reading, rival }: Inferred): string[] {
  if (!rival) return [];
  const own = declarationsIn(reading).split(/\n(?=type )/);
  const others = declarationsIn(rival)
    .split(/\n(?=type )/)
    .filter((each) => !own.includes(each));
  return [
    "The samples also fit:",
    ...others.flatMap((each) => each.split("\n")).map((line) => `  ${line}`),
  ];
}

/** The types, under what the samples leave open. */
export function typesOf(inferred: Inferred): string {
  const declarations = declarationsIn(inferred.reading);
  const doubts = /\bint\b/.test(declarations)
    ? ["Samples do not show whether int is large enough. Past 2^53, write bigint."]
    : [];
  return [...[...doubts, ...rivalComment(inferred)].map((line) => `// ${line}`), declarations].join(
    "\n",
  );
}

/** A key that is no name gets one. */
function bindingsOf(fields: readonly Field[]): { pattern: string; shown: string } {
  const all = fields.map(({ name }, i) => {
    const key = name.replace(/\?$/, "");
    return key.startsWith('"') ? [`${key}: column_${i + 1}`, `column_${i + 1}`] : [key, key];
  });
  const [pattern, shown] = [0, 1].map((side) => `{ ${all.map((each) => each[side]).join(", ")} }`);
  return { pattern: pattern ?? "", shown: `console.log(${shown ?? ""});` };
}

/** The types, and statements that read the input. With `showsValues`, they print what they have read. */
export function readingCode(inferred: Inferred, showsValues: boolean): string {
  const { fields, table } = inferred.reading;
  const [, call] = markerOf(inferred.reading);
  const loop = (each: readonly Field[], list: string): string => {
    const { pattern, shown } = bindingsOf(each);
    return `for (const ${pattern} of ${list}) {\n${showsValues ? `  ${shown}\n` : ""}}`;
  };
  if (table) return `${typesOf(inferred)}\n\n${loop(fields, call)}`;
  const last = fields.at(-1);
  // Of cases and their count, only the cases are of use.
  const kept = last?.each && fields.length === 2 && fields[0]?.name === "t" ? [last] : fields;
  const plain = last?.each ? kept.slice(0, -1) : kept;
  return [
    `${typesOf(inferred)}\n`,
    `const ${bindingsOf(kept).pattern} = ${call};`,
    ...(showsValues && plain.length > 0 ? [bindingsOf(plain).shown] : []),
    ...(showsValues && last?.each ? [loop(last.each, last.name)] : []),
  ].join("\n");
}

export function starterOf(inferred: Inferred): string {
  return `${importLine(importsOf(inferred.reading))}\n\n${readingCode(inferred, true)}\n`;
}
