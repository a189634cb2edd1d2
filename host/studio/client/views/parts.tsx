/** Small pieces that several views use. */
import type { ComponentChildren, JSX } from "preact";
import { formatId } from "../../../../sdk/text/ids.ts";
import { select } from "../play.ts";
import { ask } from "../server.ts";
import { status } from "../store.ts";
import { attempt, say } from "../tasks.ts";

const ICONS = {
  search: "M7 2.5a4.5 4.5 0 1 0 0 9a4.5 4.5 0 0 0 0-9M10.5 10.5L14 14",
  error: "M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2M6 6l4 4M10 6l-4 4",
  warning: "M8 2.2l6.3 11H1.7zM8 6.5v3M8 11.3v.1",
  check: "M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2M5.5 8.2l1.8 1.8l3.2-3.8",
  callback: "M9 1.5L3.5 9H8l-1 5.5L12.5 7H8z",
  copy: "M6 6h7.5v7.5H6zM3.5 10h-1V2.5H10v1",
  play: "M5 3l8 5l-8 5z",
  back: "M6 3.5L2.5 7L6 10.5M2.5 7H10a3 3 0 0 1 0 6H8",
  restart: "M3 8a5 5 0 1 0 1.6-3.7L2.5 6.2M2.5 2.8v3.4h3.4",
  close: "M4 4l8 8M12 4l-8 8",
  message: "M2.5 3h11v8H7.5L4.5 13.5V11h-2zM5.5 6h5M5.5 8.2h3",
  game: "M5 4.5h6a3.5 3.5 0 0 1 0 7H5a3.5 3.5 0 0 1 0-7M5.3 6.7v2.6M4 8h2.6M10 8.8v.1M11.5 7.2v.1",
};

export type IconName = keyof typeof ICONS;

/** Without a label, it is decoration that a screen reader skips. */
export const Icon = ({ name, label }: { name: IconName; label?: string }): JSX.Element => (
  <svg class={`icon icon-${name}`} viewBox="0 0 16 16" role="img" aria-hidden={label === undefined}>
    {label !== undefined && <title>{label}</title>}
    <path d={ICONS[name]} />
  </svg>
);

export const count = (number: number, noun: string): string =>
  `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;

export const Empty = (props: {
  icon: IconName;
  title: string;
  children?: ComponentChildren;
}): JSX.Element => (
  <div class="empty">
    <Icon name={props.icon} />
    <h2>{props.title}</h2>
    {props.children}
  </div>
);

export const MessageLink = ({ id }: { id: number }): JSX.Element => (
  <button class="link id" title="Preview this message" onClick={() => select(id)}>
    {formatId(id)}
  </button>
);

/** Copies an item of the feed, or without a `serial` the vanilla message. */
export function CopyCode({ id, serial }: { id: number; serial?: number }): JSX.Element {
  const copy = async (): Promise<void> => {
    await navigator.clipboard.writeText(await ask("GET code", { id, serial }));
    say(`Copied ${formatId(id)}. Paste it into a new file in the plugins folder.`);
  };
  return (
    <button class="button" onClick={() => attempt(copy)}>
      <Icon name="copy" /> Copy as plugin code
    </button>
  );
}

export function ShowInGame({ id }: { id: number }): JSX.Element | null {
  const show = async (): Promise<void> => {
    await ask("POST show", { id });
    say(`Asked the game to show ${formatId(id)}.`);
  };
  return status.value?.gameConnected ? (
    <button class="button" onClick={() => attempt(show)}>
      <Icon name="play" /> Show in game
    </button>
  ) : null;
}
