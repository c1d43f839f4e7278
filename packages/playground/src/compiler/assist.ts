// Completions and hovers.
import ts from "typescript";
import type { Span } from "./origins.js";
import { MAIN, serviceFor } from "./service.js";

export interface Completion {
  readonly name: string;
  readonly kind: string;
  readonly needsImport: boolean;
}

export interface Hover extends Span {
  readonly signature: string;
  /** Prose, with code between fences. */
  readonly documentation: string;
}

const PREFERENCES: ts.UserPreferences = {
  includeCompletionsForModuleExports: true,
  allowIncompleteCompletions: true,
};

function entriesAt(source: string, position: number): ts.CompletionEntry[] {
  const { entries = [] } =
    serviceFor(source).getCompletionsAtPosition(MAIN, position, PREFERENCES) ?? {};
  return entries.filter((entry) => !entry.hasAction || entry.source === "inputln");
}

export function completions(source: string, position: number): Completion[] {
  return entriesAt(source, position).map(({ name, kind, hasAction }) => ({
    name,
    kind,
    needsImport: hasAction === true,
  }));
}

/** The edits that import a name, which ends at `position`. */
export function importEdits(
  source: string,
  position: number,
  name: string,
): (Span & { insert: string })[] {
  const entry = entriesAt(source, position).find((each) => each.name === name && each.hasAction);
  const format = ts.getDefaultFormatCodeSettings("\n");
  const details =
    entry &&
    serviceFor(source).getCompletionEntryDetails(
      MAIN,
      position,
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

export function hover(source: string, position: number): Hover | undefined {
  const info = serviceFor(source).getQuickInfoAtPosition(MAIN, position);
  const examples = info?.tags?.filter(({ name }) => name === "example") ?? [];
  return (
    info && {
      from: info.textSpan.start,
      to: ts.textSpanEnd(info.textSpan),
      signature: ts.displayPartsToString(info.displayParts),
      documentation: [
        ts.displayPartsToString(info.documentation).replace(/\n\nExpands to:[^]*/, ""),
        ...examples.map(({ text }) => `\`\`\`\n${ts.displayPartsToString(text)}\n\`\`\``),
      ].join("\n"),
    }
  );
}
