import type ts from "typescript";
import type { TypeScript } from "../compiler.js";
import { isWarning, type DiagnosticMessage } from "./catalogue.js";

/** A compile error or warning, with the node to underline. */
export interface Diagnostic extends DiagnosticMessage {
  readonly node: ts.Node;
  /** A second location that explains the first. */
  readonly note?: { readonly node: ts.Node; readonly message: string };
}

export function spanOf(
  node: ts.Node,
): Pick<ts.DiagnosticWithLocation, "file" | "start" | "length"> {
  const file = node.getSourceFile();
  const start = node.getStart(file);
  return { file, start, length: node.end - start };
}

export function toTypeScriptDiagnostic(
  ts: TypeScript,
  diagnostic: Diagnostic,
): ts.DiagnosticWithLocation {
  const { code, message, node, note } = diagnostic;
  return {
    category: isWarning(diagnostic) ? ts.DiagnosticCategory.Warning : ts.DiagnosticCategory.Error,
    code,
    messageText: message,
    source: "inputln",
    ...spanOf(node),
    ...(note && {
      relatedInformation: [
        {
          category: ts.DiagnosticCategory.Message,
          code,
          messageText: note.message,
          ...spanOf(note.node),
        },
      ],
    }),
  };
}

export const FORMAT_HOST: ts.FormatDiagnosticsHost = {
  getCanonicalFileName: (name) => name,
  getCurrentDirectory: () => process.cwd(),
  getNewLine: () => "\n",
};

export function formatDiagnostics(ts: TypeScript, diagnostics: readonly ts.Diagnostic[]): string {
  return ts.formatDiagnostics(diagnostics, FORMAT_HOST);
}
