import { parseState } from "../game/state.ts";
import type { Host } from "../host.ts";
import { listMessages, messageJson } from "../messages/json.ts";
import { preview } from "../messages/preview.ts";
import { type Handler, sendJson } from "./server.ts";

/** `GET /api/messages` answers as `list --json` does, and `GET /api/messages/ID?KEY=VALUE` as `show --json`. */
export function messageRoutes(host: Host): Handler {
  return async ({ request, response, url }) => {
    const match = /^\/+api\/messages(?:\/([^/]+))?\/?$/.exec(url.pathname);
    if (!match || request.method !== "GET") return false;
    const [, reference] = match;
    if (reference === undefined) {
      sendJson(response, listMessages(host).messages);
    } else {
      const state = parseState(Array.from(url.searchParams, ([key, value]) => `${key}=${value}`));
      sendJson(response, messageJson((await preview(host, decodeURIComponent(reference), state)).shown));
    }
    return true;
  };
}
