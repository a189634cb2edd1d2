import fc from "fast-check";
import { expect, test } from "vitest";
import { FolderSettings } from "../../host/plugins/settings.ts";
import { failure } from "../eztr/helpers.ts";
import { fuzz } from "../support/fuzz.ts";

function read(text) {
  const manifests = new Map([["a", { options: { mood: { type: "enum", options: ["calm"] } } }]]);
  return failure(() => new FolderSettings("eztr.json", Buffer.from(text)).check(manifests, {}));
}

test("any eztr.json gives settings, or an error that names the file", () => {
  const pieces = [
    ...'{{}}[]:,"\\\n',
    '"order"',
    '"config"',
    '"a"',
    '"mood"',
    '"__proto__"',
    "1",
    "null",
    "/*",
    "//",
  ];
  const soup = fc.array(fc.constantFrom(...pieces), { maxLength: 30 }).map((parts) => parts.join(""));
  const shaped = fc
    .dictionary(fc.constantFrom("order", "Disabled", "config", "version"), fc.jsonValue())
    .map((value) => JSON.stringify(value));
  fuzz(fc.oneof(soup, shaped, fc.uint8Array()), 2000, (text) => {
    expect(read(text)?.location?.file ?? "eztr.json").toBe("eztr.json");
  });
});

test.each(["[", '{"a":', "[1,", "[/**/"])("deep nesting with %s is refused", (opening) => {
  expect(read(opening.repeat(100_000))?.message).toMatch(/nested over 100 deep/);
});
