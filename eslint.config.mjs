import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** The runtime's folders, from the lowest. Each imports only from those before it. */
const LAYERS =
  "types node errors code-pages sources reader values formats tables output prompts functions retired".split(
    " ",
  );

const TOO_NEW = {
  selector: "CallExpression[callee.property.name=/^(at|hasOwn|findLast|findLastIndex|toSorted)$/]",
  message: "A bundle runs on a judge's Node 15, which lacks this method.",
};

function layerRules(layer, index) {
  const patterns = [
    {
      regex: `^\\.\\./(?!(${["", ...LAYERS.slice(0, index)].join("|")})/|(ascii|hooks|settings|shared)\\.js$)`,
      message: "A folder of the runtime imports only from those below it.",
    },
    { regex: "^[^.]|/node/(?!index)", message: "Take what is Node's from node/index.js." },
  ];
  return {
    files: [`packages/runtime/src/${layer}/*`],
    rules: {
      "no-restricted-imports": ["error", { patterns }],
      "no-restricted-syntax": ["error", TOO_NEW],
    },
  };
}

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
      "A shared folder imports only from those below it.",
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
  LAYERS.map(layerRules),
  importRule(
    "packages/runtime/src/node/*/*",
    "^\\.\\./\\.\\./(?!types/|(hooks|shared)\\.js$)",
    "A folder of the runtime imports only from those below it.",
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
