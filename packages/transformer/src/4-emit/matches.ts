import type { Finder, Shape } from "../shape/shape.js";
import { branching, emitInBlock, ifElse, only } from "./branches.js";
import { code, join, commaList, raw, type Code } from "./code.js";
import { choiceList, emitShape } from "./emit-shape.js";
import type { EmitContext, ReadCode } from "./context.js";

export function searchOf({ search }: EmitContext): Code {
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
export function findNext(ranks: readonly (readonly Finder[])[], context: EmitContext): Code {
  const search = searchOf(context);
  const all = ranks.map((finders) => {
    const list = commaList(finders.map((finder) => emitFinder(finder, search)));
    return finders.length > 1 ? code`[${list}]` : list;
  });
  return code`${search}.next(${commaList(all)})`;
}

/** Reads a match, as the alternative whose finder found it. */
export function emitMatch(item: Shape, context: EmitContext): ReadCode {
  if (item.kind !== "union") return emitShape(item, context);
  return branching(item, context, () => {
    const cases = item.alternatives.map((each, i): [Code, ReadCode] => [
      code`${searchOf(context)}.found === ${i}`,
      emitInBlock(each, context),
    ]);
    const last = cases.pop()?.[1];
    return ifElse(cases, last ? only(last) : () => []);
  });
}
