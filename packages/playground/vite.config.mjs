import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";
import { declarations } from "./content/declarations.mjs";
import { designs, examples } from "./content/examples.mjs";

const resolvePath = (path) => fileURLToPath(new URL(path, import.meta.url));
const CONTENT = { declarations, designs, examples };

/** A plugin for the virtual modules `content:NAME`, whose data is taken from the repository at build time. */
const content = () => ({
  name: "content",
  resolveId: (id) => (id.startsWith("content:") ? `\0${id}` : undefined),
  load(id) {
    const collect = CONTENT[id.replace("\0content:", "")];
    return collect && `export default ${JSON.stringify(collect(resolvePath("../..")))};`;
  },
});

export default defineConfig({
  root: resolvePath("."),
  base: "./",
  plugins: [content()],
  resolve: {
    alias: [
      { find: /^inputln$/, replacement: resolvePath("../runtime/dist/modules/index.js") },
      {
        find: /^inputln\/(primitives|formats|unread)$/,
        replacement: resolvePath("../runtime/dist/modules/$1.js"),
      },
      { find: "inputln/samples", replacement: resolvePath("../samples/src/infer/index.ts") },
      {
        find: "inputln/seeded-random",
        replacement: resolvePath("../samples/src/seeded-random.ts"),
      },
      { find: "inputln/in-browser", replacement: resolvePath("../transformer/src/in-browser.ts") },
      {
        find: "#transformer/without-compiler",
        replacement: resolvePath("../transformer/src/without-compiler.ts"),
      },
      {
        find: "#table-text",
        replacement: resolvePath("../runtime/dist/modules/tables/text/index.js"),
      },
      // The runtime reaches Node only through this one module, so replacing it ports the runtime.
      { find: /^\.\.?\/node\/index\.js$/, replacement: resolvePath("src/runner/host.ts") },
      { find: "node:path", replacement: resolvePath("node_modules/pathe/dist/index.mjs") },
    ],
  },
  worker: { format: "es", plugins: () => [content()] },
  build: {
    target: "es2022",
    chunkSizeWarningLimit: 6000,
    // TypeScript refers to Node's modules but loads none in a browser, so the warnings about them are dropped.
    rolldownOptions: {
      onLog: (level, log, defaultHandler) =>
        log.message.includes("externalized for browser") || defaultHandler(level, log),
    },
  },
  preview: { host: "127.0.0.1" },
});
