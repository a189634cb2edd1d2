import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";

/** Holds the folder rules of docs/architecture.md: imports run one way. */
const forbidImports = (files, regex, message) => ({
  files,
  rules: { "no-restricted-imports": ["error", { patterns: [{ regex, message }] }] },
});

export default defineConfig(
  globalIgnores(["dist", "assets", "test/**/fixtures"]),
  js.configs.recommended,
  tseslint.configs.strictTypeChecked,
  tseslint.configs.stylisticTypeChecked,
  {
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      eqeqeq: "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
  {
    files: ["test/**", "**/*.test.ts", "**/*.js", "*.config.ts"],
    extends: [tseslint.configs.disableTypeChecked],
    rules: { "@typescript-eslint/explicit-function-return-type": "off", "no-undef": "off" },
  },
  forbidImports(["sdk/**"], "(^|/)host/|^eztr-ts", "The SDK stands alone: it imports nothing from the host."),
  forbidImports(
    ["host/**"],
    "^eztr-ts|/(test|bench|examples|scripts)/|\\.\\./(cli|runtime)/",
    "The host imports only sdk/ and itself, and never from the command line or from inside the plugin thread.",
  ),
  forbidImports(
    ["host/runtime/**", "host/python/**"],
    "^eztr-ts|\\.\\./(cli|plugins|bridge|studio|lint)/|/host\\.ts$",
    "The plugin thread reaches the main thread only through worker/protocol.ts.",
  ),
  forbidImports(["plugins/**", "examples/**"], "/(sdk|host)/", 'Plugins import from "eztr-ts".'),
);
