// What all the page's CodeMirror editors share.
import { javascript } from "@codemirror/lang-javascript";
import { syntaxHighlighting } from "@codemirror/language";
import { EditorState, StateEffect, StateField, type Extension } from "@codemirror/state";
import { Decoration, EditorView, type BlockInfo, type DecorationSet } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { minimalSetup } from "codemirror";
import type { Span } from "../compiler/marker-mappings.js";

export const TYPESCRIPT = [
  javascript({ typescript: true }),
  syntaxHighlighting(classHighlighter),
  EditorView.lineWrapping,
];

/** The space that `reveal` leaves below a span, in pixels. */
const REVEAL_MARGIN = 16;

const setHighlights = StateEffect.define<readonly Span[]>();
const HIGHLIGHT = Decoration.mark({ class: "highlight" });

const highlightField = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(highlights, { changes, effects }): DecorationSet {
    const spans = effects.find((effect) => effect.is(setHighlights))?.value;
    if (!spans) return highlights.map(changes);
    return Decoration.set(
      spans.filter(({ from, to }) => from < to).map(({ from, to }) => HIGHLIGHT.range(from, to)),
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
  // With `tabindex`, the keyboard can reach and scroll even a read-only editor.
  const attributes = EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" });
  return new EditorView({ parent, doc, extensions: [extensions, highlightField, attributes] });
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

/** Replaces the editor's highlights. */
export function highlight(editor: EditorView, spans: readonly Span[]): void {
  editor.dispatch({ effects: setHighlights.of(spans) });
}

/**
 * Scrolls all of a span into view, or its start if it is too tall. Only the editor scrolls: on a phone,
 * scrolling the page would move the cursor out of sight.
 */
export function reveal(editor: EditorView, { from, to }: Span): void {
  const { scrollDOM } = editor;
  // The heights of wrapped lines are only guessed until they have been measured.
  editor.requestMeasure({
    read(): number {
      const blockAt = (offset: number): BlockInfo =>
        editor.lineBlockAt(Math.min(offset, editor.state.doc.length));
      const minScrollTop = blockAt(to).bottom + REVEAL_MARGIN - scrollDOM.clientHeight;
      return Math.min(Math.max(scrollDOM.scrollTop, minScrollTop), blockAt(from).top);
    },
    write: (top) => (scrollDOM.scrollTop = top),
  });
}
