import { hex } from "../../../../sdk/text/ids.ts";
import { CONTROL_CODE_BYTES } from "../../sdk-names.ts";
import { SourceFile } from "./lexer.ts";

/** A name with this prefix is not C: it tells what the declaration around it is for. */
export const ROLE_PREFIX = "__role_";
export const HANDLE_PREFIX = "EZTR_CustomMsgHandle_";

/** The name that a handle was given, or "" if the C name is not a handle's. */
export const handleNameIn = (name: string): string =>
  name.startsWith(HANDLE_PREFIX) ? name.slice(HANDLE_PREFIX.length) : "";

/** Macros that a mod's headers cannot redefine: the real ones hide their meaning in linker sections. */
export const FIXED_MACROS = new SourceFile(
  "<built in>",
  `
#define __attribute__(attributes)
#define _Pragma(text)
#define NULL NULL
#define true true
#define false false
#define bool bool
#define RECOMP_EXPORT
#define RECOMP_PATCH __role_patch
#define RECOMP_FORCE_PATCH __role_patch
#define RECOMP_HOOK(function) __role_hook
#define RECOMP_HOOK_RETURN(function) __role_hook
#define RECOMP_CALLBACK(mod, event) __role_hook __role_##event
#define RECOMP_IMPORT(mod, function) __role_import function;
#define RECOMP_DECLARE_EVENT(function) void function;
#define EZTR_ON_INIT __role_EZTR_OnInit
#define EZTR_MSG_CALLBACK(name) void name(EZTR_MsgBuffer* buf, u16 textId, PlayState* play)
#define EZTR_CUSTOM_MSG_HANDLE_NAME(name) ${HANDLE_PREFIX}##name
#define EZTR_HNAME(name) EZTR_CUSTOM_MSG_HANDLE_NAME(name)
#define EZTR_DEFINE_CUSTOM_MSG_HANDLE(name) __role_handle int EZTR_HNAME(name);
#define EZTR_DEFINE_CUSTOM_MSG_HANDLE_NO_EXPORT(name) __role_private EZTR_DEFINE_CUSTOM_MSG_HANDLE(name)
#define EZTR_DECLARE_CUSTOM_MSG_HANDLE(name) ;
#define EZTR_EXTERN_CUSTOM_MSG_HANDLE(name) ;
#define EZTR_IMPORT_CUSTOM_MSG_HANDLE(mod, name) __role_handle char* EZTR_HNAME(name) = mod;
#define EZTR_IMPORT_CUSTOM_MSG_HANDLE_NO_PREFIX(mod, name) EZTR_IMPORT_CUSTOM_MSG_HANDLE(mod, name)
#define EZTR_GET_CUSTOM_MSG_ID(handle) EZTR_GET_CUSTOM_MSG_ID(handle)
#define EZTR_GET_ID(handle) EZTR_GET_ID(handle)
#define EZTR_GET_ID_H(name) EZTR_GET_ID(EZTR_HNAME(name))
`,
);

/** Headers before 2.1 spell the control codes `EZTR_MSG_*`. */
const controlCodes = [...CONTROL_CODE_BYTES].flatMap(([name, bytes]) => {
  const literal = `"${Array.from(bytes, (char) => `\\x${hex(char.charCodeAt(0), 2)}`).join("")}"`;
  return [name, name.replace("_CC_", "_MSG_")].map((spelling) => `#define ${spelling} ${literal}`);
});

/** Stands in for headers that are missing. Where the mod has its own copy, that wins, as it did when it was compiled. */
export const DEFAULT_MACROS = new SourceFile(
  "<built in>",
  `
#define EZTR_MOD_ID_STR "MM_EZ_Text_Replacer_API"
#define EZTR_ON_DUMP_BUFFER(name) __role_EZTR_OnDumpBuffer void name(u16 textId, EZTR_MsgBuffer* buf)
#define EZTR_ON_DUMP_BUFFER_FULL(name) __role_EZTR_OnDumpBufferFull void name(u16 textId, EZTR_MsgBuffer* buf)
#define ARRAY_COUNT(array) (s32)(sizeof(array) / sizeof(array[0]))
#define ARRAY_COUNTU(array) (sizeof(array) / sizeof(array[0]))
#define ABS(x) ((x) >= 0 ? (x) : -(x))
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))
#define CLAMP(x, min, max) ((x) < (min) ? (min) : (x) > (max) ? (max) : (x))
#define GET_PLAYER_FORM gSaveContext.save.playerForm
#define UNUSED
#define TRUE 1
#define FALSE 0
#define Lib_MemCpy memcpy
#define Lib_MemSet memset
#define bzero(bytes, size) memset(bytes, 0, size)
${controlCodes.join("\n")}
`,
);
