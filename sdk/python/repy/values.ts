/** Numbers and strings, into Python and out. A failed cast gives 0, `false` or `null`, and stores its error. */
import { bytesOf, type Call, type CString } from "../engine/call.ts";
import { attempt } from "../engine/enter.ts";
import type { REPY_Handle } from "../engine/handles.ts";
import type { Pointer } from "../engine/machine.ts";
import { checkInteger, checkNumber } from "../engine/numbers.ts";
import { singleUse } from "./forms.ts";

type Creator<Args extends unknown[]> = (...args: Args) => REPY_Handle;

/** Brings an integer into a C type's range, as passing it in C would. */
type Wrap = (value: bigint) => bigint;

const unsigned =
  (bits: number): Wrap =>
  (value) =>
    BigInt.asUintN(bits, value);
const signed =
  (bits: number): Wrap =>
  (value) =>
    BigInt.asIntN(bits, value);

function creator<Args extends unknown[]>(
  type: string,
  make: (py: Call, ...args: Args) => Pointer,
): Creator<Args> {
  const subject = `REPY_Create${type}`;
  return (...args) => attempt(subject, 0, (py) => py.handle(make(py, ...args)));
}

function caster<Value, const Failed>(
  type: string,
  failed: Failed,
  convert: (py: Call, object: Pointer) => Value,
): (handle: REPY_Handle) => Value | Failed {
  const subject = `REPY_Cast${type}`;
  return (handle) => attempt(subject, failed, (py) => convert(py, py.read(handle)));
}

const integerCreator = (type: string, wrap: Wrap): Creator<[value: number | bigint]> =>
  creator(type, (py, value) => py.int(wrap(checkInteger(py, value))));

const floatCreator = (type: string, round: (value: number) => number): Creator<[value: number]> =>
  creator(type, (py, value) => py.float(round(checkNumber(py, value))));

function fitInteger(py: Call, object: Pointer, type: string, wrap: Wrap): bigint {
  const value = py.toBigInt(object);
  return wrap(value) === value
    ? value
    : py.raise("OverflowError", `the integer does not fit the type ${type}`);
}

const integerCaster = (type: string, wrap: Wrap): ((handle: REPY_Handle) => number) =>
  caster(type, 0, (py, object) => Number(fitInteger(py, object, type, wrap)));

const bigIntCaster = (type: string, wrap: Wrap): ((handle: REPY_Handle) => bigint) =>
  caster(type, 0n, (py, object) => fitInteger(py, object, type, wrap));

const floatCaster = (type: string, round: (value: number) => number): ((handle: REPY_Handle) => number) =>
  caster(type, 0, (py, object) => round(py.checked(py.c.PyFloat_AsDouble(object))));

const stringBytes = (py: Call, object: Pointer): Uint8Array =>
  py.isInstance(object, "PyUnicode_Type") ? new Uint8Array(bytesOf(py.toText(object))) : py.toBytes(object);

/** A Python `bool`. */
export const REPY_CreateBool = creator("Bool", (py, value: boolean | number) => py.bool(Boolean(value)));
/** {@link REPY_CreateBool}, as a single-use handle. */
export const REPY_CreateBool_SUH = singleUse(REPY_CreateBool);
/** Whether Python takes the object for true. */
export const REPY_CastBool = caster("Bool", false, (py, object) => py.toBoolean(object));

/** A Python `int` from an unsigned 8-bit integer. */
export const REPY_CreateU8 = integerCreator("U8", unsigned(8));
/** {@link REPY_CreateU8}, as a single-use handle. */
export const REPY_CreateU8_SUH = singleUse(REPY_CreateU8);
/** A Python `int` as an unsigned 8-bit integer. It fails if the value does not fit. */
export const REPY_CastU8 = integerCaster("U8", unsigned(8));

/** A Python `int` from a signed 8-bit integer. */
export const REPY_CreateS8 = integerCreator("S8", signed(8));
/** {@link REPY_CreateS8}, as a single-use handle. */
export const REPY_CreateS8_SUH = singleUse(REPY_CreateS8);
/** A Python `int` as a signed 8-bit integer. It fails if the value does not fit. */
export const REPY_CastS8 = integerCaster("S8", signed(8));

/** A Python `int` from an unsigned 16-bit integer. */
export const REPY_CreateU16 = integerCreator("U16", unsigned(16));
/** {@link REPY_CreateU16}, as a single-use handle. */
export const REPY_CreateU16_SUH = singleUse(REPY_CreateU16);
/** A Python `int` as an unsigned 16-bit integer. It fails if the value does not fit. */
export const REPY_CastU16 = integerCaster("U16", unsigned(16));

/** A Python `int` from a signed 16-bit integer. */
export const REPY_CreateS16 = integerCreator("S16", signed(16));
/** {@link REPY_CreateS16}, as a single-use handle. */
export const REPY_CreateS16_SUH = singleUse(REPY_CreateS16);
/** A Python `int` as a signed 16-bit integer. It fails if the value does not fit. */
export const REPY_CastS16 = integerCaster("S16", signed(16));

/** A Python `int` from an unsigned 32-bit integer. */
export const REPY_CreateU32 = integerCreator("U32", unsigned(32));
/** {@link REPY_CreateU32}, as a single-use handle. */
export const REPY_CreateU32_SUH = singleUse(REPY_CreateU32);
/** A Python `int` as an unsigned 32-bit integer. It fails if the value does not fit. */
export const REPY_CastU32 = integerCaster("U32", unsigned(32));

/** A Python `int` from a signed 32-bit integer. */
export const REPY_CreateS32 = integerCreator("S32", signed(32));
/** {@link REPY_CreateS32}, as a single-use handle. */
export const REPY_CreateS32_SUH = singleUse(REPY_CreateS32);
/** A Python `int` as a signed 32-bit integer. It fails if the value does not fit. */
export const REPY_CastS32 = integerCaster("S32", signed(32));

/** A Python `int` from an unsigned 64-bit integer. */
export const REPY_CreateU64 = integerCreator("U64", unsigned(64));
/** {@link REPY_CreateU64}, as a single-use handle. */
export const REPY_CreateU64_SUH = singleUse(REPY_CreateU64);
/** A Python `int` as an unsigned 64-bit integer. It fails if the value does not fit. */
export const REPY_CastU64 = bigIntCaster("U64", unsigned(64));

/** A Python `int` from a signed 64-bit integer. */
export const REPY_CreateS64 = integerCreator("S64", signed(64));
/** {@link REPY_CreateS64}, as a single-use handle. */
export const REPY_CreateS64_SUH = singleUse(REPY_CreateS64);
/** A Python `int` as a signed 64-bit integer. It fails if the value does not fit. */
export const REPY_CastS64 = bigIntCaster("S64", signed(64));

/** A Python `int` from a game address. */
export const REPY_CreatePtr = integerCreator("Ptr", unsigned(32));
/** {@link REPY_CreatePtr}, as a single-use handle. */
export const REPY_CreatePtr_SUH = singleUse(REPY_CreatePtr);
/** A Python `int` as a game address. It fails if the value does not fit. */
export const REPY_CastPtr = integerCaster("Ptr", unsigned(32));

/** A Python `float`, rounded to single precision. */
export const REPY_CreateF32 = floatCreator("F32", Math.fround);
/** {@link REPY_CreateF32}, as a single-use handle. */
export const REPY_CreateF32_SUH = singleUse(REPY_CreateF32);
/** A Python number, rounded to single precision. */
export const REPY_CastF32 = floatCaster("F32", Math.fround);

/** A Python `float`. */
export const REPY_CreateF64 = floatCreator("F64", Number);
/** {@link REPY_CreateF64}, as a single-use handle. */
export const REPY_CreateF64_SUH = singleUse(REPY_CreateF64);
/** A Python number as a double. */
export const REPY_CastF64 = floatCaster("F64", Number);

/** A Python `str` from text or UTF-8 bytes, up to the first zero. */
export const REPY_CreateStr = creator("Str", (py, text: CString) => py.cStr(text));
/** {@link REPY_CreateStr}, as a single-use handle. */
export const REPY_CreateStr_SUH = singleUse(REPY_CreateStr);
/** A Python `str` from exactly `length` UTF-8 bytes, zeros included. */
export const REPY_CreateStrN = creator("StrN", (py, text: CString, length: number) => py.cStr(text, length));
/** {@link REPY_CreateStrN}, as a single-use handle. */
export const REPY_CreateStrN_SUH = singleUse(REPY_CreateStrN);
/** A Python `str`, or UTF-8 `bytes`, as a string. There is nothing to free. */
export const REPY_CastStr = caster("Str", null, (py, object) =>
  Buffer.from(stringBytes(py, object)).toString(),
);

/** Python `bytes`, up to the first zero. */
export const REPY_CreateByteStr = creator("ByteStr", (py, bytes: CString) => py.bytes(py.cBytes(bytes)));
/** {@link REPY_CreateByteStr}, as a single-use handle. */
export const REPY_CreateByteStr_SUH = singleUse(REPY_CreateByteStr);
/** Python `bytes` of exactly this length, zeros included. */
export const REPY_CreateByteStrN = creator("ByteStrN", (py, bytes: CString, length: number) =>
  py.bytes(py.cBytes(bytes, length)),
);
/** {@link REPY_CreateByteStrN}, as a single-use handle. */
export const REPY_CreateByteStrN_SUH = singleUse(REPY_CreateByteStrN);
/** A copy of a buffer's bytes, or of a `str` as UTF-8, without a terminator. */
export const REPY_CastByteStr = caster("ByteStr", null, stringBytes);
