// Collects the page's examples from the repository, so that they cannot drift from the tested ones.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const read = (...path) => readFileSync(join(...path), "utf8");

/** The page edits only one file, so an example's `library.ts` is put above its `main.ts`, with their imports merged. */
function asOneFile(folder) {
  const main = read(folder, "main.ts");
  if (!existsSync(join(folder, "library.ts"))) return main;
  const texts = [read(folder, "library.ts").replace(/^export /gm, ""), main];
  const importStatement = /^import \{([^}]*)\} from "(.*)";\n/gm;
  const names = texts
    .flatMap((text) => [...text.matchAll(importStatement)])
    .flatMap(([, list, from]) =>
      from === "inputln" ? list.split(",").map((name) => name.trim()) : [],
    );
  const bodies = texts.map((text) => text.replace(importStatement, "").trim());
  return `import { ${[...new Set(names)].filter(Boolean).join(", ")} } from "inputln";\n\n${bodies.join("\n\n")}\n`;
}

/** Returns the programs in `examples`. One with no input file is interactive, and takes its input at the prompts. */
function programs(root) {
  return readdirSync(join(root, "examples"))
    .filter((name) => existsSync(join(root, "examples", name, "main.ts")))
    .map((name) => {
      const folder = join(root, "examples", name);
      const input = ["input.txt", "test/sample-1.in"].find((file) =>
        existsSync(join(folder, file)),
      );
      const workspace = {
        source: asOneFile(folder),
        input: input ? read(folder, input) : "",
        isTyped: !input,
      };
      return { group: "Programs", title: name, workspace };
    });
}

/** Makes a program of a marker call from the cookbook, importing those of the `exported` names that the call uses. */
function recipeSource(title, call, exported) {
  const words = new Set(call.replace(/"[^"]*"/g, "").match(/[\w$]+/g));
  const names = exported
    .filter((name) => words.has(name))
    .map((name) => (name.startsWith("$") ? name : `type ${name}`));
  return `// ${title}\nimport { ${names.join(", ")} } from "inputln";\n\nconst value = ${call};\nconsole.log(value);\n`;
}

/** Returns the recipes of the cookbook, each of which is a heading, a block of input and a block with a call. */
function recipes(root) {
  const entry = read(root, "packages/runtime/src/index.ts");
  const types = [...entry.matchAll(/export type \{([^}]*)\}/g)].flatMap(([, list]) =>
    list.match(/\w+/g),
  );
  const exported = [...entry.match(/\$\w+/g), ...types];
  const [, ...sections] = read(root, "docs/cookbook.md").split(/^## /m);
  return sections.flatMap((section) =>
    [...section.matchAll(/^### (.*)\s+```text\n([^`]*)```\s+```ts\n([^`]*);\n\/\/ /gm)].map(
      ([, title, input, call]) => ({
        group: `Cookbook: ${section.split("\n", 1)[0].toLowerCase()}`,
        title,
        workspace: { source: recipeSource(title, call, exported), input, isTyped: false },
      }),
    ),
  );
}

export function examples(root) {
  return [...programs(root), ...recipes(root)];
}

/** Returns the three solutions of one task that the Compare view shows and times. */
export function designs(root) {
  const titles = {
    concrete: "Concrete functions",
    generic: "A generic function",
    macro: "A macro",
  };
  return Object.entries(titles).map(([name, title]) => ({
    title,
    source: read(root, `examples/designs/${name}.ts`),
  }));
}
