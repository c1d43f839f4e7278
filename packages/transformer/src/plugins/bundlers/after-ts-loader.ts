// This loader runs after a ts-loader that has our transformer, and passes the text on unchanged. It
// reports the markers' errors, and registers the files that their types depend on, since ts-loader
// registers only direct imports.
import ts from "typescript";
import { openIfHasMarkers, pathOf, watchTypeDependencies } from "./expand-file.js";
import { markerErrors } from "./ts-loader.js";
import type { LoaderContext } from "./webpack.js";

export = function loader(this: LoaderContext, text: string, map?: unknown, meta?: unknown): void {
  const path = pathOf(this.resource);
  const opened = openIfHasMarkers(
    this.getOptions().workspace,
    this.resource,
    ts.sys.readFile(path),
  );
  if (opened) watchTypeDependencies(opened, (each) => this.addDependency(each));
  const errors = markerErrors.get(path);
  if (errors !== undefined) throw new Error(errors);
  this.callback(null, text, map, meta);
};
