import { code, identifier } from "./builders.js";
import type { Code } from "./code.js";
import type { FileNames, Scope } from "./names.js";

/** Code that reads a shape: some statements, and then an expression, which may itself read. */
export interface ReadCode {
  readonly statements: readonly Code[];
  readonly value: Code;
  /** The value needs parentheses to be an operand. */
  readonly needsParentheses?: boolean;
  /**
   * The same read as a function's body, where a `return` in each branch is clearer than a variable.
   */
  readonly asReturns?: readonly Code[];
}

export interface EmitContext {
  readonly names: FileNames;
  readonly scope: Scope;
  /** The path for errors, from the nearest enclosing array. */
  readonly path: string | undefined;
  /** What to call a variable that holds this value. */
  readonly nameHint: string;
  /** The variables of the members read earlier. Asking for one makes its record declare it. */
  readonly earlierMembers: ReadonlyMap<string, () => Code>;
  /** The index in the nearest enclosing array. Asking for it makes that array's callback take it. */
  readonly requestIndex?: () => Code;
  /** The search of the enclosing `Matches`. */
  readonly search?: Code;
  /** The shape is inside a `Commented`. */
  readonly hasComments?: boolean;
  /**
   * That `Commented` also holds a `Csv` or a `Json`, so quotes hide its marks, except in
   * `unquoted`.
   */
  readonly quotesHideMarks?: boolean;
  /** The value of the first field, if a union has read it already. */
  readonly discriminant?: Code | undefined;
}

export function fromExpression(value: Code): ReadCode {
  return { statements: [], value };
}

/** The statements of a function that gives the value. */
export function functionBodyOf({ statements, value, asReturns }: ReadCode): readonly Code[] {
  return asReturns ?? [...statements, code`return ${value};`];
}

export function asOperand({ value, needsParentheses }: ReadCode): Code {
  return needsParentheses ? code`(${value})` : value;
}

export function freshVariable(context: EmitContext, nameHint = context.nameHint): Code {
  return identifier(context.scope.fresh(nameHint));
}
