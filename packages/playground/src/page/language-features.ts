// CodeMirror's completions and hovers, which the compiler's worker answers.
import {
  autocompletion,
  insertCompletionText,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { hoverTooltip, type EditorView, type Tooltip } from "@codemirror/view";
import { callCompiler } from "../compiler/client.js";
import { createElement, showNotice } from "./dom.js";
import { textOf } from "./editors.js";

/** CodeMirror's name for a completion's icon, where it differs from TypeScript's name for the kind. */
const ICONS: Partial<Record<string, string>> = {
  const: "constant",
  let: "variable",
  var: "variable",
  parameter: "variable",
  alias: "variable",
};

async function addImport(editor: EditorView, offset: number, name: string): Promise<void> {
  const source = textOf(editor);
  const changes = await callCompiler("importEdits", source, offset, name);
  // The user may have typed meanwhile. The edits still apply if the text up to the name is unchanged.
  if (textOf(editor).startsWith(source.slice(0, offset))) editor.dispatch({ changes });
}

function applyWithImport(
  editor: EditorView,
  { label }: Completion,
  from: number,
  to: number,
): void {
  editor.dispatch(insertCompletionText(editor.state, label, from, to));
  addImport(editor, from + label.length, label).catch(showNotice);
}

async function complete(context: CompletionContext): Promise<CompletionResult | null> {
  const word = context.matchBefore(/[\w$]+/);
  if (!word && !context.explicit && !context.matchBefore(/\./)) return null;
  const completions = await callCompiler("completions", context.state.doc.toString(), context.pos);
  const options = completions.map(({ name, kind, needsImport }) => ({
    label: name,
    type: ICONS[kind] ?? kind,
    ...(needsImport && { detail: "inputln", apply: applyWithImport }),
  }));
  return { from: word?.from ?? context.pos, options, validFor: /^[\w$]*$/ };
}

async function hoverAt(editor: EditorView, offset: number): Promise<Tooltip | null> {
  const info = await callCompiler("hover", textOf(editor), offset);
  if (!info) return null;
  const blocks = info.documentation
    .split(/```\w*/)
    .map((text, i) => createElement(i % 2 === 1 ? "pre" : "p", "", text.trim()));
  const dom = createElement(
    "div",
    "hover",
    createElement("pre", "", info.signature),
    ...blocks.filter(({ textContent }) => textContent),
  );
  return { pos: info.from, end: info.to, create: () => ({ dom }) };
}

export const LANGUAGE_FEATURES = [autocompletion({ override: [complete] }), hoverTooltip(hoverAt)];
