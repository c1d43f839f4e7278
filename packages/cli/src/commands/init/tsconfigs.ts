// What `init` reads and changes in tsconfig.json, and in the files that it refers to.
import { relative, resolve } from "node:path";
import { readConfig, referencedConfigs, type Config } from "#transformer";
import { commandError } from "../../shared/base/errors.js";
import { withConfigErrors } from "../../shared/compile/projects.js";
import { isObject, JsonFile } from "./json-file.js";
import type { StringMap } from "./manifest.js";

interface TsconfigJson {
  readonly compilerOptions?: {
    readonly plugins?: readonly StringMap[];
    readonly [option: string]: unknown;
  };
}

export const TRANSFORMER_PLUGIN: StringMap = { transform: "inputln/transformer" };
export const EDITOR_PLUGIN: StringMap = { name: "inputln" };

const NEW_TSCONFIG: TsconfigJson = {
  compilerOptions: {
    strict: true,
    target: "es2022",
    module: "nodenext",
    types: ["node"],
    rootDir: ".",
    outDir: "dist",
    sourceMap: true,
    skipLibCheck: true,
  },
};

export interface Tsconfig {
  readonly file: JsonFile<TsconfigJson>;
  /** The parsed options, with the inherited ones. `undefined` for a file that is new. */
  readonly config: Config | undefined;
}

function openTsconfig(path: string): Tsconfig {
  const file = new JsonFile(path, NEW_TSCONFIG);
  const { compilerOptions = {} } = file.value;
  if (!isObject(compilerOptions) || !Array.isArray(compilerOptions.plugins ?? [])) {
    throw commandError(
      `${path} must have an object as "compilerOptions", and a list as its "plugins". Nothing was changed.`,
    );
  }
  return {
    file,
    config: file.existed ? withConfigErrors(() => readConfig(resolve(path))) : undefined,
  };
}

/**
 * Opens the tsconfig files whose options apply to sources, which leaves out any that only refers to
 * others.
 */
export function openTsconfigs(): { tsconfigs: Tsconfig[]; hasReferences: boolean } {
  const root = openTsconfig("tsconfig.json");
  const { config } = root;
  const referenced = config ? withConfigErrors(() => referencedConfigs(config)) : [];
  const all = [root, ...referenced.map(({ path }) => openTsconfig(relative(".", path)))];
  const hasOnlyReferences = (each: Config | undefined): boolean =>
    each?.fileNames.length === 0 && each.projectReferences !== undefined;
  const tsconfigs = all.filter((each) => !hasOnlyReferences(each.config));
  return {
    tsconfigs: tsconfigs.length > 0 ? tsconfigs : all,
    hasReferences: referenced.length > 0,
  };
}

export function emitsJavaScript({ config }: Tsconfig): boolean {
  return !config?.options.noEmit && !config?.options.emitDeclarationOnly;
}

export function addPlugins({ file, config }: Tsconfig, plugins: readonly StringMap[]): string[] {
  // A file's own list of plugins replaces the inherited one, so the inherited plugins are copied
  // into it.
  const present = (config?.options.plugins ?? []) as unknown as readonly StringMap[];
  const missing = plugins.filter(
    (plugin) =>
      !present.some((each) => Object.entries(plugin).every(([key, value]) => each[key] === value)),
  );
  if (missing.length === 0) return [];
  if (!file.value.compilerOptions?.plugins) {
    file.set(["compilerOptions", "plugins"], [...present, ...missing]);
  } else for (const plugin of missing) file.set(["compilerOptions", "plugins", -1], plugin);
  return missing.map(
    (plugin) =>
      `${file.path}: added the ${plugin.name ? "editor " : ""}plugin ${Object.values(plugin).join()}`,
  );
}
