import type { Bound } from "./scalars.js";
import type { Formula, Operator } from "./shape.js";

const OPERATIONS: Record<Operator, (left: number, right: number) => number> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => Math.floor(left / right),
  "**": (left, right) => left ** right,
};

/** The operation, worked out if both sides are constants. */
export function operation(operator: Operator, left: Formula, right: Formula): Formula {
  const isConstant = typeof left === "number" && typeof right === "number";
  return isConstant ? OPERATIONS[operator](left, right) : { operator, left, right };
}

/** The formula with `change` applied to each of its constants and names. */
export function mapTerms(formula: Formula, change: (term: Formula) => Formula): Formula {
  if (typeof formula !== "object" || !("operator" in formula)) return change(formula);
  const { operator, left, right } = formula;
  return operation(operator, mapTerms(left, change), mapTerms(right, change));
}

function spellFormula(formula: Formula, isNested = false): string {
  if (typeof formula !== "object") return String(formula);
  if (!("operator" in formula)) return "field" in formula ? formula.field : "a count";
  const { operator, left, right } = formula;
  const text = `${left === 0 && operator === "-" ? "" : spellFormula(left, true)}${operator}${spellFormula(right, true)}`;
  return isNested ? `(${text})` : text;
}

export function spellBound(bound: Bound): string {
  return typeof bound === "object" ? spellFormula(bound.formula) : String(bound);
}

/** Its constants and names. */
export function termsOf(formula: Formula): Formula[] {
  return typeof formula === "object" && "operator" in formula
    ? [...termsOf(formula.left), ...termsOf(formula.right)]
    : [formula];
}

function hasProduct(formula: Formula): boolean {
  if (typeof formula !== "object" || !("operator" in formula)) return false;
  return formula.operator.startsWith("*") || [formula.left, formula.right].some(hasProduct);
}

/** Whether a product in it may pass 2^53, and so be rounded, though the result does not. */
export function mayRoundOnTheWay(formula: Formula): boolean {
  if (typeof formula !== "object" || !("operator" in formula)) return false;
  const { operator, left, right } = formula;
  const sides = [left, right];
  const mayCancel = "+-".includes(operator) && sides.every((side) => typeof side !== "number");
  return (
    ((operator === "/" || mayCancel) && sides.some(hasProduct)) || sides.some(mayRoundOnTheWay)
  );
}
