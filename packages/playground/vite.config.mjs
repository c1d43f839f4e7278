import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";
import { declarations } from "./content/declarations.mjs";
import { designs, examples } from "./content/examples.mjs";

const at = (path) => fileURLToPath(new URL(path, import.meta.url));
const CONTENT = { declarations, designs, examples };

/** `content:NAME` is data that is taken from the repository at build time. */
const content = () => ({
  name: "content",
  resolveId: (id) => (id.startsWith("content:") ? `\0${id}` : undefined),
  load(id) {
    const make = CONTENT[id.replace("\0content:", "")];
    return make && `export default ${JSON.stringify(make(at("../..")))};`;
  },
});

export default defineConfig({
  root: at("."),
  base: "./",
  plugins: [content()],
  resolve: {
    alias: [
      { find: /^inputln$/, replacement: at("../runtime/dist/modules/index.js") },
      {
        find: /^inputln\/(primitives|formats|unread)$/,
        replacement: at("../runtime/dist/modules/$1.js"),
      },
      { find: "inputln/samples", replacement: at("../samples/src/infer/index.ts") },
      { find: "inputln/in-browser", replacement: at("../transformer/src/in-browser.ts") },
      {
        find: "#transformer/without-compiler",
        replacement: at("../transformer/src/without-compiler.ts"),
      },
      { find: /^\.\.?\/node\/index\.js$/, replacement: at("src/runner/host.ts") },
      { find: "node:path", replacement: at("node_modules/pathe/dist/index.mjs") },
    ],
  },
  worker: { format: "es", plugins: () => [content()] },
  build: {
    target: "es2022",
    chunkSizeWarningLimit: 6000,
    // TypeScript names Node's modules, but loads none in a browser.
    rolldownOptions: {
      onLog: (level, log, show) =>
        log.message.includes("externalized for browser") || show(level, log),
    },
  },
  preview: { host: "127.0.0.1" },
});
