import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { PALETTES, BOX_TYPES } from "../../host/layout/generated/boxes.ts";
import { saveExtracted } from "../../host/rom/cache.ts";
import { extractRom } from "../../host/rom/extract.ts";
import { Game } from "../bridge/game.ts";
import { syntheticRom, vanilla } from "../rom/synthetic-rom.ts";
import { startDev } from "../support/cli.ts";
import { tempFolder, writeFiles } from "../support/folders.ts";
import { plugin } from "../support/host.ts";
import { startStudio, useBrowser } from "./support.ts";

const open = useBrowser();
const [RED, GREEN] = PALETTES[BOX_TYPES[0].palette];

async function studioWith(files, place = "") {
  const studio = await startStudio(files);
  return { ...studio, ...(await open(`${studio.url}/${place}`)) };
}

const tale = (secret = "It is in the well.") =>
  plugin(`
    const secret = message("secret", "${secret}");
    const refusal = message("refusal", "Suit yourself.");
    const offer = message("offer", "Hear a secret?", { choices: { Yes: secret, No: refusal } });
    replace(0x10, "Psst.", { next: offer });
    replace(0x20, "Good day.");`);
const TO_THE_OFFER = ["Psst.", "Hear a secret? Yes No"];

describe("saving", () => {
  test("under eztr dev changes the picture in place, and the page outlives the host", async () => {
    const sign = (colour, word) => ({
      "sign.ts": plugin(`replace(0x10, text\`A \${${colour}("${word}")} sign.\`);`),
    });
    const folder = tempFolder(sign("red", "rusty"));
    const dev = await startDev(["--plugins", folder]);
    const { page, said, pixels, listed } = await open(dev.url);
    await expect.poll(said).toEqual(["A rusty sign."]);
    expect([(await pixels(RED)) > 0, await pixels(GREEN)]).toEqual([true, 0]);
    const canvas = await page.locator("canvas").elementHandle();
    // Counts the frames in which the canvas is gone or blank.
    await canvas.evaluate((element) => {
      window.blankFrames = 0;
      const look = () => {
        if (!element.isConnected || element.getContext("2d").getImageData(9, 9, 1, 1).data[3] === 0)
          window.blankFrames++;
        requestAnimationFrame(look);
      };
      look();
    });

    writeFiles(folder, sign("green", "mossy"));
    await expect.poll(said).toEqual(["A mossy sign."]);
    await expect.poll(listed).toEqual(["0x0010 sign A mossy sign."]);
    expect([await pixels(RED), (await pixels(GREEN)) > 0]).toEqual([0, true]);

    dev.child.kill();
    await dev.closed;
    await page.getByText("Waiting for eztr dev").waitFor();
    writeFiles(folder, sign("red", "new"));
    await startDev(["--plugins", folder, "--port", new URL(dev.url).port]);
    await expect.poll(said).toEqual(["A new sign."]);
    await expect.poll(listed).toEqual(["0x0010 sign A new sign."]);
    expect(await page.evaluate(() => window.blankFrames)).toBe(0);
  });

  test("a broken file shows its error over the last good preview, until it is mended", async () => {
    const { page, said, write, folder } = await studioWith({ "sign.ts": plugin('replace(1, "Good.");') });
    await expect.poll(said).toEqual(["Good."]);

    write({ "sign.ts": plugin('\n\nreplace(1, "Bad." oops);') });
    const alert = page.getByRole("alert").filter({ hasText: "last good version" });
    expect(await alert.locator("mark").innerText()).toBe("oops");
    const href = await alert.getByRole("link", { name: "sign.ts:3" }).getAttribute("href");
    const path = join(folder, "sign.ts").replaceAll("\\", "/").replace(/^\//, "");
    expect(decodeURIComponent(href)).toBe(`vscode://file/${path}:3:19`);
    expect(await said()).toEqual(["Good."]);

    write({ "sign.ts": plugin('replace(1, "Mended.");') });
    await alert.waitFor({ state: "detached" });
    await expect.poll(said).toEqual(["Mended."]);
  });

  test("the plugin that an empty studio suggests works", async () => {
    const { page, said, write } = await studioWith({});
    write({ "hello.ts": await page.locator(".empty pre").innerText() });
    await expect.poll(said).toEqual(["Hello, world!"]);
  });
});

describe("the controls", () => {
  test("run a callback again, and the address keeps them", async () => {
    const { page, said } = await studioWith({
      "a.ts": plugin(`replace(1, ({ form, mask, day, night, rupees }) =>
        text\`\${form} \${mask} \${day} \${String(night)} \${rupees} \${playerName} \${String(CHECK_QUEST_ITEM(QUEST_SONG_TIME))}\`);`),
    });
    await expect.poll(said).toEqual(["human none 1 false 0 {NAME} false"]);
    await page.getByRole("radio", { name: "Deku" }).check();
    await expect.poll(said).toEqual(["deku deku 1 false 0 {NAME} false"]);

    await page.getByRole("radio", { name: "Human" }).check();
    await page.getByLabel("Mask").selectOption("bunny");
    await page.getByLabel("Day").fill("3");
    await page.getByLabel("Time").fill("22:30");
    await page.getByLabel("Rupees", { exact: true }).fill("42");
    await page.getByLabel("Flags and items").fill("QUEST_SONG_TIME");
    await page.keyboard.press("Enter");
    await expect.poll(said).toEqual(["human bunny 3 true 42 {NAME} true"]);
    await page.reload();
    await expect.poll(said).toEqual(["human bunny 3 true 42 {NAME} true"]);
    await page.getByRole("button", { name: "Reset" }).click();
    await expect.poll(said).toEqual(["human none 1 false 0 {NAME} false"]);
  });

  test("draw the player's name, and take back a state that the game cannot have", async () => {
    const { page, said, pixels } = await studioWith(
      { "a.ts": plugin('replace(1, text`${red(playerName)}`); replace(2, "Two.");') },
      "#0x0001?QUEST_SONG_TIM=true",
    );
    expect(await page.getByRole("alert").innerText()).toContain("Did you mean QUEST_SONG_TIME");
    await expect.poll(said).toEqual(["{NAME}"]);
    const short = await pixels(RED);
    await page.getByRole("textbox", { name: "Name" }).fill("LinkLink");
    await expect.poll(() => pixels(RED)).toBeGreaterThan(short * 1.5);
    expect(await page.getByRole("alert").count()).toBe(0);
  });

  test("set a plugin's options", async () => {
    const { page, said } = await studioWith({
      "a.ts": plugin(`const { config } = definePlugin({ config: {
          mood: { type: "enum", options: ["glad", "cross"] },
          pet: { type: "string", default: "cat" },
          legs: { type: "number", min: 0, max: 8, default: 4 },
        } });
        replace(1, text\`A \${config.mood} \${config.pet} on \${config.legs} legs.\`);`),
    });
    await page.getByLabel("mood").selectOption("cross");
    await page.getByRole("textbox", { name: "pet" }).clear();
    await page.getByRole("textbox", { name: "pet" }).pressSequentially("old goose");
    await page.getByRole("spinbutton", { name: "legs" }).fill("2");
    await expect.poll(said).toEqual(["A cross old goose on 2 legs."]);
  });
});

describe("a conversation", () => {
  test("is played by mouse, and a save keeps the place", async () => {
    const { page, said, write } = await studioWith({ "tale.ts": tale() });
    await page.getByRole("button", { name: "Continue to" }).click();
    await page.getByRole("button", { name: "No", exact: true }).click();
    await expect.poll(said).toEqual([...TO_THE_OFFER, "Suit yourself."]);
    await page.getByRole("button", { name: "Yes", exact: true }).click();
    await expect.poll(said).toEqual([...TO_THE_OFFER, "It is in the well."]);

    write({ "tale.ts": tale("It is up the tree.") });
    await expect.poll(said).toEqual([...TO_THE_OFFER, "It is up the tree."]);
    write({ "tale.ts": plugin('replace(0x10, "Cut short.");') });
    await expect.poll(said).toEqual(["Cut short."]);
    write({ "tale.ts": tale() });
    await expect.poll(said).toEqual([...TO_THE_OFFER, "It is in the well."]);
  });

  test("is played by keyboard, however slow the host", async () => {
    const { page, said, press } = await studioWith({ "tale.ts": tale() });
    await expect.poll(said).toEqual(["Psst."]);
    let release;
    const held = new Promise((resolve) => (release = resolve));
    await page.route("**/play?*", (route) => held.then(() => route.continue()));
    await press("Enter", "ArrowDown", "Enter");
    release();
    await expect.poll(said).toEqual([...TO_THE_OFFER, "Suit yourself."]);

    await press("Backspace", "1", "Enter");
    await page.getByText("The box closes.").waitFor();
    expect(await said()).toEqual([...TO_THE_OFFER, "It is in the well."]);
    await press("r");
    await expect.poll(said).toEqual(["Psst."]);
    await press("Escape", "ArrowDown");
    await expect.poll(said).toEqual(["Good day."]);
    await press("/", ..."suit", "Enter");
    await expect.poll(said).toEqual(["Suit yourself."]);
  });

  test("that plugins never let go of is named", async () => {
    const { page } = await studioWith({
      "a.ts": plugin('replace(1, "Again."); onMessageOpen(() => continueMessage(1));'),
    });
    await page.getByText("without waiting for the player").waitFor();
  });
});

describe("the list", () => {
  test("is searched by text, ID, plugin and handle, and by what a callback writes", async () => {
    const { page, listed, search } = await studioWith({
      "inn.ts": plugin(`replace(0x061b, "The café is shut.");
        replace(0x0700, ({ form }) => (form === "zora" ? "Mind the puddles." : "Wipe your feet."));`),
      "farm.ts": plugin('message("cow_talk", "Moo.");'),
    });
    const finds = async (words, ...rows) => {
      await search(words);
      await expect.poll(listed).toEqual(rows.map((row) => expect.stringContaining(row)));
    };
    for (const words of ["CAFE", "shut the", "0x061b", "61B", "1563"])
      await finds(words, "The café is shut.");
    await finds("inn", "0x061B", "Wipe your feet.");
    await finds("farm:cow", "Moo.");
    await finds("puddles", "Mind the puddles.");
    await finds("(.*");
    await page.getByText("Nothing found").waitFor();
  });

  test("of 10,000 has only the rows in sight, and stays where it is on a save", async () => {
    const many = (word) => ({
      "many.ts": plugin(`for (let id = 0; id < 10000; id++) replace(id, \`${word} \${id}.\`);`),
    });
    const { page, listed, said, search, write } = await studioWith(many("Line"));
    await page.getByText("10,000 messages").waitFor();
    await page.getByRole("listbox").evaluate((list) => list.scrollTo(0, list.scrollHeight));
    await expect.poll(async () => (await listed()).at(-1)).toBe("0x270F many Line 9999.");
    expect((await listed()).length).toBeLessThan(50);

    write(many("Verse"));
    await expect.poll(async () => (await listed()).at(-1)).toBe("0x270F many Verse 9999.");
    await search("verse 7777.");
    await page.getByRole("option", { name: "Verse 7777." }).click();
    await expect.poll(said).toEqual(["Verse 7777."]);
  });
});

test("problems quote the source, mark the overflow and lead to the state that shows them", async () => {
  const { page, said, view, write } = await studioWith({
    "wide.ts": plugin(`replace(1, "Fine.");
replace(2, ({ form }) => (form === "goron" ? "W".repeat(30) : "Slim."), { wrap: false });`),
  });
  await view("Problems");
  const card = page.locator(".problem", { hasText: "line-too-wide" });
  expect(await card.locator("pre").innerText()).toContain("replace(2, ");
  await page.getByLabel("Open files in").selectOption("WebStorm");
  await expect
    .poll(() => card.getByRole("link").getAttribute("href"))
    .toMatch(/^webstorm:.*wide\.ts&line=2&/);

  await card.getByRole("button", { name: "Preview in this state" }).click();
  await expect.poll(said).toEqual(["W".repeat(30)]);
  await page.getByText(/Line 1 is \d+ px too wide/).waitFor();
  write({ "wide.ts": plugin('replace(2, "Slim.");') });
  await view("Problems");
  await page.getByText("No problems").waitFor();
});

test("plugins are listed in order, with their state and conflicts", async () => {
  const { page, view } = await studioWith({
    "a.ts": plugin('replace(1, "A.");'),
    "b.ts": plugin('replace(1, "B.");'),
    "broken.ts": 'throw new Error("No turnips");',
    "off.ts": "",
    "eztr.json": JSON.stringify({ order: ["b", "a"], disabled: ["off"] }),
  });
  await view("Plugins");
  const cards = async () =>
    (await page.getByRole("listitem").allInnerTexts()).map((card) => card.replace(/\s+/g, " "));
  await expect
    .poll(cards)
    .toEqual([
      expect.stringMatching(/^1 b Running .*Wins over a at 0x0001/),
      expect.stringMatching(/^2 a Running .*Loses to b at 0x0001/),
      expect.stringMatching(/broken Failed to load .*No turnips/),
      expect.stringMatching(/off Disabled/),
    ]);
  await expect.poll(() => page.getByRole("img", { name: "Conflict" }).count()).toBe(2);
});

test("text is never markup, in any view", async () => {
  const markup = "<u id=x>hi</u>";
  const { page, said, listed, search, view, bridge } = await studioWith({
    "a.ts": plugin(`const markup = "${markup}";
      definePlugin({ name: markup, description: markup, config: { o: { type: "enum", name: markup, options: [markup] } } });
      replace(1, markup, { choices: { [markup]: close, No: close } });
      replace(2, () => { throw new Error("${markup}"); });`),
  });
  const staysText = async () => {
    await page.getByText(markup).first().waitFor();
    expect(await page.locator("u, #x").count()).toBe(0);
  };
  await expect.poll(said).toEqual([`${markup} ${markup} No`]);
  await search("<u");
  await expect.poll(listed).toEqual([expect.stringContaining(markup)]);
  await staysText();
  bridge.emit("message", { id: 3, vanilla: vanilla(markup), bytes: vanilla(markup) });
  for (const name of ["Problems", "Plugins", "Game"]) {
    await view(name);
    await page.getByRole("heading", { name, exact: true }).waitFor();
    await staysText();
  }
});

test("a ROM that is extracted meanwhile brings its art and its text", async () => {
  vi.stubEnv("EZTR_CACHE_DIR", tempFolder());
  onTestFinished(() => vi.unstubAllEnvs());
  const { page, said, pixels, listed, search, clipboard } = await studioWith({
    "a.ts": plugin('replace(0x0004, "A radish!", { icon: 0x4c });'),
  });
  const ICON_IN_THE_ROM = [0, 200, 40];
  await expect.poll(said).toEqual(["A radish!"]);
  expect(await pixels(ICON_IN_THE_ROM)).toBe(0);

  await saveExtracted(extractRom(syntheticRom()));
  await expect.poll(() => pixels(ICON_IN_THE_ROM)).toBeGreaterThan(1000);
  await expect.poll(() => said("Vanilla")).toEqual(["A turnip! It is still muddy."]);
  await search("turnip");
  await expect.poll(listed).toEqual(["0x0004 a was: A turnip! It is still muddy."]);

  await search("scaffold");
  await page.getByRole("option", { name: "0x061B" }).click();
  await expect.poll(said).toEqual(["The scaffold will not build itself."]);
  await page.getByRole("button", { name: "Copy as plugin code" }).click();
  await expect.poll(clipboard).toContain("The scaffold will not build itself.");
});

test("the game's messages are listed, copied as a plugin and shown again", async () => {
  const { page, said, view, clipboard, bridge, gameDir, write, show } = await studioWith({
    "a.ts": plugin('replace(1, "i".repeat(121), { wrap: false });'),
  });
  await view("Game");
  await page.getByText("The game is not connected").waitFor();
  const game = await Game.launch(gameDir);
  await game.connectTo(bridge);
  const fish = vanilla('"100%" fresh\x11\x01fish\x00!\x19', { icon: 0x14 });
  for (const bytes of [fish, vanilla("Sold out.")]) {
    game.rom.set(0x700, Buffer.from(bytes));
    await game.talk(0x700);
  }
  await expect
    .poll(() => page.locator(".spoken").allInnerTexts())
    .toEqual(["Sold out.", '"100%" fresh\nfish!']);

  const older = page.getByRole("listitem").last();
  await older.getByRole("button", { name: "Show in game" }).click();
  await game.playUntil(() => page.getByText("the game is in a conversation").count()).toBe(1);

  await older.getByRole("button", { name: "Copy as plugin code" }).click();
  await page.getByText("Copied 0x0700").waitFor();
  write({ "copy.ts": await clipboard() });
  await expect.poll(async () => (await show(0x700)).bytes).toEqual(fish);

  await game.close();
  await game.frame();
  await older.getByRole("button", { name: "Show in game" }).click();
  await game.playUntil().toBe('"100%" fresh\nfish!');

  // Without a ROM, what the game has loaded stands in for it.
  await older.getByRole("button", { name: "0x0700" }).click();
  await expect.poll(() => said("Vanilla")).toEqual(["Sold out."]);

  await game.talk(1);
  await view("Problems");
  await page.getByText("The game was given its own text instead.").waitFor();
});
