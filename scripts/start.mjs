// npm start [-- EXAMPLE]: compiles the examples with tspc, then shows one and runs it on its sample.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const samples = readdirSync("examples").filter((each) =>
  ["main.ts", "input.txt"].every((file) => existsSync(`examples/${each}/${file}`)),
);
const [name = "greeting"] = process.argv.slice(2);
if (!samples.includes(name)) {
  console.error(`usage: npm start -- [${samples.join(" | ")}]`);
  process.exit(2);
}

function section(title) {
  console.log(`\n── ${title} `.padEnd(80, "─"));
}

function node(args, input = "") {
  const { status } = spawnSync(process.execPath, args, {
    input,
    stdio: ["pipe", "inherit", "inherit"],
  });
  if (status !== 0) process.exit(status ?? 1);
}

const source = `examples/${name}/main.ts`;
const input = readFileSync(`examples/${name}/input.txt`, "utf8");
node([createRequire(import.meta.url).resolve("ts-patch/bin/tspc"), "-p", "examples"]);
section(source);
console.log(readFileSync(source, "utf8").trimEnd());
section(`inputln expand ${source}`);
node(["packages/cli/dist/bin.js", "expand", source]);
section("Its input");
console.log(input.trimEnd());
section("Its output, as compiled by tspc");
node([`examples/dist/${name}/main.js`], input);
console.log(`\nTo type the input yourself: node examples/dist/${name}/main.js`);
console.log(`Other examples: npm start -- ${samples.filter((each) => each !== name).join(" | ")}`);
