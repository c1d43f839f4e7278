import { type Formula, mapTerms, operation } from "./formula.js";

/** A truth value that may depend on lengths which are known only at run time. */
export type Condition =
  | boolean
  | { readonly isZero: Formula }
  | { readonly operator: "&&" | "||"; readonly operands: readonly Condition[] };

/** Constant operands are folded. */
function combine(operator: "&&" | "||", conditions: readonly Condition[]): Condition {
  const neutral = operator === "&&";
  if (conditions.includes(!neutral)) return !neutral;
  const operands = conditions.filter((condition) => condition !== neutral);
  return operands.length > 1 ? { operator, operands } : (operands[0] ?? neutral);
}

export function allOf(conditions: readonly Condition[]): Condition {
  return combine("&&", conditions);
}

export function anyOf(conditions: readonly Condition[]): Condition {
  return combine("||", conditions);
}

export function isZero(formula: Formula): Condition {
  return typeof formula === "number" ? formula < 1 : { isZero: formula };
}

export function isSameCondition(a: Condition, b: Condition): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

function atIndex(condition: Condition, index: Formula): Condition {
  if (typeof condition === "boolean") return condition;
  if ("isZero" in condition) {
    return isZero(mapTerms(condition.isZero, (term) => (term === "index" ? index : term)));
  }
  return combine(
    condition.operator,
    condition.operands.map((each) => atIndex(each, index)),
  );
}

/** When a condition on an item holds from index 0 to `last`. Only those two ends are tested. */
function forIndexesTo(last: Formula, condition: Condition): Condition {
  const [atFirst, atLast] = [atIndex(condition, 0), atIndex(condition, last)];
  return isSameCondition(atFirst, atLast) ? atFirst : allOf([atFirst, atLast]);
}

/** When a condition on an item holds for all the items of a list with this length, if it has any. */
export function forEveryItem(length: Formula, condition: Condition): Condition {
  return anyOf([isZero(length), forIndexesTo(operation("-", length, 1), condition)]);
}

/** As `forEveryItem`, for a list with no length, whose last index is taken to be past any count. */
export function forEveryIndex(condition: Condition): Condition {
  return forIndexesTo(2 ** 28, condition);
}
