import type { Formula } from "../shape/shape.js";

export const MAX_COUNT = 2 ** 28;
const NAME = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;

function apply(operator: "+" | "-" | "*", left: Formula, right: Formula): Formula {
  if (typeof left !== "number" || typeof right !== "number") return { operator, left, right };
  return operator === "+" ? left + right : operator === "-" ? left - right : left * right;
}

export function isCount(value: number): boolean {
  return Number.isInteger(value) && value >= 0 && value <= MAX_COUNT;
}

/** Parses a length such as `2*(n-1)`. Gives `undefined` if it is not one. */
export function parseFormula(text: string): Formula | undefined {
  const tokens: string[] = text.match(/[\p{ID_Continue}$]+|\S/gu) ?? [];

  function operand(): Formula | undefined {
    const token = tokens.shift() ?? "";
    if (/^\d{1,15}$/.test(token)) return Number(token);
    if (NAME.test(token)) return { field: token };
    const inner = token === "(" ? sum() : undefined;
    return tokens.shift() === ")" ? inner : undefined;
  }

  function chain(
    operators: readonly ("+" | "-" | "*")[],
    next: () => Formula | undefined,
  ): Formula | undefined {
    let left = next();
    for (
      let operator;
      left !== undefined && (operator = operators.find((each) => each === tokens[0]));
    ) {
      tokens.shift();
      const right = next();
      left = right === undefined ? undefined : apply(operator, left, right);
    }
    return left;
  }

  function sum(): Formula | undefined {
    return chain(["+", "-"], () => chain(["*"], operand));
  }

  const formula = sum();
  return tokens.length > 0 || (typeof formula === "number" && !isCount(formula))
    ? undefined
    : formula;
}
