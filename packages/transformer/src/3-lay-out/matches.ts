// `Matches` has two steps for each alternative: a finder, which only looks, and a shape that reads
// the fields that it found.
import { faults } from "../diagnostics/catalogue.js";
import { acceptsBlank } from "../shape/blank.js";
import { alwaysTie } from "./ties.js";
import { patternLength } from "./literal-length.js";
import { inRegion, structuralKey } from "../shape/traverse.js";
import { traitsOf, type Numeral } from "../shape/scalar-traits.js";
import type { ChoiceShape, Member, Finder, ListShape, RecordShape, Shape } from "../shape/shape.js";
import { layOut } from "./lay-out.js";
import { alphabetOf, numeralOf } from "./self-delimiting.js";
import { markOf, withOptionalBlank } from "./patterns.js";
import { alone, type LayoutContext } from "./context.js";
import { takeRestOfLine } from "./regions.js";

type Step = Finder[number];

function longestFirst({ choices }: ChoiceShape): string[] {
  return choices.map(({ value }) => String(value)).sort((a, b) => b.length - a.length);
}

/** Where a literal is a number, it must be all of one. `beside` is the numeral of another alternative. */
function literalStep(shape: ChoiceShape, next: string, beside: Numeral | undefined): Step {
  const values = shape.choices.map(({ value }) => value);
  const numbers = values.filter((value) => typeof value === "number" || typeof value === "bigint");
  const texts = longestFirst(shape).filter(
    (text) => !numbers.some((each) => String(each) === text),
  );
  const hasFraction = numbers.some((each) => !Number.isInteger(Number(each)));
  const numeral = hasFraction ? "decimal" : beside === "digits" ? undefined : beside;
  const isUsual = numbers.length === 0 || numeral === undefined || numeral === 10;
  return ["literal", [...texts, ...numbers], next, ...(isUsual ? [] : [numeral])];
}

/** How to find a field that has `next` after it, if it can be found. */
function stepFor(
  { shape, width }: Pick<Member, "shape" | "width">,
  next: string,
  touchesField = false,
  beside?: Numeral,
): Step | undefined {
  const numeral = numeralOf(shape);
  const literals = shape.kind === "choice" ? longestFirst(shape) : undefined;
  if (literals?.includes("")) return undefined;
  const isText = shape.kind === "scalar" && !traitsOf(shape.scalar).test;
  if (width) {
    const content = numeral ?? literals;
    if (content) return ["width", width.gap, width.characters, content];
    return shape.kind === "scalar" && isText && traitsOf(shape.scalar).valueType === "string"
      ? ["width", width.gap, width.characters]
      : undefined;
  }
  if (numeral) return ["number", numeral];
  const alphabet = alphabetOf(shape);
  if (alphabet) return ["letters", alphabet, ...(acceptsBlank(shape) === true ? [0] : [])];
  if (literals && touchesField) return ["literal", literals];
  if (shape.kind === "choice") return literalStep(shape, next, beside);
  if (shape.kind === "scalar" && shape.scalar.kind === "char") return ["char"];
  if (shape.kind === "scalar" && shape.scalar.kind === "line") return ["phrase", next];
  return isText || shape.kind === "custom" ? ["word", next.split(" ")[0] ?? ""] : undefined;
}

/** The step for a field that may touch the `mark` after it. A phrase ends only at the whole of the next text. */
function beforeMark(field: Member, mark: string | undefined): Step | undefined {
  const step = mark === undefined || field.width ? undefined : stepFor(field, "");
  if (step?.[0] === "word") return ["wordBeforeMark", mark ?? ""];
  return step?.[0] === "phrase" ? undefined : step;
}

/** Beside other alternatives, a blank before punctuation is needed: `1-2` must stay two integers. */
function finderOfPattern(
  { members: fields, textAfter = "" }: RecordShape,
  isAlone: boolean,
): Finder | undefined {
  const texts = [
    ...fields.map(({ textBefore = "", width }) =>
      width ? textBefore.replace(/ $/, "") : withOptionalBlank(textBefore),
    ),
    textAfter,
  ];
  const text = (each = ""): Step[] => (each ? [["text", each]] : []);
  const steps = text(texts[0]);
  for (const [index, field] of fields.entries()) {
    const next = texts[index + 1] ?? "";
    const step = stepFor(field, next, next === "" && index < fields.length - 1);
    if (!step || (step[0] === "phrase" && fields.length === 1 && texts.join("") === "")) {
      return undefined;
    }
    const touching = isAlone && beforeMark(field, markOf(next));
    steps.push(
      ...(touching ? [touching, ["mark", next.slice(1)] as const] : [step, ...text(next)]),
    );
  }
  return steps;
}

function finderOf(shape: Shape, beside: Numeral | undefined, isAlone: boolean): Finder | undefined {
  if (shape.kind === "record") {
    return shape.textAfter === undefined ? undefined : finderOfPattern(shape, isAlone);
  }
  const step =
    shape.kind === "choice" || numeralOf(shape) || alphabetOf(shape)
      ? stepFor({ shape }, "", false, beside)
      : undefined;
  return step && [step];
}

function asFound(shape: Shape, place: LayoutContext): Shape {
  if (shape.kind !== "record") {
    return inRegion({ kind: "found" }, layOut(shape, alone(place, "piece")));
  }
  // For the faults that any pattern can have.
  layOut(shape, alone(place));
  const { kind, form, origin } = shape;
  const earlier = new Map(place.earlier);
  const fields = shape.members.map(({ name, presence, shape }) => {
    const found = asFound(shape, { ...place, earlier });
    if (name !== undefined) earlier.set(name, shape);
    return { name, presence, shape: found };
  });
  return { kind, form, members: fields, origin };
}

/** A literal that depends on the input counts as its shortest form. */
function leastLiteral(shape: Shape): number {
  if (shape.kind === "choice") return Math.min(...longestFirst(shape).map(({ length }) => length));
  if (shape.kind !== "record") return 0;
  return shape.members.reduce(
    (sum, field) => sum + leastLiteral(field.shape),
    patternLength(shape),
  );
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
    .sort(
      (a, b) => leastLiteral(b) - leastLiteral(a) || (structuralKey(a) < structuralKey(b) ? -1 : 1),
    );
}

export function layOutMatches(shape: ListShape, place: LayoutContext): Shape {
  const alternatives = alternativesOf(shape.item);
  const beside = alternatives.map(numeralOf).find(Boolean);
  const ranks = new Map<number, Finder[]>();
  for (const each of alternatives) {
    const [finder, rank] = [finderOf(each, beside, alternatives.length === 1), leastLiteral(each)];
    if (finder) ranks.set(rank, [...(ranks.get(rank) ?? []), finder]);
    else place.report(each.origin, faults.cannotBeFound());
  }
  const finders = [...ranks.values()];
  if (finders.flat().length < alternatives.length) return shape;
  const hasTie = alternatives.some((a, i) =>
    alternatives.slice(i + 1).some((b) => alwaysTie(a, b) || (numeralOf(a) && numeralOf(b))),
  );
  if (hasTie) place.report(shape.item.origin, faults.tiedAlternatives());

  const found = alternatives.map((each) => asFound(each, { ...place, inArray: true }));
  const [only] = found;
  const item: Shape =
    only && found.length === 1
      ? only
      : { kind: "union", alternatives: found, origin: shape.item.origin };
  return takeRestOfLine({ ...shape, item, length: { kind: "matches", finders } }, "Matches", place);
}
