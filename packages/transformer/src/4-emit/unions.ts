import { isSingleField, discriminantOf, spellLiteral } from "../shape/lead.js";
import { contentOf } from "../shape/traverse.js";
import { traitsOf } from "../shape/scalar-traits.js";
import type { Shape, UnionShape } from "../shape/shape.js";
import { branching, either, only } from "./branches.js";
import { code } from "./code.js";
import { asChoice, choiceList, emitShape } from "./emit-shape.js";
import { emitScalarCall } from "./lengths.js";
import { fromExpression, asOperand, type EmitContext, type ReadCode } from "./context.js";
import { pathTo } from "./records.js";
import { branchOnLiteral, branchOnText, type Tags } from "./tags.js";

export function emitUnion(shape: UnionShape, context: EmitContext): ReadCode {
  const { names } = context;
  const { alternatives } = shape;
  const path = alternatives.some(isSingleField)
    ? context.path
    : firstPath(alternatives[0], context.path);
  const mismatch = names.call("mismatch", choiceList(alternatives.flatMap(descriptionsOf)), path);
  const otherwise = emitUntagged(shape, fromExpression(mismatch), context);

  const tryChoice = shape.literalsStandAlone ? "tryLastChoice" : "tryChoice";
  const tagged = alternatives.filter(discriminantOf);
  const [first] = tagged;
  if (!first) return otherwise;
  if (first.kind === "choice" && tagged.length === 1 && otherwise.statements.length === 0) {
    const choices = choiceList(first.choices.map(({ value }) => value));
    const tried = asChoice(first, names.call(tryChoice, choices, path), true);
    return {
      statements: [],
      value: code`${tried.value} ?? ${asOperand(otherwise)}`,
      needsParentheses: true,
    };
  }
  const isExhaustive = alternatives.every((each) => discriminantOf(each)?.kind === "literals");
  const tags: Tags = { tagged, tryChoice, path, context };
  return branching(shape, context, () =>
    branchOnText(tags, branchOnLiteral(tags, only(otherwise), isExhaustive)),
  );
}

/** Tries the alternatives that start with no literal, each before those after it. */
function emitUntagged(shape: UnionShape, mismatch: ReadCode, context: EmitContext): ReadCode {
  const untagged = shape.alternatives.filter((each) => !discriminantOf(each));
  return untagged.reduceRight((otherwise, each) => {
    const reading = emitShape(each, context);
    const test = each.kind === "scalar" && traitsOf(each.scalar).test;
    if (!test) return reading;
    return either(shape, context, emitScalarCall(test.call, context), reading, otherwise);
  }, mismatch);
}

function descriptionsOf(shape: Shape): string[] {
  const lead = discriminantOf(shape);
  if (lead)
    return lead.kind === "text" ? [spellLiteral(lead.text.trim())] : lead.values.map(spellLiteral);
  const test = shape.kind === "scalar" && traitsOf(shape.scalar).test;
  return test ? [test.expected] : [];
}

/** The path of the first field, which an error about the tag names. */
function firstPath(shape: Shape | undefined, path: string | undefined): string | undefined {
  const content = shape && contentOf(shape);
  const first = content?.kind === "record" ? content.members[0] : undefined;
  return first && !first.textBefore ? firstPath(first.shape, pathTo(path, first.name, 0)) : path;
}
