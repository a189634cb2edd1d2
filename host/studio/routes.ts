import { unwatchFile, watchFile } from "node:fs";
import { EztrError } from "../../sdk/errors.ts";
import { formatId } from "../../sdk/text/ids.ts";
import type { Bridge } from "../bridge/bridge.ts";
import { FLAG_KEYS, newGame, readState, STATE_KEYS } from "../game/state.ts";
import type { Host } from "../host.ts";
import { type Exchange, type Handler, sendJson } from "../http/server.ts";
import type { Linter } from "../lint/linter.ts";
import { without } from "../lint/report.ts";
import { resolveId } from "../messages/reference.ts";
import type { Problem } from "../problems/problem.ts";
import { loadExtracted, romCacheFile } from "../rom/cache.ts";
import { packRecords } from "../rom/records.ts";
import { type Answers, API_PATH, type Notes, type Step } from "./api.ts";
import { Conversations } from "./conversations.ts";
import { Feed } from "./feed.ts";
import { Notices } from "./notices.ts";
import { pluginCode } from "./plugin-code.ts";
import { buildSite, type SiteFile } from "./site.ts";
import { pluginMessages, statusOf, toBase64, worstProblems } from "./status.ts";

/** The page may load nothing from elsewhere, run no inline script, and stand in no other site's frame. */
const PAGE_POLICY = "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
const MAX_STEPS = 500;
const MAX_FAULTS = 100;
const ROM_POLL_MS = 500;

type Routes = {
  readonly [Name in keyof Answers]: (query: URLSearchParams) => Answers[Name] | Promise<Answers[Name]>;
};

function parseSteps(steps: readonly string[]): Step[] {
  if (steps.length > MAX_STEPS || !steps.every((step) => /^(next|[0-2])$/.test(step))) {
    throw new EztrError(
      "bad-steps",
      `The studio plays up to ${MAX_STEPS} choices and presses.`,
      "Start again.",
    );
  }
  return steps.map((step) => (step === "next" ? step : Number(step)));
}

/** The studio's side of `eztr dev`: the page, what it asks for, and word of every change. */
export class Studio {
  readonly #host: Host;
  readonly #linter: Linter;
  readonly #bridge: Bridge | undefined;
  readonly #notices = new Notices();
  readonly #feed = new Feed();
  readonly #routes: Routes;
  readonly #romFile = romCacheFile();
  /** The latest since the last save. The bridge's are kept nowhere else. */
  #faults: Problem[] = [];
  #site: Promise<Map<string, SiteFile>> | undefined;

  constructor(host: Host, linter: Linter, bridge?: Bridge) {
    this.#host = host;
    this.#linter = linter;
    this.#bridge = bridge;
    this.#routes = this.#makeRoutes(new Conversations(host, this.#feed.vanilla));

    const notices = this.#notices;
    host.on("reload", ({ plugins, milliseconds }) => {
      this.#faults = [];
      notices.post({ type: "reload", plugins, milliseconds });
    });
    host.on("fault", (problem) => this.#onFault(problem));
    linter.on("done", () => notices.post({ type: "linted" }));
    linter.on("change", () => notices.post({ type: "problems" }));
    bridge?.on("connect", () => notices.post({ type: "game" }));
    bridge?.on("disconnect", () => notices.post({ type: "game" }));
    bridge?.on("message", (message) => {
      this.#feed.add(message);
      notices.post({ type: "feed" });
    });
    // Polling, because the file's folder may not exist before the first `eztr extract`.
    watchFile(this.#romFile, { interval: ROM_POLL_MS, persistent: false }, this.#romChanged);
  }

  /** For the HTTP server, which has refused foreign requests by now. */
  readonly routes: Handler = (exchange) =>
    exchange.url.pathname.startsWith(API_PATH) ? this.#answer(exchange) : this.#serveFile(exchange);

  close(): void {
    unwatchFile(this.#romFile, this.#romChanged);
  }

  get #problems(): Problem[] {
    const known = [...this.#host.problems, ...this.#linter.problems];
    return this.#faults.length === 0 ? known : [...known, ...without(this.#faults, known)];
  }

  #onFault(problem: Problem): void {
    if (problem.code === "game-busy") {
      // It answers "Show in game", and is over as soon as it is said.
      this.#notices.post({ type: "busy", text: `${problem.message} ${problem.remedy}` });
      return;
    }
    if (this.#faults.push(problem) > MAX_FAULTS) this.#faults.shift();
    this.#notices.post({ type: "problems" });
  }

  #makeRoutes(conversations: Conversations): Routes {
    const host = this.#host;
    const idIn = (query: URLSearchParams): number => resolveId(host.table, query.get("id") ?? "");
    return {
      "GET setup": () => ({
        folder: host.folder,
        stateKeys: STATE_KEYS,
        flagKeys: FLAG_KEYS,
        newGame: readState(newGame()),
      }),
      "GET status": () => statusOf(host, this.#problems, this.#bridge?.connected ?? false),
      "GET problems": () => worstProblems(this.#problems),
      "GET plugin": (query) => pluginMessages(host, query.get("plugin") ?? ""),
      "GET written": () =>
        host.table.entries
          .filter(({ dynamic }) => dynamic)
          .map((entry) => [entry.id, this.#linter.writtenBy(entry).map(toBase64)]),
      "GET notes": (query) => this.#notesOn(query.getAll("id").map((id) => resolveId(host.table, id))),
      "GET rom": () =>
        host.rom ? { messages: toBase64(packRecords(host.rom.messages)), art: toBase64(host.rom.art) } : null,
      "GET feed": () => this.#feed.items,
      "GET code": (query) => this.#codeFor(idIn(query), query.get("serial")),
      "POST play": (query) =>
        conversations.play({
          start: idIn(query),
          state: query.getAll("state"),
          steps: parseSteps(query.getAll("step")),
          resume: query.get("resume") ?? undefined,
        }),
      "POST option": async (query) => {
        await host.setOption(query.get("plugin") ?? "", query.get("option") ?? "", query.get("value") ?? "");
        return null;
      },
      "POST show": (query) => {
        if (this.#bridge?.show(idIn(query))) return null;
        throw new EztrError("no-game", "The game is not connected.", "Start it first.");
      },
    };
  }

  async #answer({ request, response, url }: Exchange): Promise<boolean> {
    const name = `${request.method ?? ""} ${url.pathname.slice(API_PATH.length)}`;
    if (name === "GET notices") this.#notices.subscribe(response);
    else if (name in this.#routes)
      sendJson(response, await this.#routes[name as keyof Routes](url.searchParams));
    else return false;
    return true;
  }

  async #serveFile({ request, response, url }: Exchange): Promise<boolean> {
    if (request.method !== "GET" || url.pathname.startsWith("/api/")) return false;
    const site = await (this.#site ??= buildSite());
    const file = site.get(url.pathname.slice(1) || "index.html");
    if (file)
      response
        .writeHead(200, { "content-type": file.type, "content-security-policy": PAGE_POLICY })
        .end(file.body);
    return file !== undefined;
  }

  #notesOn(ids: readonly number[]): Promise<Notes[]> {
    const problems = this.#problems;
    return Promise.all(
      ids.map(async (id) => {
        const entry = this.#host.table.get(id);
        const place = entry && (await this.#host.locate(entry));
        return { id, place, problems: worstProblems(problems.filter((problem) => problem.id === id)) };
      }),
    );
  }

  /** For an item of the feed, or else for the vanilla message. */
  #codeFor(id: number, serial: string | null): string {
    const message =
      serial === null
        ? (this.#host.rom?.messages.get(id) ?? this.#feed.vanilla.get(id))
        : this.#feed.bytesOf(Number(serial));
    if (message) return pluginCode(id, message);
    const remedy = "Run `eztr extract`, or open the message in the running game.";
    throw new EztrError("unknown-message", `The text of ${formatId(id)} is not known.`, remedy);
  }

  /** Takes up what `eztr extract` has just written from another terminal. */
  readonly #romChanged = (): void => {
    void loadExtracted().then((rom) => {
      if (!rom && !this.#host.rom) return;
      this.#host.rom = rom;
      this.#linter.refresh();
      this.#notices.post({ type: "rom" });
    });
  };
}
