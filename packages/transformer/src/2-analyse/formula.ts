import { operation, type Formula, type Operator } from "../shape/formula.js";

export const MAX_COUNT = 2 ** 28;
const NAME = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;

/** Keeps the recursion of every later phase shallow. */
const MAX_TOKENS = 500;

export function isCount(value: number): boolean {
  return Number.isInteger(value) && value >= 0 && value <= MAX_COUNT;
}

function apply(operator: Operator, left: Formula, right: Formula | undefined): Formula | undefined {
  if (right === undefined || (operator === "/" && right === 0)) return undefined;
  const result = operation(operator, left, right);
  return typeof result === "number" && !Number.isSafeInteger(result) ? undefined : result;
}

/** Parses a formula such as `2*(n-1)`. Gives `undefined` if it is not one, or is a constant that is not `allowed`. */
export function parseFormula(text: string, allowed = isCount): Formula | undefined {
  const tokens: string[] = text.match(/[\p{ID_Continue}$]+|\*\*|\S/gu) ?? [];
  if (tokens.length > MAX_TOKENS) return undefined;

  function operand(): Formula | undefined {
    const token = tokens.shift() ?? "";
    if (/^\d+$/.test(token) && Number.isSafeInteger(Number(token))) return Number(token);
    if (NAME.test(token)) return { member: token };
    const inner = token === "(" ? sum() : undefined;
    return tokens.shift() === ")" ? inner : undefined;
  }

  function power(): Formula | undefined {
    const base = operand();
    if (base === undefined || tokens[0] !== "**") return base;
    tokens.shift();
    return apply("**", base, power());
  }

  function chain(
    operators: readonly Operator[],
    next: () => Formula | undefined,
  ): Formula | undefined {
    let left = next();
    for (
      let operator;
      left !== undefined && (operator = operators.find((each) => each === tokens[0]));
    ) {
      tokens.shift();
      left = apply(operator, left, next());
    }
    return left;
  }

  function sum(): Formula | undefined {
    if (tokens[0] === "-") tokens.unshift("0");
    return chain(["+", "-"], () => chain(["*", "/"], power));
  }

  const formula = sum();
  return tokens.length > 0 || (typeof formula === "number" && !allowed(formula))
    ? undefined
    : formula;
}
