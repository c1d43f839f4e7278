import type { AnyShape, Layout, UnionLayout } from "../shape/layout.js";
import { spellLiteral } from "../shape/literals.js";
import { discriminantOf } from "../shape/lookahead/discriminant.js";
import { leadingMember } from "../shape/lookahead/first-set.js";
import { isSingleField } from "../shape/predicates.js";
import { traitsOf } from "../shape/scalar-traits.js";
import { contentOf } from "../shape/traverse.js";
import { branching, either, unconditional } from "./branches.js";
import { code } from "./builders.js";
import { asOperand, type EmitContext, fromExpression, type ReadCode } from "./context.js";
import { branchOnLiteral, branchOnText, type Discriminated } from "./discriminants.js";
import { asChoice, choiceList, emitLayout } from "./emit-layout.js";
import { emitScalarCall } from "./lengths.js";
import { pathTo } from "./records.js";

/** Tries the alternatives that have a discriminant, and then the others. */
export function emitByFirstField(
  shape: UnionLayout,
  literalsStandAlone: boolean,
  context: EmitContext,
): ReadCode {
  const { names } = context;
  const { alternatives } = shape;
  const path = alternatives.some(isSingleField)
    ? context.path
    : firstPath(alternatives[0], context.path);
  const mismatch = names.call("mismatch", choiceList(alternatives.flatMap(descriptionsOf)), path);
  const otherwise = emitUndiscriminated(shape, fromExpression(mismatch), context);

  const tryChoice = literalsStandAlone ? "tryLastChoice" : "tryChoice";
  const discriminated = alternatives.filter(discriminantOf);
  const [first] = discriminated;
  if (!first) return otherwise;
  if (first.kind === "choice" && discriminated.length === 1 && otherwise.statements.length === 0) {
    const choices = choiceList(first.choices.map(({ value }) => value));
    const tried = asChoice(first, names.call(tryChoice, choices, path), true);
    return {
      statements: [],
      value: code`${tried.value} ?? ${asOperand(otherwise)}`,
      needsParentheses: true,
    };
  }
  const isExhaustive = alternatives.every((each) => discriminantOf(each)?.kind === "literals");
  const branches: Discriminated = { alternatives: discriminated, tryChoice, path, context };
  return branching(shape, context, () =>
    branchOnText(branches, branchOnLiteral(branches, unconditional(otherwise), isExhaustive)),
  );
}

/** Tries the alternatives that start with no literal, each before those after it. */
function emitUndiscriminated(
  shape: UnionLayout,
  mismatch: ReadCode,
  context: EmitContext,
): ReadCode {
  const others = shape.alternatives.filter((each) => !discriminantOf(each));
  return others.reduceRight((otherwise, each) => {
    const read = emitLayout(each, context);
    const test = each.kind === "scalar" && traitsOf(each.scalar).test;
    if (!test) return read;
    return either(shape, context, emitScalarCall(test.call, context), read, otherwise);
  }, mismatch);
}

function descriptionsOf(shape: Layout): string[] {
  const discriminant = discriminantOf(shape);
  if (discriminant) {
    return discriminant.kind === "text"
      ? [spellLiteral(discriminant.text.trim())]
      : discriminant.values.map(spellLiteral);
  }
  const test = shape.kind === "scalar" && traitsOf(shape.scalar).test;
  return test ? [test.expected] : [];
}

/** The path of the first field, which an error about the discriminant names. */
function firstPath(shape: AnyShape | undefined, path: string | undefined): string | undefined {
  const first = shape && leadingMember(contentOf(shape));
  return first ? firstPath(first.shape, pathTo(path, first.name, 0)) : path;
}
