import type { Marker } from "../1-find/markers.js";
import { acceptsBlank } from "../shape/blank.js";
import { mapParts, type ClassReference, type CustomShape, type Shape } from "../shape/shape.js";
import { argument, block, code, join, member, raw, typeOnly, type Code } from "./code.js";
import { emitShape } from "./emit-shape.js";
import type { FileNames } from "./names.js";
import { operand, statements, type Context, type Reading, type Step } from "./reading.js";
import { beginData } from "./regions.js";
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
  /** What the value is called, to name a generated function after. */
  readonly subject: string | undefined;
}

export interface Emitted {
  readonly expression: Code;
  /** Where the expression can stand with no parentheses. */
  readonly fits: "anywhere" | "as a value" | "as a statement";
  /** A function for the top level of the file. */
  readonly helper?: Code;
}

/** Past this many characters, an expression reads better as a function. */
const LONGEST_INLINE = 140;

const TAKES_COUNTS: readonly Marker[] = ["$read", "$readParse", "$lines"];

function classesIn(shape: Shape): CustomShape[] {
  const found: CustomShape[] = [];
  (function visit(part: Shape): Shape {
    if (part.kind === "custom") found.push(part);
    return mapParts(part, visit);
  })(shape);
  return found;
}

function rootOf(reference: ClassReference, names: FileNames): string {
  if (reference.scope !== "import") return reference.path[0];
  const stem = /([A-Za-z]\w*)[^/]*$/.exec(reference.specifier)?.[1] ?? "class";
  return names.alias(reference.specifier, `${stem}Module`);
}

function classValue({ reference }: CustomShape, names: FileNames): Code {
  return reference.path
    .slice(reference.scope === "import" ? 0 : 1)
    .reduce(member, raw(rootOf(reference, names)));
}

/** Reads the value, from the marker's first step to the end of its line. */
function emitBody(
  { marker, shape, args }: Request,
  context: Context,
  type: Code | undefined,
): Reading {
  const { names } = context;
  const first = args.length > 0 && !TAKES_COUNTS.includes(marker) ? context.argument(0) : undefined;
  const reading = emitShape(shape, context);
  const ended = (end: "endLine" | "endText", ...begin: Code[]): Reading => ({
    steps: [...begin.map((effect): Step => ({ effect })), ...reading.steps],
    value: code`${names.primitive(end)}${type ? typeOnly(code`<${type}>`) : code``}(${reading.value})`,
  });
  switch (marker) {
    case "$input":
      return ended("endLine", names.call("beginLine", first));
    case "$inputln":
      return ended(
        "endLine",
        ...(first ? [names.call("promptLine", first)] : []),
        names.call("beginLine"),
      );
    case "$readParse":
    case "$scan":
      return ended("endLine", beginData(shape, context));
    case "$parse":
      return ended("endText", names.call("beginText", first));
    default:
      if (marker !== "$read" && (marker !== "$lines" || args.length === 0)) return ended("endLine");
      return type
        ? {
            ...reading,
            value: code`${operand(reading)}${typeOnly(code` as ${type}`)}`,
            isLoose: true,
          }
        : reading;
  }
}

/** The primitive that decides whether, or how often, the body runs; `undefined` if it just runs. */
function driverOf(
  { marker, args, shape }: Request,
  names: FileNames,
): ((body: Code, bodyFunction: Code) => Emitted) | undefined {
  const [first, second] = args.map((_, index) => argument(index));
  if (marker === "$tryInput") {
    return (body) => ({
      expression: code`${names.call("tryBeginLine", first)} ? ${body} : ${names.undefined}`,
      fits: "as a value",
    });
  }
  if (marker === "$ask")
    return (_, read) => ({ expression: names.call("ask", first, second, read), fits: "anywhere" });
  if (marker !== "$lines" || first) return undefined;
  return (_, read) => ({
    expression: names.call("eachLine", acceptsBlank(shape) === true, read),
    fits: "anywhere",
  });
}

function contextFor(
  request: Request,
  names: FileNames,
  argumentCode: Context["argument"],
  parameters: readonly string[] = [],
): Context {
  const roots = classesIn(request.shape).map(({ reference }) => rootOf(reference, names));
  return {
    names,
    scope: names.functionScope([...roots, ...parameters]),
    path: undefined,
    wish: request.shape.kind === "list" ? "items" : "value",
    earlier: new Map(),
    argument: argumentCode,
    classValue: (shape) => classValue(shape, names),
  };
}

/** The marker as one expression, if that is possible and short. */
function emitInline(request: Request, names: FileNames): Emitted | undefined {
  const { marker, shape, args, writtenType } = request;
  // At the top level, no local name hides a class.
  if (classesIn(shape).length > 0) return undefined;
  const type = writtenType
    ? raw(writtenType.text)
    : shape.kind === "scalar"
      ? undefined
      : typeOf(shape, names);
  const { steps, value, isLoose } = emitBody(request, contextFor(request, names, argument), type);
  const effects = steps.flatMap((step) => ("effect" in step ? [step.effect] : []));
  const whole = join([...effects, value]);
  // A count is evaluated before anything is read, which only a lone call does by itself.
  const countsKeepOrder =
    !TAKES_COUNTS.includes(marker) ||
    args.every(({ isPlain }) => isPlain) ||
    (steps.length === 0 && shape.kind === "list");
  if (
    effects.length < steps.length ||
    !countsKeepOrder ||
    whole.render("js").length > LONGEST_INLINE
  )
    return undefined;

  const body = effects.length > 0 ? code`(${whole})` : whole;
  const fits =
    effects.length > 0
      ? "as a statement"
      : isLoose || value.render("js").startsWith("{")
        ? "as a value"
        : "anywhere";
  return driverOf(request, names)?.(body, code`() => ${body}`) ?? { expression: whole, fits };
}

function parameterName(marker: Marker, index: number, count: number): string {
  if (!TAKES_COUNTS.includes(marker)) return marker === "$parse" ? "text" : "prompt";
  return count > 1 ? `count${index + 1}` : "count";
}

function emitWithHelper(request: Request, names: FileNames): Emitted {
  const { marker, shape, args, writtenType, subject = "input" } = request;
  const driver = driverOf(request, names);
  const localClasses = [
    ...new Set(
      classesIn(shape).flatMap(({ reference }) =>
        reference.scope === "local" ? [reference.path[0]] : [],
      ),
    ),
  ];
  const scope = names.functionScope(
    classesIn(shape).map(({ reference }) => rootOf(reference, names)),
  );
  const parameters = new Map<number, string>();
  const wishes = args.map((_, index) => scope.fresh(parameterName(marker, index, args.length)));
  const parameter = (index: number): Code => {
    const name = wishes[index] ?? "";
    parameters.set(index, name);
    return raw(name);
  };
  const context = contextFor(request, names, parameter, wishes);
  const { steps, value } = emitBody(
    driver ? { ...request, args: [] } : request,
    context,
    undefined,
  );

  const body = block([...statements(steps), code`return ${value};`]);
  const passed = [...parameters].sort(([a], [b]) => a - b);
  const parameterType = raw(
    TAKES_COUNTS.includes(marker)
      ? "number"
      : marker === "$parse"
        ? "string"
        : "string | undefined",
  );
  const declared = [
    ...passed.map(([, name]) => code`${raw(name)}${typeOnly(code`: ${parameterType}`)}`),
    ...localClasses.map((name) => code`${raw(name)}${typeOnly(code`: any`)}`),
  ];
  const name = raw(names.fresh(`read${subject.charAt(0).toUpperCase()}${subject.slice(1)}`));
  const resultType = writtenType?.isValidAtTopLevel ? raw(writtenType.text) : typeOf(shape, names);
  const helper = code`function ${name}(${join(declared)})${typeOnly(code`: ${resultType}`)} ${body}`;

  const call = code`${name}(${join([...passed.map(([index]) => argument(index)), ...localClasses.map(raw)])})`;
  const cast =
    writtenType && !writtenType.isValidAtTopLevel
      ? code`${call}${typeOnly(code` as ${raw(writtenType.text)}`)}`
      : undefined;
  const bodyFunction = cast || localClasses.length > 0 ? code`() => ${cast ?? call}` : name;
  return {
    helper,
    ...(driver?.(cast ?? call, bodyFunction) ?? {
      expression: cast ?? call,
      fits: cast ? "as a value" : "anywhere",
    }),
  };
}

export function emitMarker(request: Request, names: FileNames): Emitted {
  return emitInline(request, names) ?? emitWithHelper(request, names);
}

/** `$scanline`, which has no type. `isUsed`: something takes the call's value. */
export function emitScanline(hasTarget: boolean, isUsed: boolean, names: FileNames): Emitted {
  const line = names.call("rawLine");
  if (!hasTarget) return { expression: line, fits: "anywhere" };
  const append = code`${argument(0)} += ${line}`;
  return {
    expression: isUsed ? code`${append}, ${names.call("lastRawLine")}` : append,
    fits: "as a statement",
  };
}
