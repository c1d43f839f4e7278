// Completions and hovers, from the compiler's worker.
import {
  autocompletion,
  insertCompletionText,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { hoverTooltip, type EditorView, type Tooltip } from "@codemirror/view";
import { ask } from "../compiler/client.js";
import { element, notify } from "./dom.js";
import { textOf } from "./editors.js";

/** CodeMirror's icons, by the compiler's kinds that have another name. */
const ICONS: Partial<Record<string, string>> = {
  const: "constant",
  let: "variable",
  var: "variable",
  parameter: "variable",
  alias: "variable",
};

async function addImport(editor: EditorView, position: number, name: string): Promise<void> {
  const source = textOf(editor);
  const changes = await ask("importEdits", source, position, name);
  // Typing may have gone on, but not above the name.
  if (textOf(editor).startsWith(source.slice(0, position))) editor.dispatch({ changes });
}

function applyWithImport(
  editor: EditorView,
  { label }: Completion,
  from: number,
  to: number,
): void {
  editor.dispatch(insertCompletionText(editor.state, label, from, to));
  addImport(editor, from + label.length, label).catch(notify);
}

async function complete(context: CompletionContext): Promise<CompletionResult | null> {
  const word = context.matchBefore(/[\w$]+/);
  if (!word && !context.explicit && !context.matchBefore(/\./)) return null;
  const found = await ask("completions", context.state.doc.toString(), context.pos);
  const options = found.map(({ name, kind, needsImport }) => ({
    label: name,
    type: ICONS[kind] ?? kind,
    ...(needsImport && { detail: "inputln", apply: applyWithImport }),
  }));
  return { from: word?.from ?? context.pos, options, validFor: /^[\w$]*$/ };
}

async function describe(editor: EditorView, position: number): Promise<Tooltip | null> {
  const info = await ask("hover", textOf(editor), position);
  if (!info) return null;
  const parts = info.documentation
    .split(/```\w*/)
    .map((text, i) => element(i % 2 === 1 ? "pre" : "p", "", text.trim()));
  const dom = element(
    "div",
    "hover",
    element("pre", "", info.signature),
    ...parts.filter(({ textContent }) => textContent),
  );
  return { pos: info.from, end: info.to, create: () => ({ dom }) };
}

export const ASSISTANCE = [autocompletion({ override: [complete] }), hoverTooltip(describe)];
