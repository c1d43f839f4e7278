import { partsOf } from "../shape/parts.js";
import type { Claim, Shape, UnionShape } from "../shape/shape.js";
import { callback } from "./callbacks.js";
import { code, indent, literal, typeOnly, type Code } from "./code.js";
import { objectOf } from "./functions.js";
import type { Context, Reading } from "./reading.js";
import { typeOf } from "./types.js";

function membersFor(claim: Claim | undefined): [string, Code][] {
  if (claim === "first field") return [["wins", literal(true)]];
  return typeof claim === "number" ? [["literal", literal(claim)]] : [];
}

function csvSeparatorsIn(shape: Shape): string[] {
  return partsOf(shape).flatMap((part) =>
    part.kind === "region" && part.region.kind === "split" && part.region.isCsv
      ? [part.region.separator]
      : [],
  );
}

/** A union that its whole text decides. */
export function emitOneOf(shape: UnionShape, context: Context): Reading {
  const { names, path } = context;
  const alternatives = shape.alternatives.map(
    (each, i) =>
      code`${objectOf([...membersFor(shape.claims?.[i]), ["read", callback(each, context)]])},`,
  );
  const type = typeOnly(code`<${typeOf(shape, names)}>`);
  const field = path === undefined ? code`` : code`, ${path}`;
  const held = [...new Set(csvSeparatorsIn(shape))].map((separator) => ({
    effect: names.call("holdRecord", separator, path),
  }));
  return {
    steps: held,
    value: code`${names.primitive("oneOf")}${type}([${indent(alternatives)}\n]${field})`,
  };
}
