/** Runs a loaded plugin's callbacks and listeners. A throw in one costs that call, and not the plugin. */
import { createBuffer } from "../../sdk/eztr/buffer.ts";
import { setSession } from "../../sdk/game/session.ts";
import type { Draft } from "../../sdk/plugin/registry.ts";
import { type Failure, toFailure } from "../problems/failure.ts";
import type { GameView, Outcome } from "../worker/protocol.ts";
import type { Handlers } from "./dispatch.ts";
import type { Instance } from "./instance.ts";
import { instances } from "./instances.ts";
import { runAs } from "./running.ts";
import { Session } from "./session.ts";

function attempt<Result>(instance: Instance, work: () => Result): { result?: Result; failure?: Failure } {
  try {
    return { result: runAs(instance, work) };
  } catch (error) {
    return { failure: toFailure(error) };
  }
}

function inSession(
  version: number,
  call: number,
  game: GameView,
  work: (instance: Instance, session: Session) => Draft | undefined,
): Outcome | undefined {
  const instance = instances.get(version);
  if (instance?.phase !== "running") return undefined;
  const session = new Session(call, game);
  const outer = setSession(session);
  const { result, failure } = attempt(instance, () => work(instance, session));
  setSession(outer);
  return instance.alive ? { draft: result, failure, effects: session.effects(!failure) } : undefined;
}

export const answer: Handlers["answer"] = ({ version, index, id, vanilla, game }, call) =>
  inSession(version, call, game, ({ messages }, session) => {
    const message = messages[index];
    return message?.registration.callback?.({ id, stored: message.stored, vanilla, session });
  });

export const notify: Handlers["notify"] = ({ version, event, index, game, earlier }, call) =>
  inSession(version, call, game, ({ registry: { listeners }, messages }, session) => {
    for (const { address, bytes } of earlier) session.overlay(address, bytes);
    if (event.type === "choice") {
      for (const listener of listeners.choice) listener(event.id, session, event.choice);
      if (index !== undefined) messages[index]?.registration.onChoice?.(event.choice, session);
    } else {
      for (const listener of listeners[event.type]) listener(event.id, session);
    }
    return undefined;
  });

export const dump: Handlers["dump"] = ({ version, event, id, message }) => {
  const instance = instances.get(version);
  if (!instance?.alive) return undefined;
  return attempt(instance, () => {
    for (const listener of instance.registry.listeners[event]) listener(id, createBuffer(message));
  }).failure;
};
