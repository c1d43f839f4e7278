// The branches for a union's alternatives that start with a literal, or with a pattern's text.
import type { Layout } from "../shape/layout.js";
import { discriminantOf, type LiteralDiscriminant } from "../shape/lookahead/discriminant.js";
import { type Branches, emitInBlock, ifElse } from "./branches.js";
import { block, code, indent, lines, literal } from "./builders.js";
import type { Code } from "./code.js";
import { type EmitContext, freshVariable } from "./context.js";
import { choiceList } from "./emit-layout.js";
import { emitStopAtMarks } from "./field-ends.js";

export interface Discriminated {
  readonly alternatives: readonly Layout[];
  readonly tryChoice: "tryChoice" | "tryLastChoice";
  /** The path of the first field, for errors. */
  readonly path: string | undefined;
  readonly context: EmitContext;
}

/** Tries the longest text first, since a shorter one may be its start. */
export function branchOnText(
  { alternatives, context }: Discriminated,
  otherwise: Branches,
): Branches {
  const patterns = alternatives.flatMap((shape) => {
    const discriminant = discriminantOf(shape);
    return discriminant?.kind === "text" ? [{ shape, text: discriminant.text }] : [];
  });
  patterns.sort((a, b) => b.text.length - a.text.length);
  return ifElse(
    patterns.map(({ shape, text }) => [
      startsAlternative(text, alternatives, context),
      emitInBlock(shape, context),
    ]),
    otherwise,
  );
}

/** Whether the input starts with a pattern's text, and is not a literal that is longer still. */
function startsAlternative(
  text: string,
  alternatives: readonly Layout[],
  { names }: EmitContext,
): Code {
  const cases = literalCases(alternatives);
  const longer = cases
    .flatMap(({ values }) => values)
    .filter((value) => {
      const spelled = String(value).toLowerCase();
      return spelled.length > text.length && spelled.startsWith(text.toLowerCase());
    });
  const starts = names.call("startsWith", text);
  if (longer.length === 0) return starts;
  const stop = cases.find((each) => each.stop)?.stop;
  return code`${starts} && ${names.call("peekChoice", choiceList(longer), stop)} === ${names.undefined}`;
}

function literalCases(
  alternatives: readonly Layout[],
): (LiteralDiscriminant & { shape: Layout })[] {
  return alternatives.flatMap((shape) => {
    const discriminant = discriminantOf(shape);
    return discriminant?.kind === "literals" ? [{ ...discriminant, shape }] : [];
  });
}

/** A switch on the first field. `isExhaustive`: `otherwise` only throws, as `choice` does itself. */
export function branchOnLiteral(
  { alternatives, tryChoice, path, context }: Discriminated,
  otherwise: Branches,
  isExhaustive: boolean,
): Branches {
  const { names } = context;
  const cases = literalCases(alternatives);
  if (cases.length === 0) return otherwise;

  // In a split or a pattern, the discriminant is left for its own region to read.
  const isPeeked = cases.some(({ stop }) => stop !== undefined);
  const stop = cases.find((each) => each.stop)?.stop;
  const needsDefault = isPeeked || !isExhaustive;
  const choices = choiceList(cases.flatMap(({ values }) => values));
  const lookUp = isPeeked
    ? names.call("peekChoice", choices, stop)
    : needsDefault
      ? names.call(tryChoice, choices, path)
      : emitStopAtMarks(names.call("choice", choices, path), alternatives, context);
  const needsVariable = !isPeeked && cases.some(({ values }) => values.length > 1);
  const stored = needsVariable ? freshVariable(context, "tag") : undefined;

  const branches = cases.map(({ values, shape }) => {
    const [only] = values;
    const known = values.length === 1 && only !== undefined ? literal(only) : stored;
    const labels = [...new Set(values)].map((value) => code`case ${value}:`);
    return [lines(labels), emitInBlock(shape, context, isPeeked ? undefined : known)] as const;
  });
  return (exit) => {
    const breaks = exit.returns ? [] : [code`break;`];
    const clauses = branches.map(([labels, each]) => clause(labels, exit.finish(each), breaks));
    if (needsDefault) clauses.push(clause(code`default:`, otherwise(exit), []));
    const statement = code`switch (${stored ?? lookUp}) ${block(clauses)}`;
    return stored ? [code`const ${stored} = ${lookUp};`, statement] : [statement];
  };
}

/** A clause of a switch. More than one statement may declare variables, and so needs braces. */
function clause(labels: Code, body: readonly Code[], breaks: readonly Code[]): Code {
  const all = [...body, ...breaks];
  return body.length > 1 ? code`${labels} ${block(all)}` : code`${labels}${indent(all)}`;
}
