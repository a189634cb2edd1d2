import type { FileLoader } from "../../compile/loaders.ts";
import { compileTranslation } from "./compile.ts";

/** Makes a CSV or PO file a plugin, or a module for one to import. Its text travels as JSON, so none becomes code. */
export const loadTranslation: FileLoader = (path, bytes, context) => {
  const { translation, problems } = compileTranslation(path, bytes);
  for (const problem of problems) context.report(problem);
  const data = `JSON.parse(${JSON.stringify(JSON.stringify(translation))})`;
  return context.isEntry
    ? `import { asPlugin } from "eztr-ts:translation";\nasPlugin(${data});\n`
    : `import { asModule } from "eztr-ts:translation";\nexport default asModule(${data});\n`;
};
