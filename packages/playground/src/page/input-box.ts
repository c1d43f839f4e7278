// The editor that holds a program's input.
import { setDiagnostics, type Diagnostic } from "@codemirror/lint";
import { EditorView, lineNumbers } from "@codemirror/view";
import { minimalSetup } from "codemirror";
import type { InputErrorDetails } from "../runner/messages.js";
import { byId } from "./dom.js";
import { createEditor, reveal } from "./editors.js";

export function createInputBox(onEdit: () => void): EditorView {
  const onUpdate = EditorView.updateListener.of(({ docChanged, view }) => {
    if (!docChanged) return;
    underlineInputError(view, undefined);
    onEdit();
  });
  return createEditor(byId("input", HTMLElement), "Input", [minimalSetup, lineNumbers(), onUpdate]);
}

/** Returns no diagnostic if the error's text is not at its location in the box, as when it is about a string given to `$parse`. */
function locateInputError(
  { state: { doc } }: EditorView,
  { line, column, text, message }: InputErrorDetails,
): Diagnostic[] {
  const row = line <= doc.lines ? doc.line(line) : { from: doc.length, text: "" };
  const before = [...row.text].slice(0, column - 1).join("");
  const from = row.from + before.length;
  const isInBox =
    [...before].length === column - 1 && doc.sliceString(from, from + text.length) === text;
  return isInBox ? [{ from, to: from + text.length, severity: "error", message }] : [];
}

/** Underlines the text that a program could not read, or with `undefined` removes the underline. */
export function underlineInputError(
  box: EditorView,
  inputError: InputErrorDetails | undefined,
): void {
  const diagnostics = inputError ? locateInputError(box, inputError) : [];
  box.dispatch(setDiagnostics(box.state, diagnostics));
  if (diagnostics[0]) reveal(box, diagnostics[0]);
}
