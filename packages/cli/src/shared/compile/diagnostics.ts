import { stripVTControlCharacters } from "node:util";
import ts from "typescript";
import { FORMAT_HOST, spanOf } from "#transformer";
import { CommandError } from "../base/errors.js";
import { colorsFor } from "../base/terminal.js";

function render(diagnostics: readonly ts.Diagnostic[], category: ts.DiagnosticCategory): string[] {
  return diagnostics
    .filter((each) => each.category === category)
    .map((each) => ts.formatDiagnosticsWithColorAndContext([each], FORMAT_HOST).trimEnd());
}

/**
 * Ends the command if there are errors. Otherwise returns the warnings as text with no colour, for
 * the caller to show.
 */
export function warningsOrThrow(diagnostics: readonly ts.Diagnostic[]): string[] {
  const errors = render(diagnostics, ts.DiagnosticCategory.Error);
  const warnings = render(diagnostics, ts.DiagnosticCategory.Warning);
  if (errors.length === 0) {
    return warnings.map((warning) => `${stripVTControlCharacters(warning)}\n`);
  }
  const total = `Found ${errors.length} error${errors.length === 1 ? "" : "s"}.`;
  const text = [...warnings, ...errors, total].join("\n\n");
  throw new CommandError(
    colorsFor(process.stderr).isColorSupported ? text : stripVTControlCharacters(text),
  );
}

/** Shows the warnings, and ends the command if there are errors. */
export function reportDiagnostics(diagnostics: readonly ts.Diagnostic[]): void {
  for (const warning of warningsOrThrow(diagnostics)) console.error(warning);
}

export function errorAt(node: ts.Node, code: number, messageText: string): ts.Diagnostic {
  return { category: ts.DiagnosticCategory.Error, code, messageText, ...spanOf(node) };
}
