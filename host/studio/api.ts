/** What the studio's page and its routes say to each other. None of it is public. */
import type { Header } from "../../sdk/text/header.ts";
import type { NamedState, STATE_KEYS } from "../game/state.ts";
import type { Page } from "../layout/layout.ts";
import type { MessageDetails } from "../messages/packed.ts";
import type { PluginInfo } from "../plugins/info.ts";
import type { Problem } from "../problems/problem.ts";

export const API_PATH = "/api/studio/";

/** Says only that something changed. The page then asks for what it shows, so a notice costs the host next to nothing. */
export type Notice =
  | { readonly type: "reload"; readonly plugins: readonly string[]; readonly milliseconds: number }
  | { readonly type: "busy"; readonly text: string }
  | { readonly type: "problems" | "linted" | "game" | "feed" | "rom" };

/** What never changes while the host runs. */
export interface Setup {
  readonly folder: string;
  readonly stateKeys: typeof STATE_KEYS;
  readonly flagKeys: readonly string[];
  readonly newGame: NamedState;
}

export interface StudioPlugin extends PluginInfo {
  /** Changes whenever its messages may have. Absent if no version of it is live. */
  readonly revision?: number | undefined;
}

export interface Status {
  readonly plugins: readonly StudioPlugin[];
  /** The errors that keep a plugin's latest save from running. */
  readonly faults: readonly Problem[];
  readonly errors: number;
  readonly warnings: number;
  /** The IDs of the messages that have problems, by the kind. */
  readonly flagged: Readonly<Record<"error" | "warning" | "conflict", readonly number[]>>;
  readonly gameConnected: boolean;
}

/** One plugin's `PackedMessages`, which the page unpacks and searches by itself. */
export interface PluginMessages {
  readonly revision: number;
  readonly rows: readonly number[];
  readonly base64: string;
  readonly details: readonly (readonly [row: number, details: MessageDetails])[];
}

/** What the player does at the end of a message: picks the option with this index, or presses on. */
export type Step = number | "next";

export interface PageView extends Omit<Page, "glyphs"> {
  readonly text: string;
}

/** One message of a conversation. */
export interface Turn {
  readonly id: number;
  readonly plugin: string | undefined;
  readonly handle: string | undefined;
  readonly dynamic: boolean;
  readonly header: Header;
  readonly size: number;
  readonly pages: readonly PageView[];
  /** The game's own message, where it is known and a plugin has replaced it. */
  readonly vanilla: readonly PageView[] | undefined;
  readonly choices: readonly string[];
  /** What a callback's failure kept from being shown. */
  readonly problem: Problem | undefined;
}

export interface Playthrough {
  /** Lets the next step go on from here, without running the earlier callbacks again. */
  readonly token: string;
  readonly turns: readonly Turn[];
  /** Those of the steps asked for that the conversation still allows. */
  readonly steps: readonly Step[];
  readonly closed: boolean;
  /** The game as the conversation began. */
  readonly state: NamedState;
}

/** What takes longer to find out about a message than its text does. */
export interface Notes {
  readonly id: number;
  readonly place: { readonly file: string; readonly line?: number; readonly column?: number } | undefined;
  readonly problems: readonly Problem[];
}

/** A message that the running game showed. */
export interface FeedItem {
  readonly serial: number;
  readonly time: number;
  readonly id: number;
  readonly plugin: string | undefined;
  readonly text: string;
}

/** The JSON routes under `API_PATH`, and what each answers. */
export interface Answers {
  "GET setup": Setup;
  "GET status": Status;
  "GET problems": readonly Problem[];
  "GET plugin": PluginMessages | null;
  /** By ID, the messages that the lint saw its callback write, in base64. */
  "GET written": readonly (readonly [id: number, messages: readonly string[]])[];
  "GET notes": readonly Notes[];
  "GET rom": { readonly messages: string; readonly art: string } | null;
  "GET feed": readonly FeedItem[];
  "GET code": string;
  "POST play": Playthrough;
  "POST option": null;
  "POST show": null;
}
