import { request } from "node:http";
import { expect, test } from "vitest";
import { eztr, spawnDev, startDev } from "../support/cli.ts";
import { tempFolder, writeFiles } from "../support/folders.ts";
import { plugin } from "../support/host.ts";

const greeting = (word) => plugin(`replace(1, ({ form }) => "${word} " + form);`);

const isAlive = (pid) => {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
};

test("serves messages over HTTP, follows saves, and refuses strangers", async () => {
  const folder = tempFolder({ "a.ts": greeting("Hello") });
  const { url, get, lines } = await startDev(["--plugins", folder]);
  expect(await get("/api/messages/0x0001?form=deku")).toMatchObject({
    id: 1,
    plugin: "a",
    text: "Hello deku",
  });

  writeFiles(folder, { "a.ts": `${greeting("Bye")} replace(2, "new");` });
  await expect.poll(async () => (await get("/api/messages/1")).text).toBe("Bye human");
  await expect
    .poll(() => lines.find(({ event }) => event === "reload"))
    .toMatchObject({ plugins: ["a"], added: [2] });

  const status = (path, headers = {}) =>
    new Promise((resolve) =>
      request(url + path, { headers }, (response) => resolve(response.resume().statusCode)).end(),
    );
  const statuses = await Promise.all([
    status("/api/messages/3"),
    status("/api/messages/a:none"),
    status("/api/messages/1?form=cat"),
    status("/api/messages/%E0"),
    status("/api/messages/1", { host: "example.com" }),
    status("/api/messages/1", { origin: "http://example.com" }),
  ]);
  expect(statuses).toEqual([404, 404, 400, 400, 403, 403]);

  const second = await eztr(["dev", "--plugins", folder, "--no-open", "--port", new URL(url).port]);
  expect([second.code, second.stderr]).toEqual([1, expect.stringContaining("is taken")]);
});

test("comes back on the same port when a plugin kills the host, and the next save revives the plugin", async () => {
  const killer = "for (const end = Date.now() + 500; Date.now() < end; ); process._kill(process.pid, 9);";
  const folder = tempFolder({
    "a.ts": greeting("Hello"),
    "bad.ts": plugin(`replace(2, () => { ${killer} }); replace(3, "stored");`),
  });
  const { get, lines } = await startDev(["--plugins", folder]);
  const text = (id) =>
    get(`/api/messages/${id}`).then(
      ({ text }) => text,
      () => undefined,
    );
  expect(await text(2)).toBeUndefined();
  await expect.poll(() => text(1)).toBe("Hello human");
  expect([await text(2), await text(3)]).toEqual(["(vanilla text of 0x0002)", "stored"]);
  expect(lines).toContainEqual(expect.objectContaining({ code: "crash", plugin: "bad" }));

  writeFiles(folder, { "bad.ts": plugin('replace(2, () => "mended");') });
  await expect.poll(() => text(2)).toBe("mended");
});

test.each(["SIGINT", "SIGKILL"])("leaves no host behind after %s", async (signal) => {
  const folder = tempFolder({ "a.ts": plugin('onCleanup(() => console.log("cleaned"));') });
  const { child, closed, lines } = await startDev(["--plugins", folder]);
  const { pid } = lines.find(({ msg }) => msg === "ready");
  child.kill(signal);
  await closed;
  await expect.poll(() => isAlive(pid)).toBe(false);
  expect(lines.at(-1)).toMatchObject({ plugin: "a", msg: "cleaned" });
});

test("in a terminal, shows what the user asks for, and again after each save", async () => {
  const ask = 'message("ask", "Well?", { choices: { Yes: 1, No: close } });';
  const folder = tempFolder({ "a.ts": plugin(`replace(1, ({ form }) => "Hello " + form); ${ask}`) });
  const { child, output, closed } = spawnDev(["--plugins", folder]);
  const sees = (text) => expect.poll(() => output.stdout, { timeout: 90_000 }).toContain(text);
  await sees("a loaded, with 2 messages");
  child.stdin.write("a:ask\npick 1\nform=goron\nbanana\n");
  for (const text of ["pick 2: No", "│ Hello human", "│ Hello goron", "not a message ID"]) await sees(text);
  writeFiles(folder, { "a.ts": greeting("Bye") });
  for (const text of ["a loaded: removed 0x4E1F (", "│ Bye goron"]) await sees(text);
  child.stdin.write("quit\n");
  expect(await closed).toBe(0);
});
