import type { Finder, UnionLayout } from "../shape/layout.js";
import { branching, emitInBlock, ifElse, unconditional } from "./branches.js";
import { arrowFunction, call, code, commaList, join, propertyAccess } from "./builders.js";
import type { Code } from "./code.js";
import type { EmitContext, ReadCode } from "./context.js";
import { choiceList } from "./emit-layout.js";

export function searchOf({ search }: EmitContext): Code {
  if (!search) throw new Error("A match is read with no search");
  return search;
}

function emitFinder(finder: Finder, search: Code): Code {
  const calls = finder.map(([method, ...args]) => {
    const operands = (args.at(-1) === "" ? args.slice(0, -1) : args).map((each) =>
      typeof each === "object" ? choiceList(each) : each,
    );
    return call(propertyAccess(search, method), operands);
  });
  return arrowFunction([], join(calls, " && "));
}

/** The call that finds the next match. */
export function findNext(byPriority: readonly (readonly Finder[])[], context: EmitContext): Code {
  const search = searchOf(context);
  const all = byPriority.map((finders) => {
    const list = commaList(finders.map((finder) => emitFinder(finder, search)));
    return finders.length > 1 ? code`[${list}]` : list;
  });
  return code`${search}.next(${commaList(all)})`;
}

/** Reads a match, as the alternative whose finder found it. */
export function emitBySearch(union: UnionLayout, context: EmitContext): ReadCode {
  return branching(union, context, () => {
    const cases = union.alternatives.map((each, i): [Code, ReadCode] => [
      code`${searchOf(context)}.found === ${i}`,
      emitInBlock(each, context),
    ]);
    const last = cases.pop()?.[1];
    return ifElse(cases, last ? unconditional(last) : () => []);
  });
}
