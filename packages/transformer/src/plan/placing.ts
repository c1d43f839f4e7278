// Phases 2 and 3 for one marker, whether it stands in the open or in the body of a macro.
import type { Analysis } from "../2-analyse/analysis.js";
import { isCount } from "../2-analyse/formula.js";
import { layOutMarker } from "../3-lay-out/markers.js";
import { layOutParser } from "../3-lay-out/parsers.js";
import type { Emitted } from "../4-emit/markers.js";
import type { FileNames } from "../4-emit/names.js";
import { emitParser } from "../4-emit/parsers.js";
import { faults } from "../diagnostics/catalogue.js";
import type { Formula } from "../shape/formula.js";
import type { Shape } from "../shape/shape.js";

/** The shape as its marker reads it, or `undefined` if the analysis has a problem by then. */
export function placedShape(analysis: Analysis, shape: Shape): Shape | undefined {
  const { compiler, marker, call } = analysis;
  // A stand-in for a faulty part would cause errors of its own.
  if (analysis.problems.length > 0) return undefined;
  const args = call.arguments;
  const counts = args.map((each, argument): Formula =>
    compiler.ts.isNumericLiteral(each) && isCount(Number(each.text))
      ? Number(each.text)
      : { argument },
  );
  const { shape: placed, countsTaken } = layOutMarker(marker, shape, counts, analysis.report);
  const extra = args[countsTaken];
  if (extra) analysis.reportAt(extra, faults.tooManyCounts(args.length, countsTaken));
  return analysis.problems.length > 0 ? undefined : placed;
}

export function parserOf(
  analysis: Analysis,
  shape: Shape,
  type: string | undefined,
  subject: string | undefined,
  names: FileNames,
): Emitted | undefined {
  if (analysis.problems.length > 0) return undefined;
  const layout = layOutParser(shape, analysis.report);
  return analysis.problems.length > 0 ? undefined : emitParser(layout, type, subject, names);
}
