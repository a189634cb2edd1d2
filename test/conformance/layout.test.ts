import { expect, test } from "vitest";
import { layoutMessage } from "../../host/layout/layout.ts";
import { gameIn, ROWS } from "../layout/support.ts";

test.each(ROWS)("$id", ({ hex, state, boxes }) => {
  expect(layoutMessage(Buffer.from(hex, "hex"), gameIn(state))).toStrictEqual(boxes);
});
