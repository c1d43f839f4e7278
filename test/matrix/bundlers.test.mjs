import { beforeAll, describe, expect, test, vi } from "vitest";
import { PATIENTLY, tsconfig } from "../support/project.mjs";
import { consumer, INPUT, output, withValue, WITHOUT_ENDINGS } from "./consumer.mjs";

const webpack = (imports, plugins, options) => `${imports}
export default { mode: "development", devtool: "source-map", target: "node", entry: "./src/main.ts", plugins: [${plugins}],
  output: { path: import.meta.dirname + "/out", filename: "main.cjs", devtoolModuleFilenameTemplate: "[absolute-resource-path]" }, resolve: { extensions: [".ts", ".js"] },
  module: { rules: [{ test: /\\.ts$/, loader: "ts-loader", options: ${options} }] } };`;

const CONFIGS = {
  "vite.config.mjs": `import inputln from "inputln/vite";
export default { plugins: [inputln()], build: { ssr: "src/main.ts", outDir: "out", sourcemap: true, rollupOptions: { output: { format: "cjs", entryFileNames: "main.cjs" } } } };`,
  "rollup.config.mjs": `import inputln from "inputln/rollup"; import typescript from "@rollup/plugin-typescript";
export default { input: "src/main.ts", external: /^inputln/, plugins: [inputln(), typescript()], output: { file: "out/main.cjs", format: "cjs", sourcemap: true } };`,
  "webpack.config.mjs": webpack(
    'import inputln from "inputln/webpack";',
    "inputln()",
    "{ transpileOnly: true }",
  ),
  "checking.config.mjs": webpack(
    'import inputln from "inputln/webpack";',
    "inputln()",
    "{ compilerOptions: { declaration: true, declarationDir: 'out', rootDir: 'src' } }",
  ),
  "loader.config.mjs": webpack(
    'import { createTransformer } from "inputln/transformer";',
    "",
    "{ getCustomTransformers: (_, getProgram) => ({ before: [createTransformer(getProgram)] }) }",
  ),
  "esbuild.mjs": `import { build, context } from "esbuild"; import inputln from "inputln/esbuild";
const options = { entryPoints: ["src/main.ts"], bundle: true, platform: "node", outfile: "out/main.cjs", sourcemap: true, plugins: [inputln()] };
await (process.argv.includes("--watch") ? (await context(options)).watch() : build(options));`,
};

const BUILDS = {
  vite: ["node_modules/vite/bin/vite.js", "build"],
  rollup: ["node_modules/rollup/dist/bin/rollup", "-c"],
  esbuild: ["esbuild.mjs"],
  webpack: ["node_modules/webpack/bin/webpack.js"],
  "webpack, checking types": ["node_modules/webpack/bin/webpack.js", "-c", "checking.config.mjs"],
  "ts-loader": ["node_modules/webpack/bin/webpack.js", "-c", "loader.config.mjs"],
};

let folder;
beforeAll(() => {
  folder = consumer([
    "typescript@5.9",
    "vite@8",
    "vitest@4",
    "rollup@4",
    "@rollup/plugin-typescript@12",
    "tslib@2",
    "esbuild",
    "webpack@5",
    "webpack-cli@6",
    "ts-loader@9",
  ]);
  folder.write({
    ...CONFIGS,
    "tsconfig.json": tsconfig(
      { module: "esnext", moduleResolution: "bundler", types: [], sourceMap: true, plugins: [] },
      { include: ["src"] },
    ),
  });
});

const reset = () => folder.write({ ...WITHOUT_ENDINGS, "out/main.cjs": "" });
const run = (input = INPUT) =>
  folder.node(["--enable-source-maps", "--stack-trace-limit=30", "out/main.cjs"], { input });

describe.each(Object.keys(BUILDS))("%s", (name) => {
  test("builds, with a source map, and fails on a marker error", () => {
    expect(reset().node(BUILDS[name])).toMatchObject({ status: 0 });
    expect(run()).toEqual(output());
    expect(run(INPUT.replace("1 9", "1 x")).stderr).toMatch(/src\/main\.ts:7:/);
    const { status, stdout, stderr } = folder.write(withValue("RegExp")).node(BUILDS[name]);
    expect([status > 0, stdout + stderr]).toEqual([true, expect.stringContaining("TS20014")]);
  });

  test("in watch mode, expands again after a distant type changes", async () => {
    const session = reset().start(process.execPath, [...BUILDS[name], "--watch"]);
    try {
      await vi.waitFor(() => expect(run()).toEqual(output()), PATIENTLY);
      // Saved until it is seen, since a watcher may start after its first output.
      await vi.waitFor(
        () => expect([run(), folder.write(withValue("bigint"))][0]).toEqual(output("bigint")),
        { ...PATIENTLY, interval: 4000 },
      );
    } finally {
      session.child.kill();
      await session.done;
    }
  });
});

test("webpack keeps what another pre loader gives, with markers or without", () => {
  const config = CONFIGS["webpack.config.mjs"].replace(
    "rules: [",
    'rules: [{ enforce: "pre", test: /\\.ts$/, loader: import.meta.dirname + "/shout.cjs" }, ',
  );
  reset().write({
    "pre.config.mjs": config,
    "shout.cjs":
      "module.exports = (text) => text.replace('new Tag(text)', 'new Tag(text + \"!\")').replace('point.x +', 'point.x *');",
  });
  expect(folder.node([...BUILDS.webpack, "-c", "pre.config.mjs"])).toMatchObject({ status: 0 });
  expect(run().stdout).toContain('{"text":"a!"}]] 12 ');
});

test("ts-loader checks and declares a macro as it was written", () => {
  reset().write({
    "src/main.ts":
      'import { println } from "inputln";\nimport { $some } from "./some";\nprintln($some<number>(1));',
    "src/some.ts":
      'import { $read } from "inputln";\nexport function $some<T>(n: number) { return $read<T[]>(n); }',
    "src/unbundled.ts": 'import { $some } from "./some";\n$some<string>(2);',
  });
  expect(folder.node(BUILDS["webpack, checking types"]).stdout).toContain("compiled successfully");
  expect(run("7").stdout).toBe("7\n");
  expect(folder.read("out/some.d.ts")).toContain("$some<T>(n: number)");
});

test("vitest runs markers, with withInput", () => {
  folder.write({
    "sum.test.ts": `import { expect, test } from "vitest"; import { $read, withInput, type int } from "inputln";
      test("reads", () => expect(withInput("1 2", () => $read<[int, int]>())).toEqual([1, 2]));`,
  });
  expect(folder.bin("vitest", ["run"], { env: { NO_COLOR: "1" } })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("1 passed"),
  });
});

test("every plugin is a function to `require` too", () => {
  const code =
    'for (const name of ["vite", "esbuild", "rollup", "webpack"]) console.log(typeof require(`inputln/${name}`)(), typeof require(`inputln/${name}`).default)';
  expect(folder.node(["-e", code]).stdout).toBe("object function\n".repeat(4));
});
