import type { Finder, Shape } from "../shape/shape.js";
import { branching, emitInBlock, ifElse, only } from "./branches.js";
import { code, join, listed, raw, type Code } from "./code.js";
import { choiceList, emitShape } from "./emit-shape.js";
import type { Context, Reading } from "./reading.js";

export function searchOf({ search }: Context): Code {
  if (!search) throw new Error("A match is read with no search");
  return search;
}

function emitFinder(finder: Finder, search: Code): Code {
  const calls = finder.map(([method, ...args]) => {
    const operands = (args.at(-1) === "" ? args.slice(0, -1) : args).map((each) =>
      typeof each === "object" ? choiceList(each) : each,
    );
    return code`${search}.${raw(method)}(${join(operands)})`;
  });
  return code`() => ${join(calls, " && ")}`;
}

/** The call that finds the next match. */
export function findNext(ranks: readonly (readonly Finder[])[], context: Context): Code {
  const search = searchOf(context);
  const all = ranks.map((finders) => {
    const list = listed(finders.map((finder) => emitFinder(finder, search)));
    return finders.length > 1 ? code`[${list}]` : list;
  });
  return code`${search}.next(${listed(all)})`;
}

/** Reads a match, as the alternative whose finder found it. */
export function emitMatch(item: Shape, context: Context): Reading {
  if (item.kind !== "union") return emitShape(item, context);
  return branching(item, context, () => {
    const cases = item.alternatives.map((each, i): [Code, Reading] => [
      code`${searchOf(context)}.found === ${i}`,
      emitInBlock(each, context),
    ]);
    const last = cases.pop()?.[1];
    return ifElse(cases, last ? only(last) : () => []);
  });
}
