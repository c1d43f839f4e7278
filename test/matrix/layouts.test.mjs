// Workspaces under each package manager, Vite's own layout, and Jest.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { Folder, ok, ROOT, tsconfig } from "../support/project.mjs";
import { consumer, INPUT, output, PROGRAM, withValue, WITHOUT_ENDINGS } from "./consumer.mjs";

let tools;
beforeAll(() => {
  tools = new Folder({ "package.json": "{}" });
  const args = ["install", "--prefer-offline", "pnpm@10", "@yarnpkg/cli-dist@4"];
  expect(tools.exec("npm", args, { env: process.env }).status).toBe(0);
});

describe.each([
  ["npm", ["exec", "--"], {}],
  ["pnpm", ["exec"], { "pnpm-workspace.yaml": "packages: [packages/*]" }],
  ["yarn", [], { "yarn.lock": "" }],
])("a workspace under %s", (manager, exec, files) => {
  test("init, the build, run, check and bundle", () => {
    const link = manager === "npm" ? "*" : "workspace:*";
    const dependencies = { inputln: `file:${inject("tarball")}` };
    const folder = new Folder({
      ...files,
      "package.json": '{ "private": true, "workspaces": ["packages/*"] }',
      "packages/lib/package.json": JSON.stringify({
        name: "lib",
        version: "1.0.0",
        main: "index.ts",
        dependencies,
      }),
      "packages/lib/index.ts":
        'import { $read } from "inputln";\nexport const next = () => $read<number>();',
      "packages/app/package.json": JSON.stringify({
        name: "app",
        dependencies: { ...dependencies, lib: link, typescript: "~5.9.3", "@types/node": "20" },
      }),
      // With no `strict` and no `types`, TypeScript 5 and 6 differ on this project.
      "packages/app/tsconfig.json":
        '{ "compilerOptions": { "module": "node16", "outDir": "dist", "skipLibCheck": true }, "include": ["src"] }',
      "packages/app/src/loose.ts": "export const id = (x) => x ?? process.pid;",
      "packages/app/tool.ts": 'import { next } from "lib";\nconsole.log(next() + 1);',
      ...Object.fromEntries(
        Object.entries(PROGRAM).map(([name, text]) => [`packages/app/${name}`, text]),
      ),
    });
    const env = {
      ...process.env,
      PATH: `${tools.path("node_modules/.bin")}:${process.env.PATH}`,
      YARN_NPM_REGISTRY_SERVER: tools.exec("npm", ["config", "get", "registry"]).stdout.trim(),
    };
    expect(
      folder.exec(manager, ["install"], {
        env: { ...env, CI: "", YARN_ENABLE_IMMUTABLE_INSTALLS: "false" },
      }),
    ).toMatchObject({ status: 0 });

    const inApp = (args, input) =>
      folder.exec(manager, args, {
        cwd: folder.path("packages/app"),
        env: { ...env, CI: "true" },
        input,
      });
    const inputln = (args, input) => inApp([...exec, "inputln", ...args], input);
    const success = (stdout = expect.any(String)) => ({ status: 0, stdout });
    expect(inputln(["check"])).toMatchObject(success());
    expect(inputln(["run", "tool.ts"], "1")).toMatchObject(success("2\n"));
    expect(inputln(["bundle", "tool.ts", "-o", folder.path("tool.js")])).toMatchObject(success());
    expect(folder.node(["tool.js"], { input: "1" })).toEqual(ok("2\n"));

    expect(inputln(["init"])).toMatchObject(
      success(expect.stringContaining(`${manager} run build`)),
    );
    expect(folder.has("packages/app/package-lock.json")).toBe(false);
    expect(inApp(["run", "build"])).toMatchObject(success());
    expect(inApp([...exec, "node", "dist/main.js"], INPUT)).toMatchObject(success(output().stdout));
  });
});

test("Vite's layout: init, and then its dev server and the commands", () => {
  const compilerOptions = {
    target: "es2022",
    module: "esnext",
    moduleResolution: "bundler",
    noEmit: true,
    verbatimModuleSyntax: true,
    types: ["vite/client"],
  };
  const folder = consumer(["typescript@7", "vite@8"]).write({
    ...PROGRAM,
    "tsconfig.json": '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
    "tsconfig.app.json": JSON.stringify({ compilerOptions, include: ["src"] }),
    "serve.mjs": `import { writeFileSync } from "node:fs"; import { setTimeout } from "node:timers/promises"; import { createServer } from "vite";
      const server = await createServer({ logLevel: "silent", server: { host: "127.0.0.1", port: 0 } });
      await server.listen();
      await server.ssrLoadModule("/src/main.ts");
      const served = async () => (await fetch(server.resolvedUrls.local[0] + "src/main.ts")).text();
      console.log((await served()).includes('io.number("[0]")'));
      for (let tries = 0; tries < 100 && !(await served()).includes("io.bigint"); tries++) {
        writeFileSync("src/middle.ts", "export type Last = [bigint];");
        await setTimeout(300);
      }
      console.log((await served()).includes("io.bigint"));
      await server.close();`,
  });
  expect(folder.bin("inputln", ["init"])).toMatchObject({ status: 0 });
  expect(folder.bin("inputln", ["check"])).toEqual(ok());
  expect(folder.bin("inputln", ["run", "src/main.ts"], { input: INPUT })).toEqual(output());
  expect(folder.node(["serve.mjs"], { input: INPUT })).toEqual(
    ok(`${output().stdout}true\ntrue\n`),
  );
});

test("Jest, as the docs set it up, in Node and in jsdom", () => {
  const [, config] = /### Jest[^]*?```js\n([^]*?)```/.exec(
    readFileSync(join(ROOT, "docs/setup.md"), "utf8"),
  );
  const folder = consumer([
    "typescript@5.9",
    "ts-patch@3",
    "jest@30",
    "ts-jest@29",
    "jest-environment-jsdom@30",
    "@types/jest@30",
    "@types/node@20",
  ]).write({
    "jest.config.js": config,
    "tsconfig.json": tsconfig({ module: "commonjs", types: ["node", "jest"] }),
    "sum.test.ts": `import { stat } from "node:fs/promises";
      import { $read, configure, println, withInput, type int } from "inputln";
      test("reads", async () => {
        configure({ encoding: "koi8-r" });
        println("printed");
        expect(await withInput("1 2", () => stat(".").then(() => $read<[int, int]>()))).toEqual([1, 2]);
      });`,
  });
  for (const environment of ["node", "jsdom"]) {
    expect(folder.bin("jest", ["--env", environment])).toMatchObject({
      status: 0,
      stdout: "printed\n",
    });
  }
  // Its cache must not keep an expansion whose type has changed two imports away.
  folder.write({
    ...WITHOUT_ENDINGS,
    "sum.test.ts": `import { $parse, println } from "inputln"; import type { Last } from "./src/middle";
      test("reads", () => println(typeof $parse<Last>("1")[0]));`,
  });
  expect([folder.bin("jest").stdout, folder.write(withValue("bigint")).bin("jest").stdout]).toEqual(
    ["number\n", "bigint\n"],
  );
  folder.write({ "tsconfig.json": tsconfig({ module: "commonjs", isolatedModules: true }) });
  expect(folder.bin("jest").stderr).toMatch(/TS20005.*isolatedModules/);
});
