import { isSingleField, leadOf, spell, type LiteralLead } from "../shape/lead.js";
import { contentOf, type Shape, type UnionShape } from "../shape/shape.js";
import { block, code, indent, join, literal, typeOnly, type Code } from "./code.js";
import { asChoice, choiceList, emitShape } from "./emit-shape.js";
import {
  expression,
  operand,
  statements,
  variable,
  type Context,
  type Reading,
} from "./reading.js";
import { pathTo } from "./records.js";
import { typeOf } from "./types.js";

function descriptionsOf(shape: Shape): string[] {
  const lead = leadOf(shape);
  if (lead) return lead.kind === "text" ? [spell(lead.text.trim())] : lead.values.map(spell);
  return shape.kind === "scalar" && shape.scalar.test ? [shape.scalar.test.expected] : [];
}

/** The path of the first field, which an error about the tag names. */
function firstPath(shape: Shape | undefined, path: string | undefined): string | undefined {
  const content = shape && contentOf(shape);
  const first =
    content?.kind === "record" && !content.fields[0]?.textBefore ? content.fields[0] : undefined;
  return first ? firstPath(first.shape, pathTo(path, first.name, 0)) : path;
}

export function emitUnion(shape: UnionShape, context: Context): Reading {
  const { names } = context;
  const { alternatives } = shape;
  const tagPath = alternatives.some(isSingleField)
    ? context.path
    : firstPath(alternatives[0], context.path);
  const mismatch = expression(
    names.call("mismatch", choiceList(alternatives.flatMap(descriptionsOf)), tagPath),
  );

  // Built from the last to the first: each untagged alternative is tried before those after it.
  const untagged = (inner: Context): Reading =>
    alternatives
      .filter((each) => !leadOf(each))
      .reduceRight((otherwise, each) => {
        const reading = emitShape(each, inner);
        if (each.kind !== "scalar" || !each.scalar.test) return reading;
        const test = names.apply(each.scalar.test.call);
        if (otherwise.steps.length === 0)
          return {
            steps: [],
            value: code`${test} ? ${reading.value} : ${otherwise.value}`,
            isLoose: true,
          };
        return assigned(shape, context, (assign) => [
          code`if (${test}) ${block(assign(reading))} else ${block(assign(otherwise))}`,
        ]);
      }, mismatch);

  const tagged = alternatives.filter(leadOf);
  const [first] = tagged;
  if (!first) return untagged(context);
  const otherwise = untagged(context);
  if (first.kind === "choice" && tagged.length === 1 && otherwise.steps.length === 0) {
    const tried = asChoice(
      first,
      names.call("tryChoice", choiceList(first.choices.map(({ value }) => value)), tagPath),
      true,
    );
    return { steps: [], value: code`${tried.value} ?? ${operand(otherwise)}`, isLoose: true };
  }
  return assigned(shape, context, (assign) => {
    const isExhaustive = alternatives.every((each) => leadOf(each)?.kind === "literals");
    const byLiteral = emitSwitch(
      tagged,
      isExhaustive ? undefined : assign(otherwise),
      tagPath,
      assign,
      context,
    );
    return byText(tagged, byLiteral, assign, context);
  });
}

type Assign = (reading: Reading) => Code[];

/** A variable that the branches made by `branch` assign. */
function assigned(shape: Shape, context: Context, branch: (assign: Assign) => Code[]): Reading {
  const value = variable(context);
  const declaration = code`let ${value}${typeOnly(code`: ${typeOf(shape, context.names)}`)};`;
  const branches = branch((reading) => [
    ...statements(reading.steps),
    code`${value} = ${reading.value};`,
  ]);
  return { steps: [declaration, ...branches].map((statement) => ({ statement })), value };
}

/** Patterns that start with text are tried first, the longest text before the shorter. */
function byText(
  tagged: readonly Shape[],
  otherwise: Code[],
  assign: Assign,
  context: Context,
): Code[] {
  const patterns = tagged.flatMap((shape) => {
    const lead = leadOf(shape);
    return lead?.kind === "text" ? [{ shape, text: lead.text }] : [];
  });
  if (patterns.length === 0) return otherwise;
  const branches = patterns
    .sort((a, b) => b.text.length - a.text.length)
    .map(
      ({ shape, text }) =>
        code`if (${context.names.call("startsWith", text)}) ${block(assign(emitShape(shape, context)))}`,
    );
  return [join([...branches, block(otherwise)], " else ")];
}

function emitSwitch(
  tagged: readonly Shape[],
  otherwise: Code[] | undefined,
  path: string | undefined,
  assign: Assign,
  context: Context,
): Code[] {
  const { names } = context;
  const cases = tagged.flatMap((shape): (LiteralLead & { shape: Shape })[] => {
    const lead = leadOf(shape);
    return lead?.kind === "literals" ? [{ ...lead, shape }] : [];
  });
  if (cases.length === 0) return otherwise ?? [];

  // In a split or a pattern, the tag is left for its own region to read.
  const stops = cases.flatMap(({ stop }) => stop ?? []);
  const isPeeked = stops.length > 0;
  const choices = choiceList(cases.flatMap(({ values }) => values));
  const lookUp = isPeeked
    ? names.call(
        "peekChoice",
        choices,
        stops.find((stop) => stop !== ""),
      )
    : names.call(otherwise ? "tryChoice" : "choice", choices, path);
  const tag =
    !isPeeked && cases.some(({ values }) => values.length > 1)
      ? variable(context, "tag")
      : undefined;

  const clauses = cases.flatMap(({ values, shape }) => {
    const known = values.length === 1 && values[0] !== undefined ? literal(values[0]) : tag;
    const body = [
      ...assign(emitShape(shape, { ...context, tag: isPeeked ? undefined : known })),
      code`break;`,
    ];
    const labels = join(
      [...new Set(values)].map((value) => code`case ${value}:`),
      "\n",
    );
    return clause(labels, body, 2);
  });
  const unmatched = isPeeked
    ? [
        code`throw ${names.call("mismatch", choiceList(cases.flatMap(({ values }) => values.map(spell))), path)};`,
      ]
    : undefined;
  const last = otherwise ?? unmatched;
  if (last) clauses.push(clause(code`default:`, last, 1));
  return [
    ...(tag ? [code`const ${tag} = ${lookUp};`] : []),
    code`switch (${tag ?? lookUp}) ${block(clauses)}`,
  ];
}

/** A body of more than `plainLength` statements declares variables, and so needs braces. */
function clause(labels: Code, body: readonly Code[], plainLength: number): Code {
  return body.length > plainLength
    ? code`${labels} ${block(body)}`
    : code`${labels}${indent(body)}`;
}
