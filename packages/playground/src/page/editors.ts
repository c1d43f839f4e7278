import { javascript } from "@codemirror/lang-javascript";
import { syntaxHighlighting } from "@codemirror/language";
import { EditorState, StateEffect, StateField, type Extension } from "@codemirror/state";
import { Decoration, EditorView, type BlockInfo, type DecorationSet } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { minimalSetup } from "codemirror";
import type { Span } from "../compiler/origins.js";

export const TYPESCRIPT = [
  javascript({ typescript: true }),
  syntaxHighlighting(classHighlighter),
  EditorView.lineWrapping,
];

/** In pixels, below what is revealed. */
const MARGIN = 16;

const setLit = StateEffect.define<readonly Span[]>();
const LIT = Decoration.mark({ class: "lit" });

const litSpans = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(lit, { changes, effects }): DecorationSet {
    const spans = effects.find((effect) => effect.is(setLit))?.value;
    if (!spans) return lit.map(changes);
    return Decoration.set(
      spans.filter(({ from, to }) => from < to).map(({ from, to }) => LIT.range(from, to)),
      true,
    );
  },
  provide: (field) => EditorView.decorations.from(field),
});

export function createEditor(
  parent: Element,
  label: string,
  extensions: Extension,
  doc = "",
): EditorView {
  // The attribute lets the keyboard reach a part that scrolls.
  const attributes = EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" });
  return new EditorView({ parent, doc, extensions: [extensions, litSpans, attributes] });
}

export const READ_ONLY = [
  minimalSetup,
  EditorState.readOnly.of(true),
  EditorView.contentAttributes.of({ inputmode: "none" }),
];

export function textOf(editor: EditorView): string {
  return editor.state.doc.toString();
}

export function setText(editor: EditorView, text: string): void {
  if (text !== textOf(editor)) {
    editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: text } });
  }
}

export function light(editor: EditorView, spans: readonly Span[]): void {
  editor.dispatch({ effects: setLit.of(spans) });
}

/**
 * Shows all of the span, or else its start. It scrolls the editor, and never the page, which on a
 * phone would leave the cursor out of sight.
 */
export function reveal(editor: EditorView, { from, to }: Span): void {
  const { scrollDOM } = editor;
  // The heights of wrapped lines are only guessed until they have been measured.
  editor.requestMeasure({
    read(): number {
      const blockAt = (position: number): BlockInfo =>
        editor.lineBlockAt(Math.min(position, editor.state.doc.length));
      const least = blockAt(to).bottom + MARGIN - scrollDOM.clientHeight;
      return Math.min(Math.max(scrollDOM.scrollTop, least), blockAt(from).top);
    },
    write: (top) => (scrollDOM.scrollTop = top),
  });
}
