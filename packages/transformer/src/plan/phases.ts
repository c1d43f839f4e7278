// The phases for one marker, whether it stands in ordinary code or in the body of a macro.
import { alphabetWarnings } from "../2-analyse/alphabet-warning.js";
import type { Analysis } from "../2-analyse/analysis.js";
import { inferredTypeWarning } from "../2-analyse/context/warnings.js";
import { isCount } from "../2-analyse/formula.js";
import { markerShape } from "../2-analyse/marker-shape.js";
import { layOutMarker } from "../3-lay-out/markers.js";
import { layOutParser } from "../3-lay-out/parsers.js";
import type { Emitted } from "../4-emit/marker-calls.js";
import type { FileNames } from "../4-emit/names.js";
import { emitParser } from "../4-emit/parsers.js";
import { messages } from "../diagnostics/catalogue.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Formula } from "../shape/formula.js";
import type { Layout } from "../shape/layout.js";
import type { Shape } from "../shape/shape.js";

/** Phase 2. The errors stay in the analysis, and the warnings are added to `warnings`. */
export function analyseCall(analysis: Analysis, warnings: Diagnostic[]): Shape {
  const shape = markerShape(analysis);
  const inferenceWarning =
    analysis.diagnostics.length === 0 && inferredTypeWarning(analysis, shape);
  for (const each of [
    ...(inferenceWarning ? [inferenceWarning] : []),
    ...alphabetWarnings(shape),
  ]) {
    warnings.push({ ...each, node: analysis.call });
  }
  return shape;
}

/** Phase 3. Gives `undefined` if this phase or the analysis has found an error. */
export function layOutCall(analysis: Analysis, shape: Shape): Layout | undefined {
  const { compiler, marker, call } = analysis;
  // A stand-in for a type with an error would cause errors of its own.
  if (analysis.diagnostics.length > 0) return undefined;
  const args = call.arguments;
  const counts = args.map((each, argument): Formula =>
    compiler.ts.isNumericLiteral(each) && isCount(Number(each.text))
      ? Number(each.text)
      : { argument },
  );
  const { layout, countsTaken } = layOutMarker(marker, shape, counts, analysis.report);
  const extra = args[countsTaken];
  if (extra) analysis.reportAt(extra, messages.tooManyCounts(args.length, countsTaken));
  return analysis.diagnostics.length > 0 ? undefined : layout;
}

/** Phases 3 and 4 for a `$parser`. */
export function compileParser(
  analysis: Analysis,
  shape: Shape,
  type: string | undefined,
  nameInErrors: string | undefined,
  names: FileNames,
): Emitted | undefined {
  if (analysis.diagnostics.length > 0) return undefined;
  const layout = layOutParser(shape, analysis.report);
  return analysis.diagnostics.length > 0
    ? undefined
    : emitParser(layout, type, nameInErrors, names);
}
