// Completions and hovers, from the language service.
import ts from "typescript";
import type { Span } from "./marker-mappings.js";
import { MAIN_PATH, serviceFor } from "./service.js";

export interface Completion {
  readonly name: string;
  readonly kind: string;
  readonly needsImport: boolean;
}

export interface Hover extends Span {
  readonly signature: string;
  /** Markdown in which the only markup is fenced code. */
  readonly documentation: string;
}

const PREFERENCES: ts.UserPreferences = {
  includeCompletionsForModuleExports: true,
  allowIncompleteCompletions: true,
};

/** An entry with an action needs an import, and the page can import only from `inputln`. */
function entriesAt(source: string, offset: number): ts.CompletionEntry[] {
  const { entries = [] } =
    serviceFor(source).getCompletionsAtPosition(MAIN_PATH, offset, PREFERENCES) ?? {};
  return entries.filter((entry) => !entry.hasAction || entry.source === "inputln");
}

export function completions(source: string, offset: number): Completion[] {
  return entriesAt(source, offset).map(({ name, kind, hasAction }) => ({
    name,
    kind,
    needsImport: hasAction === true,
  }));
}

/** Returns the edits that add an import of `name`, which the user has just completed at `offset`. */
export function importEdits(
  source: string,
  offset: number,
  name: string,
): (Span & { insert: string })[] {
  const entry = entriesAt(source, offset).find((each) => each.name === name && each.hasAction);
  const format = ts.getDefaultFormatCodeSettings("\n");
  const details =
    entry &&
    serviceFor(source).getCompletionEntryDetails(
      MAIN_PATH,
      offset,
      name,
      format,
      entry.source,
      PREFERENCES,
      entry.data,
    );
  const changes =
    details?.codeActions?.[0]?.changes.flatMap(({ textChanges }) => textChanges) ?? [];
  return changes.map(({ span, newText }) => ({
    from: span.start,
    to: ts.textSpanEnd(span),
    insert: newText,
  }));
}

export function hover(source: string, offset: number): Hover | undefined {
  const info = serviceFor(source).getQuickInfoAtPosition(MAIN_PATH, offset);
  const examples = info?.tags?.filter(({ name }) => name === "example") ?? [];
  return (
    info && {
      from: info.textSpan.start,
      to: ts.textSpanEnd(info.textSpan),
      signature: ts.displayPartsToString(info.displayParts),
      documentation: [
        // The editor's plugin appends a marker's expansion, which this page already shows in a pane.
        ts.displayPartsToString(info.documentation).replace(/\n\nExpands to:[^]*/, ""),
        ...examples.map(({ text }) => `\`\`\`\n${ts.displayPartsToString(text)}\n\`\`\``),
      ].join("\n"),
    }
  );
}
