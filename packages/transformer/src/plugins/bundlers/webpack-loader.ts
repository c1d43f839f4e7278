// The webpack loader that expands markers in the source text, before any loader compiles it.
import { expandFile, openIfHasMarkers } from "./expand-file.js";
import type { LoaderContext } from "./webpack.js";

// The package is required and not imported, since its declarations for CommonJS do not parse.
// eslint-disable-next-line @typescript-eslint/no-require-imports
const remapping = require("@jridgewell/remapping") as (
  maps: unknown[],
  loader: () => null,
) => object;

export = function loader(
  this: LoaderContext,
  text: string,
  earlierMap?: unknown,
  meta?: unknown,
): void {
  const opened = openIfHasMarkers(this.getOptions().workspace, this.resource, text);
  if (!opened) {
    this.callback(null, text, earlierMap, meta);
    return;
  }
  const { code, map } = expandFile(opened, (path) => this.addDependency(path));
  this.callback(null, code, earlierMap ? remapping([map.toString(), earlierMap], () => null) : map);
};
