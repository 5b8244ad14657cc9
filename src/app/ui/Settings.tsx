import type { ReactNode } from 'react';
import { phrase } from '../../messages/language';
import type { LayoutCard } from '../../protocol';

type Chosen = Readonly<Record<string, string>>;

/** What the bank has configured and the file does not show. */
export function Settings({
  layout,
  chosen,
  choose,
  withoutDecided,
}: {
  layout: LayoutCard | undefined;
  chosen: Chosen | undefined;
  choose(settings: Chosen): void;
  /** An export shows those among its decisions. */
  withoutDecided?: boolean;
}): ReactNode {
  return layout?.settings
    .filter(({ isDecided }) => !(isDecided && withoutDecided))
    .map(({ key, label, choices }) => (
      <label key={key} className="question">
        <span>{label}</span>
        <select value={chosen?.[key]} onChange={(event) => choose({ ...chosen, [key]: event.target.value })}>
          {Object.entries(choices).map(([value, meaning]) => (
            <option key={value} value={value}>
              {phrase(meaning)}
            </option>
          ))}
        </select>
      </label>
    ));
}
