import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { EztrError } from "../../sdk/errors.ts";

export interface Exchange {
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
  readonly url: URL;
}

/** Returns false for a request that is not its own. An `EztrError` that it throws becomes a 400 or a 404. */
export type Handler = (exchange: Exchange) => boolean | Promise<boolean>;

export interface HttpServer {
  readonly url: string;
  readonly port: number;
  close(): Promise<void>;
}

const LOOPBACK = "127.0.0.1";

export function sendJson(response: ServerResponse, body: unknown, status = 200): void {
  response.writeHead(status, { "content-type": "application/json; charset=utf-8" }).end(JSON.stringify(body));
}

/** Another site can make a browser ask us, directly or by pointing a name of its own at this machine. */
function isForeign({
  headers: { host = "", origin, "sec-fetch-site": site },
  socket,
  url,
}: IncomingMessage): boolean {
  const ours = [LOOPBACK, "localhost", "[::1]"].map((name) => `${name}:${socket.localPort ?? 0}`);
  const isOurOrigin = origin === undefined || ours.some((name) => origin === `http://${name}`);
  const isEmbedded = site === "cross-site" && url?.startsWith("/api/") === true;
  return !ours.includes(host.toLowerCase()) || !isOurOrigin || isEmbedded;
}

async function respond(
  handlers: readonly Handler[],
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const refuse = (status: number, code: string, message: string, remedy?: string): void => {
    if (response.headersSent) response.destroy();
    else sendJson(response, { code, message, remedy }, status);
  };
  response.setHeader("cache-control", "no-store").setHeader("x-content-type-options", "nosniff");
  if (isForeign(request)) {
    refuse(403, "foreign-request", "Only pages of this server may ask it.");
    return;
  }
  try {
    const url = new URL(`http://${LOOPBACK}${request.url ?? "/"}`);
    for (const handler of handlers) if (await handler({ request, response, url })) return;
    refuse(404, "not-found", "There is nothing at this address.");
  } catch (error) {
    if (error instanceof EztrError)
      refuse(error.code === "unknown-message" ? 404 : 400, error.code, error.message, error.remedy);
    else if (error instanceof URIError) refuse(400, "bad-url", "The address is not well formed.");
    else refuse(500, "internal", String(error));
  }
}

/** Listens on loopback only. Port 0 picks a free one. */
export async function serve(port: number, handlers: readonly Handler[]): Promise<HttpServer> {
  const server = createServer((request, response) => void respond(handlers, request, response));
  await new Promise<void>((resolve, reject) => {
    server.once("error", ({ code = "" }: NodeJS.ErrnoException) => {
      const cause =
        code === "EADDRINUSE"
          ? `Port ${port} is taken, perhaps by another \`eztr dev\`.`
          : `Port ${port} cannot be used (${code}).`;
      reject(new EztrError("port-taken", cause, "Choose another with --port, or a free one with --port 0."));
    });
    server.listen(port, LOOPBACK, resolve);
  });
  const actual = (server.address() as AddressInfo).port;
  return {
    url: `http://${LOOPBACK}:${actual}`,
    port: actual,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
