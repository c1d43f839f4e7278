import { expand, findMarked } from "./sources.js";
import type { LoaderContext } from "./webpack.js";

// Not imported, since its declarations for CommonJS do not parse.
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
  const marked = findMarked(this.getOptions().workspace, this.resource, text);
  if (!marked) {
    this.callback(null, text, earlierMap, meta);
    return;
  }
  const { code, map } = expand(marked, (path) => this.addDependency(path));
  this.callback(null, code, earlierMap ? remapping([map.toString(), earlierMap], () => null) : map);
};
