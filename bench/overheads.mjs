// What inputln costs besides reading: start-up, output, building and `inputln run`.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { compare, runOnce } from "./measure.mjs";
import { inputFile } from "./workloads.mjs";

const node = process.execPath;

function write(work, name, text) {
  const path = join(work, "overheads", name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return path;
}

function startUp({ work, rounds }) {
  const input = write(work, "line.txt", "hello\n");
  const programs = {
    "Start-up, function": [
      "function.cjs",
      'const { inputln } = require("inputln");\nconsole.log(inputln());',
    ],
    "Start-up, macro": [
      "macro.cjs",
      'const io = require("inputln/primitives");\nconsole.log(io.answer(io.restOfLine));',
    ],
    "Start-up, ES module": [
      "function.mjs",
      'import { inputln } from "inputln";\nconsole.log(inputln());',
    ],
  };
  return Object.entries(programs).map(([title, [name, text]]) => {
    const baseline = {
      command: [node, write(work, `print${name.slice(-4)}`, 'console.log("hello");')],
      input,
    };
    return compare(
      title,
      "printing a line",
      { command: [node, write(work, name, text)], input },
      baseline,
      rounds * 5,
    );
  });
}

function printing({ work, rounds }) {
  const loop = "for (let i = 0; i < 1e6; i++)";
  const ours = write(
    work,
    "println.cjs",
    `const { println } = require("inputln");\n${loop} println(i * 997);`,
  );
  const baseline = write(
    work,
    "join.cjs",
    `const lines = [];\n${loop} lines.push(i * 997);\nconsole.log(lines.join("\\n"));`,
  );
  return compare(
    "`println` of 1M numbers",
    "one `join`",
    { command: [node, ours] },
    { command: [node, baseline] },
    rounds,
  );
}

const MARKERS = [
  '$input<number>("Age: ")',
  "$read<int>()",
  "$readParse<[a: number, b: string]>()",
  "$readParse<int[]>(3)",
  "$tryInput<string>()",
  '$read<{ n: int; edges: Vec<[Index1, Index1], "n-1"> }>()',
  "$lines<{ id: int; name: string }>(2)",
  '$scan("{x:int},{y:int}")',
  '$readParse<["push", int] | ["pop"]>()',
  '$parse<[int, int]>("1 2")',
];

function building({ root, work, rounds, tspc }, title, name, source) {
  for (let i = 0; i < 100; i++) write(work, `${name}/file${i}.ts`, source);
  const compile = (config, plugins) => {
    const compilerOptions = {
      strict: true,
      target: "es2022",
      module: "node16",
      types: ["node"],
      skipLibCheck: true,
      rootDir: ".",
      outDir: "out",
      plugins,
    };
    return {
      command: [
        ...tspc,
        "-p",
        write(work, `${name}/${config}`, JSON.stringify({ compilerOptions })),
      ],
    };
  };
  const ours = compile("with.json", [{ transform: join(root, "transformer.js") }]);
  return compare(title, "`tspc` with no plugin", ours, compile("without.json", []), rounds);
}

function builds(setting) {
  const names =
    "$input, $lines, $parse, $read, $readParse, $scan, $tryInput, type Index1, type int, type Vec";
  const withMarkers = `import { ${names} } from "inputln";\n${MARKERS.map((marker, i) => `export const value${i} = ${marker};\n`).join("")}`;
  const without = `import { readInt } from "inputln";\n${MARKERS.map((_, i) => `export const value${i} = readInt();\n`).join("")}`;
  return [
    building(setting, "Build, 1,000 markers in 100 files", "markers", withMarkers),
    building(setting, "Build, 100 files with no marker", "plain", without),
  ];
}

function commands({ root, work, rounds }) {
  const inputln = [node, join(root, "packages/cli/dist/bin.js")];
  const source = write(
    work,
    "sum.ts",
    'import { $readParse, println, type int } from "inputln";\nconst [a, b] = $readParse<[int, int]>();\nprintln(a + b);\n',
  );
  write(
    work,
    "tsconfig.json",
    JSON.stringify({
      compilerOptions: { strict: true, target: "es2022", module: "node16" },
      files: ["sum.ts"],
    }),
  );
  const compiled = write(
    work,
    "sum.cjs",
    runOnce({ command: [...inputln, "expand", "--js", source] }).output,
  );
  const input = write(work, "sum.txt", "1 2\n");
  const cached = {
    command: [...inputln, "run", source],
    input,
    extraEnv: { INPUTLN_CACHE: join(work, "cache") },
  };
  return compare(
    "Cached `inputln run`",
    "`node` on its output",
    cached,
    { command: [node, compiled], input },
    rounds * 5,
  );
}

function bundled({ root, work, rounds }) {
  const inputln = [node, join(root, "packages/cli/dist/bin.js")];
  const program =
    'import { $read, $readParse, println, type int } from "inputln";\nlet sum = 0;\nfor (let i = $read<int>(); i > 0; i--) sum += $readParse<[int, int, int]>()[2];\nprintln(sum);\n';
  const source = write(work, "rows.ts", program);
  const [ours, baseline] = [["bundle"], ["expand", "--js"]].map((args) => ({
    command: [
      node,
      write(
        work,
        `rows-${args[0]}.cjs`,
        runOnce({ command: [...inputln, ...args, source] }).output,
      ),
    ],
    input: inputFile(work, "rows"),
  }));
  return compare("Bundled, 1M rows", "unbundled", ours, baseline, rounds * 3);
}

function macros({ root, work, rounds }) {
  const inputln = [node, join(root, "packages/cli/dist/bin.js")];
  const entrant = (name, before, row) => {
    const source = write(
      work,
      `${name}.ts`,
      `import { $parser, $read, $readParse, println, readParse, type int } from "inputln";
      ${before}
      let sum = 0;
      for (let i = $read<int>(); i > 0; i--) sum += ${row}[2];
      println(sum);`,
    );
    const { output } = runOnce({ command: [...inputln, "expand", "--js", source] });
    return { command: [node, write(work, `${name}.cjs`, output)], input: inputFile(work, "rows") };
  };
  const marker = entrant("marker", "", "$readParse<[int, int, int]>()");
  return [
    ["a macro", "function $row<T>() { return $readParse<[T, T, T]>(); }", "$row<int>()"],
    ["`$parser`", "const row = $parser<[int, int, int]>();", "readParse(row)"],
  ].map(([way, ...program], i) =>
    compare(
      `1M rows, each by ${way}`,
      "the marker",
      entrant(`way${i}`, ...program),
      marker,
      rounds * 3,
    ),
  );
}

export function measureOverheads(setting) {
  return [startUp, printing, builds, commands, bundled, macros].flatMap((measure) =>
    measure(setting),
  );
}
