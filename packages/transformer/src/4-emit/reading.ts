import { isIdentifier } from "../syntax.js";
import { code, raw, type Code } from "./code.js";
import type { FileNames, Scope } from "./names.js";

/** Code that reads a shape: some statements, and then an expression, which may itself read. */
export interface Reading {
  readonly steps: readonly Code[];
  readonly value: Code;
  /** The value needs parentheses to be an operand. */
  readonly isLoose?: boolean;
  /** The same as the end of a function, where that is better said with a `return` in each branch. */
  readonly returns?: readonly Code[];
}

export interface Context {
  readonly names: FileNames;
  readonly scope: Scope;
  /** The path for errors, from the nearest enclosing array. */
  readonly path: string | undefined;
  /** What to call a variable that holds this value. */
  readonly wish: string;
  /** The variables of earlier fields. Asking for one makes its record declare it. */
  readonly earlier: ReadonlyMap<string, () => Code>;
  /** The index in the nearest enclosing array. Asking for it makes that array's callback take it. */
  readonly index?: () => Code;
  /** The search of the enclosing `Matches`. */
  readonly search?: Code;
  /** It is inside a `Commented`. */
  readonly hasComments?: boolean;
  /** That also holds a `Csv` or a `Json`, so quotes hide its marks unless a part says otherwise. */
  readonly quotesHideMarks?: boolean;
  /** The value of the first field, if a union has read it already. */
  readonly tag?: Code | undefined;
}

export function expression(value: Code): Reading {
  return { steps: [], value };
}

/** The statements of a function that gives the value. */
export function bodyOf({ steps, value, returns }: Reading): readonly Code[] {
  return returns ?? [...steps, code`return ${value};`];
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
