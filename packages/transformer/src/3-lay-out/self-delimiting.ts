// The fields of a pattern that need no text to end them.
import { faults } from "../diagnostics/catalogue.js";
import { leadingShape, inRegion } from "../shape/traverse.js";
import { traitsOf, type Numeral } from "../shape/scalar-traits.js";
import type { ChoiceShape, Member, Shape } from "../shape/shape.js";
import { isWord, layOut } from "./lay-out.js";
import { alone, type LayoutContext } from "./context.js";

export function numeralOf(shape: Shape): Numeral | undefined {
  return shape.kind === "scalar" ? traitsOf(shape.scalar).numeral : undefined;
}

export function alphabetOf(shape: Shape): string | undefined {
  return shape.kind === "scalar" && shape.scalar.kind === "alphabetWord"
    ? shape.scalar.alphabet
    : undefined;
}

/** A literal ends where it does, so it may hold blanks, or the text that follows it. */
function layOutLiterals(shape: ChoiceShape, stop: string, place: LayoutContext): Shape {
  layOut(shape, alone(place, "piece"));
  if (shape.choices.some(({ value }) => value === "")) {
    place.report(
      shape.origin,
      faults.badPattern(
        "a literal is empty. For an ending that may be missing, list both forms, as in {:'cup'|'cups'}",
      ),
    );
  }
  return { ...shape, stop };
}

function layOutTouching(shape: Shape, following: Member, place: LayoutContext): Shape {
  const numeral = numeralOf(shape);
  const end = shape.kind === "scalar" && shape.scalar.kind === "char" ? "char" : numeral;
  if (end !== undefined && !(numeral && numeralOf(leadingShape(following.shape)))) {
    return inRegion({ kind: "touching", end }, layOut(shape, place));
  }
  const reason =
    "two fields touch, and nothing tells where the first ends. Put text between them, or give it a width, as in {year:int:4}";
  place.report(shape.origin, faults.badPattern(reason));
  return shape;
}

/** The field's shape if it has an end of its own and must use it. `next` is the text after it. */
export function withOwnEnd(
  field: Member,
  following: Member | undefined,
  next: string,
  place: LayoutContext,
): Shape | undefined {
  const { shape, width } = field;
  const [touching = ""] = next.split(" ");
  const touchesField = following !== undefined && next === "";
  if (width) {
    const endsWord = touching === "" && !touchesField && !(following?.width && next === " ");
    const region = { kind: "width", characters: width.characters, endsWord } as const;
    return inRegion(region, layOut(shape, alone(place, "piece")));
  }
  if (shape.kind === "choice") {
    const holdsStop = (text: string): boolean =>
      !!field.isListed && touching !== "" && text.includes(touching);
    const isPlain = shape.choices.every(({ value }) => isWord(value) && !holdsStop(String(value)));
    if (touchesField) return layOutLiterals(shape, "", place);
    return isPlain ? undefined : layOutLiterals(shape, touching || " ", place);
  }
  const alphabet = alphabetOf(shape);
  if (alphabet && (touchesField || touching !== "")) {
    return inRegion({ kind: "letters", alphabet }, layOut(shape, place));
  }
  if (touchesField) return layOutTouching(shape, following, place);
  // Past base 14, "e" is a digit, and the sign after it is not an exponent's.
  const numeral = numeralOf(shape);
  const mayLookLikeExponent = typeof numeral === "number" && numeral > 14 && /^[+-]/.test(next);
  return mayLookLikeExponent ? inRegion({ kind: "touching", end: numeral }, shape) : undefined;
}
