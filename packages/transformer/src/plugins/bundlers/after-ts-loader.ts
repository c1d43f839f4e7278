// Where ts-loader has the transformer, this loader follows it, and changes nothing. It reports marker
// errors, and adds the dependencies on types, of which ts-loader keeps only the direct imports.
import ts from "typescript";
import { findMarked, pathOf, watchTypes } from "./sources.js";
import { markerErrors } from "./ts-loader.js";
import type { LoaderContext } from "./webpack.js";

export = function loader(this: LoaderContext, text: string, map?: unknown, meta?: unknown): void {
  const path = pathOf(this.resource);
  const marked = findMarked(this.getOptions().workspace, this.resource, ts.sys.readFile(path));
  if (marked) watchTypes(marked, (each) => this.addDependency(each));
  const errors = markerErrors.get(path);
  if (errors !== undefined) throw new Error(errors);
  this.callback(null, text, map, meta);
};
