/** Opening and closing messages, and hearing when the game does. */
import { type GameFacts, gameFacts } from "../game/facts.ts";
import { addressOf } from "../game/views.ts";
import type { Actor, PlayState } from "../generated/game-structs.ts";
import { checkRef, idOf } from "./handles.ts";
import { type MessageRef, refuseAsync } from "./registry.ts";
import { requireLoading, requireScope } from "./scope.ts";

/** Opens a message in a new text box. From a callback or a listener, it does so once that has succeeded. */
export function openMessage(message: MessageRef, speaker?: Actor | null): void {
  requireScope("openMessage").command({
    type: "open",
    id: idOf(message),
    speaker: speaker ? addressOf(speaker) : 0,
  });
}

/** Goes on to a message in the text box that is open. */
export function continueMessage(message: MessageRef): void {
  requireScope("continueMessage").command({ type: "continue", id: idOf(message) });
}

/** Closes the text box. */
export function closeMessage(): void {
  requireScope("closeMessage").command({ type: "close" });
}

/** {@link openMessage} under the game's name. */
export const Message_StartTextbox = (_play: PlayState, textId: number, actor: Actor | null): void =>
  openMessage(textId, actor);

/** {@link continueMessage} under the game's name. */
export const Message_ContinueTextbox = (_play: PlayState, textId: number): void => continueMessage(textId);

/** {@link closeMessage} under the game's name. */
export const Message_CloseTextbox: (play: PlayState) => void = closeMessage;

/** Runs `listener` after any message has opened, whoever supplied its text. */
export function onMessageOpen(listener: (id: number, game: GameFacts) => unknown): void {
  requireLoading("onMessageOpen").registry.listeners.open.push((id, session) => {
    refuseAsync(listener(id, gameFacts(session)));
  });
}

/** Runs `listener` when the text box closes, with the ID of the last message in it. */
export function onMessageClose(listener: (id: number, game: GameFacts) => unknown): void {
  requireLoading("onMessageClose").registry.listeners.close.push((id, session) => {
    refuseAsync(listener(id, gameFacts(session)));
  });
}

/**
 * Runs `listener` when the player answers a choice in `message`, with the option's index from 0. The game does
 * nothing with a choice that it does not expect, so for one of your own, continue or close the message here.
 */
export function onChoice(message: MessageRef, listener: (choice: number, game: GameFacts) => unknown): void {
  checkRef(message);
  requireLoading("onChoice").registry.listeners.choice.push((id, session, choice) => {
    if (id === idOf(message)) refuseAsync(listener(choice, gameFacts(session)));
  });
}
