import { InputError, problemOf } from "./input-error.js";

/** A field's name or path in errors; `undefined` for the whole value. */
export type Field = string | undefined;

/**
 * A function that reads a line, a piece or a field. It takes the path, so a primitive can be passed
 * as is.
 */
export type Read<T> = (field: Field) => T;

/**
 * Returns the error with `field` and `[index]` put before its path. Paths are built while an error
 * propagates, so a read that succeeds pays nothing for them.
 */
export function within(error: unknown, field: Field, index?: number): unknown {
  const outer = (field ?? "") + (index === undefined ? "" : `[${index}]`);
  if (!(error instanceof InputError) || outer === "") return error;
  const inner = error.field ?? "";
  const dot = inner === "" || inner.startsWith("[") ? "" : ".";
  return new InputError({ ...problemOf(error), field: outer + dot + inner });
}
