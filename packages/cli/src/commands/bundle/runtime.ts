import { join as joinPath } from "node:path";
import type * as esbuild from "esbuild";
import { RUNTIME_DIRECTORY } from "#transformer";
import { bundleWithEsbuild } from "./esbuild.js";
import { JUDGE_STDIN } from "./judges.js";
import { RUNTIME_ID, type BundleModule } from "./link.js";
import { mayNameCodePage, runtimeUses, type Use } from "./runtime-uses.js";

const MODULES = joinPath(RUNTIME_DIRECTORY, "modules");

/** Puts another of the runtime's modules in the place of one. */
function standIn(filter: RegExp, path: string): esbuild.Plugin {
  return {
    name: path,
    setup(build) {
      build.onResolve({ filter }, () => ({ path: joinPath(MODULES, path) }));
    },
  };
}

/** The members of an object with what is used of the entries, and of `p` only what is used of it. */
function membersFor(uses: readonly Use[]): string[] {
  const hasWholeP = uses.some(
    ({ entry, members }) => entry === "index" && (members.join() === "p" || members.length === 0),
  );
  const parsers = uses.flatMap(({ members: [first, second] }) =>
    first === "p" && second ? `${second}: parsers.${second}` : [],
  );
  const named = uses.flatMap(({ entry, members: [first, second] }) => {
    if (first === undefined) return `...${entry}`;
    return second === undefined ? `${first}: ${entry}.${first}` : [];
  });
  const p = parsers.length > 0 && !hasWholeP ? [`p: { ${[...new Set(parsers)].join(", ")} }`] : [];
  return [...new Set([...named, ...p])];
}

/** The runtime has a scope of its own, so it never takes a name from the user's code. */
export async function linkRuntime(
  program: readonly BundleModule[],
  stdin: string,
): Promise<BundleModule> {
  const uses = program.flatMap(({ code }) => runtimeUses(code));
  const needsCodePages =
    uses.some(({ members: [name = "configure"] }) => name === "configure") &&
    program.some(({ code }) => mayNameCodePage(code));
  // Without the code for a terminal, a password would show.
  const needsTerminal =
    stdin === JUDGE_STDIN &&
    uses.some(({ members: [name] }) => name === "question") &&
    program.some(({ code }) => /\bhidden\b/.test(code));
  const contents = `import * as index from "./index.js";
    import * as primitives from "./primitives.js";
    import * as formats from "./formats.js";
    import * as parsers from "./functions/p.js";
    Object.assign(own, { ${membersFor(uses).join(", ")} });`;
  const { code } = await bundleWithEsbuild({
    stdin: { contents, resolveDir: MODULES },
    absWorkingDir: MODULES,
    format: "esm",
    // Judges limit a file's size, and an upload form may keep only ASCII. The names stay.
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
            standIn(/\/stdin\.js$/, stdin),
            standIn(/\/descriptors\.js$/, JUDGE_STDIN),
            standIn(/\/other-releases\.js$/, "reader/only-release.js"),
          ]),
      ...(needsCodePages ? [] : [standIn(/\/pages\.js$/, "code-pages/none.js")]),
    ],
  });
  return { id: RUNTIME_ID, code, isAsync: false, wrapperNames: ["exports", "require"], links: {} };
}
