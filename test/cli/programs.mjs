// Programs that use the awkward parts of the language and of modules. Each has `main`, `input` and
// `output`, and may have `files`, `links`, compiler `options`, a package `type`, and the routes that
// it is `on`. `options: null` is no tsconfig.json.
const READER =
  'import { $read, type int } from "inputln";\nexport const next = () => $read<int>();';
const COMMANDS = ["run", "register", "bundle", "judge"];
const ALONE = ["tspc", "expand", "run", "register"];
const UNBUNDLED = ["tspc", "expand", ...COMMANDS];

const PACKAGES = {
  "../node_modules/opaque/index.js": "const all = { sum: (a, b) => a + b }; module.exports = all;",
  "../node_modules/opaque/package.json": '{ "main": "index.js" }',
  "../node_modules/opaque/deep.js": 'exports.deep = "deep";',
  "../node_modules/opaque/deep.d.ts": "export const deep: string;",
  "../node_modules/opaque/index.d.ts": "export function sum(a: number, b: number): number;",
  "../node_modules/modern/package.json":
    '{ "type": "module", "exports": { "import": "./index.js" } }',
  "../node_modules/modern/index.js": 'export default "modern";',
  "../node_modules/modern/index.d.ts": "declare const name: string; export default name;",
  "../node_modules/dual/package.json":
    '{ "exports": { "import": "./a.mjs", "require": "./a.cjs" } }',
  "../node_modules/dual/a.mjs": 'export const kind = "import";',
  "../node_modules/dual/a.cjs": 'exports.kind = "require";',
  "../node_modules/dual/a.d.mts": "export const kind: string;",
  "../node_modules/dual/a.d.cts": "export const kind: string;",
};

export const PROGRAMS = {
  "the richer formats, from their own entry": {
    main: `import { attempt, type Block, type Csv, type Json, type Until } from "inputln";
      type Packet = int | Packet[];
      println(JSON.stringify($read<[Block<Csv<[int, string]>[]>, Until<Json<Packet>, "end">]>()));
      println(attempt(() => $read<Block<int>>()).ok);`,
    input: '1,"a,b"\n\n[[2]]\nend\n',
    output: '[[[1,"a,b"]],[[[2]]]]\nfalse\n',
  },
  "fields under an old target": {
    options: { target: "es2020", experimentalDecorators: true, jsx: "react", jsxFactory: "h" },
    files: {
      "view.tsx": `import { $read } from "inputln";
        declare global { namespace JSX { interface IntrinsicElements { b: object } } }
        const h = (tag: string, _: null, text: string) => tag + text;
        export const view = () => <b>{$read<string>()}</b>;`,
    },
    main: `import { view } from "./view.js";
      const log = (_: object, key: string) => println(key);
      class A { twice = this.n * 2; constructor(public n: number) {} @log method() {} }
      println(new A($read<int>()).twice, view());`,
    input: "4 x",
    output: "method\n8 bx\n",
  },
  "the order of reads in a class": {
    main: `class A {
        static first: int;
        static { A.first = $read(); }
        #a = $read<int>();
        constructor(b = $read<int>()) { println(A.first, this.#a, b, #a in this, #a in {}); }
      }
      new A();
      const [a, b] = $read<[int, int]>();
      println((a < b as boolean), a > (b & 1));`,
    input: "1 2 3 1 2",
    output: "1 2 3 true false\ntrue true\n",
  },
  "macros, here and in another file": {
    files: {
      "view.tsx": `import { $read } from "inputln";
        export function* $each<T>(count: number) { while (count--) yield $read<[T, T]>(); }`,
    },
    options: { jsx: "react" },
    main: `import { $each } from "./view.js";
      const $all = <T>() => [...$each<T>($read<int>())];
      println($all<bigint>(), $all<"a" | "b">());`,
    input: "1 1 9007199254740993 1 B A",
    output: "1 9007199254740993 b a\n",
  },
  "what only the compiler knows": {
    options: { experimentalDecorators: true, emitDecoratorMetadata: true },
    files: { "other.ts": "export class P {}\nexport const enum Far { Off = 7 }" },
    main: `import * as other from "./other.js";
      declare const enum Step { Up = 5 }
      Object.assign(Reflect, { metadata: (key: string, value: { name: string }) => () => key === "design:type" && void println(value.name) });
      const mark = (..._: unknown[]) => {};
      class P { @mark size: number = $read<int>() + Step.Up + other.Far.Off; }
      println(P.name, other.P.name, new P().size);`,
    input: "1",
    output: "Number\nP P 13\n",
    on: UNBUNDLED,
  },
  "an ES module's guard, cycle and late import": {
    type: "module",
    files: {
      "early.ts": `import { fileURLToPath } from "node:url";
        import { next } from "./main.js";
        export const n = await next();
        if (process.argv[1] === fileURLToPath(import.meta.url)) console.log("not the entry");`,
    },
    main: `if (process.argv[1] === fileURLToPath(import.meta.url)) println(n, $read<int>());
      export function next() { return $read<int>(); }
      import { fileURLToPath } from "node:url";
      import { n } from "./early.js";`,
    input: "5 6",
    output: "5 6\n",
    on: UNBUNDLED,
  },
  "one ES module": {
    type: "module",
    main: `process.nextTick(() => println("tick"));
      void Promise.resolve().then(() => println($read<int>(), import.meta.url.startsWith("file:")));`,
    input: "1",
    output: "1 true\ntick\n",
    on: ALONE,
  },
  "both formats, and packages": {
    type: "module",
    files: {
      ...PACKAGES,
      "old.cts": `import { kind } from "dual";\nexport const viaRequire = kind;\nexport default "member";\n${READER}`,
      "lazy.ts": "export const lazy = await Promise.resolve(1);",
    },
    main: `import { kind } from "dual";
      import opaque from "opaque";
      import old, { next, viaRequire } from "./old.cjs";
      const { lazy } = await import("./lazy.js");
      println(kind, viaRequire, old.default, opaque.sum(next(), lazy), (await import("modern")).default, $read<int>());`,
    input: "1 3",
    output: "import require member 2 modern 3\n",
    on: UNBUNDLED,
  },
  "CommonJS's guard, and import()": {
    files: { "lib.ts": `export const isMain = require.main === module;\n${READER}` },
    main: `import lib = require("./lib.js");
      void import("./lib.js").then((again) => println(require.main === module, lib.isMain, again.next(), again.default === lib, $read<int>()));`,
    input: "1 2",
    output: "true false 1 true 2\n",
    on: UNBUNDLED,
  },
  "a linked library": {
    files: { "../shared/io.ts": READER },
    links: { lib: "../shared" },
    main: 'import { next } from "./lib/io.js";\nprintln(next() + $read<int>());',
    input: "2 3",
    output: "5\n",
    on: ["tspc", ...COMMANDS, "esbuild"],
  },
  "a workspace's package of sources": {
    files: {
      "../packages/io/package.json": '{ "exports": "./index.ts" }',
      "../packages/io/index.ts": READER,
    },
    links: { "../node_modules/io": "../packages/io" },
    main: 'import { next } from "io";\nprintln(next() + $read<int>());',
    input: "2 3",
    output: "5\n",
    on: [...COMMANDS, "esbuild"],
  },
  ...Object.fromEntries(
    ["commonjs", "module"].flatMap((type) => [
      [
        `computed imports, as ${type}`,
        {
          type,
          files: { "plugins/a.ts": READER },
          main: `const name = $read<string>();
            void import(\`./plugins/\${name}.js\`).then(({ next }) => println(next() as int));`,
          input: "a 2",
          output: "2\n",
          on: ALONE,
        },
      ],
      [
        `a worker with a deep stack, as ${type}`,
        {
          type,
          main: `import { isMainThread, Worker } from "node:worker_threads";
            const depth = (n: number): number => (n === 0 ? 0 : 1 + depth(n - 1));
            if (isMainThread) new Worker(${type === "module" ? "new URL(import.meta.url)" : "__filename"}, { resourceLimits: { stackSizeMb: 256 } });
            else println(depth($read<int>()));`,
          input: "200000",
          output: "200000\n",
          on: UNBUNDLED,
        },
      ],
    ]),
  ),
  "its own place": {
    files: {
      "data.json": "{}",
      "child.ts": 'console.log(__filename.includes("child") as boolean);',
    },
    main: `import { fork } from "node:child_process";
      const place = { __dirname };
      console.log(place.__dirname.endsWith("src"), require.resolve("./data.json").endsWith("src/data.json"), $read<int>());
      fork(require.resolve("./child"));`,
    input: "1",
    output: "true true 1\ntrue\n",
    on: ["run", "register"],
  },
  ...Object.fromEntries(
    [undefined, "module"].map((type) => [
      `every spelling of an import, with no set-up${type ? ", in an ES package" : ""}`,
      {
        type,
        options: null,
        files: {
          ...PACKAGES,
          "a.ts": READER,
          "b/index.ts": READER,
          "c.mts": `${READER}\nexport const waited = await Promise.resolve("waited");`,
          "d.json": '{ "n": 4 }',
          "e.js": 'import { next } from "./a";\nexport const viaJs = next;',
          "e.d.ts": "export function viaJs(): number;",
          "f.ts": 'export { waited } from "./c.mjs";',
          "h.ts": `import { createRequire } from "node:module";
            import { dirname } from "node:path";
            const require = createRequire(import.meta.url), __dirname = dirname(import.meta.filename);
            export const own = [require("node:path").sep, __dirname.length > 0];`,
        },
        main: `import * as a from "./a.ts";
          import * as b from "./b";
          import d, { n } from "./d.json";
          import { viaJs } from "./e";
          import { waited } from "./f.js";
          import { own } from "./h";
          import modern from "modern";
          import { deep } from "opaque/deep";
          println(a.next(), b.next(), viaJs(), d.n, n, waited, modern, deep, own, $read<int>());
          println(require("node:path").sep, __filename.length > 0, require.main === module, await Promise.resolve(0));`,
        input: "1 2 3 5",
        output: "1 2 3 4 4 waited modern deep / true 5\n/ true true 0\n",
        on: COMMANDS,
      },
    ]),
  ),
  "await beside CommonJS": {
    options: null,
    files: {
      ...PACKAGES,
      "sloppy.js": "leaked = 1; module.exports = () => leaked;",
      "sloppy.d.ts": "declare function get(): number; export = get;",
    },
    main: `import { sum } from "opaque";
      import get from "./sloppy";
      println(sum(await Promise.resolve(get()), $read<int>()));`,
    input: "2",
    output: "3\n",
    on: COMMANDS,
  },
  "variables that are called exports": {
    options: null,
    files: {
      "lib.ts": `export let count = 0;
        export const add = (exports: number) => ((count += exports), { exports });`,
    },
    main: `import { add, count } from "./lib";
      const { exports: field } = $read<{ exports: int; all: Counted<[int]> }>();
      import type { Counted } from "inputln";
      export const [imports, exports] = $read<[int, int]>();
      println(add(exports - imports).exports, count, field);`,
    input: "9 0 1 3",
    output: "2 2 9\n",
    on: COMMANDS,
  },
  "a module that is both imported and required": {
    type: "module",
    options: null,
    files: {
      "old.cts": 'export default "member";',
      "lib.ts": `import old from "./old.cjs";
        export let total = 0;
        export const add = (n: number) => (total += n), seen = JSON.stringify(old);`,
    },
    main: `import { add, seen, total } from "./lib.js";
      add($read<int>());
      println(total, require("./lib.js").total, seen);`,
    input: "4",
    output: '4 4 {"default":"member"}\n',
    on: COMMANDS,
  },
  "numbers in JSON, and a package with its sources": {
    options: null,
    files: {
      "d.json": '{ "far": 1e999, "zero": -0, "text": "a  \\" b" }',
      "../node_modules/box/package.json": '{ "main": "index.js" }',
      "../node_modules/box/index.js": 'leaked = "js"; exports.from = leaked;',
      "../node_modules/box/index.ts": 'export const from: string = "ts";',
    },
    main: `import d from "./d.json";
      import { from } from "box";
      println(d.far, 1 / d.zero, d.text, from, $read<int>());`,
    input: "1",
    output: 'Infinity -Infinity a  " b js 1\n',
    on: COMMANDS,
  },
  ...Object.fromEntries(
    ["commonjs", "module"].map((type) => [
      `types that are imported as values under verbatimModuleSyntax, as ${type}`,
      {
        type,
        options: { verbatimModuleSyntax: true },
        files: { "types.ts": 'export interface Shape { n: number }\nconsole.log("loaded");' },
        main: `import { Shape } from "./types.js";
          declare const enum Step { Up = 5 }
          println($read<Shape>().n + Step.Up);`,
        input: "1",
        output: "loaded\n6\n",
        on: COMMANDS,
      },
    ]),
  ),
  "a fork with options of its own": {
    main: `import { fork } from "node:child_process";
      if (process.send) println($read<int>());
      else fork(__filename, [], { execArgv: ["--no-warnings"] });`,
    input: "1",
    output: "1\n",
    on: ["tspc", "run"],
  },
  "a tsconfig.json of references": {
    options: null,
    files: {
      "../tsconfig.json": '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
      "../tsconfig.app.json": JSON.stringify({
        compilerOptions: {
          target: "es2022",
          module: "esnext",
          moduleResolution: "bundler",
          noEmit: true,
          verbatimModuleSyntax: true,
          paths: { "@/*": ["./src/*"] },
        },
        include: ["src"],
      }),
      "lib/a.ts": READER,
    },
    type: "module",
    main: 'import { next } from "@/lib/a";\nprintln(next(), $read<int>());',
    input: "1 2",
    output: "1 2\n",
    on: COMMANDS,
  },
};
