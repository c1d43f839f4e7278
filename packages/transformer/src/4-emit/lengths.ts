import type { Condition } from "../shape/blank.js";
import type { Formula } from "../shape/shape.js";
import { argument, code, join, literal, raw, type Code } from "./code.js";
import type { Context } from "./reading.js";

export function emitFormula(formula: Formula, context: Context): Code {
  if (typeof formula === "number") return literal(formula);
  if ("argument" in formula) return argument(formula.argument);
  if ("field" in formula) {
    const variable = context.earlier.get(formula.field);
    if (!variable) throw new Error(`The length "${formula.field}" was not checked`);
    return variable();
  }
  const side = (part: Formula, bindsTighter: boolean): Code => {
    const isSum = typeof part === "object" && "operator" in part && part.operator !== "*";
    return isSum && bindsTighter
      ? code`(${emitFormula(part, context)})`
      : emitFormula(part, context);
  };
  const { operator, left, right } = formula;
  return code`${side(left, operator === "*")} ${raw(operator)} ${side(right, operator !== "+")}`;
}

export function emitCondition(condition: Condition, context: Context, isNested = false): Code {
  if (typeof condition === "boolean") return literal(condition);
  // Not `=== 0`, which the checker refuses when the count's type is another literal.
  if ("isZero" in condition) return code`${emitFormula(condition.isZero, context)} < 1`;
  const whole = join(
    condition.operands.map((each) => emitCondition(each, context, true)),
    ` ${condition.operator} `,
  );
  return isNested ? code`(${whole})` : whole;
}
