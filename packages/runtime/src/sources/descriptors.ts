import { InputError } from "../errors/input-error.js";
import { fromDescriptor, terminalAt } from "../node/index.js";
import type { Opened } from "./source.js";

function failCut(line: number): never {
  throw new InputError({
    kind: "limit",
    line,
    column: 1,
    expected: "a line of under 4095 bytes",
    found: "one that the terminal has cut short",
    hint: "Put the input in a file, as in: node main.js < input.txt",
  });
}

export function openDescriptor(fd: number): Opened {
  const source = fromDescriptor(fd);
  const terminal = terminalAt(fd, source, failCut);
  return { source: terminal?.read ?? source, terminal };
}
