// What can be seen at compile time of two alternatives that match the same text.
import { literalLength } from "./literal-length.js";
import { readAlike } from "../shape/traverse.js";
import { traitsOf } from "../shape/scalar-traits.js";
import { isUnboundedInteger, type Scalar } from "../shape/scalars.js";
import type { Shape } from "../shape/shape.js";

/** A pattern's text, or a shape that is no record. */
type Part = string | Shape;

function partsInOrder(shape: Shape): Part[] {
  if (shape.kind === "region" && ["word", "decimal", "whole"].includes(shape.region.kind)) {
    return partsInOrder(shape.inner);
  }
  if (shape.kind === "list" && shape.length.kind === "formula") {
    const { formula } = shape.length;
    const isFew = typeof formula === "number" && formula <= 16;
    return isFew ? Array.from({ length: formula }, () => partsInOrder(shape.item)).flat() : [shape];
  }
  if (shape.kind !== "record") return [shape];
  const parts = shape.members.flatMap((field) => [
    field.textBefore ?? "",
    ...partsInOrder(field.shape),
  ]);
  return [...parts, shape.textAfter ?? ""].filter(
    (part) => typeof part !== "string" || part.trim() !== "",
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

function coversPart(wide: Part, narrow: Part): boolean {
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

/** Whether the last part of one shape takes all the parts that are left of another. */
function coversRest(last: Part, rest: readonly Part[]): boolean {
  if (typeof last === "string") return false;
  if (last.kind === "scalar") {
    return rest.length > 0 && takesRestOfLine(last.scalar);
  }
  return (
    last.kind === "list" &&
    last.length.kind === "open" &&
    rest.every((part) => coversPart(last.item, part))
  );
}

/** Whether `wide` surely matches all that `narrow` does. */
function covers(wide: Shape, narrow: Shape): boolean {
  const [outer, inner] = [partsInOrder(wide), partsInOrder(narrow)];
  const coversUpTo = (count: number): boolean =>
    outer.slice(0, count).every((part, i) => inner[i] !== undefined && coversPart(part, inner[i]));
  if (outer.length === inner.length && coversUpTo(outer.length)) return true;
  const last = outer.at(-1);
  return (
    last !== undefined &&
    coversUpTo(outer.length - 1) &&
    coversRest(last, inner.slice(outer.length - 1))
  );
}

/** Whether one of the two can never win, since all that it matches is a tie. */
export function alwaysTie(a: Shape, b: Shape): boolean {
  const [first, second] = [literalLength(a), literalLength(b)];
  if (Number.isNaN(first + second)) return covers(a, b) && covers(b, a);
  return first === second && (covers(a, b) || covers(b, a));
}
