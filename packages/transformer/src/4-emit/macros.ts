// The two sides of a macro: it takes the readers as its first parameter, and each call gives them.
import type { Marker } from "../1-find/markers.js";
import { arrowFunction, code, join, property, raw, typeOnly } from "./builders.js";
import type { Code } from "./code.js";
import type { FileNames } from "./names.js";

/** What a macro's body needs for one of its calls. */
export interface ReaderSlot {
  readonly key: string;
  /** The variable that holds the reader in the macro's body. */
  readonly name: Code;
  /** `undefined` for a call of another macro. */
  readonly marker: Marker | undefined;
  /** The values of the classes that the body passes. */
  readonly classes: readonly Code[];
}

function slotType({ marker, classes }: ReaderSlot, names: FileNames): Code {
  if (marker === undefined) return code`() => never`;
  const reader = code`${names.type("Marker")}<${marker}>`;
  return classes.length > 0 ? code`(...classes: unknown[]) => ${reader}` : reader;
}

/**
 * A macro's first parameter. Its default throws for a call that was not expanded, before any of the
 * macro's own code runs.
 */
export function emitParameter(macro: string, slots: readonly ReaderSlot[], names: FileNames): Code {
  const bindings = slots.map(({ key, name }, i) =>
    property(key, i > 0 ? name : code`${name} = ${names.call("notExpanded", macro)}`),
  );
  const members = slots.map((slot) => property(slot.key, slotType(slot, names)));
  return code`{ ${join(bindings)} }${typeOnly(code`: { ${join(members, "; ")} }`)} = ${asReaders(code`{}`)}`;
}

/** What stands for a marker's name in the body, or is the first argument of another macro there. */
export function emitUse({ name, marker, classes }: ReaderSlot): Code {
  return marker && classes.length === 0 ? name : code`${name}(${join(classes)})`;
}

/**
 * Casts the readers: the body types each one as its marker, which is generic, and a reader is not.
 */
export function asReaders(readers: Code): Code {
  return code`${readers}${typeOnly(code` as never`)}`;
}

/** A function that gives the readers for a macro. With a name, they can refer to it, as a recursion does. */
export function emitReadersFactory(readers: Code, name: string | undefined): Code {
  return name === undefined
    ? arrowFunction([], readers)
    : code`function ${raw(name)}() { return ${readers}; }`;
}
