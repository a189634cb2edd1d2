/** `eztr-ts`: everything that a plugin imports. */

// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- an ambient module cannot be imported
/// <reference path="../assets/python/modules.d.ts" preserve="true" />
// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- nor can this one
/// <reference path="../assets/translations.d.ts" preserve="true" />

// EZTR's API
export * from "./eztr/index.ts";
export * from "./plugin/basic.ts";
export {
  EZTR_CUSTOM_MSG_HANDLE_NAME,
  type EZTR_CustomMsgHandle,
  EZTR_DECLARE_CUSTOM_MSG_HANDLE,
  EZTR_DEFINE_CUSTOM_MSG_HANDLE,
  EZTR_DEFINE_CUSTOM_MSG_HANDLE_NO_EXPORT,
  EZTR_EXTERN_CUSTOM_MSG_HANDLE,
  EZTR_GET_CUSTOM_MSG_ID,
  EZTR_GET_ID,
  EZTR_GET_ID_H,
  EZTR_HNAME,
  EZTR_IMPORT_CUSTOM_MSG_HANDLE,
  EZTR_IMPORT_CUSTOM_MSG_HANDLE_NO_PREFIX,
} from "./plugin/handles.ts";

// The short form
export { type Choices, type ChoiceTarget, close } from "./short/choices.ts";
export {
  blue,
  type Button,
  button,
  green,
  instant,
  lightBlue,
  lineBreak,
  orange,
  pageBreak,
  pageBreakAfter,
  pause,
  pink,
  playerName,
  red,
  silver,
  sound,
  yellow,
} from "./short/marks.ts";
export {
  edit,
  handle,
  message,
  type MessageCallback,
  type MessageContent,
  type MessageFacts,
  replace,
  silence,
} from "./short/messages.ts";
export type { Ending, MessageOptions } from "./short/options.ts";
export { raw, type Text, text, type TextPart } from "./short/text.ts";

// The plugin's life
export {
  type ConfigOption,
  type ConfigSchema,
  type ConfigValues,
  type EnumOption,
  type NumberOption,
  recomp_get_config_double,
  recomp_get_config_string,
  recomp_get_config_u32,
  type StringOption,
} from "./plugin/config.ts";
export * from "./plugin/define.ts";
export type { MessageRef } from "./plugin/registry.ts";

// The game
export * from "./game/index.ts";
export * from "./plugin/conversation.ts";
