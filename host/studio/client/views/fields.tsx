import type { JSX } from "preact";
import { useState } from "preact/hooks";

interface FieldProps {
  readonly label: string;
  readonly value: string;
  readonly hint?: string | undefined;
  readonly onChange: (value: string) => void;
}

interface ChoiceProps extends FieldProps {
  readonly options: readonly string[];
  readonly nameOf?: (option: string) => string;
}

interface InputProps extends FieldProps {
  readonly type: "text" | "number" | "time";
  readonly limits?: { min?: number; max?: number; step?: number | "any"; maxLength?: number };
}

export function SelectField({
  label,
  value,
  hint,
  options,
  nameOf = String,
  onChange,
}: ChoiceProps): JSX.Element {
  return (
    <label class="field" title={hint}>
      <span class="clip">{label}</span>
      <select
        aria-label={label}
        value={value}
        onChange={({ currentTarget }) => onChange(currentTarget.value)}
      >
        {options.map((option) => (
          <option key={option} value={option}>
            {nameOf(option)}
          </option>
        ))}
      </select>
    </label>
  );
}

/** A few options, all in sight. */
export function SegmentsField({
  label,
  value,
  options,
  nameOf = String,
  onChange,
}: ChoiceProps): JSX.Element {
  return (
    <div class="field wide" role="radiogroup" aria-label={label}>
      <span>{label}</span>
      <div class="segments">
        {options.map((option) => (
          <label key={option}>
            <input type="radio" name={label} checked={option === value} onChange={() => onChange(option)} />
            {nameOf(option)}
          </label>
        ))}
      </div>
    </div>
  );
}

/** Reports each valid value as it is typed. What is half typed stays, whatever the host says meanwhile. */
export function InputField({ label, value, hint, type, limits, onChange }: InputProps): JSX.Element {
  const [typed, setTyped] = useState<string>();
  // Preact types each kind of input apart, for the sake of roles that are not set here.
  const kind: object = { type };
  const edit = (input: HTMLInputElement): void => {
    setTyped(input.value);
    if (input.validity.valid) onChange(input.value);
  };
  return (
    <label class="field" title={hint}>
      <span class="clip">{label}</span>
      <input
        {...limits}
        {...kind}
        required={type !== "text"}
        spellcheck={false}
        value={typed ?? value}
        onInput={({ currentTarget }) => edit(currentTarget)}
        onBlur={() => setTyped(undefined)}
      />
    </label>
  );
}
