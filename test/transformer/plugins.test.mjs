// The bundlers' plugins beside other plugins. test/matrix has webpack, Vite and the watch modes.
import { createRequire } from "node:module";
import { build } from "esbuild";
import { rollup } from "rollup";
import ts from "typescript";
import { expect, test } from "vitest";
import { ok, project } from "../support/project.mjs";

const plugin = (name) => createRequire(import.meta.url)(`inputln/${name}`)();
const MAIN = 'import { $read } from "inputln";\nconsole.log($read<number>());';

test("under esbuild, a module that is not a file with markers is left to others", async () => {
  const folder = project({
    "package.json": '{ "browser": { "./absent.ts": false } }',
    "plain.ts": 'import "inputln";\nconsole.log("from the disk");',
    "main.ts": `import "./absent.ts"; import "virtual.ts"; import "./plain"; import "data:text/javascript,0//.ts";\n${MAIN}`,
  });
  const later = {
    name: "later",
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^virtual/ }, ({ path }) => ({ path, namespace: "own" }));
      onLoad({ filter: /(virtual|plain)\.ts$/ }, () => ({ contents: 'console.log("later")' }));
    },
  };
  await build({
    absWorkingDir: folder.dir,
    entryPoints: ["main.ts"],
    bundle: true,
    external: ["inputln"],
    format: "cjs",
    outfile: "out.js",
    plugins: [plugin("esbuild"), later],
  });
  expect(folder.node(["out.js"], { input: "5" })).toEqual(ok("later\nlater\n5\n"));
});

const fromDisk = {
  name: "typescript",
  load: (id) => ts.transpile(ts.sys.readFile(id), { module: "esnext" }),
};

test.each([
  ["transform", { transform: (text) => text.replace("number", "bigint") }, "5n\n"],
  ["load", { load: () => MAIN.replace("number", "bigint") }, "5n\n"],
  ["removal of the marker", { transform: () => "console.log(1 as number);" }, "1\n"],
  ["compiler", fromDisk, "5\n"],
])("under Rollup, an earlier plugin's %s", async (_, earlier, output) => {
  const folder = project({ "main.ts": MAIN });
  const plugins = [{ name: "earlier", ...earlier }, plugin("rollup"), fromDisk];
  const built = await rollup({ input: folder.path("main.ts"), external: /^inputln/, plugins });
  await built.write({ file: folder.path("out.js"), format: "cjs" });
  expect(folder.node(["out.js"], { input: "5" })).toEqual(ok(output));
});
