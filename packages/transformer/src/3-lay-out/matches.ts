// `Matches` has two steps for each alternative: a finder, which only looks, and a shape that reads
// the fields that it found.
import { faults } from "../diagnostics/catalogue.js";
import { alwaysTie } from "../shape/covers.js";
import { patternLength } from "../shape/literal-text.js";
import { SCALARS } from "../shape/scalars.js";
import { inRegion, textFormOf } from "../shape/parts.js";
import type { ChoiceShape, Field, Finder, ListShape, RecordShape, Shape } from "../shape/shape.js";
import { layOut } from "./lay-out.js";
import { numeralOf } from "./own-ends.js";
import { withOptionalBlank } from "./patterns.js";
import { alone, type Place } from "./place.js";
import { takeRestOfLine } from "./regions.js";

type Step = Finder[number];

function longestFirst({ choices }: ChoiceShape): string[] {
  return choices.map(({ value }) => String(value)).sort((a, b) => b.length - a.length);
}

/** How to find a field that has `next` after it, if it can be found. */
function stepFor({ shape, width }: Pick<Field, "shape" | "width">, next: string): Step | undefined {
  const numeral = numeralOf(shape);
  const literals = shape.kind === "choice" ? longestFirst(shape) : undefined;
  if (literals?.includes("")) return undefined;
  const isText = shape.kind === "scalar" && !shape.scalar.test;
  if (width) {
    const content = numeral ?? literals;
    if (content) return ["width", width.gap, width.characters, content];
    return shape.kind === "scalar" && isText && shape.scalar.type === "string"
      ? ["width", width.gap, width.characters]
      : undefined;
  }
  if (numeral) return ["number", numeral];
  if (literals) return ["literal", literals, next];
  if (shape.kind === "scalar" && shape.scalar === SCALARS.char) return ["char"];
  if (shape.kind === "scalar" && shape.scalar === SCALARS.Line) return ["phrase", next];
  return isText || shape.kind === "custom" ? ["word", next.split(" ")[0] ?? ""] : undefined;
}

function finderOfPattern({ fields, textAfter = "" }: RecordShape): Finder | undefined {
  const texts = [
    ...fields.map(({ textBefore = "", width }) =>
      width ? textBefore.replace(/ $/, "") : withOptionalBlank(textBefore),
    ),
    textAfter,
  ];
  const text = (index: number): Step[] => (texts[index] ? [["text", texts[index]]] : []);
  const steps: Step[] = [];
  for (const [index, field] of fields.entries()) {
    const step = stepFor(field, texts[index + 1] ?? "");
    if (!step || (step[0] === "phrase" && fields.length === 1 && texts.join("") === "")) {
      return undefined;
    }
    steps.push(...text(index), step);
  }
  return [...steps, ...text(fields.length)];
}

function finderOf(shape: Shape): Finder | undefined {
  if (shape.kind === "record") {
    return shape.textAfter === undefined ? undefined : finderOfPattern(shape);
  }
  const step = shape.kind === "choice" || numeralOf(shape) ? stepFor({ shape }, "") : undefined;
  return step && [step];
}

function asFound(shape: Shape, place: Place): Shape {
  if (shape.kind !== "record") {
    return inRegion({ kind: "found" }, layOut(shape, alone(place, "piece")));
  }
  // For the faults that any pattern can have.
  layOut(shape, alone(place));
  const { kind, form, origin } = shape;
  const fields = shape.fields.map(({ name, presence, shape }) => ({
    name,
    presence,
    shape: asFound(shape, place),
  }));
  return { kind, form, fields, origin };
}

/** A literal that depends on the input counts as its shortest form. */
function leastLiteral(shape: Shape): number {
  if (shape.kind === "choice") return Math.min(...longestFirst(shape).map(({ length }) => length));
  if (shape.kind !== "record") return 0;
  return shape.fields.reduce((sum, field) => sum + leastLiteral(field.shape), patternLength(shape));
}

/** Those with the most literal text first. Beside others, each literal has a place of its own. */
function alternativesOf(item: Shape): Shape[] {
  if (item.kind !== "union") return [item];
  return item.alternatives
    .flatMap((each): Shape[] =>
      each.kind === "choice"
        ? each.choices.map((choice) => ({ ...each, choices: [choice] }))
        : [each],
    )
    .sort((a, b) => leastLiteral(b) - leastLiteral(a) || (textFormOf(a) < textFormOf(b) ? -1 : 1));
}

export function layOutMatches(shape: ListShape, place: Place): Shape {
  const alternatives = alternativesOf(shape.item);
  const finders = alternatives.flatMap((each) => {
    const finder = finderOf(each);
    if (!finder) place.report(each.origin, faults.cannotBeFound());
    return finder ? [finder] : [];
  });
  if (finders.length < alternatives.length) return shape;
  const hasTie = alternatives.some((a, i) =>
    alternatives.slice(i + 1).some((b) => alwaysTie(a, b) || (numeralOf(a) && numeralOf(b))),
  );
  if (hasTie) place.report(shape.item.origin, faults.tiedAlternatives());

  const found = alternatives.map((each) => asFound(each, place));
  const [only] = found;
  const item: Shape =
    only && found.length === 1
      ? only
      : { kind: "union", alternatives: found, origin: shape.item.origin };
  return takeRestOfLine({ ...shape, item, length: { kind: "matches", finders } }, "Matches", place);
}
