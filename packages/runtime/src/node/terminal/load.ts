import { RealTerminal } from "./terminal.js";

/** In CommonJS the build makes this a `require`. An ES module has none that a bundler would follow. */
export function loadTerminal(): typeof RealTerminal {
  return RealTerminal;
}
