import { code, isIdentifier, raw, type Code } from "./code.js";
import type { FileNames, Scope } from "./names.js";

/** A call that is made for its effect, which can stand in a comma expression; or a statement. */
export type Step = { readonly effect: Code } | { readonly statement: Code };

/** Code that reads a shape: the steps, and then an expression, which may itself read. */
export interface Reading {
  readonly steps: readonly Step[];
  readonly value: Code;
  /** The value needs parentheses to be an operand. */
  readonly isLoose?: boolean;
}

export interface Context {
  readonly names: FileNames;
  readonly scope: Scope;
  /** The path for errors, from the nearest enclosing loop. */
  readonly path: string | undefined;
  /** What to call a variable that holds this value. */
  readonly wish: string;
  /** The variables of earlier fields. Asking for one makes its record declare it. */
  readonly earlier: ReadonlyMap<string, () => Code>;
  /** The counter of the nearest enclosing loop. */
  readonly index?: Code;
  /** The search of the enclosing `Matches`. */
  readonly search?: Code;
  /** The value of the first field, if a union has read it already. */
  readonly tag?: Code | undefined;
}

export function expression(value: Code): Reading {
  return { steps: [], value };
}

export function statements(steps: readonly Step[]): Code[] {
  return steps.map((step) => ("effect" in step ? code`${step.effect};` : step.statement));
}

export function operand({ value, isLoose }: Reading): Code {
  return isLoose ? code`(${value})` : value;
}

export function variable(context: Context, wish = context.wish): Code {
  return raw(context.scope.fresh(wish));
}

export function isVariable(value: Code): boolean {
  return isIdentifier(value.render("ts", () => " "));
}

/** The reading with its value in a variable, so that other reads can come before its use. */
export function stored(reading: Reading, name: () => Code): Reading {
  if (isVariable(reading.value)) return reading;
  const value = name();
  return {
    steps: [...reading.steps, { statement: code`const ${value} = ${reading.value};` }],
    value,
  };
}
