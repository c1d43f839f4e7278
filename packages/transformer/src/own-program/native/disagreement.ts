// Our compiler gives the markers their types. Where it refuses what the project's accepts, it may give one a wrong type.
import ts from "typescript";

const DISAGREEMENT = 20103;

/** One of our compiler's errors, with the cause that the project's compiler has no such error. */
export function asDisagreement(
  ours: ts.Diagnostic,
  category: ts.DiagnosticCategory,
): ts.Diagnostic {
  const said = ts.flattenDiagnosticMessageText(ours.messageText, " ");
  const advice =
    category === ts.DiagnosticCategory.Error
      ? "Write this in a way that it can parse."
      : "If a marker's type depends on this, write that type out at the marker.";
  return {
    ...ours,
    category,
    code: DISAGREEMENT,
    messageText: `Your TypeScript accepts this, but TypeScript ${ts.version}, which expands the markers, says: ${said} ${advice}`,
  };
}
