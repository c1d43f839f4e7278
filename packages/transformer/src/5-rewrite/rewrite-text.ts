// Applies a plan to the source text, which keeps its comments and layout.
import MagicString from "magic-string";
import type ts from "typescript";
import { code, type Language } from "../4-emit/code.js";
import type { TypeScript } from "../compiler.js";
import { helpersOf, type CallExpansion, type Expansion } from "../plan/expansion.js";
import type { Plan } from "../plan/plan-file.js";
import { editImports } from "./text-imports.js";

export function languageOf(file: ts.SourceFile): Language {
  return /\.[cm]?jsx?$/.test(file.fileName) ? "js" : "ts";
}

/** The text with each marker replaced, and nothing added. */
export function rewriteCalls(ts: TypeScript, plan: Plan, language: Language): MagicString {
  const text = new MagicString(plan.file.text);
  for (const expansion of plan.expansions) apply(ts, text, expansion, language);
  return text;
}

/** The whole file, expanded. */
export function rewriteText(ts: TypeScript, plan: Plan): MagicString {
  const { file, expansions } = plan;
  const language = languageOf(file);
  const text = rewriteCalls(ts, plan, language);
  if (expansions.length === 0) return text;
  const lineEnd = file.text.includes("\r\n") ? "\r\n" : "\n";

  editImports(ts, text, plan, lineEnd);
  // At the end, the functions move none of the user's lines.
  const helpers = helpersOf(expansions)
    .map(({ helper }) => `\n${helper.render(language)}\n`)
    .join("");
  if (helpers) {
    text.append(((file.text.endsWith("\n") ? "" : "\n") + helpers).replace(/\r?\n/g, lineEnd));
  }
  return text;
}

/** The blanks that the node's line starts with. */
function marginOf(node: ts.Node): string {
  const { text } = node.getSourceFile();
  const line = text.slice(text.lastIndexOf("\n", node.getStart()) + 1, node.getStart());
  return /^[ \t]*/.exec(line)?.[0] ?? "";
}

/** Puts `item` first in a list, but for a `this` parameter. */
function addFirst(
  ts: TypeScript,
  text: MagicString,
  list: ts.NodeArray<ts.Node>,
  item: string,
): void {
  const [first] = list;
  if (!first) text.appendLeft(list.pos, item);
  else if (ts.isParameter(first) && first.name.getText() === "this") {
    text.appendLeft(first.end, `, ${item}`);
  } else {
    text.appendLeft(list.pos, /\s/.test(text.original.charAt(list.pos)) ? `${item},` : `${item}, `);
  }
}

function apply(ts: TypeScript, text: MagicString, expansion: Expansion, language: Language): void {
  if (expansion.kind === "call") {
    replaceCall(ts, text, expansion, language);
    return;
  }
  const { kind, node } = expansion;
  const rendered = expansion.expression
    .render(language, () => node.getText())
    .replaceAll("\n", `\n${marginOf(node)}`);
  if (kind === "wrapping") {
    const key = ts.isShorthandPropertyAssignment(node) ? `${node.getText()}: ` : "";
    text.update(node.getStart(), node.end, key + rendered);
  } else if (kind === "parameter") addFirst(ts, text, node.parameters, rendered);
  else if (kind === "argument") addFirst(ts, text, node.arguments, rendered);
  else text.update(node.expression.getStart(), node.expression.end, rendered);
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

function replaceCall(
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
