// The two sides of a macro: its body takes the readers, and each call gives them.
import type { Marker } from "../1-find/markers.js";
import { code, join, member, propertyKey, raw, typeOnly, type Code } from "./code.js";
import type { FileNames } from "./names.js";

/** What a macro's body needs for one of its calls. */
export interface Slot {
  readonly key: string;
  /** `undefined` for a call of another macro. */
  readonly marker: Marker | undefined;
  /** The values of the classes that the body passes. */
  readonly classes: readonly Code[];
}

function slotType({ marker, classes }: Slot, names: FileNames): Code {
  if (marker === undefined) return code`() => ${names.type("Readers")}`;
  const reader = code`${names.type("Marker")}<${marker}>`;
  return classes.length > 0 ? code`(...classes: unknown[]) => ${reader}` : reader;
}

/** The readers: with "take" in the body, and with "given" in a parameter's default. */
export function emitReaders(
  how: "take" | "given",
  macro: string,
  slots: readonly Slot[],
  names: FileNames,
): Code {
  const members = slots.map((slot) => code`${propertyKey(slot.key)}: ${slotType(slot, names)}`);
  return code`${names.primitive(how)}${typeOnly(code`<{ ${join(members, "; ")} }>`)}(${macro})`;
}

/** What stands for the marker's name in the body. */
export function emitReader(readers: Code, { key, classes }: Slot): Code {
  const reader = member(readers, key);
  return classes.length > 0 ? code`${reader}(${join(classes)})` : reader;
}

/** The argument that a call of a macro gains. */
export function emitGift(macro: string, readers: Code, names: FileNames): Code {
  return code`...${names.call("give", macro, readers)}`;
}

/** A function that gives the readers for a macro. With a name, they can refer to it, as a recursion does. */
export function emitMaker(readers: Code, name: string | undefined, names: FileNames): Code {
  if (name === undefined) return code`() => (${readers})`;
  return code`function ${raw(name)}()${typeOnly(code`: ${names.type("Readers")}`)} { return ${readers}; }`;
}
