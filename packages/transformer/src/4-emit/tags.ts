// The branches for a union's alternatives that start with a literal, or with a pattern's text.
import { discriminantOf, type LiteralDiscriminant } from "../shape/lead.js";
import type { Shape } from "../shape/shape.js";
import { emitInBlock, ifElse, type Branches } from "./branches.js";
import { block, code, indent, join, literal, type Code } from "./code.js";
import { choiceList } from "./emit-shape.js";
import { beforeMarks } from "./field-ends.js";
import { freshVariable, type EmitContext } from "./context.js";

export interface Tags {
  readonly tagged: readonly Shape[];
  readonly tryChoice: "tryChoice" | "tryLastChoice";
  /** The path of the tag. */
  readonly path: string | undefined;
  readonly context: EmitContext;
}

/** Tries the longest text first, since a shorter one may be its start. */
export function branchOnText({ tagged, context }: Tags, otherwise: Branches): Branches {
  const patterns = tagged.flatMap((shape) => {
    const lead = discriminantOf(shape);
    return lead?.kind === "text" ? [{ shape, text: lead.text }] : [];
  });
  patterns.sort((a, b) => b.text.length - a.text.length);
  return ifElse(
    patterns.map(({ shape, text }) => [
      startsAlternative(text, tagged, context),
      emitInBlock(shape, context),
    ]),
    otherwise,
  );
}

/** Whether the input starts with a pattern's text, and is not a literal that is longer still. */
function startsAlternative(text: string, tagged: readonly Shape[], { names }: EmitContext): Code {
  const cases = literalCases(tagged);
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

function literalCases(tagged: readonly Shape[]): (LiteralDiscriminant & { shape: Shape })[] {
  return tagged.flatMap((shape) => {
    const lead = discriminantOf(shape);
    return lead?.kind === "literals" ? [{ ...lead, shape }] : [];
  });
}

/** A switch on the first field. `isExhaustive`: `otherwise` only throws, as `choice` does itself. */
export function branchOnLiteral(
  { tagged, tryChoice, path, context }: Tags,
  otherwise: Branches,
  isExhaustive: boolean,
): Branches {
  const { names } = context;
  const cases = literalCases(tagged);
  if (cases.length === 0) return otherwise;

  // In a split or a pattern, the tag is left for its own region to read.
  const isPeeked = cases.some(({ stop }) => stop !== undefined);
  const stop = cases.find((each) => each.stop)?.stop;
  const needsDefault = isPeeked || !isExhaustive;
  const choices = choiceList(cases.flatMap(({ values }) => values));
  const lookUp = isPeeked
    ? names.call("peekChoice", choices, stop)
    : needsDefault
      ? names.call(tryChoice, choices, path)
      : beforeMarks(names.call("choice", choices, path), tagged, context);
  const needsVariable = !isPeeked && cases.some(({ values }) => values.length > 1);
  const stored = needsVariable ? freshVariable(context, "tag") : undefined;

  const readings = cases.map(({ values, shape }) => {
    const [only] = values;
    const known = values.length === 1 && only !== undefined ? literal(only) : stored;
    const labels = [...new Set(values)].map((value) => code`case ${value}:`);
    return [join(labels, "\n"), emitInBlock(shape, context, isPeeked ? undefined : known)] as const;
  });
  return (ending) => {
    const exit = ending.returns ? [] : [code`break;`];
    const clauses = readings.map(([labels, each]) => clause(labels, ending.of(each), exit));
    if (needsDefault) clauses.push(clause(code`default:`, otherwise(ending), []));
    const statement = code`switch (${stored ?? lookUp}) ${block(clauses)}`;
    return stored ? [code`const ${stored} = ${lookUp};`, statement] : [statement];
  };
}

/** More than one statement may declare variables, and so needs braces. */
function clause(labels: Code, body: readonly Code[], exit: readonly Code[]): Code {
  const all = [...body, ...exit];
  return body.length > 1 ? code`${labels} ${block(all)}` : code`${labels}${indent(all)}`;
}
