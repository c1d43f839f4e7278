// Rollup's TypeScript plugin compiles from disk, in its `load` hook. So a file with markers is
// loaded by this plugin instead, passes through the earlier plugins as TypeScript, and is then
// compiled by this plugin too.
import type { Plugin } from "rollup";
import ts from "typescript";
import { emitFile } from "../../own-program/emit.js";
import { isUserTypeScript, openIfHasMarkers, pathOf, watchAndValidate } from "./expand-file.js";
import { Workspace } from "./workspace.js";

const COMPILER_PLUGIN_NAMES = /^(typescript|rpt2|ts|esbuild|swc|sucrase|babel|oxc)$/;

/** The plugins, with ours moved before the first one that would strip the types. */
function moveBeforeCompilers(plugins: readonly Plugin[], plugin: Plugin): Plugin[] {
  const first = plugins.findIndex(
    (each) => each.name === plugin.name || COMPILER_PLUGIN_NAMES.test(each.name),
  );
  const ours = plugins.filter(({ name }) => name === plugin.name);
  return [
    ...plugins.slice(0, first),
    ...ours,
    ...plugins.slice(first).filter((each) => !ours.includes(each)),
  ];
}

/** Rollup's `plugins` option may nest arrays and promises, and may hold falsy values. */
async function flattenPlugins(option: unknown): Promise<Plugin[]> {
  const resolved: unknown = await option;
  if (!Array.isArray(resolved)) return resolved ? [resolved as Plugin] : [];
  return (await Promise.all(resolved.map(flattenPlugins))).flat();
}

export function rollupPlugin(tsconfig: string | undefined): Plugin {
  const workspace = new Workspace(tsconfig);
  const loadedIds = new Set<string>();
  const plugin: Plugin = {
    name: "inputln",
    options: async (options) => ({
      ...options,
      plugins: moveBeforeCompilers(await flattenPlugins(options.plugins), plugin),
    }),
    buildStart: () => workspace.invalidate(),
    watchChange: () => workspace.invalidate(),
    load(id) {
      const text = isUserTypeScript(id) ? ts.sys.readFile(pathOf(id)) : undefined;
      loadedIds.delete(id);
      if (!openIfHasMarkers(workspace, id, text)) return undefined;
      loadedIds.add(id);
      this.addWatchFile(pathOf(id));
      return text;
    },
    transform(text, id) {
      // A file that we loaded is compiled here even if an earlier plugin has removed its last
      // marker, since no other plugin will compile it.
      const { project, file } = loadedIds.has(id)
        ? workspace.open(pathOf(id), text)
        : (openIfHasMarkers(workspace, id, text) ?? {});
      if (!project || !file) return undefined;
      watchAndValidate({ project, file }, (path) => this.addWatchFile(path));
      return emitFile(project, file, { format: "module" });
    },
  };
  return plugin;
}
