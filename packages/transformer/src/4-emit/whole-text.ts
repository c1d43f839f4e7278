import { partsOf } from "../shape/parts.js";
import type { Claim, Shape, UnionShape } from "../shape/shape.js";
import { callback } from "./callbacks.js";
import { code, entry, listed, objectOf, type Code } from "./code.js";
import type { Context, Reading } from "./reading.js";
import { typeOf } from "./types.js";

function membersFor(claim: Claim | undefined): Code[] {
  if (claim === "first field") return [code`wins: true`];
  return typeof claim === "number" ? [code`literal: ${claim}`] : [];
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
  const alternatives = shape.alternatives.map((each, i) =>
    objectOf([...membersFor(shape.claims?.[i]), entry("read", callback(each, context))]),
  );
  const held = [...new Set(csvSeparatorsIn(shape))].map(
    (separator) => code`${names.call("holdRecord", separator, path)};`,
  );
  return {
    steps: held,
    value: names.callAs(typeOf(shape, names), ["oneOf", code`[${listed(alternatives)}]`, path]),
  };
}
