import { forEveryIndex } from "../shape/condition.js";
import type { Layout } from "../shape/layout.js";
import { sentinelLevel } from "../shape/lookahead/leading-unit.js";
import { mayTakeNoInput } from "../shape/lookahead/nullable.js";
import { sentinelFields } from "../shape/sentinel.js";
import type { Literal } from "../shape/shape.js";
import { code, join } from "./builders.js";
import type { Code } from "./code.js";
import type { EmitContext } from "./context.js";
import { emitCondition } from "./lengths.js";
import { blanksOf } from "./lines.js";

/** The call that takes the sentinel if it comes next. */
export function takeSentinel(values: readonly Literal[], item: Layout, context: EmitContext): Code {
  const { names } = context;
  const level = sentinelLevel(item);
  const fields = sentinelFields(values, item, level.kind === "lines" ? level.separator : undefined);
  const sentinel = code`[${join(fields.map((each) => (typeof each === "object" ? code`{ base: ${each.base}, value: ${each.value} }` : each)))}]`;
  const isEndless = forEveryIndex(mayTakeNoInput(item));
  const mustComeNext = isEndless ? emitCondition(isEndless, context) : undefined;
  if (level.kind === "lines") {
    const blanks = fields.every((each) => each === "") || (blanksOf(level.line, context) ?? false);
    return names.call(
      "takeSentinelLine",
      sentinel,
      blanks,
      level.separator,
      level.isQuoted,
      mustComeNext,
    );
  }
  if (level.kind === "pieces") return names.call("takeSentinelPiece", sentinel, level.separator);
  return names.call("takeSentinel", sentinel, mustComeNext);
}
