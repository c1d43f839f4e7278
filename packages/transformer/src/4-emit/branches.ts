// Code for a value that one of several branches reads.
import type { Layout } from "../shape/layout.js";
import { block, code, join, typeOnly } from "./builders.js";
import type { Code } from "./code.js";
import {
  asOperand,
  type EmitContext,
  freshVariable,
  functionBodyOf,
  type ReadCode,
} from "./context.js";
import { emitLayout } from "./emit-layout.js";
import { typeOf } from "./types.js";

/** How a branch ends: it assigns its value, or else returns it. */
export interface BranchExit {
  readonly finish: (read: ReadCode) => readonly Code[];
  readonly returns: boolean;
}

export type Branches = (exit: BranchExit) => readonly Code[];

/**
 * The read of a shape in a lexical scope of its own, so that the blocks beside it may reuse its
 * names.
 */
export function emitInBlock(shape: Layout, context: EmitContext, discriminant?: Code): ReadCode {
  return context.scope.nested((scope) => emitLayout(shape, { ...context, scope, discriminant }));
}

/** A single branch, with no test. */
export function unconditional(read: ReadCode): Branches {
  return (exit) => exit.finish(read);
}

export function ifElse(cases: readonly [test: Code, ReadCode][], otherwise: Branches): Branches {
  return (exit) => {
    const ifs = cases.map(([test, each]) => {
      const body = exit.finish(each);
      const [first, ...others] = body;
      const isShort = exit.returns && first && others.length === 0 && !each.asReturns;
      return code`if (${test}) ${isShort ? first : block(body)}`;
    });
    if (exit.returns || ifs.length === 0) return [...ifs, ...otherwise(exit)];
    return [join([...ifs, block(otherwise(exit))], " else ")];
  };
}

/**
 * Reads a value by branches. Its variable is named before `emit` runs, so that no branch hides it.
 */
export function branching(shape: Layout, context: EmitContext, emit: () => Branches): ReadCode {
  const value = freshVariable(context);
  const branches = emit();
  const assign = (each: ReadCode): Code[] => [...each.statements, code`${value} = ${each.value};`];
  const declaration = code`let ${value}${typeOnly(code`: ${typeOf(shape, context.names)}`)};`;
  return {
    statements: [declaration, ...branches({ finish: assign, returns: false })],
    value,
    asReturns: branches({ finish: functionBodyOf, returns: true }),
  };
}

/** Chooses between two reads, which have been emitted in the context's own scope. */
export function either(
  shape: Layout,
  context: EmitContext,
  test: Code,
  yes: ReadCode,
  no: ReadCode,
): ReadCode {
  if (yes.statements.length + no.statements.length > 0) {
    return branching(shape, context, () => ifElse([[test, yes]], unconditional(no)));
  }
  return {
    statements: [],
    value: code`${test} ? ${asOperand(yes)} : ${no.value}`,
    needsParentheses: true,
  };
}
