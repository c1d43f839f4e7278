// Replaces a marker's call with its expansion in the source text.
import type MagicString from "magic-string";
import type ts from "typescript";
import { code } from "../4-emit/builders.js";
import type { Language } from "../4-emit/code.js";
import type { TypeScript } from "../compiler.js";
import type { CallExpansion } from "../plan/expansion.js";

/** The indentation of the line on which the node starts. */
export function indentationOf(node: ts.Node): string {
  const { text } = node.getSourceFile();
  const line = text.slice(text.lastIndexOf("\n", node.getStart()) + 1, node.getStart());
  return /^[ \t]*/.exec(line)?.[0] ?? "";
}

function needsParentheses(ts: TypeScript, { node: call, fits }: CallExpansion): boolean {
  const { parent } = call;
  if (fits === "anywhere") return false;
  if (fits === "as a statement") {
    return !ts.isExpressionStatement(parent) && !ts.isParenthesizedExpression(parent);
  }
  const isArgument =
    (ts.isCallExpression(parent) || ts.isNewExpression(parent)) && parent.expression !== call;
  const parentsTakingAnyExpression = [
    ts.isVariableDeclaration,
    ts.isReturnStatement,
    ts.isArrayLiteralExpression,
    ts.isPropertyAssignment,
    ts.isParenthesizedExpression,
  ];
  return !isArgument && !parentsTakingAnyExpression.some((test) => test(parent));
}

/**
 * Whether the call starts a statement, and the statement before it has no semicolon. An expansion
 * that starts with a bracket would then be parsed as a continuation of that statement.
 */
function followsUnterminatedStatement(ts: TypeScript, call: ts.Node): boolean {
  const statement = ts.findAncestor(call, ts.isExpressionStatement);
  if (statement?.getStart() !== call.getStart()) return false;
  const siblings = (statement.parent as Partial<ts.Block>).statements ?? [];
  return (
    siblings[0] !== undefined &&
    siblings[0] !== statement &&
    statement.getSourceFile().text[statement.pos - 1] !== ";"
  );
}

/**
 * The comments around a call's type arguments and arguments, as block comments. The expansion
 * overwrites the text that they are in, so they are appended to it.
 */
function commentsBetweenArguments(call: ts.CallExpression): string {
  const { text } = call.getSourceFile();
  let gaps = "";
  let offset = call.expression.end;
  for (const child of [...(call.typeArguments ?? []), ...call.arguments]) {
    gaps += `${text.slice(offset, child.getStart())}\n`;
    offset = child.end;
  }
  gaps += text.slice(offset, call.end);
  return Array.from(
    gaps.matchAll(/\/\*[^]*?\*\/|\/\/(.*)/g),
    ([comment, line]) =>
      ` ${line === undefined ? comment : `/*${line.replaceAll("*/", "* /")} */`}`,
  ).join("");
}

export function replaceCall(
  ts: TypeScript,
  text: MagicString,
  expansion: CallExpansion,
  language: Language,
): void {
  const { node: call, expression } = expansion;
  const fragments = (needsParentheses(ts, expansion) ? code`(${expression})` : expression).flatten(
    language,
  );
  const first = fragments.find((fragment) => fragment !== "");
  const semicolon =
    typeof first === "string" && /^[([]/.test(first) && followsUnterminatedStatement(ts, call)
      ? ";"
      : "";

  // Only the text around the arguments is overwritten, so that each argument keeps its source
  // mapping and the expansions inside it. Identifiers and numbers are simply copied.
  let offset = call.getStart();
  let pending = semicolon;
  for (const fragment of fragments) {
    const argument = typeof fragment === "number" ? call.arguments[fragment] : undefined;
    if (!argument || ts.isIdentifier(argument) || ts.isNumericLiteral(argument)) {
      pending +=
        argument?.getText() ?? String(fragment).replaceAll("\n", `\n${indentationOf(call)}`);
    } else {
      text.update(offset, argument.getStart(), pending);
      [offset, pending] = [argument.end, ""];
    }
  }
  text.update(offset, call.end, pending + commentsBetweenArguments(call));
}
