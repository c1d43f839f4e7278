// surface.md reports all that a program or a script can depend on. `npm run surface` renews it.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { ROOT } from "../support/project.mjs";
import { declarationsOf, programOf, resolved } from "./declarations.mjs";

const require = createRequire(import.meta.url);
const manifest = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

const HEAD = `# The public surface

\`npm run surface\` writes this page. A line that goes or changes breaks a promise, unless what it accepted is still
accepted. Each declaration stands under the first entry that leads to it, and only the listed names are exported.`;

function declarationFileOf(target) {
  const { require: commonJs = target } = target;
  return join(ROOT, commonJs.types ?? commonJs.replace(/\.js$/, ".d.ts"));
}

/** By their names, those in a namespace such as `p` included. */
function exportsOf(checker, module, prefix = "") {
  return [
    ...checker.getExportsOfModule(module),
    ...[module.exports.get("export=") ?? []].flat(),
  ].flatMap((symbol) => {
    const own = resolved(checker, symbol);
    const name = prefix + symbol.name;
    return own.declarations?.some(ts.isSourceFile)
      ? exportsOf(checker, own, `${name}.`)
      : [[name, own]];
  });
}

function entries() {
  const all = Object.entries(manifest.exports)
    .filter(([path]) => !path.endsWith(".json"))
    .map(([path, target]) => [`inputln${path.slice(1)}`, declarationFileOf(target)]);
  const program = programOf(all.map(([, file]) => file));
  const [checker, found] = [program.getTypeChecker(), new Set()];
  return all.flatMap(([name, file]) => {
    const exported = exportsOf(checker, checker.getSymbolAtLocation(program.getSourceFile(file)));
    const lines = exported.map(([as, { name }]) =>
      as.endsWith(name) ? `- ${as}` : `- ${as}, declared as ${name}`,
    );
    const texts = declarationsOf(
      checker,
      exported.map(([, symbol]) => symbol),
      found,
    );
    return [
      `## ${name}`,
      lines.sort().join("\n") || "No exports.",
      ...(texts.length > 0 ? [`\`\`\`ts\n${texts.join("\n")}\n\`\`\``] : []),
    ];
  });
}

function describeOption({ flags, argChoices, defaultValue, conflictsWith }) {
  return [
    `- \`${flags}\``,
    ...(argChoices ? [`one of ${argChoices.join(", ")}`] : []),
    ...(defaultValue === undefined ? [] : [`by default ${defaultValue}`]),
    ...(conflictsWith.length > 0 ? [`not with ${conflictsWith.join(", ")}`] : []),
  ].join("; ");
}

function commands() {
  const program = require("../../packages/cli/dist/main.js").createProgram();
  return [program, ...program.commands].flatMap((command) => [
    `## ${command === program ? "" : "inputln "}${command.name()} ${command.usage()}`,
    command.options.map(describeOption).join("\n") || "No options.",
  ]);
}

test("the entries and the commands are as surface.md reports them; if that is meant to change, run `npm run surface`", async () => {
  await expect(`${[HEAD, ...entries(), ...commands()].join("\n\n")}\n`).toMatchFileSnapshot(
    "surface.md",
  );
});
