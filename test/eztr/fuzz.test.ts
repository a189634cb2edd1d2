import fc from "fast-check";
import { expect, test } from "vitest";
import * as eztr from "../../sdk/eztr/index.ts";
import { formatContent } from "../../sdk/eztr/printf/format.ts";
import { findEnd } from "../../sdk/text/codes.ts";
import { fuzz } from "../support/fuzz.ts";
import { collectWarnings, failure, garbage, printed } from "./helpers.ts";

collectWarnings();

const source = fc.oneof(garbage, fc.uint8Array(), fc.uint8Array({ minLength: 1260, maxLength: 1300 }));
const size = fc.oneof(fc.integer({ min: -2, max: 20 }), fc.integer({ min: 1260, max: 1300 }), fc.double());

test("any format gives terminated content or an EztrError", () => {
  const args = fc.array(
    fc.oneof(garbage, fc.integer({ min: -300, max: 300 }), fc.uint8Array(), fc.anything()),
  );
  fuzz(fc.tuple(source, args, fc.boolean()), 3000, ([format, values, pipes]) => {
    failure(() => expect(findEnd(formatContent(format, values, { pipes }))).not.toBe(-1));
  });
});

test("whatever is copied into a buffer, it keeps a terminator and can be dumped", () => {
  const steps = {
    bufferCopy: (buf, text) => eztr.EZTR_MsgBuffer_Copy(buf, text),
    bufferNCopy: (buf, text, count) => eztr.EZTR_MsgBuffer_NCopy(buf, text, count),
    nCopy: (buf, text, count) => eztr.EZTR_MsgSContent_NCopy(buf.data.content, text, count),
    cat: (buf, text) => eztr.EZTR_MsgSContent_Cat(buf.data.content, text),
    nCat: (buf, text, count) => eztr.EZTR_MsgSContent_NCat(buf.data.content, text, count),
    snprintf: (buf, text, count) => eztr.EZTR_MsgSContent_Snprintf(buf.data.content, count, "%m", text),
  };
  const step = fc.tuple(fc.constantFrom(...Object.keys(steps)), source, size);
  fuzz(fc.array(step, { minLength: 1, maxLength: 5 }), 500, (run) => {
    const buf = eztr.EZTR_MsgBuffer_Create();
    for (const [name, text, count] of run) {
      failure(() => steps[name](buf, text, count));
      expect(findEnd(buf.data.content)).not.toBe(-1);
    }
    expect(printed({}, () => eztr.EZTR_MsgBuffer_PrintCCode(1, buf))).toContain("EZTR_Basic_ReplaceText(");
  });
});
