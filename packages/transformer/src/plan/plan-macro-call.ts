// A call of a macro: each marker of its body goes through the phases again, with the type arguments.
import type ts from "typescript";
import type { MacroCandidate } from "../1-find/macro-candidates.js";
import type { Marker } from "../1-find/markers.js";
import { alphabetWarnings } from "../2-analyse/alphabet-warning.js";
import { Analysis, type MacroInstance } from "../2-analyse/analysis.js";
import { substitute } from "../2-analyse/derived/derivation.js";
import { deferredCallsOf } from "../2-analyse/macros/deferred-calls.js";
import { isSameInstantiation } from "../2-analyse/macros/deferred-types.js";
import { classesNamedByMarker } from "../2-analyse/macros/marker-classes.js";
import {
  type TypeArguments,
  typeArgumentsOf,
  typeParametersOf,
} from "../2-analyse/macros/type-arguments.js";
import { markerShape } from "../2-analyse/marker-shape.js";
import {
  arrowFunction,
  code,
  objectLiteral,
  property,
  raw,
  typedParameter,
} from "../4-emit/builders.js";
import type { Code } from "../4-emit/code.js";
import { emitFunction } from "../4-emit/functions.js";
import { asReaders, emitReadersFactory } from "../4-emit/macros.js";
import type { Emitted } from "../4-emit/marker-calls.js";
import { FileNames } from "../4-emit/names.js";
import type { Compiler } from "../compiler.js";
import { type DiagnosticMessage, messages } from "../diagnostics/catalogue.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { AnyShape } from "../shape/layout.js";
import { valueKey } from "../shape/units.js";
import { argumentsOf, isInLoop } from "./call-site.js";
import type { Expansion } from "./expansion.js";
import { compileParser, layOutCall } from "./phases.js";
import { readsInput, tapped } from "./taps.js";

/**
 * Limits on a recursion whose type arguments keep changing: its depth, and its calls of macros in
 * all.
 */
const MAX_RECURSION_DEPTH = 8;
const MAX_MACRO_CALLS = 500;

/** One macro call on the expansion stack, with its type arguments. */
interface Frame {
  readonly macro: MacroCandidate;
  readonly call: ts.CallExpression;
  readonly typeArguments: TypeArguments;
  /** The name of the function that makes its readers, once a recursion has asked for one. */
  factoryName?: string;
}

class MacroExpander {
  readonly helpers: Code[] = [];
  readonly diagnostics: Diagnostic[] = [];
  /** The type of each marker, as it was laid out. */
  readonly shapes: AnyShape[] = [];
  private calls = 0;

  constructor(
    private readonly compiler: Compiler,
    private readonly rootCall: ts.CallExpression,
    private readonly names: FileNames,
  ) {}

  /** The object of readers for `frame`, which is the top of `stack`. */
  readers(stack: readonly Frame[], frame: Frame): Code {
    const from = this.shapes.length;
    const readers = this.emitReaders(stack, frame);
    if (this.diagnostics.length === 0) {
      this.checkCompetingTypes(stack, frame, this.shapes.slice(from));
    }
    return readers;
  }

  /**
   * Where the checker could have inferred either of two type arguments, both must give the same
   * values.
   */
  private checkCompetingTypes(
    stack: readonly Frame[],
    frame: Frame,
    shapes: readonly AnyShape[],
  ): void {
    const { compiler, rootCall } = this;
    const nameOf = (type: ts.Type): string => compiler.checker.typeToString(type);
    for (const [parameter, { type, competing }] of frame.typeArguments) {
      if (!competing || competing.type === type) continue;
      const trial = new MacroExpander(compiler, rootCall, new FileNames([], new Set()));
      const other = {
        ...frame,
        typeArguments: new Map(frame.typeArguments).set(parameter, competing),
      };
      trial.emitReaders([...stack.slice(0, -1), other], other);
      const [one, two] = [shapes, trial.shapes].map((all) => all.map(valueKey).join());
      if (trial.diagnostics.length > 0 || one === two) continue;
      this.report(
        messages.rivalTypes(nameOf(type), nameOf(competing.type)),
        frame.call,
        frame.macro,
      );
    }
  }

  private emitReaders(stack: readonly Frame[], { macro, typeArguments }: Frame): Code {
    return objectLiteral(
      deferredCallsOf(this.compiler, macro).map(({ key, callee, node }) =>
        property(
          key,
          typeof callee === "string"
            ? this.reader(callee, node, stack, macro, typeArguments)
            : this.readersFactory(stack, {
                macro: callee,
                call: node,
                typeArguments: typeArgumentsOf(this.compiler, callee, node, typeArguments),
              }),
        ),
      ),
    );
  }

  private readersFactory(stack: readonly Frame[], frame: Frame): Code {
    const { macro, call } = frame;
    const earlier = stack.filter((each) => each.macro.node === macro.node);
    const same = earlier.find((each) => this.haveSameArguments(each, frame));
    if (same) {
      return raw(
        (same.factoryName ??= this.names.fresh(`${macro.name.replaceAll("$", "")}Readers`)),
      );
    }
    if (earlier.length >= MAX_RECURSION_DEPTH || ++this.calls > MAX_MACRO_CALLS) {
      this.report(messages.growingRecursion(macro.name), call, macro);
    }
    if (this.diagnostics.length > 0) return code``;
    const readers = this.readers([...stack, frame], frame);
    return emitReadersFactory(readers, frame.factoryName);
  }

  private haveSameArguments(a: Frame, b: Frame): boolean {
    return typeParametersOf(this.compiler, a.macro).every((type) =>
      isSameInstantiation(
        this.compiler,
        substitute({ type, typeArguments: a.typeArguments }),
        substitute({ type, typeArguments: b.typeArguments }),
      ),
    );
  }

  private reader(
    marker: Marker,
    call: ts.CallExpression,
    stack: readonly Frame[],
    macro: MacroCandidate,
    typeArguments: TypeArguments,
  ): Code {
    const { compiler, names, rootCall } = this;
    const classNames = new Map(
      [...classesNamedByMarker(compiler, call).keys()].map((each) => [
        each,
        names.fresh(each.name?.text ?? ""),
      ]),
    );
    const calls: MacroInstance["calls"] = [rootCall, ...stack.slice(1).map((frame) => frame.call)];
    const analysis = new Analysis(compiler, marker, call, { calls, typeArguments, classNames });
    const emitted = emitReaderOf(
      analysis,
      macro.name.replaceAll("$", "") || undefined,
      names,
      this.shapes,
      [...calls, call].some((each) => isInLoop(compiler, each)),
    );
    for (const diagnostic of analysis.diagnostics) this.report(diagnostic, call, macro);
    if (!emitted) return code``;
    this.helpers.push(...(emitted.helpers ?? []));
    const { expression } = emitted;
    return classNames.size > 0
      ? arrowFunction(
          [...classNames.values()].map((name) => typedParameter(name, "any")),
          expression,
        )
      : expression;
  }

  private report(
    { code, message }: DiagnosticMessage,
    inBody: ts.Node,
    macro: MacroCandidate,
  ): void {
    // `[T, T]` has each error of `T` twice.
    if (this.diagnostics.some((each) => each.code === code)) return;
    this.diagnostics.push({
      code,
      message,
      node: this.rootCall,
      ...(inBody !== this.rootCall && {
        note: { node: inBody, message: `In the body of ${macro.name}.` },
      }),
    });
  }
}

function emitReaderOf(
  analysis: Analysis,
  subject: string | undefined,
  names: FileNames,
  shapes: AnyShape[],
  isInLoop: boolean,
): Emitted | undefined {
  const { marker, call } = analysis;
  const analysed = markerShape(analysis);
  if (marker === "$parser") {
    shapes.push(analysed);
    const parser = compileParser(analysis, analysed, undefined, subject, names);
    return parser && { ...parser, expression: arrowFunction([], parser.expression) };
  }
  const shape = layOutCall(analysis, analysed);
  if (shape) shapes.push(shape);
  const args = argumentsOf(analysis.compiler, { marker, node: call }).map((each) => ({
    ...each,
    isPure: true,
  }));
  if (!shape) return undefined;
  const reader = emitFunction(
    { marker, shape, args, writtenType: undefined, subject, isInLoop },
    names,
  );
  const { tap } = analysis.compiler;
  if (!tap || !readsInput(marker)) return reader;
  return {
    ...reader,
    expression: tapped(
      tap,
      { marker, shape: analysed },
      call,
      analysis.expansionSite,
      reader.expression,
    ),
  };
}

export function planMacroCall(
  compiler: Compiler,
  macro: MacroCandidate,
  call: ts.CallExpression,
  names: FileNames,
  diagnostics: Diagnostic[],
): Expansion | undefined {
  const frame: Frame = { macro, call, typeArguments: typeArgumentsOf(compiler, macro, call) };
  const expander = new MacroExpander(compiler, call, names);
  const readers = expander.readers([frame], frame);
  diagnostics.push(...expander.diagnostics);
  if (expander.diagnostics.length > 0) return undefined;
  const [warning] = expander.shapes.flatMap(alphabetWarnings);
  if (warning) diagnostics.push({ ...warning, node: call });
  const given =
    frame.factoryName === undefined
      ? readers
      : code`(${emitReadersFactory(readers, frame.factoryName)})()`;
  return {
    kind: "argument",
    node: call,
    expression: asReaders(given),
    fits: "anywhere",
    helpers: expander.helpers,
    dropped: [],
  };
}
