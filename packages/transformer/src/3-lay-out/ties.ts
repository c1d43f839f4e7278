// Finds ties at compile time: alternatives that match the same text with the same priority.
import { readAlike } from "../shape/equality.js";
import type { AnyShape } from "../shape/layout.js";
import { traitsOf } from "../shape/scalar-traits.js";
import { isUnboundedInteger, type Scalar } from "../shape/scalars.js";
import { literalLength } from "./literal-length.js";

/** One element of a flattened shape: a pattern's text, or a shape with no members. */
type Element = string | AnyShape;

function flatten(shape: AnyShape): Element[] {
  if (shape.kind === "region" && ["word", "decimal", "whole"].includes(shape.region.kind)) {
    return flatten(shape.inner);
  }
  if (shape.kind === "list" && shape.length.kind === "formula") {
    const { formula } = shape.length;
    const isFew = typeof formula === "number" && formula <= 16;
    return isFew ? Array.from({ length: formula }, () => flatten(shape.item)).flat() : [shape];
  }
  if (shape.kind === "record") return shape.members.flatMap((member) => flatten(member.shape));
  if (shape.kind !== "pattern") return [shape];
  const elements = shape.members.flatMap((hole) => [hole.textBefore, ...flatten(hole.shape)]);
  return [...elements, shape.textAfter].filter(
    (element) => typeof element !== "string" || element.trim() !== "",
  );
}

function takesRestOfLine({ kind }: Scalar): boolean {
  return kind === "line" || kind === "wholeText";
}

function takesAllOf(wide: Scalar, narrow: Scalar): boolean {
  if (!traitsOf(wide).test) return !takesRestOfLine(narrow);
  const { numeral, valueType } = traitsOf(narrow);
  const takesSafeIntegers =
    isUnboundedInteger(wide) ||
    wide.kind === "number" ||
    wide.kind === "f64" ||
    (wide.kind === "bigint" && wide.range === "i64");
  return numeral === 10 && valueType === "number" && takesSafeIntegers;
}

function coversElement(wide: Element, narrow: Element): boolean {
  if (typeof wide === "string" || typeof narrow === "string") return wide === narrow;
  if (readAlike(wide, narrow)) return true;
  if (wide.kind === "scalar" && narrow.kind === "scalar") {
    return takesAllOf(wide.scalar, narrow.scalar);
  }
  if (wide.kind === "region" && narrow.kind === "region") {
    return (
      JSON.stringify(wide.region) === JSON.stringify(narrow.region) &&
      covers(wide.inner, narrow.inner)
    );
  }
  const isOpen = wide.kind === "list" && wide.length.kind === "open";
  return (
    isOpen &&
    narrow.kind === "list" &&
    ["open", "formula"].includes(narrow.length.kind) &&
    covers(wide.item, narrow.item)
  );
}

/** Whether the last element of one shape takes all the elements that are left of another. */
function coversRest(last: Element, rest: readonly Element[]): boolean {
  if (typeof last === "string") return false;
  if (last.kind === "scalar") {
    return rest.length > 0 && takesRestOfLine(last.scalar);
  }
  return (
    last.kind === "list" &&
    last.length.kind === "open" &&
    rest.every((element) => coversElement(last.item, element))
  );
}

/** Whether `wide` surely matches all that `narrow` does. */
function covers(wide: AnyShape, narrow: AnyShape): boolean {
  const [outer, inner] = [flatten(wide), flatten(narrow)];
  const coversUpTo = (count: number): boolean =>
    outer
      .slice(0, count)
      .every((element, i) => inner[i] !== undefined && coversElement(element, inner[i]));
  if (outer.length === inner.length && coversUpTo(outer.length)) return true;
  const last = outer.at(-1);
  return (
    last !== undefined &&
    coversUpTo(outer.length - 1) &&
    coversRest(last, inner.slice(outer.length - 1))
  );
}

/** Whether one of the two can never win, since all that it matches is a tie. */
export function alwaysTie(a: AnyShape, b: AnyShape): boolean {
  const [first, second] = [literalLength(a), literalLength(b)];
  if (Number.isNaN(first + second)) return covers(a, b) && covers(b, a);
  return first === second && (covers(a, b) || covers(b, a));
}
