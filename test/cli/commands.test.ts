import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { eztr } from "../support/cli.ts";
import { tempFolder } from "../support/folders.ts";
import { plugin } from "../support/host.ts";

const SHOP = plugin(`const { config } = definePlugin({ config: { word: { type: "string", default: "Hi" } } });
  console.log("chatter"); process.stdout.write("more chatter");
  replace(0x061b, ({ form }) => \`\${config.word}, \${form}\`); message("sign", "Open");`);

const inProject = (args, files = {}) =>
  eztr(args, { cwd: tempFolder({ "plugins/shop.ts": SHOP, ...files }) });

describe("list", () => {
  test("prints data on stdout, and plugins' output on stderr", async () => {
    const { code, json, stderr } = await inProject(["list", "--json"]);
    expect([code, json()]).toMatchObject([
      0,
      [
        { id: 0x061b, plugin: "shop", hex: "0000feffffffffffffffffbf", dynamic: true },
        {
          id: 0x4e1f,
          plugin: "shop",
          handle: "sign",
          hex: "0000feffffffffffffffff4f70656ebf",
          dynamic: false,
        },
      ],
    ]);
    expect(stderr).toMatch(/\[shop\] chatter\n.*\[shop\] more chatter/);
  });

  test("lists what loaded, shows the broken line, and exits with 1", async () => {
    const { code, stdout, stderr } = await inProject(["list"], { "plugins/bad.ts": "\n  const = 1;" });
    expect([code, stdout]).toEqual([1, expect.stringContaining("0x4E1F  shop:sign  Open")]);
    expect(stderr).toContain(
      `${join("plugins", "bad.ts")}:2:9\n  2 | const = 1;\n    |       ^\n  Fix the code`,
    );
  });

  test("survives a plugin that kills the whole process", async () => {
    const killer = "for (const end = Date.now() + 900; Date.now() < end; ); process._kill(process.pid, 9);";
    const { code, json, stderr } = await inProject(["list", "--json"], { "plugins/bad.ts": killer });
    expect([code, json().length]).toEqual([1, 2]);
    expect(stderr).toContain("[crash] bad:");
  });
});

describe("show", () => {
  test("takes state and options, and draws a picture", async () => {
    const png = join(tempFolder(), "box.png");
    const { code, json } = await inProject([
      "show",
      "1563",
      "--json",
      "--state",
      "form=zora",
      "--config",
      "shop.word=a=b",
      "--png",
      png,
    ]);
    expect([code, json()]).toMatchObject([
      0,
      { id: 0x061b, plugin: "shop", text: "a=b, zora", boxes: [{ boxY: 142 }] },
    ]);
    expect(readFileSync(png).subarray(1, 4).toString()).toBe("PNG");
  });

  test("dumps the vanilla message when asked", async () => {
    const { stderr } = await inProject(["show", "0x061B", "--dump", "on", "--dump-style", "typescript"]);
    expect(stderr).toContain("EZTR_Basic_ReplaceText(");
  });
});

test.each([
  [["show", "5"], 1, "No plugin supplies 0x0005."],
  [["show", "shop:nope"], 1, 'has no handle "nope"'],
  [["list", "--plugins", "absent"], 1, "no such plugin or plugins folder"],
  [["show", "5", "--config", "shop.colour=red"], 1, 'no option "colour"'],
  [["show", "banana"], 2, "not a message ID"],
  [["show", "1", "--state", "form=cat"], 2, "goron"],
  [["list", "--config", "word"], 2, "plugin.option=value"],
  [["list", "--nope"], 2, "unknown option"],
  [["nope"], 2, "unknown command"],
])("%j exits with %i", async (args, expected, complaint) => {
  const { code, stdout, stderr } = await inProject(args);
  expect([code, stdout, stderr]).toEqual([expected, "", expect.stringContaining(complaint)]);
});
