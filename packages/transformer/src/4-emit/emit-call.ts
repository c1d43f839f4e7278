// Makes a marker's code one expression or, where that will not do, a call of a generated function.
import { takesCounts, type Marker } from "../1-find/markers.js";
import type { ClassReference, Shape } from "../shape/shape.js";
import { classesIn, rootOf } from "./class-values.js";
import { argument, block, code, join, raw, typeOnly, type Code } from "./code.js";
import { emitShape } from "./emit-shape.js";
import { frameOf, type Emitted, type Frame } from "./markers.js";
import type { FileNames } from "./names.js";
import { operand, statements, type Context, type Reading } from "./reading.js";
import { typeOf } from "./types.js";

/** What the emitter knows of a call. Like a shape, it is plain data. */
export interface Request {
  readonly marker: Marker;
  /** Laid out. For `$lines(count)`, the list of lines. */
  readonly shape: Shape;
  /** `isPlain`: evaluating it later, or twice, makes no difference. */
  readonly args: readonly { readonly isPlain: boolean }[];
  /** The type to give the value, as the user wrote it. */
  readonly writtenType: { readonly text: string; readonly isValidAtTopLevel: boolean } | undefined;
  /** What the value is called, to name generated code after. */
  readonly subject: string | undefined;
  /** Make a function of it however short it is, so that passing it on allocates no closure. */
  readonly needsFunction?: boolean;
}

interface Body extends Reading, Frame {
  readonly classes: readonly ClassReference[];
  /** What each argument is called if the body becomes a function's. */
  readonly parameters: readonly string[];
}

/** Past this many characters, an expression reads better as a function. */
const LONGEST_INLINE = 140;

export function argumentKind(marker: Marker): { name: string; type: string } {
  if (takesCounts(marker) || marker === "$lines") {
    return { name: "count", type: "number" };
  }
  return marker === "$parse"
    ? { name: "text", type: "string" }
    : { name: "prompt", type: "string | undefined" };
}

export function emitCall(request: Request, names: FileNames): Emitted {
  const { marker, shape, args, subject } = request;
  const classes = classesIn(shape);
  const scope = names.functionScope(classes.map((reference) => rootOf(reference, names)));
  const parameters = args.map(() => scope.fresh(argumentKind(marker).name));
  const wish =
    subject?.replace(/^[A-Z]/, (first) => first.toLowerCase()) ??
    (shape.kind === "list" ? "items" : "value");
  const context: Context = { names, scope, path: undefined, wish, earlier: new Map() };

  const frame = frameOf(marker, shape, args.length, context);
  const reading = emitShape(shape, context);
  const steps = [...frame.begin.map((effect) => ({ effect })), ...reading.steps];
  const body = { ...frame, ...reading, steps, classes, parameters };
  const inlined = request.needsFunction ? undefined : inline(request, body, names);
  return inlined ?? withHelper(request, body, names);
}

/** A count is evaluated before anything is read, which only a lone call does by itself. */
function keepsOrder({ marker, shape, args }: Request, { steps }: Body): boolean {
  if (argumentKind(marker).name !== "count") return true;
  return args.every(({ isPlain }) => isPlain) || (steps.length === 0 && shape.kind === "list");
}

/** The type to give an expression. A scalar's primitive, or its own cast, says it already. */
function inlineType({ shape, writtenType }: Request, names: FileNames): Code | undefined {
  if (shape.kind !== "scalar") return writtenType ? raw(writtenType.text) : typeOf(shape, names);
  return writtenType && writtenType.text !== shape.typeName ? raw(writtenType.text) : undefined;
}

function typedValue(body: Body, type: Code | undefined, names: FileNames): Code {
  const { end, value } = body;
  if (end) {
    return code`${names.primitive(end)}${type ? typeOnly(code`<${type}>`) : code``}(${value})`;
  }
  return type ? code`${operand(body)}${typeOnly(code` as ${type}`)}` : value;
}

function fitOf({ steps, end, isLoose }: Body, type: Code | undefined): Emitted["fits"] {
  if (steps.length > 0) return "as a statement";
  return !end && (type || isLoose) ? "as a value" : "anywhere";
}

function inline(request: Request, body: Body, names: FileNames): Emitted | undefined {
  const { steps, classes, drive } = body;
  const effects = steps.flatMap((step) => ("effect" in step ? [step.effect] : []));
  // A class needs a function: at the top level, no local name hides it.
  if (effects.length < steps.length || !keepsOrder(request, body) || classes.length > 0) {
    return undefined;
  }

  const type = inlineType(request, names);
  const whole = join([...effects, typedValue(body, type, names)]);
  const text = whole.render("js");
  // In a callback, an argument would lose its narrowed type.
  const hidesArgument = request.args.length > 0 && text.includes("=>");
  if (text.length > LONGEST_INLINE || text.includes("\n") || hidesArgument) return undefined;
  const enclosed = effects.length > 0 ? code`(${whole})` : whole;
  return (
    drive?.(enclosed, code`() => ${enclosed}`) ?? { expression: whole, fits: fitOf(body, type) }
  );
}

/** What a generated function takes: the arguments that it uses, and the classes that only its caller can name. */
function inputsOf(
  marker: Marker,
  { parameters, classes }: Body,
  statementsCode: Code,
): { declared: Code; given: Code }[] {
  const holes = statementsCode.flatten("js");
  const typed = (name: string, type: string): Code =>
    code`${raw(name)}${typeOnly(code`: ${raw(type)}`)}`;
  const used = parameters.flatMap((name, index) =>
    holes.includes(index)
      ? [{ declared: typed(name, argumentKind(marker).type), given: argument(index) }]
      : [],
  );
  return [
    ...used,
    ...localNames(classes).map((name) => ({ declared: typed(name, "any"), given: raw(name) })),
  ];
}

function localNames(classes: readonly ClassReference[]): string[] {
  const local = classes.filter(({ scope }) => scope === "local");
  return [...new Set(local.flatMap(({ path }) => path.slice(0, 1)))];
}

function withHelper(
  { marker, shape, writtenType, subject = "input" }: Request,
  body: Body,
  names: FileNames,
): Emitted {
  const { steps, end, value, classes, parameters, drive } = body;
  const statementsCode = block([
    ...statements(steps),
    code`return ${end ? names.call(end, value) : value};`,
  ]);
  const inputs = inputsOf(marker, body, statementsCode);
  const name = raw(names.fresh(`read${subject.charAt(0).toUpperCase()}${subject.slice(1)}`));
  const resultType = writtenType?.isValidAtTopLevel ? raw(writtenType.text) : typeOf(shape, names);
  const head = code`function ${name}(${join(inputs.map(({ declared }) => declared))})${typeOnly(code`: ${resultType}`)}`;
  const helpers = [code`${head} ${statementsCode.withArguments(parameters)}`];

  const call = code`${name}(${join(inputs.map(({ given }) => given))})`;
  const needsCast = writtenType !== undefined && !writtenType.isValidAtTopLevel;
  const expression = needsCast
    ? code`${call}${typeOnly(code` as ${raw(writtenType.text)}`)}`
    : call;
  if (!drive) return { helpers, expression, fits: needsCast ? "as a value" : "anywhere" };
  const needsClosure = needsCast || localNames(classes).length > 0;
  return { helpers, ...drive(expression, needsClosure ? code`() => ${expression}` : name) };
}
