// Writes a candidate type as source: its declarations alone, a starter program, or a module that
// tries it on samples.
import { NESTED_DECLARATION } from "../texts/json.js";
import { quote, withoutStringLiterals } from "../type-syntax.js";
import { declareRecord, PRINT_WIDTH, type Candidate, type Item, type Member } from "./members.js";

export interface Inferred {
  /** The best candidate that reads every sample. */
  readonly best: Candidate;
  /** The next candidate, if it costs nearly as little and reads every sample too. */
  readonly runnerUp: Candidate | undefined;
}

/** The types of the package that a candidate may use, in the order of an import. */
const IMPORTABLE_TYPES =
  "Block char Chars Counted Csv Digits f64 Format int Json Line Matches Row Split Until Vec Word".split(
    " ",
  );

/** Returns the identifiers in some declarations, other than keys and labels. */
function referencedNames(code: string): Set<string> {
  return new Set(withoutStringLiterals(code).match(/\b[A-Za-z]\w*\b(?!\??:)/g));
}

function printDeclarations({ members, aliases, table, log }: Candidate): string {
  const record = log ? [] : [declareRecord(table ? "Entry" : "Input", members)];
  const code = [...aliases, ...record].join("\n");
  return referencedNames(code).has("Nested") ? `${NESTED_DECLARATION}\n${code}` : code;
}

function markerCall({ table, log }: Candidate): string {
  if (log) return `$lines<${log.lineType}>()`;
  return table ? `$table<Entry>(${table.options})` : "$readAll<Input>()";
}

/** Returns the import specifiers that a candidate needs, such as `$readAll` and `type int`. */
export function importsOf(candidate: Candidate): string[] {
  const call = markerCall(candidate);
  const names = referencedNames(`${printDeclarations(candidate)}\n${call}`);
  return [
    call.slice(0, call.indexOf("<")),
    ...IMPORTABLE_TYPES.filter((name) => names.has(name)).map((name) => `type ${name}`),
  ];
}

export function importLine(specifiers: readonly string[]): string {
  return `import { ${specifiers.join(", ")} } from "inputln";`;
}

/** Writes a module whose `read` throws unless the candidate reads all of a sample, and counts the entries of a log. */
export function trialModule(candidate: Candidate): string {
  const call = markerCall(candidate);
  const isLazy = candidate.table ?? candidate.log;
  return `${importLine([...importsOf(candidate), "configure", "withInput"])}
    ${printDeclarations(candidate)}
    export function read(sample: string): number {
      let entries = 0;
      configure({ decimalComma: ${candidate.table?.needsDecimalComma ?? false} });
      try {
        withInput(sample, () => {
          ${isLazy ? `for (const each of ${call}) if (typeof each !== "string") entries++;` : `${call};`}
        });
        return entries;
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
    !inferred.best.table && !inferred.best.log && /\bint\b/.test(declarations)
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

function logStatement(names: readonly string[], indent = ""): string {
  const call = `${indent}console.log();`;
  return `${indent}console.log(${braced(names, call.length, indent)});`;
}

function forOf(binding: (room: number) => string, list: string, body: string | undefined): string {
  const head = `for (const ${binding(`for (const  of ${list}) {`.length)} of ${list}) {`;
  return [head, ...(body === undefined ? [] : [body]), "}"].join("\n");
}

function itemBinding({ form, names }: Item, room: number): string {
  if (form === "record") return braced(names, room, "");
  return form === "tuple" ? `[${names.join(", ")}]` : names.join();
}

/** Writes the statements that read the input. With `logsValues`, they also print what they read. */
function printStatements(candidate: Candidate, logsValues: boolean): string[] {
  const { members, table, log } = candidate;
  const call = markerCall(candidate);
  const logging = (statement: string): string | undefined => (logsValues ? statement : undefined);
  if (log) return [forOf(() => "entry", call, logging("  console.log(entry);"))];
  if (table) {
    const body = logging(logStatement(members.map(bindingName), "  "));
    return [forOf((room) => bindingPattern(members, room), call, body)];
  }

  // Cases get a loop. If only their count precedes them, it needs no variable.
  const isOnlyCases = members.length === 2 && members[0]?.name === "t" && members[1]?.item;
  const bound = isOnlyCases ? members.slice(1) : members;
  const loggedAtOnce = bound.filter(({ item }) => !item).map(bindingName);
  return [
    `const ${bindingPattern(bound)} = ${call};`,
    ...(logsValues && loggedAtOnce.length > 0 ? [logStatement(loggedAtOnce)] : []),
    ...bound.flatMap(({ name, item }) =>
      item
        ? forOf((room) => itemBinding(item, room), name, logging(logStatement(item.names, "  ")))
        : [],
    ),
  ];
}

/** Writes the types, and the statements that read the input. With `logsValues`, those also print what they read. */
export function printReads(inferred: Inferred, logsValues: boolean): string {
  return [`${printTypes(inferred)}\n`, ...printStatements(inferred.best, logsValues)].join("\n");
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
