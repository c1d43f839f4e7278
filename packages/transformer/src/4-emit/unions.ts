import { isSingleField, leadOf, spell } from "../shape/lead.js";
import { contentOf } from "../shape/parts.js";
import type { Shape, UnionShape } from "../shape/shape.js";
import { branching, either, only } from "./branches.js";
import { code } from "./code.js";
import { asChoice, choiceList, emitShape } from "./emit-shape.js";
import { emitScalarCall } from "./lengths.js";
import { expression, operand, type Context, type Reading } from "./reading.js";
import { pathTo } from "./records.js";
import { branchOnLiteral, branchOnText, type Tags } from "./tags.js";

export function emitUnion(shape: UnionShape, context: Context): Reading {
  const { names } = context;
  const { alternatives } = shape;
  const path = alternatives.some(isSingleField)
    ? context.path
    : firstPath(alternatives[0], context.path);
  const mismatch = names.call("mismatch", choiceList(alternatives.flatMap(descriptionsOf)), path);
  const otherwise = emitUntagged(shape, expression(mismatch), context);

  const tryChoice = shape.literalsStandAlone ? "tryLastChoice" : "tryChoice";
  const tagged = alternatives.filter(leadOf);
  const [first] = tagged;
  if (!first) return otherwise;
  if (first.kind === "choice" && tagged.length === 1 && otherwise.steps.length === 0) {
    const choices = choiceList(first.choices.map(({ value }) => value));
    const tried = asChoice(first, names.call(tryChoice, choices, path), true);
    return { steps: [], value: code`${tried.value} ?? ${operand(otherwise)}`, isLoose: true };
  }
  const isExhaustive = alternatives.every((each) => leadOf(each)?.kind === "literals");
  const tags: Tags = { tagged, tryChoice, path, context };
  return branching(shape, context, () =>
    branchOnText(tags, branchOnLiteral(tags, only(otherwise), isExhaustive)),
  );
}

/** Tries the alternatives that start with no literal, each before those after it. */
function emitUntagged(shape: UnionShape, mismatch: Reading, context: Context): Reading {
  const untagged = shape.alternatives.filter((each) => !leadOf(each));
  return untagged.reduceRight((otherwise, each) => {
    const reading = emitShape(each, context);
    if (each.kind !== "scalar" || !each.scalar.test) return reading;
    return either(
      shape,
      context,
      emitScalarCall(each.scalar.test.call, context),
      reading,
      otherwise,
    );
  }, mismatch);
}

function descriptionsOf(shape: Shape): string[] {
  const lead = leadOf(shape);
  if (lead) return lead.kind === "text" ? [spell(lead.text.trim())] : lead.values.map(spell);
  return shape.kind === "scalar" && shape.scalar.test ? [shape.scalar.test.expected] : [];
}

/** The path of the first field, which an error about the tag names. */
function firstPath(shape: Shape | undefined, path: string | undefined): string | undefined {
  const content = shape && contentOf(shape);
  const first = content?.kind === "record" ? content.fields[0] : undefined;
  return first && !first.textBefore ? firstPath(first.shape, pathTo(path, first.name, 0)) : path;
}
