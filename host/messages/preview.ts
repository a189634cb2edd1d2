import { EztrError } from "../../sdk/errors.ts";
import { formatId } from "../../sdk/text/ids.ts";
import { type ShownMessage, Simulator } from "../game/simulator.ts";
import type { GameState } from "../game/state.ts";
import type { Host } from "../host.ts";
import { resolveId } from "./reference.ts";

/** One request to a new simulated game, for a message that a plugin supplies. */
export async function preview(
  host: Host,
  reference: string,
  state: GameState,
): Promise<{ shown: ShownMessage; game: Simulator }> {
  const game = new Simulator(host, state);
  const shown = await game.show(resolveId(host.table, reference));
  if (shown.plugin !== undefined) return { shown, game };
  throw new EztrError(
    "unknown-message",
    `No plugin supplies ${formatId(shown.id)}.`,
    "`eztr list` shows every message.",
  );
}
