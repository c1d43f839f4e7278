// A macro's definition and its calls keep their text, and only gain some.
import type MagicString from "magic-string";
import type ts from "typescript";
import type { TypeScript } from "../compiler.js";
import { redeclaredParameters } from "./redeclared.js";

/** The blanks that the node's line starts with. */
export function marginOf(node: ts.Node): string {
  const { text } = node.getSourceFile();
  return (
    /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", node.getStart()) + 1, node.getStart()))?.[0] ??
    ""
  );
}

export function addArgument(text: MagicString, call: ts.CallExpression, argument: string): void {
  const last = call.arguments.at(-1);
  // To the right, so that it follows whatever the last argument gains at its own end.
  text.prependRight(last?.end ?? call.arguments.pos, last ? `, ${argument}` : argument);
}

function startBlock(text: MagicString, body: ts.Block, ...statements: string[]): void {
  const [first] = body.statements;
  const gap = first ? text.original.slice(body.getStart(), first.getStart()) : "";
  const lineEnd = /\r?\n/.exec(gap)?.[0];
  const before = first && lineEnd ? lineEnd + marginOf(first) : " ";
  text.appendLeft(body.getStart() + 1, before + statements.join(before));
}

/** A generator's body starts only at its first `next`, so it becomes that of an inner one. */
export function startBody(
  ts: TypeScript,
  text: MagicString,
  macro: ts.FunctionLikeDeclaration,
  declaration: string,
): void {
  const { body, asteriskToken, type } = macro;
  if (!body) return;
  if (!ts.isBlock(body)) {
    text.appendLeft(body.getStart(), `{ ${declaration}; return `).prependRight(body.end, "; }");
    return;
  }
  if (!asteriskToken) {
    startBlock(text, body, `${declaration};`);
    return;
  }
  const async = ts.getModifiers(macro)?.find(({ kind }) => kind === ts.SyntaxKind.AsyncKeyword);
  if (async) text.remove(async.getStart(), async.end + 1);
  text.update(
    asteriskToken.getStart(),
    asteriskToken.end,
    /\s/.test(text.original.charAt(asteriskToken.end)) ? "" : " ",
  );
  const passed = redeclaredParameters(ts, macro).join(", ");
  const inner = `${async ? "async " : ""}function* (${passed})${type ? `: ${type.getText()}` : ""}`;
  startBlock(text, body, `${declaration};`, `return (${inner} {`);
  text.prependRight(body.end - 1, `})(${passed}); `);
}
