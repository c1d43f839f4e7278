// A value that one of several branches reads.
import type { Shape } from "../shape/shape.js";
import { block, code, join, typeOnly, type Code } from "./code.js";
import { emitShape } from "./emit-shape.js";
import {
  functionBodyOf,
  asOperand,
  freshVariable,
  type EmitContext,
  type ReadCode,
} from "./context.js";
import { typeOf } from "./types.js";

/** How a branch ends: it assigns its value, or else returns it. */
export interface Ending {
  readonly of: (reading: ReadCode) => readonly Code[];
  readonly returns: boolean;
}

export type Branches = (ending: Ending) => readonly Code[];

/** A reading for a block of its own, whose names those beside it may use again. */
export function emitInBlock(shape: Shape, context: EmitContext, tag?: Code): ReadCode {
  return context.scope.nested((scope) =>
    emitShape(shape, { ...context, scope, discriminant: tag }),
  );
}

export function only(reading: ReadCode): Branches {
  return (ending) => ending.of(reading);
}

export function ifElse(cases: readonly [test: Code, ReadCode][], otherwise: Branches): Branches {
  return (ending) => {
    const ifs = cases.map(([test, each]) => {
      const body = ending.of(each);
      const [first, ...others] = body;
      const isShort = ending.returns && first && others.length === 0 && !each.asReturns;
      return code`if (${test}) ${isShort ? first : block(body)}`;
    });
    if (ending.returns || ifs.length === 0) return [...ifs, ...otherwise(ending)];
    return [join([...ifs, block(otherwise(ending))], " else ")];
  };
}

/** The variable is named before `emit` runs, so that no branch hides it. */
export function branching(shape: Shape, context: EmitContext, emit: () => Branches): ReadCode {
  const value = freshVariable(context);
  const branches = emit();
  const assign = (each: ReadCode): Code[] => [...each.statements, code`${value} = ${each.value};`];
  const declaration = code`let ${value}${typeOnly(code`: ${typeOf(shape, context.names)}`)};`;
  return {
    statements: [declaration, ...branches({ of: assign, returns: false })],
    value,
    asReturns: branches({ of: functionBodyOf, returns: true }),
  };
}

/** One of two readings, which have been emitted in the context's own scope. */
export function either(
  shape: Shape,
  context: EmitContext,
  test: Code,
  yes: ReadCode,
  no: ReadCode,
): ReadCode {
  if (yes.statements.length + no.statements.length > 0) {
    return branching(shape, context, () => ifElse([[test, yes]], only(no)));
  }
  return {
    statements: [],
    value: code`${test} ? ${asOperand(yes)} : ${no.value}`,
    needsParentheses: true,
  };
}
