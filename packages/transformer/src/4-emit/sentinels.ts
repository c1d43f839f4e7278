import { forEveryIndex, mayTakeNoInput } from "../shape/blank.js";
import { sentinelFields } from "../shape/sentinel-fields.js";
import { sentinelLevel } from "../shape/sentinel.js";
import type { Literal, Shape } from "../shape/shape.js";
import { code, join, type Code } from "./code.js";
import { emitCondition } from "./lengths.js";
import { blanksOf } from "./lines.js";
import type { EmitContext } from "./context.js";

/** The call that takes the sentinel if it comes next. */
export function takeSentinel(values: readonly Literal[], item: Shape, context: EmitContext): Code {
  const { names } = context;
  const among = sentinelLevel(item);
  const fields = sentinelFields(values, item, among.kind === "lines" ? among.separator : undefined);
  const sentinel = code`[${join(fields.map((each) => (typeof each === "object" ? code`{ base: ${each.base}, value: ${each.value} }` : each)))}]`;
  const isEndless = forEveryIndex(mayTakeNoInput(item));
  const isDue = isEndless ? emitCondition(isEndless, context) : undefined;
  if (among.kind === "lines") {
    const blanks = fields.every((each) => each === "") || (blanksOf(among.line, context) ?? false);
    return names.call("takeSentinelLine", sentinel, blanks, among.separator, among.isQuoted, isDue);
  }
  if (among.kind === "pieces") return names.call("takeSentinelPiece", sentinel, among.separator);
  return names.call("takeSentinel", sentinel, isDue);
}
