import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import { readerIsReadOnly } from "./scripts/lint-reader.mjs";

/** The runtime's folders, from the lowest. Each imports only from those before it. */
const LAYERS =
  "types node errors code-pages sources reader values formats tables output prompts functions retired".split(
    " ",
  );

const TOO_NEW = {
  selector: "CallExpression[callee.property.name=/^(at|hasOwn|findLast|findLastIndex|toSorted)$/]",
  message: "A bundle runs on a judge's Node 15, which lacks this method.",
};

const THROUGH_INDEX = {
  regex: "/formats/[^/]+/(?!index\\.js$)",
  message: "Import a format through its index.js.",
};

/** Refuses the imports that start with `up`, the way to `src`, and do not lead into one of `layers`. */
function onlyLayers(layers, up) {
  return {
    regex: `^${up}(?!(${["", ...layers].join("|")})/|(ascii|hooks|settings|shared)\\.js$)`,
    message:
      "A folder of the runtime imports only from those that docs/architecture.md lists before it.",
  };
}

function runtimeRules(files, ...patterns) {
  patterns.push({
    regex: "^[^.]|/node/(?!index)",
    message: "Take what is Node's from node/index.js.",
  });
  return {
    files: [`packages/runtime/src/${files}`],
    rules: {
      "no-restricted-imports": ["error", { patterns }],
      "no-restricted-syntax": ["error", TOO_NEW],
    },
  };
}

const BELOW_FORMATS = LAYERS.slice(0, LAYERS.indexOf("formats"));
const NO_OTHER_FORMAT = "A format imports no other. What two need belongs in formats/shared.";

const RUNTIME_RULES = [
  runtimeRules("*", THROUGH_INDEX),
  ...LAYERS.map((layer, index) =>
    runtimeRules(`${layer}/*`, onlyLayers(LAYERS.slice(0, index), "\\.\\./"), THROUGH_INDEX),
  ),
  // A format is either one file or a folder with an index.
  runtimeRules("formats/*", onlyLayers(BELOW_FORMATS, "\\.\\./"), {
    regex: "^\\./(?!shared/)",
    message: NO_OTHER_FORMAT,
  }),
  runtimeRules(
    "formats/*/**",
    onlyLayers(BELOW_FORMATS, "\\.\\./\\.\\./"),
    { regex: "^\\.\\./(?!\\.\\./|shared/)", message: NO_OTHER_FORMAT },
    {
      regex: "/node/index",
      message: "The playground replaces only ../node/index.js. Go through reader or values.",
    },
  ),
];

/** The only functions outside `reader/` that write its position, since a call would slow them down. */
const HOT_SCANNERS = {
  "values/scanners.ts": ["crossLineEnd", "stopAt"],
  "values/row-scanner.ts": ["scanRows"],
  "values/integers.ts": ["intIn"],
  "values/decimals.ts": ["fastDecimal"],
  "values/text.ts": ["word"],
  "values/alphabets.ts": ["sizedWord"],
  "formats/csv/plain-cells.ts": ["finishCell"],
  "tables/row.ts": ["moveTo"],
};

const READER_RULES = [
  {
    files: ["packages/runtime/src/**"],
    ignores: ["packages/runtime/src/reader/*"],
    plugins: { inputln: { rules: { "reader-is-read-only": readerIsReadOnly } } },
    rules: { "inputln/reader-is-read-only": "error" },
  },
  ...Object.entries(HOT_SCANNERS).map(([file, functions]) => ({
    files: [`packages/runtime/src/${file}`],
    rules: { "inputln/reader-is-read-only": ["error", functions] },
  })),
];

/** The same for what the commands share. A command imports from these, and from no other command. */
const SHARED = "base modules cache compile loader process sandbox verdicts watch".split(" ");

function importRule(files, regex, message) {
  return {
    files: [files],
    rules: { "no-restricted-imports": ["error", { patterns: [{ regex, message }] }] },
  };
}

const COMMAND_RULES = [
  ...SHARED.map((layer, index) =>
    importRule(
      `packages/cli/src/shared/${layer}/*`,
      `^\\.\\./(?!(${["", ...SHARED.slice(0, index)].join("|")})/)`,
      "A shared folder imports only from those that docs/architecture.md lists before it.",
    ),
  ),
  importRule(
    "packages/cli/src/commands/**",
    "^\\.\\./(?!\\.\\./shared/)",
    "What two commands need belongs in shared.",
  ),
];

export default defineConfig(
  globalIgnores(["**/dist/", "bench/.work/", "test/releases/frozen/"]),
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { curly: ["error", "multi-line"] } },
  { files: ["**/*.{ts,mts}"], extends: [typescript.configs.recommended] },
  {
    files: ["packages/*/src/**"],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      // A marker's type parameter is used once by design: it is the input to the macro.
      "@typescript-eslint/no-unnecessary-type-parameters": "off",
      // The flags of the compiler's API are enums that are masked and compared as numbers.
      "@typescript-eslint/no-unsafe-enum-comparison": "off",
      "@typescript-eslint/no-unsafe-enum-assignment": "off",
      // Columns are counted in code points.
      "@typescript-eslint/no-misused-spread": ["error", { allow: ["string"] }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
    },
  },
  { files: ["packages/playground/test/**"], languageOptions: { globals: globals.browser } },
  RUNTIME_RULES,
  READER_RULES,
  importRule(
    "packages/runtime/src/node/*/*",
    "^\\.\\./\\.\\./(?!types/|(hooks|shared)\\.js$)",
    "A folder of the runtime imports only from those that docs/architecture.md lists before it.",
  ),
  COMMAND_RULES,
  {
    files: ["packages/runtime/src/**"],
    ignores: ["packages/runtime/src/node/**"],
    rules: { "no-restricted-globals": ["error", ...Object.keys(globals.node), "NodeJS"] },
  },
  {
    // Starter code declares what the puzzle gives, and fixtures show what users may write.
    files: ["examples/codingame/main.ts", "test/fixtures/**"],
    rules: { "@typescript-eslint/no-unused-vars": "off", "no-shadow-restricted-names": "off" },
  },
);
