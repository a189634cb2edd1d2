import type { ServerResponse } from "node:http";
import type { Notice } from "./api.ts";

const RECONNECT_MS = 500;

/** Tells open pages of changes, as server-sent events. */
export class Notices {
  readonly #pages = new Set<ServerResponse>();
  readonly #pending = new Map<Notice["type"], Notice>();

  subscribe(response: ServerResponse): void {
    response.writeHead(200, { "content-type": "text/event-stream" }).write(`retry: ${RECONNECT_MS}\n\n`);
    this.#pages.add(response);
    response.on("close", () => this.#pages.delete(response));
  }

  /** Sends once the work at hand is done, and a burst of one type only once. */
  post(notice: Notice): void {
    if (this.#pages.size === 0) return;
    if (this.#pending.size === 0) setImmediate(() => this.#flush());
    this.#pending.set(notice.type, notice);
  }

  #flush(): void {
    const events = Array.from(this.#pending.values(), (notice) => `data: ${JSON.stringify(notice)}\n\n`).join(
      "",
    );
    this.#pending.clear();
    for (const page of this.#pages) {
      // A page that has stopped reading starts afresh when it reconnects.
      if (!page.write(events)) page.destroy();
    }
  }
}
