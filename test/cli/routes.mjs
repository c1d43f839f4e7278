// One program has one meaning, whichever way it is compiled.
import { symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { build } from "esbuild";
import { rollup } from "rollup";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { INPUTLN, ok, project, TSC, tsconfig, TSPC } from "../support/project.mjs";
import { PROGRAMS } from "./programs.mjs";

const plugin = (name) => createRequire(import.meta.url)(`inputln/${name}`)();

/** Each builds the program, and gives Node's arguments to run it. */
const ROUTES = {
  tspc(folder) {
    expect(folder.node([TSPC])).toEqual(ok());
    return ["dist/main.js"];
  },
  expand(folder) {
    expect(folder.inputln(["expand", "--out-dir", ".expanded"]).status).toBe(0);
    expect(folder.node([TSC, "-p", ".expanded", "--outDir", "text"])).toEqual(ok());
    return ["text/main.js"];
  },
  run: () => [INPUTLN, "run", "src/main.ts"],
  register: () => ["--import", "inputln/register", "src/main.ts"],
  bundle(folder) {
    expect(folder.inputln(["bundle", "src/main.ts", "-o", "Main.ts"])).toEqual(ok());
    folder.write({ "submit.js": folder.read("Main.ts") });
    return ["submit.js"];
  },
  /** What a judge's compiler makes of the last route's file. */
  judge(folder) {
    const { outputText } = ts.transpileModule(folder.read("Main.ts"), {
      compilerOptions: { target: "esnext", alwaysStrict: true },
    });
    folder.write({ "Main.cjs": outputText });
    return ["Main.cjs"];
  },
  async esbuild(folder) {
    await build({
      absWorkingDir: folder.dir,
      entryPoints: ["src/main.ts"],
      bundle: true,
      external: ["inputln"],
      platform: "node",
      outfile: "esbuild.cjs",
      plugins: [plugin("esbuild")],
    });
    return ["esbuild.cjs"];
  },
  async rollup(folder) {
    const tsx = {
      resolveId: (id) =>
        id.startsWith("./") ? folder.path(`src/${id.replace(/js$/, "tsx")}`) : null,
    };
    const built = await rollup({
      input: folder.path("src/main.ts"),
      external: /^inputln/,
      plugins: [plugin("rollup"), tsx],
    });
    await built.write({ file: folder.path("rollup.cjs"), format: "cjs" });
    return ["rollup.cjs"];
  },
};

/** Takes a program through each of its routes, with a new process for every step. */
function testRoutes(name) {
  const { main, files, links = {}, options, type, input, output, on } = PROGRAMS[name];
  const sources = {
    ...files,
    "main.ts": `import { $read, println, type int } from "inputln";\n${main}`,
  };
  const folder = project({
    "package.json": JSON.stringify({ type }),
    ...(options !== null && {
      "tsconfig.json": tsconfig(
        { rootDir: "src", outDir: "dist", ...options },
        { include: ["src"] },
      ),
    }),
    ...Object.fromEntries(Object.entries(sources).map(([path, text]) => [`src/${path}`, text])),
  });
  for (const [path, target] of Object.entries(links)) {
    symlinkSync(target, folder.path(`src/${path}`));
  }

  test.each(on ?? Object.keys(ROUTES))("by %s", async (route) => {
    expect(folder.node(await ROUTES[route](folder), { input })).toEqual(ok(output));
  });
}

export const describeRoutes = (names) => describe.each(names)("%s", testRoutes);
