import type ts from "typescript";
import type { TypeScript } from "../compiler.js";
import { isWarning, type Fault } from "./catalogue.js";

/** A fault, and the node to underline. */
export interface Problem extends Fault {
  readonly node: ts.Node;
  /** A second place that explains it. */
  readonly note?: { readonly node: ts.Node; readonly message: string };
}

export function spanOf(
  node: ts.Node,
): Pick<ts.DiagnosticWithLocation, "file" | "start" | "length"> {
  const file = node.getSourceFile();
  const start = node.getStart(file);
  return { file, start, length: node.end - start };
}

export function toDiagnostic(ts: TypeScript, problem: Problem): ts.DiagnosticWithLocation {
  const { code, message, node, note } = problem;
  return {
    category: isWarning(problem) ? ts.DiagnosticCategory.Warning : ts.DiagnosticCategory.Error,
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
