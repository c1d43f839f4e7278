// From a save to the output, against tsx, which checks nothing and runs no marker.
import { execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { env, median, medianTime, race } from "./measure.mjs";

const TSX = [process.execPath, createRequire(import.meta.url).resolve("tsx/cli")];

const READS = {
  marker: ["$readParse, type int", "$readParse<[int, int]>()"],
  function: ["readParse, p", "readParse(p.tuple(p.int, p.int))"],
};

function program(design, term, imports = "") {
  const [names, read] = READS[design];
  return `import { ${names} } from "inputln";${imports}\nconsole.log(${read}[0] + ${term});\n`;
}

/** Outside the repository, whose own tsconfig.json would count. */
function scratch(root, parent, name, files) {
  const cwd = join(parent, name);
  mkdirSync(join(cwd, "node_modules/@types"), { recursive: true });
  symlinkSync(root, join(cwd, "node_modules/inputln"), "junction");
  symlinkSync(
    join(root, "node_modules/@types/node"),
    join(cwd, "node_modules/@types/node"),
    "junction",
  );
  for (const [file, text] of Object.entries({ ...files, input: "1 2\n" })) {
    writeFileSync(join(cwd, file), text);
  }
  return { cwd, input: join(cwd, "input"), extraEnv: { INPUTLN_CACHE: join(parent, "cache") } };
}

let edits = 0;

function editing(place, command, file, textOf) {
  return {
    ...place,
    command: [...command, file],
    before: () => writeFileSync(join(place.cwd, file), textOf(++edits)),
  };
}

async function watchTime({ cwd, extraEnv }, inputln, rounds) {
  const save = (term) => writeFileSync(join(cwd, "marker.ts"), program("marker", term));
  save(0);
  const child = spawn(inputln[0], [inputln[1], "run", "--watch", "--input", "input", "marker.ts"], {
    cwd,
    env: { ...env, ...extraEnv },
    stdio: ["ignore", "pipe", "ignore"],
  });
  const times = [];
  try {
    await once(child.stdout, "data");
    for (let round = 1; round <= rounds; round++) {
      await sleep(500);
      const start = performance.now();
      save(round);
      const [output] = await once(child.stdout, "data", { signal: AbortSignal.timeout(60_000) });
      times.push(performance.now() - start);
      if (Number(output) !== 1 + round) throw new Error(`run --watch printed ${output}`);
    }
  } finally {
    child.kill();
  }
  return median(times);
}

async function smallProgram(place, inputln, rounds) {
  const ours = (command, extra = "") =>
    editing(place, [...inputln, command], "marker.ts", (edit) => program("marker", edit + extra));
  const entrants = {
    tsx: editing(place, TSX, "function.ts", (edit) => program("function", edit)),
    "`run`": ours("run"),
    "`run`, with a use of `process`": ours("run", " + process.argv.length"),
    "`check`": ours("check"),
    "`expand`": ours("expand"),
    "`bundle`": ours("bundle"),
  };
  const { tsx, ...runs } = race("Two lines", entrants, rounds);
  const row = (title, time) => ({
    title,
    ours: time,
    baselineTitle: "tsx",
    baseline: medianTime(tsx),
  });
  return [
    row("`run --watch`", await watchTime(place, inputln, rounds)),
    ...Object.entries(runs).map(([title, each]) => row(title, medianTime(each))),
  ];
}

function againstTsx(title, entrant, inputln, rounds) {
  const entrants = { ours: entrant([...inputln, "run"], "marker"), tsx: entrant(TSX, "function") };
  const { ours, tsx } = race(title, entrants, rounds);
  return { title, ours: medianTime(ours), baselineTitle: "tsx", baseline: medianTime(tsx) };
}

function largeProject(root, parent, inputln, rounds) {
  const names = Array.from({ length: 99 }, (_, i) => `part${i}`);
  const part = (name) =>
    `export function ${name}(items: readonly number[]): number {\n  return items.reduce((sum, item) => sum + item, 0);\n}\n`;
  const place = scratch(root, parent, "project", {
    ...Object.fromEntries(names.map((name) => [`${name}.ts`, part(name)])),
    "tsconfig.json": JSON.stringify({
      compilerOptions: { strict: true, target: "es2022", lib: ["es2022"], module: "node16" },
    }),
  });
  const imports = names.map((name) => `\nimport { ${name} } from "./${name}";`).join("");
  const entrant = (command, design) =>
    editing(place, command, `${design}.ts`, (edit) =>
      program(design, names.map((name) => `${name}([${edit}])`).join(" + "), imports),
    );
  return againstTsx("`run`, 100 files and a tsconfig.json", entrant, inputln, rounds);
}

/** It installs that compiler from the registry. */
function nativeProject(root, parent, inputln, rounds) {
  const cwd = join(parent, "native");
  mkdirSync(cwd);
  execSync("npm init --yes && npm install --prefer-offline typescript@7", { cwd, stdio: "ignore" });
  const compilerOptions = { module: "nodenext", types: ["node"] };
  const place = scratch(root, parent, "native", {
    "tsconfig.json": JSON.stringify({ compilerOptions }),
  });
  const entrant = (command, design) =>
    editing(place, command, `${design}.ts`, (edit) => program(design, edit));
  return againstTsx("`run`, in a project on TypeScript 7", entrant, inputln, rounds);
}

export async function measureEditLoop({ root, rounds }) {
  const inputln = [process.execPath, join(root, "packages/cli/dist/bin.js")];
  const parent = mkdtempSync(join(tmpdir(), "inputln-bench-"));
  try {
    const small = await smallProgram(scratch(root, parent, "small", {}), inputln, rounds);
    return [
      ...small,
      ...[largeProject, nativeProject].map((each) => each(root, parent, inputln, rounds)),
    ];
  } finally {
    rmSync(parent, { recursive: true });
  }
}
