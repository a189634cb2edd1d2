/** `eztr-ts:python`: what the code that the loader writes can import. */
export { loadModule } from "../../sdk/python/modules.ts";
