// Makes a marker's code one expression or, where that will not do, a call of a generated function.
import { type Marker, takesCounts } from "../1-find/markers.js";
import type { Layout } from "../shape/layout.js";
import type { ClassReference } from "../shape/shape.js";
import {
  argument,
  arrowFunction,
  bareCast,
  block,
  call,
  code,
  identifier,
  join,
  raw,
  typedParameter,
  typeOnly,
} from "./builders.js";
import { primitiveFor, toFunction } from "./callbacks.js";
import { classesIn, rootNameOf } from "./class-values.js";
import type { Code } from "./code.js";
import {
  asOperand,
  type EmitContext,
  fromExpression,
  functionBodyOf,
  type ReadCode,
} from "./context.js";
import { emitLayout } from "./emit-layout.js";
import { argumentUses, withArgumentNames } from "./inspect.js";
import { type Emitted, type MarkerCallBuilder, splitMarkerCall } from "./marker-calls.js";
import type { FileNames } from "./names.js";
import { annotation, typeOf } from "./types.js";

export interface Argument {
  /** Evaluating the argument later, twice or in a callback makes no difference. */
  readonly isPure: boolean;
  /** The argument's name, if it is a variable. */
  readonly name: string | undefined;
}

/** What the emitter knows of a call. Like a shape, it is plain data. */
export interface CallRequest {
  readonly marker: Marker;
  /** For `$lines(count)`, this is the list of lines. */
  readonly shape: Layout;
  readonly args: readonly Argument[];
  /** The type to give the value, as the user wrote it. */
  readonly writtenType: { readonly text: string; readonly isValidAtTopLevel: boolean } | undefined;
  /** What the value is called, to name generated code after. */
  readonly subject: string | undefined;
  /**
   * The call is in a loop, where making a closure for each row would add a fifteenth to the time.
   */
  readonly isInLoop?: boolean;
}

interface CallInProgress extends CallRequest {
  readonly context: EmitContext;
  readonly content: ReadCode;
  readonly markerCall: MarkerCallBuilder | undefined;
  readonly classes: readonly ClassReference[];
  /** What each argument is called where it becomes a parameter. */
  readonly parameters: readonly string[];
}

/** Past this many characters, an expression reads better as a function. */
const MAX_INLINE_WIDTH = 120;

/** What to call a value that has no name, and is no answer to a prompt. */
const SUBJECTS: Partial<Record<Marker, string>> = {
  $read: "input",
  $readAll: "input",
  $readParse: "row",
  $scan: "row",
  $lines: "row",
  $table: "row",
  $parse: "text",
};

function hasCounts({ marker, args }: CallRequest): boolean {
  return args.length > 0 && (takesCounts(marker) || marker === "$lines");
}

export function parameterAt(request: CallRequest, index: number): { name: string; type: string } {
  if (hasCounts(request)) return { name: "count", type: "number" };
  if (index > 0 || request.marker === "$table") return { name: "options", type: "never" };
  return { name: request.marker === "$parse" ? "text" : "prompt", type: "string" };
}

export function emitCall(
  request: CallRequest,
  names: FileNames,
): Emitted & Pick<CallInProgress, "parameters"> {
  const { marker, shape, args } = request;
  const classes = classesIn(shape);
  const scope = names.functionScope(classes.map((reference) => rootNameOf(reference, names)));
  const parameters = args.map(({ name }, i) => scope.fresh(name ?? parameterAt(request, i).name));
  const top: EmitContext = {
    names,
    scope,
    path: undefined,
    nameHint: "value",
    earlierMembers: new Map(),
  };
  const inside = splitMarkerCall(marker, shape, args.length, top);
  const content = emitLayout(inside.shape, inside.context);
  const state = { ...request, ...inside, content, classes, parameters };
  return { ...(emitInline(state) ?? emitWithHelper(state)), parameters };
}

/**
 * A count must be evaluated once, before anything is read. In an expression, only that of the
 * outermost array is.
 */
function keepsEvaluationOrder(state: CallInProgress, expression: Code): boolean {
  if (!hasCounts(state) || state.args.every(({ isPure }) => isPure)) return true;
  const [use, ...others] = argumentUses(expression);
  return state.shape.kind === "list" && !!use && !use.isDeferred && others.length === 0;
}

/** The type to give an expression. A scalar's primitive, or its own cast, says it already. */
function inlineType({ shape, writtenType, context }: CallInProgress): Code | undefined {
  if (shape.kind !== "scalar") {
    return writtenType ? raw(writtenType.text) : typeOf(shape, context.names);
  }
  return writtenType && writtenType.text !== shape.typeName ? raw(writtenType.text) : undefined;
}

function emitInline(state: CallInProgress): Emitted | undefined {
  const { shape, context, content, markerCall, classes } = state;
  // A class needs a function: at the top level, no local name hides it.
  if (content.statements.length > 0 || classes.length > 0) return undefined;

  const primitive = primitiveFor(shape, context);
  if (state.isInLoop && markerCall && !primitive && !hasCounts(state)) return undefined;

  const type = inlineType(state);
  const typed = type ? bareCast(asOperand(content), type) : content.value;
  const expression = markerCall
    ? markerCall(content.value, primitive ?? toFunction(content), type)
    : typed;
  if (expression.isMultiline || expression.firstLineWidth > MAX_INLINE_WIDTH) return undefined;
  if (!keepsEvaluationOrder(state, expression)) return undefined;
  if (markerCall) return { expression, fits: "anywhere" };
  return { expression, fits: type || content.needsParentheses ? "as a value" : "anywhere" };
}

/** What a generated function takes: the counts that it uses, and the classes that only its caller can name. */
function inputsOf(
  { parameters, classes }: CallInProgress,
  body: Code,
): { declared: Code; given: Code }[] {
  const used = argumentUses(body).map(({ index }) => index);
  const counts = parameters.flatMap((name, index) =>
    used.includes(index)
      ? [{ declared: typedParameter(name, "number"), given: argument(index) }]
      : [],
  );
  const local = classes.flatMap(({ scope, path }) => (scope === "local" ? path.slice(0, 1) : []));
  return [
    ...counts,
    ...[...new Set(local)].map((name) => ({
      declared: typedParameter(name, "any"),
      given: identifier(name),
    })),
  ];
}

function emitWithHelper(state: CallInProgress): Emitted {
  const { shape, writtenType, context, content, markerCall, parameters } = state;
  const { subject = SUBJECTS[state.marker] ?? "answer" } = state;
  const { names } = context;
  // The call that takes the line depends on the counts too, so it goes inside the helper.
  if (markerCall && hasCounts(state) && state.marker === "$readParse") {
    const line = markerCall(content.value, toFunction(content, [], annotation(shape, names)));
    return emitWithHelper({ ...state, markerCall: undefined, content: fromExpression(line) });
  }
  const body = block(functionBodyOf(content));
  const inputs = inputsOf(state, body);
  const name = identifier(names.fresh(`read${subject.charAt(0).toUpperCase()}${subject.slice(1)}`));
  const resultType = writtenType?.isValidAtTopLevel ? raw(writtenType.text) : typeOf(shape, names);
  const head = code`function ${name}(${join(inputs.map(({ declared }) => declared))})${typeOnly(code`: ${resultType}`)}`;
  const helpers = [code`${head} ${withArgumentNames(body, parameters)}`];

  const helperCall = call(
    name,
    inputs.map(({ given }) => given),
  );
  const needsCast = writtenType !== undefined && !writtenType.isValidAtTopLevel;
  const value = needsCast ? bareCast(helperCall, raw(writtenType.text)) : helperCall;
  if (!markerCall) {
    return { helpers, expression: value, fits: needsCast ? "as a value" : "anywhere" };
  }
  const read = needsCast || inputs.length > 0 ? arrowFunction([], value) : name;
  return { helpers, expression: markerCall(value, read), fits: "anywhere" };
}
