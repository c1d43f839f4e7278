// What the commands of a stub read.
import type { Command, Count, Variable } from "./syntax.js";

export function variablesOf(command: Command): readonly Variable[] {
  if (command.kind === "gameloop") return command.body.flatMap(variablesOf);
  if (command.kind === "loop") return variablesOf(command.body);
  return command.kind === "write" ? [] : command.variables;
}

/**
 * The counts that must all be above 0 for the command to read a value, or `undefined` if it never
 * does.
 */
export function countsToRead(command: Command): Variable[] | undefined {
  const withCount = (count: Count, inner: Variable[] | undefined): Variable[] | undefined => {
    if (count === 0 || !inner) return undefined;
    return typeof count === "number" ? inner : [count, ...inner];
  };
  if (command.kind === "loop") return withCount(command.count, countsToRead(command.body));
  if (command.kind === "loopline") return withCount(command.count, []);
  return variablesOf(command).length > 0 ? [] : undefined;
}

export function readsInput(command: Command): boolean {
  return variablesOf(command).length > 0;
}

/** Whether the line of a command may be blank, so that looking past it could wait for ever. */
export function mayBeBlank(command: Command): boolean {
  if (command.kind === "loop") return mayBeBlank(command.body);
  if (command.kind === "loopline") return command.count === 0 || typeof command.count !== "number";
  return command.kind === "read" && command.variables[0]?.type === "string";
}
