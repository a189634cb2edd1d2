import { request } from "node:http";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { pluginCode } from "../../host/studio/plugin-code.ts";
import { ROWS } from "../layout/support.ts";
import { vanilla } from "../rom/synthetic-rom.ts";
import { plugin, startHost } from "../support/host.ts";
import { startStudio } from "./support.ts";

const MOODY =
  plugin(`const { config } = definePlugin({ config: { mood: { type: "enum", options: ["glad", "cross"] } } });
  replace(1, config.mood);`);

/** `fetch` would not send these headers. */
const statusOf = (port, method, path, headers = {}) =>
  new Promise((resolve, reject) => {
    request({ host: "127.0.0.1", port, method, path, headers, agent: false }, (response) => {
      resolve(response.statusCode);
      response.destroy();
    })
      .on("error", reject)
      .end();
  });

test("a foreign Host or Origin is refused on every kind of route, and changes nothing", async () => {
  const { port, text } = await startStudio({ "a.ts": MOODY });
  const routes = [
    ["GET", "/"],
    ["GET", "/api/studio/status"],
    ["GET", "/api/studio/notices"],
    ["POST", "/api/studio/option?plugin=a&option=mood&value=cross"],
  ];
  const foreign = [{ host: `other.test:${port}` }, { origin: "http://other.test" }, { origin: "null" }];
  for (const [method, path] of routes)
    for (const headers of foreign) expect(await statusOf(port, method, path, headers)).toBe(403);
  expect(await text(1)).toBe("glad");

  const own = { host: `localhost:${port}`, origin: `http://localhost:${port}` };
  for (const [method, path] of routes) expect(await statusOf(port, method, path, own)).toBe(200);
  expect(await text(1)).toBe("cross");
});

test("the page may load only its own files, and nothing else is served", async () => {
  const { url, port } = await startStudio({ "a.ts": MOODY });
  expect((await fetch(url)).headers.get("content-security-policy")).toContain("default-src 'self'");
  for (const path of ["/a.ts", "/../package.json", "/api/studio/option?plugin=a&option=mood&value=cross"])
    expect(await statusOf(port, "GET", path)).toBe(404);
});

test("whatever a route is asked, it answers or refuses with a remedy", async () => {
  const { url } = await startStudio({ "a.ts": MOODY });
  const route = fc.constantFrom(
    "GET plugin",
    "GET notes",
    "GET code",
    "POST play",
    "POST option",
    "POST show",
  );
  const key = fc.constantFrom("id", "serial", "plugin", "option", "value", "state", "step", "resume");
  const likely = fc.constantFrom(
    "1",
    "a",
    "mood",
    "next",
    "2",
    "-1",
    "0xFFFF",
    "day=9",
    "form=zora",
    "a:b",
    "constructor",
  );
  const query = fc.array(fc.tuple(key, fc.oneof(likely, fc.string())), { maxLength: 5 });
  const property = fc.asyncProperty(route, query, fc.boolean(), async (name, pairs, known) => {
    const [method, path] = name.split(" ");
    const search = new URLSearchParams(known ? [["id", "1"], ["plugin", "a"], ...pairs] : pairs);
    const response = await fetch(`${url}/api/studio/${path}?${search}`, { method });
    const body = await response.json();
    if (!response.ok) expect(body).toMatchObject({ message: expect.any(String), remedy: expect.any(String) });
  });
  await fc.assert(property, { seed: 64, numRuns: 300 });
});

test("with no page open, a save costs the studio nothing", async () => {
  const { host, write, text, linter } = await startStudio({ "a.ts": plugin('replace(1, "One.");') });
  const asked = [vi.spyOn(host, "request"), vi.spyOn(host, "locate"), vi.spyOn(host, "plugins", "get")];
  write({ "a.ts": plugin('replace(1, "Two."); replace(2, "New.");') });
  await expect.poll(() => host.table.get(2)).toBeDefined();
  await linter.settled();
  for (const spy of asked) expect(spy).not.toHaveBeenCalled();
  expect(await text(1)).toBe("Two.");
});

test("copied code registers the very bytes that were copied", async () => {
  const awkward = ['"\\${`%s|41\x1e\x48\x25', "\x1f\x00\xbf\x1f\xbf\x00", "\x9d\xac\xb0"].map((text) =>
    vanilla(text),
  );
  const messages = [...awkward, ...ROWS.map(({ hex }) => new Uint8Array(Buffer.from(hex, "hex")))];
  const files = Object.fromEntries(messages.map((bytes, id) => [`copies/${id}.ts`, pluginCode(id, bytes)]));
  const index = messages.map((_, id) => `import "./${id}.ts";`).join("\n");
  const { show } = await startHost({ ...files, "copies/index.ts": index }, { watch: false });
  for (const [id, bytes] of messages.entries()) expect((await show(id)).bytes).toEqual(bytes);
});
