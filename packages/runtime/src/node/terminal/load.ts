import { RealTerminal } from "./terminal.js";

/**
 * The CommonJS build replaces this with a lazy `require`. An ES module has no synchronous form of
 * that which bundlers follow.
 */
export function loadTerminal(): typeof RealTerminal {
  return RealTerminal;
}
