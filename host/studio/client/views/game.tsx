import type { JSX } from "preact";
import type { FeedItem } from "../../api.ts";
import { feed, status } from "../store.ts";
import { CopyCode, Empty, MessageLink, ShowInGame } from "./parts.tsx";

const FeedCard = ({ item: { serial, id, plugin, text, time } }: { item: FeedItem }): JSX.Element => (
  <li class="card">
    <div>
      <header>
        <MessageLink id={id} />
        <span class="chip clip">{plugin ?? "vanilla"}</span>
        <time class="muted">{new Date(time).toLocaleTimeString()}</time>
        <span class="actions">
          <CopyCode id={id} serial={serial} />
          <ShowInGame id={id} />
        </span>
      </header>
      <p class="spoken">{text}</p>
    </div>
  </li>
);

const Waiting = (): JSX.Element => (
  <Empty icon="game" title="Talk to someone">
    <p>Each message that the game shows appears here, with its ID.</p>
  </Empty>
);

const NotConnected = (): JSX.Element => (
  <Empty icon="game" title="The game is not connected">
    <p>
      Run <code>eztr install</code> once, then start Zelda64Recompiled. Each message that it shows appears
      here, with its ID. If it does not connect, run <code>eztr doctor</code>.
    </p>
  </Empty>
);

export function GameView(): JSX.Element {
  const connected = status.value?.gameConnected ?? false;
  return (
    <>
      <header>
        <h2>Game</h2>
        <span class={connected ? "badge good" : "badge"}>{connected ? "Connected" : "Not connected"}</span>
        <p>What the running game has shown, newest first.</p>
      </header>
      {feed.value.length === 0 && (connected ? <Waiting /> : <NotConnected />)}
      <ol aria-label="Messages shown by the game">
        {feed.value.map((item) => (
          <FeedCard key={item.serial} item={item} />
        ))}
      </ol>
    </>
  );
}
