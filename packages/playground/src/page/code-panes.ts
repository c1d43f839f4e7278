// The Source and Expansion panes. Each edit compiles the source again, and updates its diagnostics and its expansion.
import { setDiagnostics } from "@codemirror/lint";
import { EditorView, lineNumbers } from "@codemirror/view";
import { basicSetup } from "codemirror";
import { callCompiler } from "../compiler/client.js";
import type { CompileResult, Diagnostic } from "../compiler/compile.js";
import type { MarkerMapping, Span } from "../compiler/marker-mappings.js";
import { LANGUAGE_FEATURES } from "./language-features.js";
import { byId, radioValue, createElement, showNotice, onRadioChange } from "./dom.js";
import {
  createEditor,
  highlight,
  READ_ONLY,
  reveal,
  setText,
  textOf,
  TYPESCRIPT,
} from "./editors.js";

/** The wait between the last keystroke and compiling. */
const DEBOUNCE_MS = 50;
const MAX_LISTED_DIAGNOSTICS = 50;

export class CodePanes {
  readonly sourceEditor: EditorView;
  private readonly expansionEditor: EditorView;
  private readonly expansionPane = byId("expansion", HTMLElement);
  private markerMappings: readonly MarkerMapping[] = [];
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isCompiling = false;

  constructor(onEdit: () => void) {
    const onSourceUpdate = EditorView.updateListener.of(({ docChanged, selectionSet }) => {
      if (docChanged) {
        this.markerMappings = [];
        this.scheduleCompile();
        onEdit();
      } else if (selectionSet) this.highlightAtCursor(this.sourceEditor);
    });
    const onExpansionUpdate = EditorView.updateListener.of(({ selectionSet }) => {
      if (selectionSet) this.highlightAtCursor(this.expansionEditor);
    });
    this.sourceEditor = createEditor(byId("source", HTMLElement), "Source", [
      basicSetup,
      TYPESCRIPT,
      LANGUAGE_FEATURES,
      onSourceUpdate,
    ]);
    this.expansionEditor = createEditor(this.expansionPane, "Expansion", [
      lineNumbers(),
      TYPESCRIPT,
      READ_ONLY,
      onExpansionUpdate,
    ]);
    onRadioChange("language", () => this.scheduleCompile());
    this.scheduleCompile();
  }

  private scheduleCompile(): void {
    this.expansionPane.ariaBusy = "true";
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.compile().catch(showNotice), DEBOUNCE_MS);
  }

  /** Only one request is under way at a time, so that no queue builds up. If its result is out of date, another follows. */
  private async compile(): Promise<void> {
    if (this.isCompiling) return;
    const [source, language] = [textOf(this.sourceEditor), radioValue("language")];
    this.isCompiling = true;
    const result = await callCompiler("compile", source, language === "js" ? "js" : "ts").finally(
      () => (this.isCompiling = false),
    );
    if (source === textOf(this.sourceEditor) && language === radioValue("language")) {
      this.show(result);
    } else await this.compile();
  }

  private show({ diagnostics, expansion }: CompileResult): void {
    this.sourceEditor.dispatch(setDiagnostics(this.sourceEditor.state, diagnostics));
    byId("problems", HTMLElement).replaceChildren(
      ...diagnostics
        .slice(0, MAX_LISTED_DIAGNOSTICS)
        .map((diagnostic) => this.listItemFor(diagnostic)),
    );
    // After an error the previous expansion stays, faded, so that the pane does not flicker at each keystroke.
    if (expansion) setText(this.expansionEditor, expansion.text);
    this.expansionPane.classList.toggle("stale", !expansion);
    this.expansionPane.ariaBusy = "false";
    this.markerMappings = expansion?.markerMappings ?? [];
    this.highlightAtCursor(this.sourceEditor);
  }

  private listItemFor({ from, severity, message }: Diagnostic): HTMLElement {
    const button = createElement(
      "button",
      severity,
      `Line ${this.sourceEditor.state.doc.lineAt(from).number}: ${message}`,
    );
    button.addEventListener("click", () => {
      this.sourceEditor.dispatch({
        selection: { anchor: Math.min(from, this.sourceEditor.state.doc.length) },
        scrollIntoView: true,
      });
      this.sourceEditor.focus();
    });
    return createElement("li", "", button);
  }

  /** Highlights the marker or the expansion at an editor's cursor, and its counterpart in the other editor. */
  private highlightAtCursor(editor: EditorView): void {
    const { head } = editor.state.selection.main;
    const containsCursor = ({ from, to }: Span): boolean => from <= head && head <= to;
    const isSource = editor === this.sourceEditor;
    // The last match is the innermost, since a marker in another's arguments is listed after that one.
    const mapping = this.markerMappings.findLast(({ marker, code }) =>
      (isSource ? [marker] : code).some(containsCursor),
    );
    highlight(this.sourceEditor, mapping ? [mapping.marker] : []);
    highlight(this.expansionEditor, mapping?.code ?? []);
    const target = isSource ? mapping?.code.at(-1) : mapping?.marker;
    if (target) reveal(isSource ? this.expansionEditor : this.sourceEditor, target);
  }
}
