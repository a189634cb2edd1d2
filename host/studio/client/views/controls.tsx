import type { JSX } from "preact";
import type { Setup } from "../../api.ts";
import { changeState, gameState, playthrough, resetState, stateError } from "../play.ts";
import { setup, status } from "../store.ts";
import { InputField, SegmentsField, SelectField } from "./fields.tsx";
import { hasOptions, PluginOptions } from "./options.tsx";
import { Icon } from "./parts.tsx";

type StateKey = Setup["stateKeys"][number];

const MAIN_KEYS: readonly string[] = ["form", "mask", "day", "time", "rupees", "playerName"];
const FLAG_LIST_ID = "flag-names";

/** `fierce-deity` reads "Fierce deity", and `SCENE_CLOCKTOWER` "Clocktower". */
function spell(option: string): string {
  const words = option.replace(/^(SCENE|ACTOR)_/, "").replace(/[-_]/g, " ");
  return words.charAt(0).toUpperCase() + words.slice(1).toLowerCase();
}

function StateField({ stateKey: { key, label, control } }: { stateKey: StateKey }): JSX.Element {
  const played = String((playthrough.value?.state ?? setup.value?.newGame)?.[key] ?? "");
  const field = {
    label,
    value: gameState.value[key] ?? played,
    // A form brings its own mask.
    onChange: (value: string) => changeState({ ...(key === "form" && { mask: undefined }), [key]: value }),
  };
  switch (control.kind) {
    case "choice": {
      const Choice = key === "form" ? SegmentsField : SelectField;
      return <Choice {...field} options={control.options} nameOf={spell} />;
    }
    case "number":
      return <InputField {...field} type="number" limits={{ min: control.min, max: control.max }} />;
    case "text":
      return <InputField {...field} type="text" limits={{ maxLength: control.maxLength }} />;
    case "time":
      return <InputField {...field} type="time" />;
  }
}

const StateFields = ({ keys }: { keys: readonly StateKey[] }): JSX.Element => (
  <div class="fields">
    {keys.map((stateKey) => (
      <StateField key={stateKey.key} stateKey={stateKey} />
    ))}
  </div>
);

function Flags({ stateKeys, flagKeys }: Setup): JSX.Element {
  const set = Object.entries(gameState.value).filter(([name]) => !stateKeys.some(({ key }) => key === name));
  const add = (input: HTMLInputElement): void => {
    const [key = "", value = "true"] = input.value.split("=").map((part) => part.trim());
    if (key !== "") changeState({ [key]: value });
    input.value = "";
  };
  return (
    <div class="flags">
      <label class="field">
        <span>Flags and items</span>
        <input
          list={FLAG_LIST_ID}
          placeholder="Add one, such as ITEM_BOW"
          spellcheck={false}
          onChange={({ currentTarget }) => add(currentTarget)}
        />
      </label>
      <datalist id={FLAG_LIST_ID}>
        {flagKeys.map((key) => (
          <option key={key} value={key} />
        ))}
      </datalist>
      {set.map(([key, value]) => (
        <div key={key} class="flag">
          <label title={key}>
            {["true", "false"].includes(value) ? (
              <input
                type="checkbox"
                checked={value === "true"}
                onChange={() => changeState({ [key]: String(value !== "true") })}
              />
            ) : (
              <b>{value}</b>
            )}
            <span class="clip">{key}</span>
          </label>
          <button
            class="button quiet"
            aria-label={`Remove ${key}`}
            onClick={() => changeState({ [key]: undefined })}
          >
            <Icon name="close" />
          </button>
        </div>
      ))}
    </div>
  );
}

/** Whatever a callback can depend on: the simulated game's state and the plugins' options. */
export function Controls(): JSX.Element | null {
  if (!setup.value) return null;
  const { stateKeys } = setup.value;
  const speaking = new Set(playthrough.value?.turns.map(({ plugin }) => plugin));
  return (
    <aside class="controls" aria-label="Game state and options">
      <details open>
        <summary>Game state</summary>
        {Object.keys(gameState.value).length > 0 && (
          <button class="link reset" onClick={resetState}>
            Reset
          </button>
        )}
        <StateFields keys={stateKeys.filter(({ key }) => MAIN_KEYS.includes(key))} />
        <Flags {...setup.value} />
        {stateError.value !== undefined && (
          <p class="refusal" role="alert">
            {stateError.value}
          </p>
        )}
      </details>
      {status.value?.plugins.filter(hasOptions).map((plugin) => (
        <details key={plugin.id} open={speaking.has(plugin.id)}>
          <summary>Options of {plugin.name ?? plugin.id}</summary>
          <PluginOptions plugin={plugin} />
        </details>
      ))}
      <details>
        <summary>More game state</summary>
        <StateFields keys={stateKeys.filter(({ key }) => !MAIN_KEYS.includes(key))} />
      </details>
    </aside>
  );
}
