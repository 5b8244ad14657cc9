import { useEffect, useEffectEvent, useId, useState, type ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import { matches } from './format';

export interface Choice {
  id: string;
  title: string;
  note?: string;
  /** More words that find it. */
  keywords?: string;
}

export interface ChoiceGroup {
  title: string;
  choices: readonly Choice[];
  /** Listed only when a search finds them. */
  onSearch?: boolean;
  dimmed?: boolean;
}

interface PickerProps {
  groups: readonly ChoiceGroup[];
  chosen: string | undefined;
  choose(id: string): void;
  children?: ReactNode;
}

/** A searchable list of formats, of which one is chosen. */
export function Picker({ groups, chosen, choose, children }: PickerProps): ReactNode {
  const [search, setSearch] = useState('');
  const name = useId();
  const found = groups
    .filter(({ onSearch }) => !onSearch || search)
    .map((group) => ({
      ...group,
      choices: group.choices.filter(({ id, title, keywords = '' }) => matches(`${title} ${id} ${keywords}`, search)),
    }))
    .filter(({ choices }) => choices.length > 0);
  const ids = found.flatMap(({ choices }) => choices.map(({ id }) => id));
  // The dialog's buttons must not act on a format that the search has hidden. The list may arrive after the search is typed.
  const isHidden = search.trim() !== '' && (chosen === undefined ? ids.length === 1 : !ids.includes(chosen));
  const standIn = isHidden ? ids[0] : undefined;
  const take = useEffectEvent(choose);
  useEffect(() => void (standIn && take(standIn)), [standIn]);
  return (
    <div className="picker">
      <input
        type="search"
        data-autofocus
        aria-label={t('search-formats')}
        placeholder={t('search-formats')}
        value={search}
        onChange={(event) => setSearch(event.target.value)}
        onKeyDown={(event) => event.key === 'Enter' && found[0]?.choices[0] && choose(found[0].choices[0].id)}
      />
      <div className="picker-list">
        {found.map(({ title, choices, dimmed }) => (
          <fieldset key={title} className={dimmed ? 'quiet' : undefined}>
            <legend>{title}</legend>
            {choices.map(({ id, title: label, note }) => (
              <label key={id} className="choice">
                <input type="radio" name={name} checked={id === chosen} onChange={() => choose(id)} />
                {label}
                {note && <small>{note}</small>}
              </label>
            ))}
          </fieldset>
        ))}
        {found.length === 0 && groups.length > 0 && <p className="quiet">{t('no-match')}</p>}
        {children}
      </div>
    </div>
  );
}
