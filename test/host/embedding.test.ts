import { startHost } from "eztr-ts/host";
import { expect, onTestFinished, test } from "vitest";
import { tempFolder, writeFiles } from "../support/folders.ts";
import { plugin } from "../support/host.ts";

const shop = (greeting: string) =>
  plugin(`
    const { config } = definePlugin({ config: { item: { type: "string", default: "plums" } } });
    replace(1, ({ form }) => "${greeting}, " + form + ". Buy " + config.item + ".");`);

test("an embedded host lists, shows, checks and reloads", async () => {
  const plugins = tempFolder({ "shop.ts": shop("Hello") });
  const host = await startHost({ plugins, watch: true });
  onTestFinished(() => host.close());
  const events = [];
  host.on("reload", (event) => events.push(event.plugins));
  host.on("fault", ({ code }) => events.push(code));
  const stopListening = host.on("request", (event) => events.push(event));

  expect(host.plugins).toMatchObject([{ id: "shop", state: "running" }]);
  expect(host.list()).toMatchObject([{ id: 1, plugin: "shop", dynamic: true }]);
  expect((await host.show(1, { form: "deku" })).text).toBe("Hello, deku. Buy plums.");
  stopListening();
  await expect(host.show("0x0002")).rejects.toThrow("No plugin supplies 0x0002");
  expect(await host.check()).toEqual([]);

  await host.setOption("shop", "item", "figs");
  expect((await host.show(1)).text).toBe("Hello, human. Buy figs.");
  writeFiles(plugins, { "shop.ts": shop('"') });
  await expect.poll(() => host.problems).toMatchObject([{ code: "syntax-error", plugin: "shop" }]);
  expect(events).toEqual([{ id: 1, plugin: "shop" }, ["shop"], ["shop"], "syntax-error"]);
});
