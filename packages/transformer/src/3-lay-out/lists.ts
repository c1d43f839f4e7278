import { faults, type Fault } from "../diagnostics/catalogue.js";
import { forEveryIndex, mayTakeNoInput } from "../shape/blank.js";
import { contentOf, leadingShape } from "../shape/traverse.js";
import { traitsOf } from "../shape/scalar-traits.js";
import { sentinelLevel } from "../shape/sentinel.js";
import type { ListShape, Literal, Shape } from "../shape/shape.js";
import { canStand } from "./attempt.js";
import { resolved } from "./formulas.js";
import { layOut } from "./lay-out.js";
import { alone, type LayoutContext } from "./context.js";

export function layOutList(shape: ListShape, place: LayoutContext): Shape {
  const length =
    shape.length.kind === "formula"
      ? {
          ...shape.length,
          formula: resolved(shape.length.formula, shape.length.origin, "length", place),
        }
      : shape.length;
  if (length.kind === "open" && place.followedBy !== "nothing") {
    place.report(shape.origin, whyOpen(shape, place));
  }

  if (length.kind === "many" && place.followedBy === "nothing") {
    place.report(shape.origin, faults.endlessMany("nothing follows it"));
  }

  const item = layOut(shape.item, {
    ...place,
    followedBy: "fields",
    wholeOf: undefined,
    inArray: true,
    ...(length.kind === "many" && { isEnclosed: true }),
  });
  if (length.kind === "many" && takesAnyText(item)) {
    place.report(shape.origin, faults.endlessMany("any text is one of its items"));
  }
  const isEndless = length.kind === "open" || length.kind === "sentinel";
  if (isEndless && forEveryIndex(mayTakeNoInput(item)) === true) {
    place.report(shape.origin, faults.emptyItem());
  }
  const need = length.kind === "sentinel" && sentinelNeeds(length.values, item);
  if (need) place.report(length.origin, faults.badTypeArgument("Until", need));
  return { ...shape, length, item };
}

function takesAnyText(shape: Shape): boolean {
  const content = contentOf(shape);
  if (content.kind === "scalar") return !traitsOf(content.scalar).test;
  if (content.kind !== "list" || content.isDistinct) return false;
  const { length, item } = content;
  return length.kind === "matches" || (length.kind === "open" && takesAnyText(item));
}

/** Names only the endings that this array can have in this place. */
function whyOpen(shape: ListShape, place: LayoutContext): Fault {
  const fitsInLine = canStand(shape, alone(place));
  const fitsInBlock =
    !place.inBlock && canStand(shape, { ...place, inBlock: true, followedBy: "nothing" });
  const endings = [
    ...(fitsInLine ? ["its line (Row)"] : []),
    ...(fitsInBlock ? ["a blank line (Block)"] : []),
  ];
  const { item, container } = shape;
  const endsByItself =
    container.kind === "array" && canStand({ ...shape, length: { kind: "many" } }, place);
  return faults.openArrayNotLast(
    [...(place.inLine ? [] : endings), ...(endsByItself ? ["what is no item (Many)"] : [])],
    item.kind === "region" && item.region.kind === "line",
  );
}

function sentinelNeeds(values: readonly Literal[], item: Shape): string | undefined {
  const among = sentinelLevel(item);
  if (among.kind === "fields" && values.some((value) => String(value).trim() === "")) {
    return "a sentinel that is not blank, unless its items are lines. Use Block to end at a blank line";
  }
  const first = leadingShape(among.kind === "lines" ? among.line : item);
  const touches =
    first.kind === "record" && first.members.some(({ textBefore }) => textBefore?.trim());
  return touches && values.length > 1
    ? 'the sentinel of a pattern as the text that it is, such as "0,0"'
    : undefined;
}
