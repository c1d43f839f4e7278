// Writes a candidate type as source: its declarations alone, a starter program, or a module that
// tries it on samples.
import { NESTED_DECLARATION } from "../texts/json.js";
import { quote, withoutStringLiterals } from "../type-syntax.js";
import { declareRecord, PRINT_WIDTH, type Candidate, type Member } from "./members.js";

export interface Inferred {
  /** The best candidate that reads every sample. */
  readonly best: Candidate;
  /** The next candidate, if it costs nearly as little and reads every sample too. */
  readonly runnerUp: Candidate | undefined;
}

/** The types of the package that a candidate may use, in the order of an import. */
const IMPORTABLE_TYPES =
  "Block char Chars Counted Csv Digits f64 Format int Json Line Matches Row Split Until Vec".split(
    " ",
  );

/** Returns the identifiers in some declarations, other than keys and labels. */
function referencedNames(code: string): Set<string> {
  return new Set(withoutStringLiterals(code).match(/\b[A-Za-z]\w*\b(?!\??:)/g));
}

function printDeclarations({ members, aliases, table }: Candidate): string {
  const code = [...aliases, declareRecord(table ? "Entry" : "Input", members)].join("\n");
  return referencedNames(code).has("Nested") ? `${NESTED_DECLARATION}\n${code}` : code;
}

function markerCall({ table }: Candidate): string {
  return table ? `$table<Entry>(${table.options})` : "$readAll<Input>()";
}

/** Returns the import specifiers that a candidate needs, such as `$readAll` and `type int`. */
export function importsOf(candidate: Candidate): string[] {
  const names = referencedNames(printDeclarations(candidate));
  return [
    candidate.table ? "$table" : "$readAll",
    ...IMPORTABLE_TYPES.filter((name) => names.has(name)).map((name) => `type ${name}`),
  ];
}

export function importLine(specifiers: readonly string[]): string {
  return `import { ${specifiers.join(", ")} } from "inputln";`;
}

/** Writes a module whose `read` throws unless the candidate reads all of a sample. */
export function trialModule(candidate: Candidate): string {
  const call = markerCall(candidate);
  return `${importLine([...importsOf(candidate), "configure", "withInput"])}
    ${printDeclarations(candidate)}
    export function read(sample: string): void {
      configure({ decimalComma: ${candidate.table?.needsDecimalComma ?? false} });
      try {
        withInput(sample, () => { ${candidate.table ? `for (const _ of ${call});` : `${call};`} });
      } finally {
        configure({ decimalComma: false });
      }
    }`;
}

/** Returns the lines of a comment that shows the declarations in which the runner-up differs. */
function describeRunnerUp({ best, runnerUp }: Inferred): string[] {
  if (!runnerUp) return [];
  const split = (candidate: Candidate): string[] =>
    printDeclarations(candidate).split(/\n(?=type )/);
  const chosen = split(best);
  const differing = split(runnerUp).filter((declaration) => !chosen.includes(declaration));
  return [
    "The samples also fit:",
    ...differing.flatMap((declaration) => declaration.split("\n")).map((line) => `  ${line}`),
  ];
}

/** Writes the type declarations, below comments on what the samples cannot decide. */
export function printTypes(inferred: Inferred): string {
  const declarations = printDeclarations(inferred.best);
  const caveats =
    !inferred.best.table && /\bint\b/.test(declarations)
      ? ["Samples do not show whether int is large enough. Past 2^53, write bigint."]
      : [];
  const comments = [...(inferred.best.notes ?? []), ...caveats, ...describeRunnerUp(inferred)].map(
    (line) => `// ${line}`,
  );
  return [...comments, declarations].join("\n");
}

function bindingName({ name, variable = name }: Member): string {
  return variable;
}

/** Writes names between braces, on one line if that leaves `room` columns for the text around them. */
function braced(names: readonly string[], room: number, indent: string): string {
  const oneLine = `{ ${names.join(", ")} }`;
  if (oneLine.length + room <= PRINT_WIDTH) return oneLine;
  return `{\n${names.map((name) => `${indent}  ${name},\n`).join("")}${indent}}`;
}

function bindingPattern(members: readonly Member[], room = 0): string {
  const elements = members.map((member) =>
    bindingName(member) === member.name ? member.name : `${member.name}: ${bindingName(member)}`,
  );
  return braced(elements, room, "");
}

function logStatement(members: readonly Member[], indent = ""): string {
  const call = `${indent}console.log();`;
  return `${indent}console.log(${braced(members.map(bindingName), call.length, indent)});`;
}

/** Writes the types, and the statements that read the input. With `logsValues`, those also print what they read. */
export function printReads(inferred: Inferred, logsValues: boolean): string {
  const { members, table } = inferred.best;
  const call = markerCall(inferred.best);
  const loop = (itemMembers: readonly Member[], list: string): string => {
    const body = logsValues ? `${logStatement(itemMembers, "  ")}\n` : "";
    return `for (const ${bindingPattern(itemMembers, `for (const  of ${list}) {`.length)} of ${list}) {\n${body}}`;
  };
  if (table) return `${printTypes(inferred)}\n\n${loop(members, call)}`;

  // Cases at the end are logged one by one. If only their count precedes them, it needs no variable.
  const last = members.at(-1);
  const isOnlyCases = last?.caseMembers && members.length === 2 && members[0]?.name === "t";
  const bound = isOnlyCases ? [last] : members;
  const loggedAtOnce = last?.caseMembers ? bound.slice(0, -1) : bound;
  return [
    `${printTypes(inferred)}\n`,
    `const ${bindingPattern(bound)} = ${call};`,
    ...(logsValues && loggedAtOnce.length > 0 ? [logStatement(loggedAtOnce)] : []),
    ...(logsValues && last?.caseMembers ? [loop(last.caseMembers, last.name)] : []),
  ].join("\n");
}

/** Writes a whole program that reads the input, in `encoding` if one is given, and prints it. */
export function printStarter(inferred: Inferred, encoding?: string): string {
  const [marker = "", ...types] = importsOf(inferred.best);
  const settings = [
    ...(encoding === undefined ? [] : [`encoding: ${quote(encoding)}`]),
    ...(inferred.best.table?.needsDecimalComma ? ["decimalComma: true"] : []),
  ];
  const header =
    settings.length === 0
      ? importLine([marker, ...types])
      : `${importLine([marker, "configure", ...types])}\n\nconfigure({ ${settings.join(", ")} });`;
  return `${header}\n\n${printReads(inferred, true)}\n`;
}
