// Replaces a marker's call with its expansion in the source text.
import type MagicString from "magic-string";
import type ts from "typescript";
import { code, type Language } from "../4-emit/code.js";
import type { TypeScript } from "../compiler.js";
import type { CallExpansion } from "../plan/expansion.js";

/** The blanks that the node's line starts with. */
export function marginOf(node: ts.Node): string {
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
  const takesAnyValue = [
    ts.isVariableDeclaration,
    ts.isReturnStatement,
    ts.isArrayLiteralExpression,
    ts.isPropertyAssignment,
    ts.isParenthesizedExpression,
  ];
  return !isArgument && !takesAnyValue.some((test) => test(parent));
}

/** Whether a bracket at the start of the call would continue the statement on the line before. */
function followsOpenStatement(ts: TypeScript, call: ts.Node): boolean {
  const statement = ts.findAncestor(call, ts.isExpressionStatement);
  if (statement?.getStart() !== call.getStart()) return false;
  const siblings = (statement.parent as Partial<ts.Block>).statements ?? [];
  return (
    siblings[0] !== undefined &&
    siblings[0] !== statement &&
    statement.getSourceFile().text[statement.pos - 1] !== ";"
  );
}

/** The comments between the parts of a call, which its expansion has no place for. */
function strayComments(call: ts.CallExpression): string {
  const { text } = call.getSourceFile();
  let gaps = "";
  let position = call.expression.end;
  for (const part of [...(call.typeArguments ?? []), ...call.arguments]) {
    gaps += `${text.slice(position, part.getStart())}\n`;
    position = part.end;
  }
  gaps += text.slice(position, call.end);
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
  const parts = (needsParentheses(ts, expansion) ? code`(${expression})` : expression).flatten(
    language,
  );
  const first = parts.find((part) => part !== "");
  const guard =
    typeof first === "string" && /^[([]/.test(first) && followsOpenStatement(ts, call) ? ";" : "";

  // Arguments stay where they are, with their own markers and their source positions.
  let position = call.getStart();
  let pending = guard;
  for (const part of parts) {
    const argument = typeof part === "number" ? call.arguments[part] : undefined;
    if (!argument || ts.isIdentifier(argument) || ts.isNumericLiteral(argument)) {
      pending += argument?.getText() ?? String(part).replaceAll("\n", `\n${marginOf(call)}`);
    } else {
      text.update(position, argument.getStart(), pending);
      [position, pending] = [argument.end, ""];
    }
  }
  text.update(position, call.end, pending + strayComments(call));
}
