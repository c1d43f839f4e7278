import type { Finder, Shape } from "../shape/shape.js";
import { block, code, indent, join, raw, typeOnly, type Code } from "./code.js";
import { choiceList, emitShape } from "./emit-shape.js";
import { statements, variable, type Context, type Reading } from "./reading.js";
import { typeOf } from "./types.js";

export function searchOf({ search }: Context): Code {
  if (!search) throw new Error("A match is read with no search");
  return search;
}

function emitFinder(finder: Finder, search: Code): Code {
  const calls = finder.map(([method, ...args]) => {
    const operands = args
      .filter((each) => each !== "")
      .map((each) => (typeof each === "object" ? choiceList(each) : each));
    return code`${search}.${raw(method)}(${join(operands)})`;
  });
  return code`() => ${join(calls, " && ")}`;
}

/** The call that finds the next match. */
export function findNext(finders: readonly Finder[], context: Context): Code {
  const search = searchOf(context);
  const all = finders.map((finder) => emitFinder(finder, search));
  return code`${search}.next(${all.length > 1 ? code`${indent(all.map((each) => code`${each},`))}\n` : join(all)})`;
}

/** Reads a match, as the alternative whose finder found it. */
export function emitMatch(item: Shape, context: Context): Reading {
  if (item.kind !== "union") return emitShape(item, context);
  const name = variable(context);
  const branches = item.alternatives.map((each, i) => {
    const { steps, value } = emitShape(each, context);
    const body = block([...statements(steps), code`${name} = ${value};`]);
    return i < item.alternatives.length - 1
      ? code`if (${searchOf(context)}.found === ${i}) ${body}`
      : body;
  });
  const declaration = code`let ${name}${typeOnly(code`: ${typeOf(item, context.names)}`)};`;
  return {
    steps: [{ statement: declaration }, { statement: join(branches, " else ") }],
    value: name,
  };
}
