import type { MarkerCall } from "../1-find/find-calls.js";
import { Analysis } from "../2-analyse/analysis.js";
import { emitCall } from "../4-emit/emit-call.js";
import { FileNames } from "../4-emit/names.js";
import type { Compiler } from "../compiler.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { describeCall } from "./describe-call.js";
import type { Expansion } from "./expansion.js";
import { analyseCall, layOutCall } from "./phases.js";
import { planParser, planScanline } from "./special-markers.js";
import { emitTapped, readsInput } from "./taps.js";

/**
 * Takes one marker, which phase 1 has found, through phases 2 to 4. A call with an error has no
 * expansion: it is left as it is, and throws if it is run.
 */
export function planCall(
  compiler: Compiler,
  { marker, node }: MarkerCall,
  names: FileNames,
  diagnostics: Diagnostic[],
): Expansion | undefined {
  if (marker === "$scanline") return planScanline(compiler, node, names, diagnostics);
  if (marker === "$parser") return planParser(compiler, node, names, diagnostics);

  const analysis = new Analysis(compiler, marker, node);
  const shape = analyseCall(analysis, diagnostics);
  const layout = layOutCall(analysis, shape);
  diagnostics.push(...analysis.diagnostics);
  if (!layout) return undefined;

  const { request, dropped } = describeCall(compiler, { marker, node }, layout);
  const emitted =
    compiler.tap && readsInput(marker)
      ? emitTapped(compiler.tap, request, shape, node, names)
      : emitCall(request, names);
  return { kind: "call", node, dropped, ...emitted };
}
