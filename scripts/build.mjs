// Compiles the packages, then joins the runtime's modules: each file costs start-up time.
import { execFileSync } from "node:child_process";
import { chmodSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { rollup } from "rollup";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const require = createRequire(import.meta.url);

for (const name of ["runtime", "transformer", "cli"]) {
  rmSync(`packages/${name}/dist`, { recursive: true, force: true });
}
try {
  execFileSync(process.execPath, [require.resolve("typescript/bin/tsc"), "--build"], {
    stdio: "inherit",
  });
} catch {
  process.exit(1);
}

const runtime = "packages/runtime/dist";
writeFileSync(`${runtime}/modules/package.json`, '{ "type": "module", "sideEffects": false }\n');
const entries = ["index", "primitives"];
const bundle = await rollup({
  input: entries.map((name) => `${runtime}/modules/${name}.js`),
  external: /^node:/,
  onwarn(warning, warn) {
    if (warning.code !== "CIRCULAR_DEPENDENCY") warn(warning);
  },
});
for (const [format, ending] of [
  ["es", "mjs"],
  ["cjs", "cjs"],
]) {
  await bundle.write({
    dir: runtime,
    format,
    entryFileNames: `[name].${ending}`,
    chunkFileNames: `core.${ending}`,
    esModule: true,
    minifyInternalExports: false,
    hoistTransitiveImports: false,
    interop: "esModule",
    generatedCode: "es2015",
  });
}
chmodSync("packages/cli/dist/bin.js", 0o755);
// One set of declarations serves both formats, so a marker is one symbol in any project.
for (const name of entries)
  writeFileSync(`${runtime}/${name}.d.mts`, `export * from "./types/${name}.js";\n`);
