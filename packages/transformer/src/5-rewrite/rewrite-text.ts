// Applies a plan to the source text, which keeps its comments and layout.
import MagicString from "magic-string";
import type ts from "typescript";
import type { Language } from "../4-emit/code.js";
import type { TypeScript } from "../compiler.js";
import { helpersOf, type Expansion } from "../plan/expansion.js";
import type { Plan } from "../plan/plan-file.js";
import { indentationOf, replaceCall } from "./text-calls.js";
import { editImports } from "./text-imports.js";

export function languageOf(file: ts.SourceFile): Language {
  return /\.[cm]?jsx?$/.test(file.fileName) ? "js" : "ts";
}

/** The file's text with the expansions applied, but without the imports and helpers they need. */
export function rewriteCalls(ts: TypeScript, plan: Plan, language: Language): MagicString {
  const text = new MagicString(plan.file.text);
  for (const expansion of plan.expansions) applyExpansion(ts, text, expansion, language);
  return text;
}

/** The file's text with the expansions applied, the imports adjusted and the helpers appended. */
export function rewriteText(ts: TypeScript, plan: Plan): MagicString {
  const { file, expansions } = plan;
  const language = languageOf(file);
  const text = rewriteCalls(ts, plan, language);
  if (expansions.length === 0) return text;
  const lineEnd = file.text.includes("\r\n") ? "\r\n" : "\n";

  editImports(ts, text, plan, lineEnd);
  // The helpers go at the end of the file, so that they shift none of the user's lines.
  const helpers = helpersOf(expansions)
    .map(({ helper }) => `\n${helper.render(language)}\n`)
    .join("");
  if (helpers) {
    text.append(((file.text.endsWith("\n") ? "" : "\n") + helpers).replace(/\r?\n/g, lineEnd));
  }
  return text;
}

/** Inserts `item` at the start of the parameters or arguments, but after a `this` parameter. */
function prependToList(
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

function applyExpansion(
  ts: TypeScript,
  text: MagicString,
  expansion: Expansion,
  language: Language,
): void {
  if (expansion.kind === "call") {
    replaceCall(ts, text, expansion, language);
    return;
  }
  const { kind, node } = expansion;
  const rendered = expansion.expression
    .render(language, () => node.getText())
    .replaceAll("\n", `\n${indentationOf(node)}`);
  if (kind === "wrapping") {
    const key = ts.isShorthandPropertyAssignment(node) ? `${node.getText()}: ` : "";
    text.update(node.getStart(), node.end, key + rendered);
  } else if (kind === "parameter") prependToList(ts, text, node.parameters, rendered);
  else if (kind === "argument") prependToList(ts, text, node.arguments, rendered);
  else text.update(node.expression.getStart(), node.expression.end, rendered);
}
