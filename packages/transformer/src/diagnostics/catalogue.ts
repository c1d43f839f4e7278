/** The code and text of a compile error or warning, which has no location yet. */
export interface DiagnosticMessage {
  readonly code: number;
  readonly message: string;
}

function entry<Args extends unknown[]>(
  code: number,
  describe: (...args: Args) => string,
): (...args: Args) => DiagnosticMessage {
  return (...args) => ({ code, message: describe(...args) });
}

function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/**
 * Rewords an error in a type that was inferred from the context, since the user did not write it
 * there.
 */
export function asInferred(
  { code, message }: DiagnosticMessage,
  marker: string,
  type: string,
): DiagnosticMessage {
  const example = `${marker}<${marker === "$scan" || type === "string" ? "[int, int]" : "string"}>`;
  return {
    code,
    message: `${message} The type "${type}" was inferred from the context. To choose another, write it at the call, as in ${example}.`,
  };
}

export function isWarning({ code }: DiagnosticMessage): boolean {
  return code >= 20100;
}

export const FORMULA_SYNTAX =
  "A formula has whole numbers such as 2e5, earlier fields, + - * / ( ), ** for a power, min(a, b) and max(a, b)";

/** Every compile error and warning. A code keeps its meaning for good; docs/errors.md lists them. */
export const messages = {
  // Calls
  markerAsValue: entry(
    20001,
    (marker: string) =>
      `${marker} is expanded where it is called, so it cannot be used as a value. Wrap a call in a function: () => ${marker}().`,
  ),
  badArguments: entry(
    20002,
    (marker: string, usage: string) =>
      `${marker} cannot be expanded with these arguments. Write ${usage}, with no spread.`,
  ),
  badTarget: entry(
    20003,
    () =>
      `$scanline appends to its argument, which must be a variable or a property that can be assigned. To get the line itself, pass nothing.`,
  ),
  tooManyCounts: entry(
    20004,
    (given: number, arrays: number) =>
      `The call gives ${plural(given, "count")}, but the type has ${plural(arrays, "array")} with no length. Remove the extra count.`,
  ),
  noTypeInformation: entry(
    20005,
    (marker: string) =>
      `${marker} cannot be expanded: this compilation has no type information for "inputln". Turn off transpile-only mode (under ts-jest, the option isolatedModules), and check that the package is installed.`,
  ),
  needsStrictNullChecks: entry(
    20006,
    (member: string) =>
      `Without strictNullChecks the compiler drops "| ${member}" from a type. Turn on "strict" or "strictNullChecks", or use ${member === "null" ? "unknown" : "an optional element"}.`,
  ),
  unresolvedContext: entry(
    20007,
    (marker: string) =>
      `${marker} takes its type from the context, where a name does not resolve. Fix that, or write the type, as in ${marker}<string>().`,
  ),

  // Types with no text form
  unknownType: entry(
    20010,
    (type: string) =>
      `"${type}" does not say what to read. Write a type such as string, number or [int, int].`,
  ),
  functionType: entry(
    20011,
    () =>
      `A function cannot be read from text. Remove it, or use a class with static parse(text: string).`,
  ),
  typeParameter: entry(
    20012,
    (type: string, owner: string | undefined) =>
      `"${type}" is not known until its function is called, but markers expand at compile time. ${owner === undefined ? "Read it in a macro: a generic function, declared or a const, whose name starts with $" : `Rename ${owner} to $${owner}, which makes it a macro`}.`,
  ),
  recursiveType: entry(
    20013,
    (type: string) =>
      `"${type}" contains itself, so its reading code would never end. Read its parts in a recursive function.`,
  ),
  unsupportedType: entry(
    20014,
    (type: string, advice: string) => `"${type}" has no text form. ${advice}`,
  ),
  unorderedFields: entry(
    20015,
    (type: string) =>
      `The declarations of "${type}" do not give its fields one order. Write them out, as in { x: int; y: int }.`,
  ),
  badParseMethod: entry(
    20016,
    (name: string) =>
      `Class ${name} needs a public "static parse(text: string): ${name}" to be read. For plain fields, use an interface.`,
  ),
  unreachableClass: entry(
    20017,
    (name: string) =>
      `Class ${name} cannot be named from this call. Export it from its module, and import it in this file.`,
  ),
  badTypeArgument: entry(20018, (type: string, needs: string) => `${type} needs ${needs}.`),
  tooLarge: entry(
    20019,
    (limit: number) => `The type has more than ${limit} parts. Use Vec for repeated fields.`,
  ),
  spreadFormat: entry(
    20020,
    () =>
      `Spreading a format type such as Vec leaves a plain array, with no length. Write it as an element, with no "...".`,
  ),
  lostFormat: entry(
    20021,
    (type: string) =>
      `"${type}" is made from a format type in a way that cannot keep its format. Put the format outermost, as in Split<Partial<T>, ","> or Vec<Readonly<T>, "n">.`,
  ),
  rivalTypes: entry(
    20022,
    (type: string, rival: string) =>
      `This is "${type}" or "${rival}". They are the same to the compiler, but are read differently. Write the one that you mean.`,
  ),
  notInJson: entry(
    20023,
    (type: string) =>
      `"${type}" cannot be in a Json, whose values are checked and not converted. Use numbers, bigints, strings, booleans, null, literals, arrays, tuples, plain objects or unknown, and convert afterwards.`,
  ),
  growingJson: entry(
    20024,
    () =>
      `This type nests without ever repeating itself, so its check would never end. Let it refer to itself with the same type arguments.`,
  ),

  // Lengths and places
  badLength: entry(
    20030,
    (length: string) =>
      `${length} is not a length. Write a whole number up to 2^28, or a formula such as "n-1". ${FORMULA_SYNTAX}.`,
  ),
  unknownLength: entry(
    20031,
    (name: string, known: readonly string[], role: string) =>
      `The ${role} "${name}" is not an earlier field or label. ${known.length > 0 ? `Those read by then: ${known.join(", ")}.` : 'It must come first in the same type, as in { n: int; a: Vec<int, "n"> }.'}`,
  ),
  lengthNotNumber: entry(
    20032,
    (name: string, role: string) =>
      `The ${role} "${name}" must be a field that is always a number. Declare it as int.${role === "bound" ? ' If it must be a bigint, make the other bound a bigint literal, as in Between<1n, "n">.' : ""}`,
  ),
  openArrayNotLast: entry(
    20033,
    (endings: readonly string[], areRows: boolean) =>
      `An array with no length runs to the end, so it must come last and cannot repeat. End it with ${[...endings, "a sentinel (Until)"].join(", ")} or a length (Sized, Vec, Counted).${areRows ? " For lines of several kinds, write one array, as in Row<A | B>[]." : ""}`,
  ),
  restOfLineNotLast: entry(
    20034,
    (type: string) =>
      `${type} takes the rest of the line, so it must come last in its line and cannot repeat there. Use $read or $lines for several lines, or end it with text in a Format.`,
  ),
  optionalNotLast: entry(
    20035,
    () =>
      `Only fields at the end can be missing: nothing would tell that this one is. Move it last, or use Split, where a piece can be empty.`,
  ),
  emptyItem: entry(
    20036,
    () => `The items of this array take no input, so it would never end. Give it a length.`,
  ),
  linesInLine: entry(
    20037,
    (type: string) =>
      `${type} takes whole lines, so it cannot be a part of one. Read it with $read, outside any Row, Split or field of a pattern that text touches.`,
  ),
  blockInBlock: entry(
    20038,
    () =>
      `A Block holds no blank line, so nothing could end a Block inside it. Remove one, or use Row for its lines.`,
  ),
  endlessMany: entry(
    20039,
    (reason: string) =>
      `Many ends where something else starts, but ${reason}. Write T[], which runs to the end, or end it with Row, Block or Until.`,
  ),

  // Unions and patterns
  ambiguousUnion: entry(
    20040,
    (reason: string, wouldLineDo: boolean) =>
      `The first field must tell the alternatives of a union apart, but ${reason}. Start each with its own literal, as in ["add", int] | ["pop"]${wouldLineDo ? ", or let a whole line decide, as in Row<A | B>" : ""}.`,
  ),
  literalNotAWord: entry(
    20041,
    (literal: string) =>
      `The literal ${literal} is not one word, so no field can match it. Read it as a whole line or as a piece of a Split.`,
  ),
  badPattern: entry(20042, (reason: string) => `The pattern is wrong: ${reason}.`),
  sectionInUnion: entry(
    20043,
    () =>
      `A Row or a Block cannot be just one alternative. Put it around the whole union, as in Row<A | B>.`,
  ),
  tiedAlternatives: entry(
    20044,
    () =>
      `One alternative of this union can never be chosen: another matches all that it does, with as much literal text. Remove one, or move the union to the field that differs, as in [int | string, int].`,
  ),
  cannotBeFound: entry(
    20045,
    () =>
      `Matches cannot search for this type. Give it a number type, a literal, a pattern whose fields are each a number, a literal or text, or a union of these.`,
  ),
  mixedUnits: entry(
    20046,
    () =>
      `One value of this union could stand for two different numbers, since an Index1 takes 1 off and a Decimal counts in its last place. Read one type, such as int or the Decimal with the most places, and convert it.`,
  ),
  commentsInPart: entry(
    20047,
    () =>
      `A Commented cannot be a part of a line, a union, a Block, a Many or another Commented. Put it around all of that, as in Commented<Block<[int, int]>, "#">.`,
  ),

  // Macros
  unknownTypeArgument: entry(
    20050,
    (macro: string, parameter: string, count: number) =>
      `Nothing tells what ${parameter} is in this call of ${macro}. Write its type arguments, as in ${macro}<${Array(count).fill("int").join(", ")}>().`,
  ),
  growingRecursion: entry(
    20051,
    (macro: string) =>
      `${macro} calls itself with a type that keeps growing, so its expansion would never end. Pass the type on as it is.`,
  ),
  computedType: entry(
    20052,
    (type: string, wouldResultDo: boolean) =>
      `"${type}" is computed from a type parameter, and cannot be worked out for a call. Make it a type parameter itself${wouldResultDo ? ", or the macro's return type" : ""}.`,
  ),
  badMacro: entry(
    20053,
    (macro: string) =>
      `${macro} cannot be a macro: its calls go by another signature than its own. Remove its overloads, or the type of its const.`,
  ),

  // Warnings, which fail no build
  destructuredString: entry(
    20100,
    (marker: string) =>
      `${marker} has no type here, so it reads a string, and this takes its characters. For fields, write ${marker}<[int, int]>(); for characters, ${marker}<string>().`,
  ),
  inferredIndex1: entry(
    20101,
    (marker: string, type: string) =>
      `${marker} takes 1 off what it reads, since an Index1 gave the context its type. If that is meant, write ${marker}<${type}>(); if not, write the type with int.`,
  ),
  punctuationRange: entry(
    20102,
    (range: string, mended: string) =>
      `In an alphabet, ${range} is a range: it takes every character between those two. For a "-" of its own, write it last, as in ${mended}. If the range is meant, list its characters.`,
  ),
};
