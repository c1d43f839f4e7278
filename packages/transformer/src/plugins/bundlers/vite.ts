import type { Plugin } from "rollup";
import { expand, findMarked } from "./sources.js";
import { Workspace } from "./workspace.js";

export function vitePlugin(tsconfig: string | undefined): Plugin & { enforce: "pre" } {
  const workspace = new Workspace(tsconfig);
  return {
    name: "inputln",
    enforce: "pre",
    buildStart: () => workspace.invalidate(),
    watchChange: () => workspace.invalidate(),
    transform(text, id) {
      const marked = findMarked(workspace, id, text);
      return marked && expand(marked, (path) => this.addWatchFile(path));
    },
  };
}
