// The designer's labelled inputs. An empty one stands for no value.
import type { ReactNode } from 'react';

interface InputProps<Value> {
  label: string;
  value: Value | undefined;
  change(value: Value | undefined): void;
}

type Choices<Value> = readonly (readonly [value: Value | '', title: string])[];

export function Choice<Value extends string>({
  label,
  value,
  change,
  choices,
}: InputProps<Value> & { choices: Choices<Value> }): ReactNode {
  const isListed = !value || choices.some(([choice]) => choice === value);
  return (
    <label className="entry">
      <span>{label}</span>
      <select value={value ?? ''} onChange={({ target }) => change((target.value || undefined) as Value | undefined)}>
        {choices.map(([choice, title]) => (
          <option key={choice} value={choice}>
            {title}
          </option>
        ))}
        {!isListed && <option>{value}</option>}
      </select>
    </label>
  );
}

export function Entry({ label, value, change, example }: InputProps<string> & { example?: string }): ReactNode {
  return (
    <label className="entry">
      <span>{label}</span>
      <input value={value ?? ''} placeholder={example} onChange={({ target }) => change(target.value || undefined)} />
    </label>
  );
}

export function Tick({ label, value, change }: InputProps<boolean>): ReactNode {
  return (
    <label className="check">
      <input type="checkbox" checked={value === true} onChange={({ target }) => change(target.checked)} />
      {label}
    </label>
  );
}

export function FileButton({ label, take, isPrimary }: { label: string; take(file: File): void; isPrimary?: boolean }): ReactNode {
  const pick = (): void => {
    const input = Object.assign(document.createElement('input'), { type: 'file' });
    input.addEventListener('change', () => input.files?.[0] && take(input.files[0]));
    input.click();
  };
  return (
    <button className={isPrimary ? 'primary' : undefined} onClick={pick}>
      {label}
    </button>
  );
}
