// The source, its problems, and its expansion beside it.
import { setDiagnostics } from "@codemirror/lint";
import { EditorView, lineNumbers } from "@codemirror/view";
import { basicSetup } from "codemirror";
import { ask } from "../compiler/client.js";
import type { Compiled, Problem } from "../compiler/compile.js";
import type { Origin, Span } from "../compiler/origins.js";
import { ASSISTANCE } from "./assistance.js";
import { byId, chosen, element, notify, onChoice } from "./dom.js";
import { createEditor, light, READ_ONLY, reveal, setText, textOf, TYPESCRIPT } from "./editors.js";

/** In milliseconds, from the last key. */
const PAUSE = 50;

export class Expanding {
  readonly source: EditorView;
  private readonly expansion: EditorView;
  private readonly pane = byId("expansion", HTMLElement);
  private origins: readonly Origin[] = [];
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isCompiling = false;

  constructor(onEdit: () => void) {
    const onSourceUpdate = EditorView.updateListener.of(({ docChanged, selectionSet }) => {
      if (docChanged) {
        this.origins = [];
        this.compileSoon();
        onEdit();
      } else if (selectionSet) this.follow(this.source);
    });
    const onExpansionUpdate = EditorView.updateListener.of(({ selectionSet }) => {
      if (selectionSet) this.follow(this.expansion);
    });
    this.source = createEditor(byId("source", HTMLElement), "Source", [
      basicSetup,
      TYPESCRIPT,
      ASSISTANCE,
      onSourceUpdate,
    ]);
    this.expansion = createEditor(this.pane, "Expansion", [
      lineNumbers(),
      TYPESCRIPT,
      READ_ONLY,
      onExpansionUpdate,
    ]);
    onChoice("language", () => this.compileSoon());
    this.compileSoon();
  }

  private compileSoon(): void {
    this.pane.ariaBusy = "true";
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.compile().catch(notify), PAUSE);
  }

  /** One question at a time, so that a slow compiler builds up no queue. */
  private async compile(): Promise<void> {
    if (this.isCompiling) return;
    const [source, language] = [textOf(this.source), chosen("language")];
    this.isCompiling = true;
    const compiled = await ask("compile", source, language === "js" ? "js" : "ts").finally(
      () => (this.isCompiling = false),
    );
    if (source === textOf(this.source) && language === chosen("language")) this.show(compiled);
    else await this.compile();
  }

  private show({ problems, expansion }: Compiled): void {
    this.source.dispatch(setDiagnostics(this.source.state, problems));
    byId("problems", HTMLElement).replaceChildren(
      ...problems.slice(0, 50).map((problem) => this.itemFor(problem)),
    );
    // The last good one stays, faded, so that the pane does not flicker at each key.
    if (expansion) setText(this.expansion, expansion.text);
    this.pane.classList.toggle("stale", !expansion);
    this.pane.ariaBusy = "false";
    this.origins = expansion?.origins ?? [];
    this.follow(this.source);
  }

  private itemFor({ from, severity, message }: Problem): HTMLElement {
    const button = element(
      "button",
      severity,
      `Line ${this.source.state.doc.lineAt(from).number}: ${message}`,
    );
    button.addEventListener("click", () => {
      this.source.dispatch({
        selection: { anchor: Math.min(from, this.source.state.doc.length) },
        scrollIntoView: true,
      });
      this.source.focus();
    });
    return element("li", "", button);
  }

  /** Lights up the marker at an editor's cursor, and the code that it became. */
  private follow(editor: EditorView): void {
    const { head } = editor.state.selection.main;
    const holdsCursor = ({ from, to }: Span): boolean => from <= head && head <= to;
    const isSource = editor === this.source;
    // A marker in another's arguments comes after it.
    const origin = this.origins.findLast(({ marker, code }) =>
      (isSource ? [marker] : code).some(holdsCursor),
    );
    light(this.source, origin ? [origin.marker] : []);
    light(this.expansion, origin?.code ?? []);
    const target = isSource ? origin?.code.at(-1) : origin?.marker;
    if (target) reveal(isSource ? this.expansion : this.source, target);
  }
}
