import { join } from "node:path";
import type * as esbuild from "esbuild";
import { RUNTIME_DIRECTORY } from "#transformer";
import { link } from "../linking.js";
import { toFunctionBody, type Body } from "./function-body.js";
import { tighten } from "./tighten.js";

const MODULES = join(RUNTIME_DIRECTORY, "modules");

/** Puts another of the runtime's modules in the place of one. */
function standIn(filter: RegExp, path: string): esbuild.Plugin {
  return {
    name: path,
    setup(build) {
      build.onResolve({ filter }, () => ({ path: join(MODULES, path) }));
    },
  };
}

function standIns({ runtimeImports }: Body, isForCodinGame: boolean): esbuild.Plugin[] {
  const names = runtimeImports.get("index");
  const canNameEncoding = names === "all" || names?.has("configure");
  return [
    standIn(/\/stdin\.js$/, isForCodinGame ? "sources/codingame.js" : "sources/judge.js"),
    ...(canNameEncoding ? [] : [standIn(/\/pages\.js$/, "code-pages/none.js")]),
  ];
}

/** A module that exports what the program uses, and of `p` only the members that it uses. */
function entryFor({ runtimeImports }: Body): string {
  const lines = [...runtimeImports].flatMap(([entry, names]) => {
    if (names === "all") return [`export * from "./${entry}.js";`];
    const members = names.has("p") ? [] : [...names].filter((name) => name.startsWith("p."));
    const plain = [...names].filter((name) => !name.startsWith("p."));
    const parsers = members.map((name) => `${name.slice(2)}: parsers${name.slice(1)}`);
    return [
      `export { ${plain.join(", ")} } from "./${entry}.js";`,
      ...(members.length > 0
        ? [
            'import * as parsers from "./functions/p.js";',
            `export const p = { ${parsers.join(", ")} };`,
          ]
        : []),
    ];
  });
  return lines.join("\n");
}

/** The runtime has a scope of its own, so it never takes a name from the user's code. */
export async function linkRuntime(
  program: Body,
  options: esbuild.BuildOptions,
  isForCodinGame: boolean,
): Promise<Body> {
  const { code } = await link({
    ...options,
    stdin: { contents: entryFor(program), resolveDir: MODULES },
    absWorkingDir: MODULES,
    // A judge's upload form may not keep other characters.
    charset: "ascii",
    define: { "process.getBuiltinModule": "builtin" },
    plugins: standIns(program, isForCodinGame),
  });
  const body = toFunctionBody(code);
  return { ...body, text: tighten(body.text) };
}
