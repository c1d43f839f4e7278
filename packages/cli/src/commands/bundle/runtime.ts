import { join } from "node:path";
import type * as esbuild from "esbuild";
import { RUNTIME_DIRECTORY } from "#transformer";
import { bundleWithEsbuild } from "./esbuild.js";
import { JUDGE_STDIN } from "./judges.js";
import { RUNTIME_ID, type BundleModule } from "./link.js";
import { mayNameCodePage, runtimeUses, type RuntimeUse } from "./runtime-uses.js";

const RUNTIME_MODULES = join(RUNTIME_DIRECTORY, "modules");

/** Makes each import that `filter` matches load another module of the runtime. */
function substitute(filter: RegExp, path: string): esbuild.Plugin {
  return {
    name: path,
    setup(build) {
      build.onResolve({ filter }, () => ({ path: join(RUNTIME_MODULES, path) }));
    },
  };
}

/**
 * The source of the properties that the bundled runtime exports: only those that are used, and
 * likewise within `p`.
 */
function exportedProperties(uses: readonly RuntimeUse[]): string[] {
  const hasWholeP = uses.some(
    ({ entry, properties }) =>
      entry === "index" && (properties.join() === "p" || properties.length === 0),
  );
  const parsers = uses.flatMap(({ properties: [first, second] }) =>
    first === "p" && second ? `${second}: parsers.${second}` : [],
  );
  const named = uses.flatMap(({ entry, properties: [first, second] }) => {
    if (first === undefined) return `...${entry}`;
    return second === undefined ? `${first}: ${entry}.${first}` : [];
  });
  const p = parsers.length > 0 && !hasWholeP ? [`p: { ${[...new Set(parsers)].join(", ")} }`] : [];
  return [...new Set([...named, ...p])];
}

/**
 * Bundles the used parts of the runtime as a module of their own, so that no name of theirs clashes
 * with the user's.
 */
export async function linkRuntime(
  program: readonly BundleModule[],
  stdin: string,
): Promise<BundleModule> {
  const uses = program.flatMap(({ code }) => runtimeUses(code));
  const needsCodePages =
    uses.some(({ properties: [name = "configure"] }) => name === "configure") &&
    program.some(({ code }) => mayNameCodePage(code));
  // Without the code for a terminal, a password would show.
  const needsTerminal =
    stdin === JUDGE_STDIN &&
    uses.some(({ properties: [name] }) => name === "question") &&
    program.some(({ code }) => /\bhidden\b/.test(code));
  const contents = `import * as index from "./index.js";
    import * as primitives from "./primitives.js";
    import * as formats from "./formats.js";
    import * as parsers from "./functions/p.js";
    Object.assign(own, { ${exportedProperties(uses).join(", ")} });`;
  const { code } = await bundleWithEsbuild({
    stdin: { contents, resolveDir: RUNTIME_MODULES },
    absWorkingDir: RUNTIME_MODULES,
    format: "esm",
    // Judges limit a file's size, and an upload form may keep only ASCII. Identifiers are not
    // minified.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 120,
    charset: "ascii",
    define: { "process.getBuiltinModule": "builtin" },
    banner: { js: '"use strict"; const own = exports, builtin = require;' },
    plugins: [
      ...(needsTerminal
        ? []
        : [
            substitute(/\/stdin\.js$/, stdin),
            substitute(/\/descriptors\.js$/, JUDGE_STDIN),
            substitute(/\/other-releases\.js$/, "reader/only-release.js"),
          ]),
      ...(needsCodePages ? [] : [substitute(/\/pages\.js$/, "code-pages/none.js")]),
    ],
  });
  return { id: RUNTIME_ID, code, isAsync: false, wrapperNames: ["exports", "require"], links: {} };
}
