import { readdirSync } from "node:fs";
import js from "@eslint/js";
import officeAddins from "eslint-plugin-office-addins";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import typescript from "typescript-eslint";

const SOURCE = ["{src,functions,files,taskpane,preview,cli,scripts}/**/*.{ts,tsx}"];

const ELEMENTS = readdirSync("functions/elements", { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name)
  .join("|");

const NO_ELEMENT = {
  regex: `(^|/)(elements|src)/(${ELEMENTS})/`,
  message: "Shared code names no machine element: reach it through the layer's list.",
};
const NO_SIBLING_ELEMENT = { ...NO_ELEMENT, regex: `^\\.+/(${ELEMENTS})/` };

/** What is about one element by its nature: its folders, the lists, the example sheet and the command that draws. */
const MAY_NAME_ELEMENTS = [
  `src/{${ELEMENTS.replaceAll("|", ",")}}/**`,
  "src/elements.ts",
  "*/elements/**",
  "preview/example-sheet.ts",
  "cli/commands/profile*",
];

/** Imports point one way: cli, preview → taskpane → files → functions → src. */
function layer(folder, mayNotUse, otherPatterns = []) {
  const folders = {
    regex: `^(\\.\\./)+(${[...mayNotUse, "test", "scripts"].join("|")})/`,
    message: `${folder}/ may not depend on that folder.`,
  };
  const restricting = (...more) => ({
    "no-restricted-imports": ["error", { patterns: [folders, ...otherPatterns, ...more] }],
  });
  return [
    { files: [`${folder}/**`], rules: restricting() },
    { files: [`${folder}/**`], ignores: MAY_NAME_ELEMENTS, rules: restricting(NO_ELEMENT, NO_SIBLING_ELEMENT) },
  ];
}

const NO_NODE = { regex: "^node:", message: "This code also runs in a browser." };

export default typescript.config(
  { ignores: ["dist/", ".cache/"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: SOURCE,
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-non-null-assertion": "error",
      eqeqeq: "error",
      "max-lines": ["error", 400],
    },
  },
  {
    files: ["taskpane/**"],
    plugins: { "office-addins": officeAddins, "react-hooks": reactHooks },
    rules: {
      "office-addins/call-sync-after-load": "error",
      "office-addins/call-sync-before-read": "error",
      "office-addins/load-object-before-read": "error",
      "office-addins/no-context-sync-in-loop": "error",
      "office-addins/no-empty-load": "error",
      "office-addins/no-office-initialize": "error",
      "react-hooks/rules-of-hooks": "error",
      "react-hooks/exhaustive-deps": "error",
    },
  },
  layer("src", ["functions", "files", "taskpane", "preview", "cli"], [NO_NODE]),
  layer("functions", ["files", "taskpane", "preview", "cli"], [NO_NODE]),
  layer("files", ["taskpane", "preview", "cli"], [NO_NODE]),
  layer("taskpane", ["preview", "cli"], [NO_NODE]),
  layer("preview", ["cli"], [NO_NODE]),
  layer("cli", ["taskpane", "preview"]),
  {
    files: ["src/**"],
    rules: {
      "no-restricted-globals": ["error", "window", "document", "process", "Office", "Excel", "CustomFunctions"],
    },
  },
);
