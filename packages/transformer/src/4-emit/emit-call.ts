// Makes a marker's code one expression or, where that will not do, a call of a generated function.
import { takesCounts, type Marker } from "../1-find/markers.js";
import type { ClassReference, Shape } from "../shape/shape.js";
import { arrow, primitiveFor } from "./callbacks.js";
import { classesIn, rootOf } from "./class-values.js";
import { argument, block, code, join, raw, typeOnly, type Code } from "./code.js";
import { emitShape } from "./emit-shape.js";
import { framed, type Emitted, type Frame } from "./markers.js";
import type { FileNames } from "./names.js";
import {
  functionBodyOf,
  fromExpression,
  asOperand,
  type EmitContext,
  type ReadCode,
} from "./context.js";
import { annotation, typeOf } from "./types.js";

export interface Argument {
  /** Evaluating it later, twice or in a callback makes no difference. */
  readonly isPlain: boolean;
  /** If it is a variable. */
  readonly name: string | undefined;
}

/** What the emitter knows of a call. Like a shape, it is plain data. */
export interface Request {
  readonly marker: Marker;
  /** Laid out. For `$lines(count)`, the list of lines. */
  readonly shape: Shape;
  readonly args: readonly Argument[];
  /** The type to give the value, as the user wrote it. */
  readonly writtenType: { readonly text: string; readonly isValidAtTopLevel: boolean } | undefined;
  /** What the value is called, to name generated code after. */
  readonly subject: string | undefined;
  /** It stands in a loop. There, a closure for each row would add a fifteenth to the time. */
  readonly repeats?: boolean;
}

interface Work extends Request {
  readonly context: EmitContext;
  readonly reading: ReadCode;
  readonly frame: Frame | undefined;
  readonly classes: readonly ClassReference[];
  /** What each argument is called where it becomes a parameter. */
  readonly parameters: readonly string[];
}

/** Past this many characters, an expression reads better as a function. */
const LONGEST_INLINE = 120;

/** For a value that has no name, and is no answer to a prompt. */
const SUBJECTS: Partial<Record<Marker, string>> = {
  $read: "input",
  $readAll: "input",
  $readParse: "row",
  $scan: "row",
  $lines: "row",
  $table: "row",
  $parse: "text",
};

function hasCounts({ marker, args }: Request): boolean {
  return args.length > 0 && (takesCounts(marker) || marker === "$lines");
}

export function parameterAt(request: Request, index: number): { name: string; type: string } {
  if (hasCounts(request)) return { name: "count", type: "number" };
  if (index > 0 || request.marker === "$table") return { name: "options", type: "never" };
  return { name: request.marker === "$parse" ? "text" : "prompt", type: "string" };
}

export function emitCall(request: Request, names: FileNames): Emitted & Pick<Work, "parameters"> {
  const { marker, shape, args } = request;
  const classes = classesIn(shape);
  const scope = names.functionScope(classes.map((reference) => rootOf(reference, names)));
  const parameters = args.map(({ name }, i) => scope.fresh(name ?? parameterAt(request, i).name));
  const top: EmitContext = {
    names,
    scope,
    path: undefined,
    nameHint: "value",
    earlierMembers: new Map(),
  };
  const inside = framed(marker, shape, args.length, top);
  const reading = emitShape(inside.shape, inside.context);
  const work = { ...request, ...inside, reading, classes, parameters };
  return { ...(inline(work) ?? withHelper(work)), parameters };
}

/** A count is evaluated once, before anything is read. Only that of the outermost array is so by itself. */
function keepsOrder(work: Work, whole: Code): boolean {
  if (!hasCounts(work) || work.args.every(({ isPlain }) => isPlain)) return true;
  const [before = "", ...afters] = whole.render("js", () => "\0").split("\0");
  return work.shape.kind === "list" && afters.length === 1 && !before.includes("=>");
}

/** The type to give an expression. A scalar's primitive, or its own cast, says it already. */
function inlineType({ shape, writtenType, context }: Work): Code | undefined {
  if (shape.kind !== "scalar") {
    return writtenType ? raw(writtenType.text) : typeOf(shape, context.names);
  }
  return writtenType && writtenType.text !== shape.typeName ? raw(writtenType.text) : undefined;
}

function inline(work: Work): Emitted | undefined {
  const { shape, context, reading, frame, classes } = work;
  // A class needs a function: at the top level, no local name hides it.
  if (reading.statements.length > 0 || classes.length > 0) return undefined;

  const primitive = primitiveFor(shape, context);
  if (work.repeats && frame && !primitive && !hasCounts(work)) return undefined;

  const type = inlineType(work);
  const typed = type ? code`${asOperand(reading)}${typeOnly(code` as ${type}`)}` : reading.value;
  const whole = frame ? frame(reading.value, primitive ?? arrow(reading), type) : typed;
  const text = whole.render("js");
  if (text.length > LONGEST_INLINE || text.includes("\n") || !keepsOrder(work, whole)) {
    return undefined;
  }
  if (frame) return { expression: whole, fits: "anywhere" };
  return { expression: whole, fits: type || reading.needsParentheses ? "as a value" : "anywhere" };
}

/** What a generated function takes: the counts that it uses, and the classes that only its caller can name. */
function inputsOf({ parameters, classes }: Work, body: Code): { declared: Code; given: Code }[] {
  const holes = body.flatten("js");
  const typed = (name: string, type: string): Code =>
    code`${raw(name)}${typeOnly(code`: ${raw(type)}`)}`;
  const counts = parameters.flatMap((name, index) =>
    holes.includes(index) ? [{ declared: typed(name, "number"), given: argument(index) }] : [],
  );
  const local = classes.flatMap(({ scope, path }) => (scope === "local" ? path.slice(0, 1) : []));
  return [
    ...counts,
    ...[...new Set(local)].map((name) => ({ declared: typed(name, "any"), given: raw(name) })),
  ];
}

function withHelper(work: Work): Emitted {
  const { shape, writtenType, context, reading, frame, parameters } = work;
  const { subject = SUBJECTS[work.marker] ?? "answer" } = work;
  const { names } = context;
  // A line depends on the counts too, and so must be where they are parameters.
  if (frame && hasCounts(work) && work.marker === "$readParse") {
    const line = frame(reading.value, arrow(reading, code`()${annotation(shape, names)}`));
    return withHelper({ ...work, frame: undefined, reading: fromExpression(line) });
  }
  const body = block(functionBodyOf(reading));
  const inputs = inputsOf(work, body);
  const name = raw(names.fresh(`read${subject.charAt(0).toUpperCase()}${subject.slice(1)}`));
  const resultType = writtenType?.isValidAtTopLevel ? raw(writtenType.text) : typeOf(shape, names);
  const head = code`function ${name}(${join(inputs.map(({ declared }) => declared))})${typeOnly(code`: ${resultType}`)}`;
  const helpers = [code`${head} ${body.withArguments(parameters)}`];

  const call = code`${name}(${join(inputs.map(({ given }) => given))})`;
  const needsCast = writtenType !== undefined && !writtenType.isValidAtTopLevel;
  const value = needsCast ? code`${call}${typeOnly(code` as ${raw(writtenType.text)}`)}` : call;
  if (!frame) return { helpers, expression: value, fits: needsCast ? "as a value" : "anywhere" };
  const read = needsCast || inputs.length > 0 ? code`() => ${value}` : name;
  return { helpers, expression: frame(value, read), fits: "anywhere" };
}
