// A call of a macro: each marker of its body goes through the phases again, with the type arguments.
import type ts from "typescript";
import type { MacroCandidate } from "../1-find/macro-candidates.js";
import type { Marker } from "../1-find/markers.js";
import { alphabetWarnings } from "../2-analyse/alphabet-warning.js";
import { Analysis, type Instance } from "../2-analyse/analysis.js";
import { substitute } from "../2-analyse/derived/derivation.js";
import { deferredCallsOf } from "../2-analyse/macros/deferred-calls.js";
import { isSameInstantiation } from "../2-analyse/macros/deferred-types.js";
import { classesNamedByMarker } from "../2-analyse/macros/marker-classes.js";
import {
  typeArgumentsOf,
  typeParametersOf,
  type TypeArguments,
} from "../2-analyse/macros/type-arguments.js";
import { markerShape } from "../2-analyse/marker-shape.js";
import { code, property, join, objectLiteral, raw, typeOnly, type Code } from "../4-emit/code.js";
import { emitFunction } from "../4-emit/functions.js";
import { asReaders, emitMaker } from "../4-emit/macros.js";
import type { Emitted } from "../4-emit/markers.js";
import { FileNames } from "../4-emit/names.js";
import type { Compiler } from "../compiler.js";
import { faults, type Fault } from "../diagnostics/catalogue.js";
import type { Problem } from "../diagnostics/problem.js";
import type { Shape } from "../shape/shape.js";
import { valueKey } from "../shape/units.js";
import { argumentsOf, isInLoop } from "./call-site.js";
import type { Expansion } from "./expansion.js";
import { parserOf, placedShape } from "./placing.js";
import { readsInput, tapped } from "./taps.js";

/** A macro may call itself with other types this often, and make this many calls of macros in all. */
const DEEPEST = 8;
const MOST_CALLS = 500;

/** A macro with its type arguments, on the way from the call that is being expanded. */
interface Step {
  readonly macro: MacroCandidate;
  readonly call: ts.CallExpression;
  readonly typeArguments: TypeArguments;
  /** The name of the function that makes its readers, once a recursion has asked for one. */
  maker?: string;
}

class MacroCall {
  readonly helpers: Code[] = [];
  readonly problems: Problem[] = [];
  /** The type of each marker, as it was laid out. */
  readonly shapes: Shape[] = [];
  private calls = 0;

  constructor(
    private readonly compiler: Compiler,
    private readonly place: ts.CallExpression,
    private readonly names: FileNames,
  ) {}

  /** The readers for the last of the steps, as an object. */
  readers(steps: readonly Step[], step: Step): Code {
    const from = this.shapes.length;
    const readers = this.readersAsGiven(steps, step);
    if (this.problems.length === 0) this.refuseRivals(steps, step, this.shapes.slice(from));
    return readers;
  }

  /** Where a type argument may be either of two, both must give the same values. */
  private refuseRivals(steps: readonly Step[], step: Step, shapes: readonly Shape[]): void {
    const { compiler, place } = this;
    const nameOf = (type: ts.Type): string => compiler.checker.typeToString(type);
    for (const [parameter, { type, competing: rival }] of step.typeArguments) {
      if (!rival || rival.type === type) continue;
      const trial = new MacroCall(compiler, place, new FileNames([], new Set()));
      const other = { ...step, typeArguments: new Map(step.typeArguments).set(parameter, rival) };
      trial.readersAsGiven([...steps.slice(0, -1), other], other);
      const [one, two] = [shapes, trial.shapes].map((all) => all.map(valueKey).join());
      if (trial.problems.length > 0 || one === two) continue;
      this.report(faults.rivalTypes(nameOf(type), nameOf(rival.type)), step.call, step.macro);
    }
  }

  private readersAsGiven(steps: readonly Step[], { macro, typeArguments }: Step): Code {
    return objectLiteral(
      deferredCallsOf(this.compiler, macro).map(({ key, callee, node }) =>
        property(
          key,
          typeof callee === "string"
            ? this.reader(callee, node, steps, macro, typeArguments)
            : this.maker(steps, {
                macro: callee,
                call: node,
                typeArguments: typeArgumentsOf(this.compiler, callee, node, typeArguments),
              }),
        ),
      ),
    );
  }

  private maker(steps: readonly Step[], step: Step): Code {
    const { macro, call } = step;
    const earlier = steps.filter((each) => each.macro.node === macro.node);
    const same = earlier.find((each) => this.haveSameArguments(each, step));
    if (same) {
      return raw((same.maker ??= this.names.fresh(`${macro.name.replaceAll("$", "")}Readers`)));
    }
    if (earlier.length >= DEEPEST || ++this.calls > MOST_CALLS) {
      this.report(faults.growingRecursion(macro.name), call, macro);
    }
    if (this.problems.length > 0) return code``;
    const readers = this.readers([...steps, step], step);
    return emitMaker(readers, step.maker);
  }

  private haveSameArguments(a: Step, b: Step): boolean {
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
    steps: readonly Step[],
    macro: MacroCandidate,
    typeArguments: TypeArguments,
  ): Code {
    const { compiler, names, place } = this;
    const classNames = new Map(
      [...classesNamedByMarker(compiler, call).keys()].map((each) => [
        each,
        names.fresh(each.name?.text ?? ""),
      ]),
    );
    const calls: Instance["calls"] = [place, ...steps.slice(1).map((step) => step.call)];
    const analysis = new Analysis(compiler, marker, call, { calls, typeArguments, classNames });
    const emitted = emitReaderOf(
      analysis,
      macro.name.replaceAll("$", "") || undefined,
      names,
      this.shapes,
      [...calls, call].some((each) => isInLoop(compiler, each)),
    );
    for (const problem of analysis.problems) this.report(problem, call, macro);
    if (!emitted) return code``;
    this.helpers.push(...(emitted.helpers ?? []));
    const { expression } = emitted;
    return classNames.size > 0
      ? code`(${join([...classNames.values()].map((name) => code`${raw(name)}${typeOnly(code`: any`)}`))}) => ${expression}`
      : expression;
  }

  private report({ code, message }: Fault, inBody: ts.Node, macro: MacroCandidate): void {
    // `[T, T]` has each fault of `T` twice.
    if (this.problems.some((each) => each.code === code)) return;
    this.problems.push({
      code,
      message,
      node: this.place,
      ...(inBody !== this.place && {
        note: { node: inBody, message: `In the body of ${macro.name}.` },
      }),
    });
  }
}

function emitReaderOf(
  analysis: Analysis,
  subject: string | undefined,
  names: FileNames,
  shapes: Shape[],
  repeats: boolean,
): Emitted | undefined {
  const { marker, call } = analysis;
  const analysed = markerShape(analysis);
  if (marker === "$parser") {
    shapes.push(analysed);
    const parser = parserOf(analysis, analysed, undefined, subject, names);
    return parser && { ...parser, expression: code`() => ${parser.expression}` };
  }
  const shape = placedShape(analysis, analysed);
  if (shape) shapes.push(shape);
  const args = argumentsOf(analysis.compiler, { marker, node: call }).map((each) => ({
    ...each,
    isPlain: true,
  }));
  if (!shape) return undefined;
  const reader = emitFunction(
    { marker, shape, args, writtenType: undefined, subject, repeats },
    names,
  );
  const { tap } = analysis.compiler;
  if (!tap || !readsInput(marker)) return reader;
  return {
    ...reader,
    expression: tapped(tap, { marker, shape: analysed }, call, analysis.place, reader.expression),
  };
}

export function planMacroCall(
  compiler: Compiler,
  macro: MacroCandidate,
  call: ts.CallExpression,
  names: FileNames,
  problems: Problem[],
): Expansion | undefined {
  const step: Step = { macro, call, typeArguments: typeArgumentsOf(compiler, macro, call) };
  const work = new MacroCall(compiler, call, names);
  const readers = work.readers([step], step);
  problems.push(...work.problems);
  if (work.problems.length > 0) return undefined;
  const [warning] = work.shapes.flatMap(alphabetWarnings);
  if (warning) problems.push({ ...warning, node: call });
  const given = step.maker === undefined ? readers : code`(${emitMaker(readers, step.maker)})()`;
  return {
    kind: "argument",
    node: call,
    expression: asReaders(given),
    fits: "anywhere",
    helpers: work.helpers,
    dropped: [],
  };
}
