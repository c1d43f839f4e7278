// The two things in a function whose meaning a new first parameter would change.
import type ts from "typescript";
import type { MacroCandidate } from "../1-find/macro-candidates.js";
import { argument, code } from "../4-emit/builders.js";
import type { Code } from "../4-emit/code.js";
import type { FileNames } from "../4-emit/names.js";
import type { TypeScript } from "../compiler.js";
import type { WrappingExpansion } from "./expansion.js";

type Wrapped = WrappingExpansion["node"];

function usesOfArguments(ts: TypeScript, macro: MacroCandidate["node"]): Wrapped[] {
  const uses: Wrapped[] = [];
  function visit(node: ts.Node): void {
    const { name, propertyName } = node.parent as Partial<ts.BindingElement>;
    const word = ts.isShorthandPropertyAssignment(node) ? node.name : node;
    if (
      ts.isIdentifier(word) &&
      word.text === "arguments" &&
      node !== name &&
      node !== propertyName
    ) {
      uses.push(node as Wrapped);
    }
    const hasItsOwn = ts.isFunctionLike(node) && !ts.isArrowFunction(node);
    if (!hasItsOwn && !ts.isTypeQueryNode(node)) node.forEachChild(visit);
  }
  if (!ts.isArrowFunction(macro)) macro.forEachChild(visit);
  return uses;
}

/** A module is strict already, and a function whose parameter is a pattern may not say so again. */
function strictDirectives(ts: TypeScript, { body }: MacroCandidate["node"]): Wrapped[] {
  const statements = body && ts.isBlock(body) ? body.statements : [];
  return statements
    .flatMap((each) => (ts.isExpressionStatement(each) ? [each.expression] : []))
    .filter(ts.isStringLiteral)
    .filter(({ text }) => text === "use strict");
}

export function preserveSemantics(
  ts: TypeScript,
  macro: MacroCandidate["node"],
  names: FileNames,
): WrappingExpansion[] {
  const wrap = (nodes: Wrapped[], expression: Code): WrappingExpansion[] =>
    nodes.map((node) => ({ kind: "wrapping", node, expression, fits: "anywhere", dropped: [] }));
  return [
    ...wrap(usesOfArguments(ts, macro), names.call("writtenArguments", argument(0))),
    ...wrap(strictDirectives(ts, macro), code`void ${argument(0)}`),
  ];
}
