import { type Answers, API_PATH, type Notice } from "../api.ts";

type Parameter = string | number;
export type Query = Readonly<Record<string, Parameter | readonly Parameter[] | undefined>>;

/** The host's refusal, in words for the user. Any other failure means that the host is away. */
export class Refusal extends Error {}

export async function ask<Route extends keyof Answers>(
  route: Route,
  query: Query = {},
): Promise<Answers[Route]> {
  const [method, name = ""] = route.split(" ");
  const pairs = Object.entries(query).flatMap(([key, value = []]) =>
    [value].flat().map((one) => [key, String(one)]),
  );
  const response = await fetch(`${API_PATH}${name}?${new URLSearchParams(pairs)}`, { method });
  const body: unknown = await response.json();
  if (response.ok) return body as Answers[Route];
  const { message, remedy = "" } = body as { message: string; remedy?: string };
  throw new Refusal(`${message} ${remedy}`);
}

export const fromBase64 = (text: string): Uint8Array =>
  Uint8Array.from(atob(text), (char) => char.charCodeAt(0));

/**
 * Listens while the page can be seen. A hidden one lets go: it then costs the host nothing, and forgotten tabs do not
 * use up the six connections that a browser allows.
 */
export function listen(on: { connect(): void; disconnect(): void; notice(notice: Notice): void }): void {
  let source: EventSource | undefined;
  const follow = (): void => {
    source?.close();
    if (document.hidden) return;
    source = new EventSource(`${API_PATH}notices`);
    source.onopen = () => on.connect();
    source.onerror = () => on.disconnect();
    source.onmessage = ({ data }: MessageEvent<string>) => on.notice(JSON.parse(data) as Notice);
  };
  document.addEventListener("visibilitychange", follow);
  follow();
}
