import type { Claim, UnionShape } from "../shape/shape.js";
import { callback } from "./callbacks.js";
import { code, indent, literal, typeOnly, type Code } from "./code.js";
import { objectOf } from "./functions.js";
import { expression, type Context, type Reading } from "./reading.js";
import { typeOf } from "./types.js";

function membersFor(claim: Claim | undefined): [string, Code][] {
  if (claim === "first field") return [["wins", literal(true)]];
  return typeof claim === "number" ? [["literal", literal(claim)]] : [];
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
  return expression(code`${names.primitive("oneOf")}${type}([${indent(alternatives)}\n]${field})`);
}
