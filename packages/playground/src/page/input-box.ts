import { setDiagnostics, type Diagnostic } from "@codemirror/lint";
import { EditorView, lineNumbers } from "@codemirror/view";
import { minimalSetup } from "codemirror";
import type { BadInput } from "../runner/messages.js";
import { byId } from "./dom.js";
import { createEditor, reveal } from "./editors.js";

export function createInputBox(onEdit: () => void): EditorView {
  const onUpdate = EditorView.updateListener.of(({ docChanged, view }) => {
    if (!docChanged) return;
    underline(view, undefined);
    onEdit();
  });
  return createEditor(byId("input", HTMLElement), "Input", [minimalSetup, lineNumbers(), onUpdate]);
}

/** None if the text is not there: the error may be about a string that was given to `$parse`. */
function placeOf(
  { state: { doc } }: EditorView,
  { line, column, text, message }: BadInput,
): Diagnostic[] {
  const row = line <= doc.lines ? doc.line(line) : { from: doc.length, text: "" };
  const before = [...row.text].slice(0, column - 1).join("");
  const from = row.from + before.length;
  const isThere =
    [...before].length === column - 1 && doc.sliceString(from, from + text.length) === text;
  return isThere ? [{ from, to: from + text.length, severity: "error", message }] : [];
}

export function underline(box: EditorView, badInput: BadInput | undefined): void {
  const places = badInput ? placeOf(box, badInput) : [];
  box.dispatch(setDiagnostics(box.state, places));
  if (places[0]) reveal(box, places[0]);
}
