import type ts from "typescript";
import type { MarkerCall } from "../1-find/find-calls.js";
import { isAssignmentTarget } from "../1-find/assignment-targets.js";
import { alphabetWarnings } from "../2-analyse/alphabet-warning.js";
import { Analysis } from "../2-analyse/analysis.js";
import { warningAbout } from "../2-analyse/context/warnings.js";
import { markerShape } from "../2-analyse/marker-shape.js";
import { isValidAtTopLevel } from "../2-analyse/type-names.js";
import { argument, code, join } from "../4-emit/code.js";
import { emitCall, type Request } from "../4-emit/emit-call.js";
import { emitFunction } from "../4-emit/functions.js";
import { emitScanline, type Emitted } from "../4-emit/markers.js";
import type { FileNames } from "../4-emit/names.js";
import { moduleSpecifierOf, type Compiler, type TypeScript } from "../compiler.js";
import { faults } from "../diagnostics/catalogue.js";
import type { Problem } from "../diagnostics/problem.js";
import { contentOf } from "../shape/traverse.js";
import { SCALARS } from "../shape/scalars.js";
import type { Shape } from "../shape/shape.js";
import { argumentsOf, isInLoop, subjectOf } from "./call-site.js";
import type { Expansion } from "./expansion.js";
import { parserOf, placedShape } from "./placing.js";
import { readsInput, tapped, type Tap } from "./taps.js";

const ANY_LINE: Shape = { kind: "scalar", scalar: SCALARS.Line, origin: 0 };

/** Takes one call through the phases. With a problem, it is left as it is and throws if run. */
export function planCall(
  compiler: Compiler,
  markerCall: MarkerCall,
  names: FileNames,
  problems: Problem[],
): Expansion | undefined {
  const { ts } = compiler;
  const { marker, node: call } = markerCall;
  if (marker === "$scanline") {
    const [target] = call.arguments;
    if (target && !isAssignmentTarget(compiler, target)) {
      return void problems.push({ ...faults.badTarget(), node: target });
    }
    const [use, read] = [{ marker, shape: ANY_LINE }, names.primitive("rawLine")];
    const line = code`${compiler.tap ? tapped(compiler.tap, use, call, call, read) : read}()`;
    return {
      kind: "call",
      node: call,
      dropped: [call.expression],
      ...emitScanline(line, target !== undefined, !ts.isExpressionStatement(call.parent), names),
    };
  }

  const analysis = new Analysis(compiler, marker, call);
  const analysed = markerShape(analysis);
  const warning = analysis.problems.length === 0 && warningAbout(analysis, analysed);
  for (const each of [...(warning ? [warning] : []), ...alphabetWarnings(analysed)]) {
    problems.push({ ...each, node: call });
  }

  const written = call.typeArguments?.[0];
  if (marker === "$parser") {
    const parser = parserOf(
      analysis,
      analysed,
      written?.getText(),
      subjectOf(compiler, call),
      names,
    );
    problems.push(...analysis.problems);
    return parser && { kind: "call", node: call, dropped: [call.expression], ...parser };
  }
  const shape = placedShape(analysis, analysed);
  problems.push(...analysis.problems);
  if (!shape) return undefined;

  const kept =
    written && isWorthKeeping(compiler, written, shape, markerCall) ? written : undefined;
  const request: Request = {
    marker,
    shape,
    args: argumentsOf(compiler, markerCall),
    writtenType: kept && {
      text: marker === "$lines" && call.arguments.length > 0 ? arrayOf(ts, kept) : kept.getText(),
      isValidAtTopLevel: isValidAtTopLevel(compiler, kept),
    },
    subject: subjectOf(compiler, call),
    repeats: isInLoop(compiler, call),
  };
  const emitted =
    compiler.tap && readsInput(marker)
      ? emitTapped(compiler.tap, request, analysed, call, names)
      : emitCall(request, names);
  const dropped = [
    call.expression,
    ...(written && !kept ? [written] : []),
    ...(marker === "$scan" ? call.arguments : []),
  ];
  return { kind: "call", node: call, dropped, ...emitted };
}

function emitTapped(
  tap: Tap,
  request: Request,
  shape: Shape,
  call: ts.CallExpression,
  names: FileNames,
): Emitted {
  const args = request.args.map((each) => ({ ...each, isPlain: true }));
  const reader = emitFunction({ ...request, args }, names);
  const callee = tapped(tap, { marker: request.marker, shape }, call, call, reader.expression);
  return {
    ...reader,
    expression: code`${callee}(${join(args.map((_, i) => argument(i)))})`,
    fits: "anywhere",
  };
}

/** A scalar's primitive says its type already, so `<int>` would be noise. */
function isWorthKeeping(
  { ts, checker }: Compiler,
  written: ts.TypeNode,
  shape: Shape,
  { marker }: MarkerCall,
): boolean {
  if (marker === "$scan") return !checker.getTypeFromTypeNode(written).isStringLiteral();
  if (contentOf(shape).kind !== "scalar") return true;
  // Without its use here, the user's own alias or import could be left unused.
  const name =
    ts.isTypeReferenceNode(written) && !written.typeArguments ? written.typeName : undefined;
  const declaration = name && checker.getSymbolAtLocation(name)?.declarations?.[0];
  const source = declaration && ts.findAncestor(declaration, ts.isImportDeclaration);
  const isFromRuntime = source !== undefined && moduleSpecifierOf(ts, source)?.text === "inputln";
  return !isFromRuntime && !ts.isToken(written);
}

function arrayOf(ts: TypeScript, item: ts.TypeNode): string {
  const isPrimary = [
    ts.isTypeReferenceNode,
    ts.isTupleTypeNode,
    ts.isTypeLiteralNode,
    ts.isArrayTypeNode,
  ].some((test) => test(item));
  return isPrimary ? `${item.getText()}[]` : `(${item.getText()})[]`;
}
