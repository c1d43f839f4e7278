// Markers are typed by our own TypeScript. Where it rejects code that the project's TypeScript 7
// accepts, a marker's type may be wrong, so the user is told.
import ts from "typescript";

const DISAGREEMENT_CODE = 20103;

/** Rewords an error of our own TypeScript to say that the project's does not report it. */
export function asDisagreement(
  diagnostic: ts.Diagnostic,
  category: ts.DiagnosticCategory,
): ts.Diagnostic {
  const message = ts.flattenDiagnosticMessageText(diagnostic.messageText, " ");
  const advice =
    category === ts.DiagnosticCategory.Error
      ? "Write this in a way that it can parse."
      : "If a marker's type depends on this, write that type out at the marker.";
  return {
    ...diagnostic,
    category,
    code: DISAGREEMENT_CODE,
    messageText: `Your TypeScript accepts this, but TypeScript ${ts.version}, which expands the markers, says: ${message} ${advice}`,
  };
}
