// The two markers that leave the pipeline of `planCall`.
import type ts from "typescript";
import { isAssignmentTarget } from "../1-find/assignment-targets.js";
import { Analysis } from "../2-analyse/analysis.js";
import { call } from "../4-emit/builders.js";
import { emitScanline } from "../4-emit/marker-calls.js";
import { FileNames } from "../4-emit/names.js";
import type { Compiler } from "../compiler.js";
import { messages } from "../diagnostics/catalogue.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { SCALARS } from "../shape/scalars.js";
import type { Shape } from "../shape/shape.js";
import { subjectOf } from "./call-site.js";
import type { Expansion } from "./expansion.js";
import { analyseCall, compileParser } from "./phases.js";
import { tapped } from "./taps.js";

const ANY_LINE: Shape = { kind: "scalar", scalar: SCALARS.Line, origin: 0 };

/** `$scanline` has no type, and so nothing to analyse or lay out. */
export function planScanline(
  compiler: Compiler,
  node: ts.CallExpression,
  names: FileNames,
  diagnostics: Diagnostic[],
): Expansion | undefined {
  const { ts, tap } = compiler;
  const [target] = node.arguments;
  if (target && !isAssignmentTarget(compiler, target)) {
    return void diagnostics.push({ ...messages.badTarget(), node: target });
  }
  const read = names.primitive("rawLine");
  const callee = tap
    ? tapped(tap, { marker: "$scanline", shape: ANY_LINE }, node, node, read)
    : read;
  const isUsed = !ts.isExpressionStatement(node.parent);
  const emitted = emitScanline(call(callee, []), target !== undefined, isUsed, names);
  return { kind: "call", node, dropped: [node.expression], ...emitted };
}

/** `$parser` has a layout for each context in which it may be used. */
export function planParser(
  compiler: Compiler,
  node: ts.CallExpression,
  names: FileNames,
  diagnostics: Diagnostic[],
): Expansion | undefined {
  const analysis = new Analysis(compiler, "$parser", node);
  const shape = analyseCall(analysis, diagnostics);
  const type = node.typeArguments?.[0]?.getText();
  const emitted = compileParser(analysis, shape, type, subjectOf(compiler, node), names);
  diagnostics.push(...analysis.diagnostics);
  return emitted && { kind: "call", node, dropped: [node.expression], ...emitted };
}
