/** The built-ins, for expanded code in a file that declares its own `Map` or `Set`. */
export const globals = globalThis;

/** Removes the missing optional members from the end of a tuple. */
export function dropMissing<T>(required: number, elements: unknown[]): T {
  while (elements.length > required && elements[elements.length - 1] === undefined) elements.pop();
  return elements as T;
}
