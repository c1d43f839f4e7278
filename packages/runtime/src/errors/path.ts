import { InputError, problemOf } from "./input-error.js";

/** A field's name or path in errors; `undefined` for the whole value. */
export type Field = string | undefined;

/** What reads the content of a line or of a piece. It gets the path, so that a primitive can be one. */
export type Read<T> = (field: Field) => T;

/**
 * The error with its path put under `field`, and under `index` of that. Paths are built here,
 * while an error passes through, so reading pays nothing for them.
 */
export function within(error: unknown, field: Field, index?: number): unknown {
  const outer = (field ?? "") + (index === undefined ? "" : `[${index}]`);
  if (!(error instanceof InputError) || outer === "") return error;
  const inner = error.field ?? "";
  const dot = inner === "" || inner.startsWith("[") ? "" : ".";
  return new InputError({ ...problemOf(error), field: outer + dot + inner });
}
