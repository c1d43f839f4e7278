import { acceptsBlank } from "../shape/blank.js";
import { isSingleField } from "../shape/lead.js";
import {
  inRegion,
  isRowOrBlock,
  subshapesOf,
  startsWithWidth,
  takesAnyWord,
} from "../shape/traverse.js";
import { traitsOf } from "../shape/scalar-traits.js";
import type { Member, RecordShape, Region, Shape } from "../shape/shape.js";
import { layOut, needsWholeText } from "./lay-out.js";
import { withOwnEnd } from "./self-delimiting.js";
import { alone, type LayoutContext } from "./context.js";

/** Whether the shape reads on until something ends it. */
function isOpen(shape: Shape): boolean {
  switch (shape.kind) {
    case "scalar":
      return shape.scalar.kind === "line";
    case "list":
      return shape.length.kind === "open" || shape.length.kind === "matches";
    case "record":
      return !shape.textAfter && shape.members.slice(-1).some((last) => isOpen(last.shape));
    case "union":
      return shape.alternatives.some(isOpen);
    default:
      return shape.kind === "optional" || shape.kind === "region" || shape.kind === "json";
  }
}

function isOneWord(shape: Shape): boolean {
  if (shape.kind === "optional") return isOneWord(shape.inner);
  return isSingleField(shape) && !isOpen(shape);
}

function holdsDate(shape: Shape): boolean {
  const isDate = (part: Shape): boolean => part.kind === "scalar" && part.scalar.kind === "date";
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

/** The word before `touching`. Where that must end a word, the field may hold it too. */
function wordRegion(shape: Shape, touching: string, next: string, isLast: boolean): Region {
  if (mayBeDecimal(shape) && /^[.,]$/.test(touching) && (isLast || next !== touching)) {
    return { kind: "decimal", stop: touching };
  }
  const endsWord = isLast || next.trim() !== touching;
  return { kind: "word", stop: takesAnyWord(shape) && endsWord ? `${touching} ` : touching };
}

/** A field of a pattern, in the region that ends it where a blank would not. */
function bounded(shape: Shape, next: string, isLast: boolean, place: LayoutContext): Shape {
  const [touching = ""] = next.split(" ");
  const hasTextAfter = next.trim() !== "";
  const asItStands = (): Shape =>
    layOut(shape, hasTextAfter ? { ...place, followedBy: "fields" } : place);
  if (touching === "" && subshapesOf(shape).some(isRowOrBlock)) return asItStands();
  const stop = isLast && hasTextAfter ? `${next} ` : next;
  // A date may hold a blank, a dash or a colon, so only all of the next text ends it.
  if (touching !== "" && holdsDate(shape)) {
    return inRegion({ kind: "phrase", stop }, layOut(shape, alone(place, "piece")));
  }
  const isPhrase = needsWholeText(shape, place);
  if (!isPhrase && isOneWord(shape) && touching !== "") {
    return inRegion(wordRegion(shape, touching, next, isLast), layOut(shape, alone(place)));
  }
  // Under $read too, what is open in a pattern ends with its line.
  const needsEnd =
    touching !== "" ||
    ((isPhrase || (!isOneWord(shape) && isOpen(shape))) &&
      (hasTextAfter || (isLast && !place.inLine)));
  return needsEnd ? inRegion({ kind: "phrase", stop }, layOut(shape, alone(place))) : asItStands();
}

/** After punctuation a blank is optional, as blanks before any field are: "{}, {}" takes "1,2". */
export function withOptionalBlank(textBefore: string): string {
  return textBefore.replace(/([^\p{L}\p{N} ]) $/u, "$1");
}

/** The punctuation that a text starts with after a blank, which is then optional: "{} = {}" takes "a=1". */
export function markOf(text: string): string | undefined {
  return /^ ([^\p{L}\p{N} ][^ ]*)/u.exec(text)?.[1];
}

/** The other ways in which a field may end, where a blank would. `shape` has been laid out. */
function otherEnds(
  shape: Shape,
  next: string,
  isLast: boolean,
): Pick<Member, "markAfter" | "dateStop"> {
  const keepsBlanks = (part: Shape): boolean =>
    isRowOrBlock(part) || (part.kind === "region" && part.region.kind === "line");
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
  pattern: RecordShape,
  index: number,
  given: Member,
  place: LayoutContext,
): Member {
  const following = pattern.members[index + 1];
  const next = (following ? following.textBefore : pattern.textAfter) ?? "";
  const touchesLast =
    index > 0 && given.textBefore === "" && !given.width && !pattern.members[index - 1]?.width;
  const mustTouch = touchesLast && !place.inLine;
  const mayBeEmptyWord =
    (next.startsWith(" ") || (!following && next === "")) && acceptsBlank(given.shape) !== false;
  if (mustTouch && (given.shape.kind === "optional" || mayBeEmptyWord) && isOneWord(given.shape)) {
    const stop = next.split(" ")[0] || " ";
    return {
      ...given,
      shape: inRegion({ kind: "phrase", stop }, layOut(given.shape, alone(place))),
    };
  }
  const field = mustTouch ? { ...given, mustTouch } : given;
  const shape =
    withOwnEnd(field, following, next, place) ?? bounded(field.shape, next, !following, place);
  if (field.width) {
    const text = (field.textBefore ?? "").replace(/ $/, "");
    return { ...field, shape, textBefore: index === 0 && text ? ` ${text}` : text };
  }
  const text = withOptionalBlank(field.textBefore ?? "");
  const endsLine = !following && next === "" && place.inLine && place.followedBy === "nothing";
  const ends = endsLine ? holdsDate(shape) && { dateStop: "" } : otherEnds(shape, next, !following);
  const placed = { ...field, shape, ...ends };
  if (text.trim() !== "") return { ...placed, textBefore: index === 0 ? ` ${text}` : text };
  // Every other field finds its own start.
  const mustFindStart = !place.inLine && shape.kind === "region" && shape.region.kind === "phrase";
  return { ...placed, textBefore: mustFindStart ? " " : "" };
}

/** A pattern is a field like any other: a blank or an end must follow its last text. */
export function patternTextAfter({ textAfter, members: fields }: RecordShape): string {
  return textAfter ? `${fields.length === 0 ? " " : ""}${textAfter} ` : "";
}
