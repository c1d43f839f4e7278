import type { Layout, MatchPriority, UnionLayout } from "../shape/layout.js";
import { subshapesOf } from "../shape/traverse.js";
import { code, commaList, objectLiteral, property } from "./builders.js";
import { callback } from "./callbacks.js";
import type { Code } from "./code.js";
import type { EmitContext, ReadCode } from "./context.js";
import { typeOf } from "./types.js";

function priorityProperties(priority: MatchPriority | undefined): Code[] {
  if (priority === "first field") return [code`wins: true`];
  return typeof priority === "number" ? [code`literal: ${priority}`] : [];
}

function csvSeparatorsIn(shape: Layout): string[] {
  return subshapesOf(shape).flatMap((each) =>
    each.kind === "region" && each.region.kind === "split" && each.region.isCsv
      ? [each.region.separator]
      : [],
  );
}

/**
 * Tries each alternative on the whole text. A CSV record may span lines, so it is buffered first.
 */
export function emitByWholeText(
  shape: UnionLayout,
  priorities: readonly MatchPriority[],
  context: EmitContext,
): ReadCode {
  const { names, path } = context;
  const alternatives = shape.alternatives.map((each, i) =>
    objectLiteral([
      ...priorityProperties(priorities[i]),
      property("read", callback(each, context)),
    ]),
  );
  const held = [...new Set(csvSeparatorsIn(shape))].map(
    (separator) => code`${names.call("holdRecord", separator, path)};`,
  );
  return {
    statements: held,
    value: names.callAs(typeOf(shape, names), ["oneOf", code`[${commaList(alternatives)}]`, path]),
  };
}
