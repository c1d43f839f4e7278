import { subshapesOf } from "../shape/traverse.js";
import type { Claim, Shape, UnionShape } from "../shape/shape.js";
import { callback } from "./callbacks.js";
import { code, property, commaList, objectLiteral, type Code } from "./code.js";
import type { EmitContext, ReadCode } from "./context.js";
import { typeOf } from "./types.js";

function membersFor(claim: Claim | undefined): Code[] {
  if (claim === "first field") return [code`wins: true`];
  return typeof claim === "number" ? [code`literal: ${claim}`] : [];
}

function csvSeparatorsIn(shape: Shape): string[] {
  return subshapesOf(shape).flatMap((part) =>
    part.kind === "region" && part.region.kind === "split" && part.region.isCsv
      ? [part.region.separator]
      : [],
  );
}

/** A union that its whole text decides. */
export function emitOneOf(shape: UnionShape, context: EmitContext): ReadCode {
  const { names, path } = context;
  const alternatives = shape.alternatives.map((each, i) =>
    objectLiteral([...membersFor(shape.claims?.[i]), property("read", callback(each, context))]),
  );
  const held = [...new Set(csvSeparatorsIn(shape))].map(
    (separator) => code`${names.call("holdRecord", separator, path)};`,
  );
  return {
    statements: held,
    value: names.callAs(typeOf(shape, names), ["oneOf", code`[${commaList(alternatives)}]`, path]),
  };
}
