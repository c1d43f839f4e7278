import type ts from "typescript";
import { isRuntimeSymbol, resolveAlias, type Compiler } from "../compiler.js";
import { isMarkerName, type Marker } from "./markers.js";

/** The marker that a symbol refers to, through any renaming imports and re-exports. */
export function markerOf(compiler: Compiler, symbol: ts.Symbol | undefined): Marker | undefined {
  const target = symbol && resolveAlias(compiler, symbol);
  return target && isMarkerName(target.name) && isRuntimeSymbol(compiler, target)
    ? target.name
    : undefined;
}
