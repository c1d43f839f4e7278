import type { ByteSource } from "../../types/byte-source.js";
import type { Terminal } from "../../types/terminal.js";
import { fs } from "../system.js";
import { loadTerminal } from "./load.js";

function isTerminal(fd: number): boolean {
  try {
    return fs.fstatSync(fd).isCharacterDevice() && process.getBuiltinModule("tty").isatty(fd);
  } catch {
    return false;
  }
}

/**
 * A line editor for `fd`, if that is a terminal. `cooked` reads a line of `fd` in canonical mode,
 * where the editor does not take the keys.
 */
export function terminalAt(
  fd: number,
  cooked: ByteSource,
  failTruncatedLine: (line: number) => never,
): Terminal | undefined {
  return isTerminal(fd) ? new (loadTerminal())(fd, cooked, failTruncatedLine) : undefined;
}
