// The fields of a pattern that need no text to end them.
import { messages } from "../diagnostics/catalogue.js";
import type { Layout } from "../shape/layout.js";
import { isWord } from "../shape/literals.js";
import { leadingShape } from "../shape/lookahead/first-set.js";
import { type Numeral, traitsOf } from "../shape/scalar-traits.js";
import type { ChoiceShape, Hole, Shape } from "../shape/shape.js";
import { layoutInRegion } from "../shape/traverse.js";
import { layOutQuietly } from "./attempt.js";
import { enclosedContext, type LayoutContext } from "./context.js";
import { layOut } from "./lay-out.js";

export function numeralOf(shape: Shape): Numeral | undefined {
  return shape.kind === "scalar" ? traitsOf(shape.scalar).numeral : undefined;
}

export function alphabetOf(shape: Shape): string | undefined {
  return shape.kind === "scalar" && shape.scalar.kind === "alphabetWord"
    ? shape.scalar.alphabet
    : undefined;
}

/** A literal ends where it does, so it may hold blanks, or the text that follows it. */
function layOutLiterals(shape: ChoiceShape, stop: string, context: LayoutContext): Layout {
  layOut(shape, enclosedContext(context, "piece"));
  if (shape.choices.some(({ value }) => value === "")) {
    context.report(
      shape.origin,
      messages.badPattern(
        "a literal is empty. For an ending that may be missing, list both forms, as in {:'cup'|'cups'}",
      ),
    );
  }
  return { ...shape, stop };
}

function layOutTouching(shape: Shape, following: Hole, context: LayoutContext): Layout {
  const numeral = numeralOf(shape);
  const end = shape.kind === "scalar" && shape.scalar.kind === "char" ? "char" : numeral;
  if (end !== undefined && !(numeral && numeralOf(leadingShape(following.shape)))) {
    return layoutInRegion({ kind: "touching", end }, layOut(shape, context));
  }
  const reason =
    "two fields touch, and nothing tells where the first ends. Put text between them, or give it a width, as in {year:int:4}";
  context.report(shape.origin, messages.badPattern(reason));
  return layOutQuietly(shape, context);
}

/** The hole's layout, if its field delimits itself and must do so. `next` is the text after it. */
export function layOutSelfDelimiting(
  hole: Hole,
  following: Hole | undefined,
  next: string,
  context: LayoutContext,
): Layout | undefined {
  const { shape, width } = hole;
  const [touchingText = ""] = next.split(" ");
  const touchesField = following !== undefined && next === "";
  if (width) {
    const endsWord = touchingText === "" && !touchesField && !(following?.width && next === " ");
    const region = { kind: "width", characters: width.characters, endsWord } as const;
    return layoutInRegion(region, layOut(shape, enclosedContext(context, "piece")));
  }
  if (shape.kind === "choice") {
    const holdsStop = (text: string): boolean =>
      !!hole.isListed && touchingText !== "" && text.includes(touchingText);
    const isPlain = shape.choices.every(({ value }) => isWord(value) && !holdsStop(String(value)));
    if (touchesField) return layOutLiterals(shape, "", context);
    return isPlain ? undefined : layOutLiterals(shape, touchingText || " ", context);
  }
  const alphabet = alphabetOf(shape);
  if (alphabet && (touchesField || touchingText !== "")) {
    return layoutInRegion({ kind: "letters", alphabet }, layOut(shape, context));
  }
  if (touchesField) return layOutTouching(shape, following, context);
  // Past base 14, "e" is a digit, and the sign after it is not an exponent's.
  const numeral = numeralOf(shape);
  const mayLookLikeExponent = typeof numeral === "number" && numeral > 14 && /^[+-]/.test(next);
  return mayLookLikeExponent
    ? layoutInRegion({ kind: "touching", end: numeral }, layOut(shape, context))
    : undefined;
}
