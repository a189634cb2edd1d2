/** Lets `import { greet } from "./lines.py"` type-check. For typed functions, use `importPython<Module>`. */
declare module "*.py";
