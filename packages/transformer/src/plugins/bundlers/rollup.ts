// Rollup's TypeScript plugin compiles from disk, in `load`. So a file with markers is loaded here
// instead, passes through the earlier plugins as TypeScript, and is compiled here too.
import type { Plugin } from "rollup";
import ts from "typescript";
import { emitFile } from "../../own-program/emit.js";
import { check, findMarked, isSource, pathOf } from "./sources.js";
import { Workspace } from "./workspace.js";

const COMPILERS = /^(typescript|rpt2|ts|esbuild|swc|sucrase|babel|oxc)$/;

/** The plugins with `own` before the first that would take the types away. */
function beforeCompilers(plugins: readonly Plugin[], own: Plugin): Plugin[] {
  const first = plugins.findIndex((each) => each.name === own.name || COMPILERS.test(each.name));
  const ours = plugins.filter(({ name }) => name === own.name);
  return [
    ...plugins.slice(0, first),
    ...ours,
    ...plugins.slice(first).filter((each) => !ours.includes(each)),
  ];
}

async function flatten(option: unknown): Promise<Plugin[]> {
  const given: unknown = await option;
  if (!Array.isArray(given)) return given ? [given as Plugin] : [];
  return (await Promise.all(given.map(flatten))).flat();
}

export function rollupPlugin(tsconfig: string | undefined): Plugin {
  const workspace = new Workspace(tsconfig);
  const compiled = new Set<string>();
  const plugin: Plugin = {
    name: "inputln",
    options: async (options) => ({
      ...options,
      plugins: beforeCompilers(await flatten(options.plugins), plugin),
    }),
    buildStart: () => workspace.invalidate(),
    watchChange: () => workspace.invalidate(),
    load(id) {
      const text = isSource(id) ? ts.sys.readFile(pathOf(id)) : undefined;
      compiled.delete(id);
      if (!findMarked(workspace, id, text)) return undefined;
      compiled.add(id);
      this.addWatchFile(pathOf(id));
      return text;
    },
    transform(text, id) {
      // An earlier plugin may have taken out the last marker, and no other will compile the file.
      const { project, file } = compiled.has(id)
        ? workspace.open(pathOf(id), text)
        : (findMarked(workspace, id, text) ?? {});
      if (!project || !file) return undefined;
      check({ project, file }, (path) => this.addWatchFile(path));
      return emitFile(project, file, { format: "module" });
    },
  };
  return plugin;
}
