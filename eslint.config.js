import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

// A folder imports only from those before it.
const LAYERS = [
  "source",
  "ast",
  "templates",
  "lexer",
  "parser",
  "formats",
  "ripper",
  "unparser",
  "quote",
  "search",
  "project",
  "edit",
  "codemod",
  "rules",
  "node",
  "lsp",
  "cli",
];

// What a folder may not import of those before it.
const BORDERS = {
  edit: { regex: "^(\\.\\./)+(search|project)/", message: "src/edit knows nothing of patterns and projects." },
  codemod: { regex: "/edit/(write|verify)/", message: "A rule makes drafts. How they are written is up to src/edit." },
};

function layerRules(layer, index) {
  const later = LAYERS.slice(index + 1);
  const patterns = [{ regex: `^(\\.\\./)+(${later.join("|")})/`, message: `src/${layer} comes before that folder.` }];
  if (layer in BORDERS) patterns.push(BORDERS[layer]);
  const isPortable = later.includes("node");
  if (isPortable)
    patterns.push({ regex: "^node:", message: "Only src/node, src/lsp and src/cli may use Node's modules." });
  return {
    files: [`src/${layer}/**`],
    rules: {
      "no-restricted-imports": ["error", { patterns }],
      "no-restricted-globals": isPortable ? ["error", "process", "Buffer"] : "off",
    },
  };
}

export default typescript.config(
  { ignores: ["dist", "build", "test/differential/.cache"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ["src/**"],
    rules: {
      "@typescript-eslint/consistent-type-imports": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "no-duplicate-imports": "error",
      eqeqeq: "error",
    },
  },
  { files: ["bin/**"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  LAYERS.slice(0, -1).map(layerRules),
  {
    files: ["src/playground/**"],
    rules: {
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            {
              regex: `^(\\.\\./)+(?!rules/index\\.js)(${LAYERS.join("|")})/|^node:`,
              message: "The page uses only the public library: src/index.ts and src/rules/index.ts.",
            },
          ],
        },
      ],
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({
          property,
          message: "Text must stay text.",
        })),
      ],
    },
  },
  {
    files: ["test/browser/**", "scripts/screenshot.js", "bench/playground.js"],
    languageOptions: { globals: globals.browser },
  },
);
