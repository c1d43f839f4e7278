import type { AnyShape, HoleLayout, Layout, LayoutRegion } from "../shape/layout.js";
import { startsWithWidth } from "../shape/lookahead/first-set.js";
import { acceptsBlank } from "../shape/lookahead/nullable.js";
import { isRowOrBlock, isSingleField, takesAnyWord } from "../shape/predicates.js";
import { traitsOf } from "../shape/scalar-traits.js";
import type { Hole, PatternShape, Shape } from "../shape/shape.js";
import { layoutInRegion, subshapesOf } from "../shape/traverse.js";
import { enclosedContext, type LayoutContext } from "./context.js";
import { layOut, needsWholeText } from "./lay-out.js";
import { layOutSelfDelimiting } from "./self-delimiting.js";

/** Whether the shape reads on until something outside it ends it. */
function isOpenEnded(shape: AnyShape): boolean {
  switch (shape.kind) {
    case "scalar":
      return shape.scalar.kind === "line";
    case "list":
      return shape.length.kind === "open" || shape.length.kind === "matches";
    case "record":
    case "pattern":
      if (shape.kind === "pattern" && shape.textAfter) return false;
      return shape.members.slice(-1).some((last) => isOpenEnded(last.shape));
    case "union":
      return shape.alternatives.some(isOpenEnded);
    case "optional":
    case "region":
    case "json":
      return true;
    case "choice":
    case "custom":
      return false;
  }
}

function isOneWord(shape: AnyShape): boolean {
  if (shape.kind === "optional") return isOneWord(shape.inner);
  return isSingleField(shape) && !isOpenEnded(shape);
}

function holdsDate(shape: AnyShape): boolean {
  const isDate = (each: AnyShape): boolean => each.kind === "scalar" && each.scalar.kind === "date";
  return isOneWord(shape) && subshapesOf(shape).some(isDate);
}

function mayBeDecimal(shape: Shape): boolean {
  if (shape.kind === "optional") return mayBeDecimal(shape.inner);
  if (shape.kind === "union") return shape.alternatives.some(mayBeDecimal);
  if (shape.kind === "scalar") {
    return traitsOf(shape.scalar).numeral === "decimal";
  }
  return (
    shape.kind === "choice" &&
    shape.choices.some(({ value }) => typeof value === "number" && !Number.isInteger(value))
  );
}

/**
 * The region of a word that `touchingText` follows with no blank. If that text itself ends a word,
 * the field may contain it too, and ends at the last one.
 */
function wordRegion(
  shape: Shape,
  touchingText: string,
  next: string,
  isLast: boolean,
): LayoutRegion {
  if (mayBeDecimal(shape) && /^[.,]$/.test(touchingText) && (isLast || next !== touchingText)) {
    return { kind: "decimal", stop: touchingText };
  }
  const endsWord = isLast || next.trim() !== touchingText;
  return {
    kind: "word",
    stop: takesAnyWord(shape) && endsWord ? `${touchingText} ` : touchingText,
  };
}

/**
 * Lays out a hole's shape, in a region that ends at the text `next` where a blank would not end it.
 */
function layOutUpToText(
  shape: Shape,
  next: string,
  isLast: boolean,
  context: LayoutContext,
): Layout {
  const [touchingText = ""] = next.split(" ");
  const hasTextAfter = next.trim() !== "";
  const withNoRegion = (): Layout =>
    layOut(shape, hasTextAfter ? { ...context, followedBy: "fields" } : context);
  if (touchingText === "" && subshapesOf(shape).some(isRowOrBlock)) return withNoRegion();
  const stop = isLast && hasTextAfter ? `${next} ` : next;
  // A date may hold a blank, a dash or a colon, so only all of the next text ends it.
  if (touchingText !== "" && holdsDate(shape)) {
    return layoutInRegion(
      { kind: "phrase", stop },
      layOut(shape, enclosedContext(context, "piece")),
    );
  }
  const isPhrase = needsWholeText(shape, context);
  if (!isPhrase && isOneWord(shape) && touchingText !== "") {
    return layoutInRegion(
      wordRegion(shape, touchingText, next, isLast),
      layOut(shape, enclosedContext(context)),
    );
  }
  // Under $read too, what is open in a pattern ends with its line.
  const needsEnd =
    touchingText !== "" ||
    ((isPhrase || (!isOneWord(shape) && isOpenEnded(shape))) &&
      (hasTextAfter || (isLast && !context.inLine)));
  return needsEnd
    ? layoutInRegion({ kind: "phrase", stop }, layOut(shape, enclosedContext(context)))
    : withNoRegion();
}

/** After punctuation a blank is optional, as blanks before any field are: "{}, {}" takes "1,2". */
export function withOptionalBlank(textBefore: string): string {
  return textBefore.replace(/([^\p{L}\p{N} ]) $/u, "$1");
}

/** The punctuation that a text starts with after a blank, which is then optional: "{} = {}" takes "a=1". */
export function markOf(text: string): string | undefined {
  return /^ ([^\p{L}\p{N} ][^ ]*)/u.exec(text)?.[1];
}

/** What else may end a hole that a blank would end. */
function otherEnds(
  shape: Layout,
  next: string,
  isLast: boolean,
): Pick<HoleLayout, "markAfter" | "dateStop"> {
  const keepsBlanks = (each: AnyShape): boolean =>
    isRowOrBlock(each) || (each.kind === "region" && each.region.kind === "line");
  const endsAtText = shape.kind === "region" && shape.region.kind === "phrase";
  if (
    !/^ \S/.test(next) ||
    endsAtText ||
    startsWithWidth(shape) ||
    subshapesOf(shape).some(keepsBlanks)
  ) {
    return {};
  }
  const markAfter = markOf(next);
  // A sign alone could be that of the date's zone.
  const dateStop = isLast ? `${next} ` : /^ [+-] $/.test(next) ? next : withOptionalBlank(next);
  return { ...(markAfter && { markAfter }), ...(holdsDate(shape) && { dateStop }) };
}

export function layOutHole(
  pattern: PatternShape,
  index: number,
  hole: Hole,
  context: LayoutContext,
): HoleLayout {
  const following = pattern.members[index + 1];
  const next = following?.textBefore ?? pattern.textAfter;
  const touchesPrevious =
    index > 0 && hole.textBefore === "" && !hole.width && !pattern.members[index - 1]?.width;
  const mustTouch = touchesPrevious && !context.inLine;
  const mayBeEmptyWord =
    (next.startsWith(" ") || (!following && next === "")) && acceptsBlank(hole.shape) !== false;
  if (mustTouch && (hole.shape.kind === "optional" || mayBeEmptyWord) && isOneWord(hole.shape)) {
    const stop = next.split(" ")[0] || " ";
    return {
      ...hole,
      shape: layoutInRegion({ kind: "phrase", stop }, layOut(hole.shape, enclosedContext(context))),
    };
  }
  const touch = mustTouch && { mustTouch };
  const shape =
    layOutSelfDelimiting(hole, following, next, context) ??
    layOutUpToText(hole.shape, next, !following, context);
  if (hole.width) {
    const text = hole.textBefore.replace(/ $/, "");
    return { ...hole, ...touch, shape, textBefore: index === 0 && text ? ` ${text}` : text };
  }
  const text = withOptionalBlank(hole.textBefore);
  const endsLine = !following && next === "" && context.inLine && context.followedBy === "nothing";
  const ends = endsLine ? holdsDate(shape) && { dateStop: "" } : otherEnds(shape, next, !following);
  const laidOut = { ...hole, ...touch, shape, ...ends };
  if (text.trim() !== "") return { ...laidOut, textBefore: index === 0 ? ` ${text}` : text };
  // Every other field finds its own start.
  const mustFindStart =
    !context.inLine && shape.kind === "region" && shape.region.kind === "phrase";
  return { ...laidOut, textBefore: mustFindStart ? " " : "" };
}
