/** Rules that follow a message to where it leads. */
import { formatId, HIGHEST_VANILLA_ID, LAST_CUSTOM_ID } from "../../sdk/text/ids.ts";
import type { Host } from "../host.ts";
import type { MessageTable } from "../messages/table.ts";
import { type Ending, endingOf, PLAIN_ENDING } from "./message.ts";
import type { Pace } from "./pace.ts";
import type { Exit } from "./report.ts";
import { type Finding, finding } from "./rules.ts";
import { SIDE_EFFECTS } from "./special-ids.ts";
import { subjectOf } from "./subject.ts";

/** Follows chains of next messages, each link once. */
class Chains {
  /** The first message that was found on each circle. */
  readonly circles = new Set<number>();
  readonly #bytesOf: (id: number) => Uint8Array | undefined;
  readonly #pace: Pace;
  readonly #ends = new Map<number, string | undefined>();

  constructor(bytesOf: (id: number) => Uint8Array | undefined, pace: Pace) {
    this.#bytesOf = bytesOf;
    this.#pace = pace;
  }

  /** The kind of ending that the chain comes to; undefined if that cannot be known, or if it has none. */
  async endOf(start: Ending): Promise<string | undefined> {
    const path = new Set<number>();
    let ending: Ending | undefined = start;
    while (ending?.next !== undefined && !this.#ends.has(ending.next) && !path.has(ending.next)) {
      await this.#pace.step();
      path.add(ending.next);
      const bytes = this.#bytesOf(ending.next);
      ending = bytes && endingOf(subjectOf(bytes));
    }
    const next = ending?.next;
    if (next !== undefined && path.has(next)) this.circles.add(next);
    const end = next === undefined ? ending?.kind : this.#ends.get(next);
    for (const id of path) this.#ends.set(id, end);
    return end;
  }
}

export const targetsOf = ({ entry: { links = [] }, verdict: { ending } }: Exit): number[] => [
  ...new Set(ending.next === undefined ? links : [ending.next, ...links]),
];

export class Links {
  readonly #host: Host;
  readonly #table: MessageTable;
  readonly #played: Chains;
  readonly #vanilla: Chains;
  #handles: ReadonlyMap<number, string> | undefined;

  constructor(host: Host, table: MessageTable, pace: Pace) {
    this.#host = host;
    this.#table = table;
    this.#vanilla = new Chains((id) => host.rom?.messages.get(id), pace);
    this.#played = new Chains((id) => {
      const entry = table.get(id);
      if (!entry) return host.rom?.messages.get(id);
      return entry.dynamic ? undefined : host.stored(entry).bytes;
    }, pace);
  }

  async check(exit: Exit): Promise<Finding[]> {
    const { ending, vanillaEnding, lastLine } = exit.verdict;
    const findings = targetsOf(exit).flatMap((target) => this.#checkTarget(exit, target) ?? []);
    const end = await this.#played.endOf(ending);
    if (ending.next !== undefined && this.#played.circles.has(ending.next)) {
      const message = `Its next message, ${this.#name(ending.next)}, leads back to itself, so the player can never leave.`;
      findings.push(finding("endless-chain", message, lastLine));
    }

    const expected = vanillaEnding && (await this.#vanilla.endOf(vanillaEnding));
    // A plugin that acts on its own choice closes the box, which is all that a plain ending's speaker waits for.
    const closesItself = exit.entry.handlesChoice === true && expected === PLAIN_ENDING;
    if (end !== undefined && expected !== undefined && end !== expected && !closesItself) {
      const message = `It ends with ${end}, but the vanilla message with ${expected}. The speaker may wait for that forever.`;
      findings.push(finding("ending-differs", message, lastLine));
    }
    return findings;
  }

  #checkTarget({ entry, verdict: { lastLine } }: Exit, target: number): Finding | undefined {
    const leads = (): string => `It leads to ${this.#name(target)}`;
    if (target > LAST_CUSTOM_ID) {
      return finding(
        "link-to-credits",
        `${leads()}, an ID of the credits, which can crash the game.`,
        lastLine,
      );
    }
    // The game's own links are as they should be.
    const vanilla = this.#host.rom?.messages.get(entry.id);
    if (vanilla && endingOf(subjectOf(vanilla)).next === target) return undefined;
    const isVanilla = this.#host.rom?.messages.has(target) ?? target <= HIGHEST_VANILLA_ID;
    if (!isVanilla && !entry.owner.get(target) && !this.#table.get(target)) {
      return finding(
        "missing-link",
        `${leads()}, which has no text. The game would show another message.`,
        lastLine,
      );
    }
    const effect = SIDE_EFFECTS.get(target);
    return effect === undefined
      ? undefined
      : finding("link-side-effect", `${leads()}, which ${effect}.`, lastLine);
  }

  #name(id: number): string {
    this.#handles ??= new Map(
      this.#table.plugins.flatMap((plugin) =>
        plugin.contents.handles.map((handle) => [handle.id, `${plugin.id}:${handle.name}`] as const),
      ),
    );
    return this.#handles.get(id) ?? formatId(id);
  }
}
