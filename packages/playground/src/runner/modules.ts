import * as inputln from "inputln";
import * as formats from "inputln/formats";
import * as primitives from "inputln/primitives";

const MODULES: Partial<Record<string, object>> = {
  inputln,
  "inputln/formats": formats,
  "inputln/primitives": primitives,
};

/** A program's `require`. */
export function load(specifier: string): object {
  const found = MODULES[specifier];
  if (!found) throw new Error(`The playground has no module ${specifier}`);
  return found;
}
