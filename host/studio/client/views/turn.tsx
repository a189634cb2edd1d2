import type { JSX } from "preact";
import { MESSAGE_SIZE } from "../../../../sdk/text/codes.ts";
import { NO_VALUE } from "../../../../sdk/text/header.ts";
import { formatId } from "../../../../sdk/text/ids.ts";
import { ICONS } from "../../../layout/generated/icons.ts";
import type { Step, Turn } from "../../api.ts";
import { focusStage } from "../keys.ts";
import { cursor, notes, takeStep } from "../play.ts";
import { rivals, vanillaRows } from "../store.ts";
import { Boxes } from "./box.tsx";
import { SourceLink } from "./editor.tsx";
import { CopyCode, count, Icon, ShowInGame } from "./parts.tsx";
import { ProblemCard } from "./problems.tsx";

interface TurnProps {
  readonly turn: Turn;
  readonly index: number;
  /** What the player did here. Undefined for the message that is open. */
  readonly step: Step | undefined;
  readonly compare: boolean;
}

function facts({ id, header, pages, size }: Turn): string {
  const prices = [header.firstPrice, header.secondPrice].filter((price) => price !== NO_VALUE);
  const icon = ICONS.get(header.icon)?.name;
  const hidden = rivals.value?.get(id)?.slice(1) ?? [];
  return [
    count(pages.length, "page"),
    `${size} of ${MESSAGE_SIZE} bytes`,
    ...(icon ? [`icon: ${icon.replace("ITEM_", "").replaceAll("_", " ").toLowerCase()}`] : []),
    ...(prices.length > 0 ? [`price ${prices.join(" and ")}`] : []),
    ...(hidden.length > 0 ? [`wins over ${hidden.map(({ plugin }) => plugin).join(", ")}`] : []),
  ].join(" · ");
}

function Replies({ turn: { choices, header }, index, step }: TurnProps): JSX.Element | null {
  const take = (chosen: Step): void => {
    takeStep(index, chosen);
    focusStage();
  };
  if (choices.length === 0) {
    return step === undefined ? (
      <div class="replies">
        <button class={header.next === NO_VALUE ? "reply" : "reply current"} onClick={() => take("next")}>
          {header.next === NO_VALUE ? "Close" : `Continue to ${formatId(header.next)}`}{" "}
          <kbd aria-hidden>Enter</kbd>
        </button>
      </div>
    ) : null;
  }
  return (
    <div class="replies" role="group" aria-label="Options">
      {choices.map((label, option) => (
        <button
          key={option}
          class={step === undefined && option === cursor.value ? "reply current" : "reply"}
          aria-pressed={step === undefined ? undefined : option === step}
          onClick={() => take(option)}
        >
          {label || `Option ${option + 1}`} {step === undefined && <kbd aria-hidden>{option + 1}</kbd>}
        </button>
      ))}
    </div>
  );
}

export function TurnView(props: TurnProps): JSX.Element {
  const { turn, step, compare } = props;
  const { id, plugin, handle, dynamic, pages, vanilla, problem } = turn;
  const { place, problems = [] } = notes.value.find((note) => note.id === id) ?? {};
  const isListed = problems.some(
    ({ code, message }) => code === problem?.code && message === problem.message,
  );
  const comparing = compare && vanilla !== undefined;
  return (
    <article class="turn" aria-label={`Message ${formatId(id)}`}>
      <header>
        <h2 class="id">{formatId(id)}</h2>
        <span class="chip clip">
          {plugin ?? "vanilla"}
          {handle !== undefined && `:${handle}`}
        </span>
        {dynamic && <Icon name="callback" label="Runs a callback" />}
        {place && <SourceLink {...place} />}
        <span class="actions">
          {plugin === undefined && vanillaRows.value.has(id) && <CopyCode id={id} />}
          <ShowInGame id={id} />
        </span>
      </header>
      <div class={comparing ? "versions compared" : "versions"}>
        <section aria-label="Preview">
          <Boxes pages={pages} choice={typeof step === "number" ? step : cursor.value} />
        </section>
        {comparing && (
          <section class="original" aria-label="Vanilla">
            <Boxes pages={vanilla} />
            <h3>Vanilla</h3>
          </section>
        )}
      </div>
      <footer>
        <Replies {...props} />
        <p class="facts">{facts(turn)}</p>
      </footer>
      {[...(problem && !isListed ? [problem] : []), ...problems].map((shown, index) => (
        <ProblemCard key={index} problem={shown} />
      ))}
    </article>
  );
}
