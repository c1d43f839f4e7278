// Building, going through and comparing shapes.
import { traitsOf } from "./scalar-traits.js";
import type { Scalar } from "./scalars.js";
import type { Member, RecordShape, Region, RegionShape, Shape } from "./shape.js";

export function inRegion(region: Region, inner: Shape): RegionShape {
  return { kind: "region", region, inner, origin: inner.origin };
}

/** The fields that are in the value. */
export function keptMembers({ members: fields }: RecordShape): readonly Member[] {
  return fields.filter(({ presence }) => presence !== "dropped");
}

/** The shape with `change` applied to each shape directly in it, in reading order. */
export function mapChildren(shape: Shape, change: (part: Shape) => Shape): Shape {
  switch (shape.kind) {
    case "record":
      return {
        ...shape,
        members: shape.members.map((field) => ({ ...field, shape: change(field.shape) })),
      };
    case "list":
      return { ...shape, item: change(shape.item) };
    case "optional":
    case "region":
      return { ...shape, inner: change(shape.inner) };
    case "union":
      return { ...shape, alternatives: shape.alternatives.map(change) };
    default:
      return shape;
  }
}

/** The shape and all that is in it. */
export function subshapesOf(shape: Shape): Shape[] {
  const parts: Shape[] = [];
  (function visit(part: Shape): Shape {
    parts.push(part);
    return mapChildren(part, visit);
  })(shape);
  return parts;
}

/** The shape inside any regions. */
export function contentOf(shape: Shape): Exclude<Shape, RegionShape> {
  return shape.kind === "region" ? contentOf(shape.inner) : shape;
}

/** The part that is read first, where no text of a pattern is before it. */
export function leadingShape(shape: Shape): Shape {
  const first =
    shape.kind === "record" && shape.textAfter === undefined ? shape.members[0] : undefined;
  return first ? leadingShape(first.shape) : shape;
}

/** Whether the blanks before the shape may be a part of it. */
export function startsWithWidth(shape: Shape): boolean {
  const first = leadingShape(shape);
  if (first.kind === "union") return first.alternatives.some(startsWithWidth);
  if (first.kind === "list") return first.length.kind !== "prefix" && startsWithWidth(first.item);
  const field = first.kind === "record" ? first.members[0] : undefined;
  return (
    field !== undefined && !field.textBefore && (!!field.width || startsWithWidth(field.shape))
  );
}

export type CommentedShape = RegionShape & { readonly region: { readonly kind: "commented" } };

export function isCommented(shape: Shape): shape is CommentedShape {
  return shape.kind === "region" && shape.region.kind === "commented";
}

export function takesAnyWord(shape: Shape): boolean {
  return shape.kind === "custom" || (shape.kind === "scalar" && !traitsOf(shape.scalar).test);
}

export function isCsv(shape: Shape): boolean {
  return shape.kind === "region" && "isCsv" in shape.region;
}

/** Whether the shape is like a `Row`, in that the blank lines that end the input are not more of it. */
export function ignoresTrailingBlankLines(shape: Shape): boolean {
  if (shape.kind === "union") return shape.alternatives.some(ignoresTrailingBlankLines);
  if (shape.kind === "list") return shape.length.kind === "matches";
  return shape.kind === "optional" ? ignoresTrailingBlankLines(shape.inner) : isCsv(shape);
}

/** Whether the shape is a `Row` or a `Block`. */
export function isRowOrBlock(shape: Shape): boolean {
  if (shape.kind !== "region") return false;
  return shape.region.kind === "block" || (shape.region.kind === "line" && !!shape.region.isRow);
}

/** The same for shapes that read alike, whichever types they came from. */
export function structuralKey(shape: Shape): string {
  return JSON.stringify(shape, (key, value: unknown) => {
    if (key === "origin") return undefined;
    if (key !== "scalar") return typeof value === "bigint" ? `${value}n` : value;
    const { valueType, read } = traitsOf(value as Scalar);
    return [valueType, read];
  });
}

export function readAlike(a: Shape, b: Shape): boolean {
  return structuralKey(a) === structuralKey(b);
}

/** Whether the shape may hold a number, whose sign must not be taken for a pattern's text. */
export function holdsNumber(shape: Shape): boolean {
  switch (shape.kind) {
    case "scalar":
      return ["number", "bigint"].includes(traitsOf(shape.scalar).valueType);
    case "choice":
      return shape.choices.some(
        ({ value }) => typeof value === "number" || typeof value === "bigint",
      );
    case "custom":
    case "json":
      return false;
    case "record":
      return shape.members.some((field) => holdsNumber(field.shape));
    case "union":
      return shape.alternatives.some(holdsNumber);
    default:
      return holdsNumber(shape.kind === "list" ? shape.item : shape.inner);
  }
}
