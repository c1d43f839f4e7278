import * as inputln from "inputln";
import * as formats from "inputln/formats";
import * as primitives from "inputln/primitives";

const MODULES: Partial<Record<string, object>> = {
  inputln,
  "inputln/formats": formats,
  "inputln/primitives": primitives,
};

/** The `require` of a compiled program, which can load only the runtime. */
export function requireModule(specifier: string): object {
  const found = MODULES[specifier];
  if (!found) throw new Error(`The playground has no module ${specifier}`);
  return found;
}
