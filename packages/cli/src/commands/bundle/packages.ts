import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import type * as esbuild from "esbuild";
import { isStrict, parseJavaScript, wrapperNamesIn } from "../../shared/compile/syntax-queries.js";
import { bundleWithEsbuild } from "./esbuild.js";
import { PACKAGES_ID, RUNTIME_ID, type BundleModule, type PackageUse } from "./link.js";

/**
 * This source is loaded under an `.mjs` name, so that esbuild gives a CommonJS package the default
 * export that Node does.
 */
const IMPORT_SHIM = `import * as all from "package";
export const namespace = Object.defineProperties({}, { ...Object.getOwnPropertyDescriptors(all), __esModule: { value: true } });`;

/**
 * Makes `use:N` a module that loads the package of `uses[N]`, resolved from its importer's folder.
 */
function packageUsePlugin(uses: readonly PackageUse[]): esbuild.Plugin {
  const useOf = (name: string): PackageUse => uses[parseInt(name)] as PackageUse;
  return {
    name: "packages",
    setup(build) {
      const resolveUse = async ({
        specifier,
        importer,
        fallback,
        isImport,
      }: PackageUse): Promise<{ path: string }> => {
        const kind = isImport ? "import-statement" : "require-call";
        const { path } = await build.resolve(specifier, {
          kind,
          importer,
          resolveDir: dirname(importer),
        });
        return { path: path || fallback };
      };
      build.onResolve({ filter: /^use:/ }, ({ path }) => {
        const name = path.slice("use:".length);
        return useOf(name).isImport
          ? { path: `${name}.mjs`, namespace: "use" }
          : resolveUse(useOf(name));
      });
      build.onLoad({ filter: /./, namespace: "use" }, () => ({ contents: IMPORT_SHIM }));
      build.onResolve({ filter: /^package$/, namespace: "use" }, ({ importer }) =>
        resolveUse(useOf(importer)),
      );
    },
  };
}

/**
 * Bundles all the packages as one module that exports a function for each use. Also returns the
 * text of each file in it.
 */
export async function linkPackages(
  uses: readonly PackageUse[],
): Promise<{ module: BundleModule; files: Map<string, string> }> {
  const members = uses.map(
    ({ id, isImport }, i) =>
      `${JSON.stringify(id)}: () => require("use:${i}")${isImport ? ".namespace" : ""},`,
  );
  const { code, inputs } = await bundleWithEsbuild({
    stdin: { contents: `module.exports = {\n${members.join("\n")}\n};` },
    format: "cjs",
    charset: "utf8",
    // Resolve as Node does, without the bundlers' "module" condition.
    conditions: [],
    external: [RUNTIME_ID],
    plugins: [packageUsePlugin(uses)],
    // By default, esbuild does not report these in node_modules.
    logOverride: {
      "empty-import-meta": "error",
      "unsupported-require-call": "warning",
      "unsupported-dynamic-import": "warning",
      "require-resolve-not-external": "warning",
      "direct-eval": "warning",
    },
  });
  const links = {
    [RUNTIME_ID]: RUNTIME_ID,
    [`${RUNTIME_ID}/primitives`]: RUNTIME_ID,
    [`${RUNTIME_ID}/formats`]: RUNTIME_ID,
  };
  const paths = inputs.filter((path) => !/^(use:|<stdin>)/.test(path));
  const files = new Map(paths.map((path) => [path, readFileSync(path, "utf8")]));
  return {
    module: {
      id: PACKAGES_ID,
      code,
      isAsync: false,
      isSloppy: [...files].some(([path, text]) => !path.endsWith(".json") && !isStrict(text)),
      wrapperNames: wrapperNamesIn(parseJavaScript(code)),
      links,
    },
    files,
  };
}
