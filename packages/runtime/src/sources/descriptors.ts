import { InputError } from "../errors/input-error.js";
import { fromDescriptor, terminalAt } from "../node/index.js";
import type { ByteSource } from "../types/byte-source.js";
import type { OpenedSource } from "./source.js";

function failTruncatedLine(line: number): never {
  throw new InputError({
    kind: "limit",
    line,
    column: 1,
    expected: "a line of under 4095 bytes",
    found: "one that the terminal has cut short",
    hint: "Put the input in a file, as in: node main.js < input.txt",
  });
}

/** `source` reads the descriptor. If that is a terminal, the result reads it through its editor. */
export function withTerminal(fd: number, source: ByteSource): OpenedSource {
  const terminal = terminalAt(fd, source, failTruncatedLine);
  return { source: terminal?.read ?? source, terminal };
}

export function openDescriptor(fd: number): OpenedSource {
  return withTerminal(fd, fromDescriptor(fd));
}
