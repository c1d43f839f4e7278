// A value that one of several branches reads.
import type { Shape } from "../shape/shape.js";
import { block, code, join, typeOnly, type Code } from "./code.js";
import { emitShape } from "./emit-shape.js";
import { bodyOf, operand, variable, type Context, type Reading } from "./reading.js";
import { typeOf } from "./types.js";

/** How a branch ends: it assigns its value, or else returns it. */
export interface Ending {
  readonly of: (reading: Reading) => readonly Code[];
  readonly returns: boolean;
}

export type Branches = (ending: Ending) => readonly Code[];

/** A reading for a block of its own, whose names those beside it may use again. */
export function emitInBlock(shape: Shape, context: Context, tag?: Code): Reading {
  return context.scope.nested((scope) => emitShape(shape, { ...context, scope, tag }));
}

export function only(reading: Reading): Branches {
  return (ending) => ending.of(reading);
}

export function ifElse(cases: readonly [test: Code, Reading][], otherwise: Branches): Branches {
  return (ending) => {
    const ifs = cases.map(([test, each]) => {
      const body = ending.of(each);
      const [first, ...others] = body;
      const isShort = ending.returns && first && others.length === 0 && !each.returns;
      return code`if (${test}) ${isShort ? first : block(body)}`;
    });
    if (ending.returns || ifs.length === 0) return [...ifs, ...otherwise(ending)];
    return [join([...ifs, block(otherwise(ending))], " else ")];
  };
}

/** The variable is named before `emit` runs, so that no branch hides it. */
export function branching(shape: Shape, context: Context, emit: () => Branches): Reading {
  const value = variable(context);
  const branches = emit();
  const assign = (each: Reading): Code[] => [...each.steps, code`${value} = ${each.value};`];
  const declaration = code`let ${value}${typeOnly(code`: ${typeOf(shape, context.names)}`)};`;
  return {
    steps: [declaration, ...branches({ of: assign, returns: false })],
    value,
    returns: branches({ of: bodyOf, returns: true }),
  };
}

/** One of two readings, which have been emitted in the context's own scope. */
export function either(
  shape: Shape,
  context: Context,
  test: Code,
  yes: Reading,
  no: Reading,
): Reading {
  if (yes.steps.length + no.steps.length > 0) {
    return branching(shape, context, () => ifElse([[test, yes]], only(no)));
  }
  return { steps: [], value: code`${test} ? ${operand(yes)} : ${no.value}`, isLoose: true };
}
