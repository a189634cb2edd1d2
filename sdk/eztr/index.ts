export * from "../generated/eztr-constants.ts";
export type { TextSource } from "../text/stream.ts";
export type {
  EZTR_MsgBuffer,
  EZTR_MsgBuffer_Data,
  EZTR_MsgBuffer_Partition,
  EZTR_MsgBuffer_Raw,
  EZTR_TextBoxIcon,
  EZTR_TextBoxType,
} from "./buffer.ts";
export * from "./buffer-functions.ts";
export * from "./content.ts";
export { type DumpOptions, setDumpOptions } from "./dump.ts";
export type { FormatArgument } from "./printf/arguments.ts";
export * from "./printf/functions.ts";
