import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Folder } from "../support/project.mjs";

const init = (folder) => folder.warm(["init", "--no-install"]);
const manifest = (folder) => JSON.parse(folder.read("package.json"));
const withPackages = (devDependencies, files) =>
  new Folder({
    "package.json": JSON.stringify({ scripts: { build: "tsc -b && cp a b" }, devDependencies }),
    ...files,
  });

test("keeps comments and other plugins, says what it changed, and changes nothing a second time", async () => {
  const config =
    '\ufeff{\r\n\t// mine\r\n\t"compilerOptions": {\r\n\t\t"plugins": [{ "name": "other" }], /* kept */\r\n\t},\r\n}\r\n';
  const folder = withPackages({ typescript: "^5.4.0" }, { "tsconfig.json": config });
  expect((await init(folder)).stdout).toMatch(
    /added the plugin inputln\/transformer[^]*added ts-patch \^3[^]*build script/,
  );
  expect(folder.read("tsconfig.json")).toMatch(
    /^\ufeff\{\r\n\t\/\/ mine[^]*"other"[^]*inputln\/transformer[^]*"inputln"[^]*\/\* kept \*\//,
  );
  expect(manifest(folder)).toEqual({
    scripts: { build: "tspc -b && cp a b" },
    devDependencies: { typescript: "^5.4.0", "ts-patch": "^3.3.0" },
  });

  const after = ["package.json", "tsconfig.json"].map((name) => folder.read(name));
  expect((await init(folder)).stdout).toMatch(/^Already set up/);
  expect(["package.json", "tsconfig.json"].map((name) => folder.read(name))).toEqual(after);
});

test("carries over inherited plugins, which its own list would hide", async () => {
  const folder = new Folder({
    "base.json": '{ "compilerOptions": { "plugins": [{ "name": "other" }] } }',
    "tsconfig.json": '{ "extends": "./base.json" }',
  });
  await init(folder);
  expect(JSON.parse(folder.read("tsconfig.json")).compilerOptions.plugins).toEqual([
    { name: "other" },
    { transform: "inputln/transformer" },
    { name: "inputln" },
  ]);
});

test.each([
  [
    { typescript: "~6.0.2", "ts-patch": "^3.1.0" },
    { typescript: "~6.0.2", "ts-patch": "^4.0.1" },
  ],
  [{ typescript: "4.9.5" }, { typescript: "4.9.5", ttypescript: "^1.5.15" }],
])("picks what suits %o", async (before, after) => {
  const folder = withPackages(before);
  await init(folder);
  expect(manifest(folder).devDependencies).toMatchObject(after);
});

test("tells a TypeScript 7 project its routes, and leaves it alone", async () => {
  const folder = withPackages({ typescript: "^7.1.0" }, { "tsconfig.json": "{}" });
  const before = folder.read("package.json");
  expect(await init(folder)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("expand --out-dir"),
  });
  expect([folder.read("package.json"), folder.read("tsconfig.json")]).toEqual([before, "{}"]);
});

test.each([
  '{ "compilerOptions": ',
  "[]",
  '{ "compilerOptions": 5 }',
  '{ "compilerOptions": { "plugins": {} } }',
])("a tsconfig.json of %s is left untouched", async (config) => {
  const folder = new Folder({ "tsconfig.json": config });
  expect(await init(folder)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^error: tsconfig\.json.*Nothing was changed/),
  });
  expect([folder.read("tsconfig.json"), folder.has("package.json")]).toEqual([config, false]);
});

const references = (options) => ({
  "tsconfig.json": '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
  "tsconfig.app.json": JSON.stringify({ compilerOptions: options, include: ["src"] }),
  "src/main.ts": "",
});

test("with a tsconfig.json of references, the plugins go where the sources are", async () => {
  const files = references({ composite: true });
  const folder = new Folder(files);
  expect((await init(folder)).stdout).toMatch(/tsconfig\.app\.json: added the plugin[^]*"tspc -b"/);
  expect(folder.read("tsconfig.json")).toBe(files["tsconfig.json"]);
});

test.each([
  [undefined, /export default \{ plugins: \[inputln\(\)\]/],
  [
    "export default defineConfig({ plugins: [react()] })",
    /^import inputln [^]*\[inputln\(\), react\(\)\]/,
  ],
  ["export default defineConfig(() => ({ base: '/' }))", /plugins: \[inputln\(\)\], base/],
])("where Vite builds, its configuration gets the plugin: %s", async (config, result) => {
  const files = { ...references({ noEmit: true }), ...(config && { "vite.config.mjs": config }) };
  const folder = withPackages({ typescript: "~7.0.2", vite: "^8" }, files);
  const before = folder.read("package.json");
  expect((await init(folder)).stdout).toContain("Vite now expands");
  expect((await init(folder)).stdout).toMatch(/^Already set up/);
  expect([folder.read("vite.config.mjs"), folder.read("package.json")]).toEqual([
    expect.stringMatching(result),
    before,
  ]);
});

test("it does not claim success where nothing would be expanded", async () => {
  const files = { ...references({ noEmit: true }), "vite.config.ts": "export default make();" };
  expect(await init(withPackages({ vite: "^8" }, files))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("add inputln() to the plugins"),
  });
  expect((await init(withPackages({}, files))).stdout).toMatch(
    /expands nothing\. Add inputln\/esbuild/,
  );
});

test.each([
  ["pnpm-lock.yaml", /Next: pnpm install --no-frozen-lockfile\nBuild with: pnpm run build/],
  ["yarn.lock", /Next: yarn install\nBuild with: yarn run build/],
])("in a workspace with a %s, it names that package manager", (lock, advice) => {
  const folder = new Folder({ [lock]: "", "packages/app/package.json": "{}" });
  const cwd = folder.path("packages/app");
  expect(folder.inputln(["init", "--no-install"], { cwd }).stdout).toMatch(advice);
});

test.each([
  ["tsconfig.json", "{}", {}],
  ["vite.config.mjs", "export default {};", references({ noEmit: true })],
])("a comment in Shift-JIS survives in %s", async (name, text, others) => {
  const comment = Buffer.from("// \x93\xfa\x96\x7b\x95\x5c\n", "latin1");
  const folder = withPackages(
    { vite: "^8" },
    { ...others, [name]: Buffer.concat([comment, Buffer.from(text)]) },
  );
  await init(folder);
  const bytes = readFileSync(folder.path(name));
  expect([bytes.includes(comment), bytes.includes("inputln")]).toEqual([true, true]);
});

test.each([
  [{ build: "npm run compile", compile: "tsc -p .", types: "tsc" }, { compile: "tspc -p ." }],
  [{ build: "run-s build:*", "build:js": 'echo && "tsc"' }, { "build:js": 'echo && "tspc"' }],
  [{ build: "cp a b", prebuild: "npm run tsc", tsc: "tsc" }, { tsc: "tspc" }],
])("the compiler is replaced where the build leads: %o", async (scripts, changed) => {
  const folder = new Folder({ "package.json": JSON.stringify({ scripts }) });
  expect((await init(folder)).stdout).toContain("Build with");
  expect(manifest(folder).scripts).toEqual({ ...scripts, ...changed });
});

test("a build that runs no tsc is not called set up", async () => {
  const { stdout } = await init(
    new Folder({ "package.json": '{ "scripts": { "build": "make" } }' }),
  );
  expect([stdout.includes("Build with"), stdout.includes("Have it run tspc")]).toEqual([
    false,
    true,
  ]);
});
