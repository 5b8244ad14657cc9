import { useEffectEvent, useId, useLayoutEffect, useState, type ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import { closeDialog, openDialog } from '../state/store';
import { useWorkerQuery } from '../state/use-worker-query';
import { bankGroups } from './bank-groups';
import { matches } from './format';

export interface Choice {
  id: string;
  title: string;
  note?: string;
  /** More words that find it. */
  keywords?: string;
  dimmed?: boolean;
}

export interface ChoiceGroup {
  title: string;
  note?: string;
  choices: readonly Choice[];
  /** Listed only when a search finds them. */
  onSearch?: boolean;
  dimmed?: boolean;
}

interface PickerProps {
  groups: readonly ChoiceGroup[];
  /** The groups are soon replaced by better ones. */
  isBusy?: boolean;
  chosen: string | undefined;
  choose(id: string): void;
  /** A search finds banks too. With a file, its own bank is listed before anything is typed. */
  byBank?: { fileId?: string };
  /** Leads to the designer, for a search that does not find the user's bank. */
  teach?(): void;
}

const idsIn = (groups: readonly ChoiceGroup[]): string[] => groups.flatMap(({ choices }) => choices.map(({ id }) => id));

const keeping = (groups: readonly ChoiceGroup[], isKept: (choice: Choice) => boolean): ChoiceGroup[] =>
  groups.map((group) => ({ ...group, choices: group.choices.filter(isKept) })).filter(({ choices }) => choices.length > 0);

function groupsFound(groups: readonly ChoiceGroup[], ofBanks: readonly ChoiceGroup[], search: string): ChoiceGroup[] {
  // The first group has the file's own format, which stays on top.
  const top = search === '' ? groups.slice(0, 1) : [];
  const banks = search === '' ? keeping(ofBanks, ({ id, dimmed }) => !dimmed && !idsIn(top).includes(id)) : ofBanks;
  const listed = idsIn(banks);
  const others = groups.slice(top.length).filter(({ onSearch }) => !onSearch || search);
  const isFound = ({ id, title, keywords = '' }: Choice): boolean => !listed.includes(id) && matches(`${title} ${id} ${keywords}`, search);
  return [...keeping(top, isFound), ...banks, ...keeping(others, isFound)];
}

function toDesigner(): void {
  closeDialog();
  openDialog({ is: 'designer' });
}

/** For the chosen format, which may have moved to another group. */
const bringIntoSight = (element: HTMLElement | null): void => void element?.scrollIntoView({ block: 'nearest' });

/** A searchable list of formats, of which one is chosen. */
export function Picker({ groups, isBusy = false, chosen, choose, byBank, teach = toDesigner }: PickerProps): ReactNode {
  const [typed, setTyped] = useState('');
  /** The group in which the user chose, since the search last changed. Several banks may take one format. */
  const [pickedIn, setPickedIn] = useState<string>();
  /** The list as it was when a button went down on it. If it changed before the button came up, the click would be lost. */
  const [pressed, setPressed] = useState<ChoiceGroup[]>();
  const [name, search] = [useId(), typed.trim()];
  const banks = useWorkerQuery(
    async (desk) => ({ search, cards: byBank ? await desk.bankCards(search, byBank.fileId) : [] }),
    [search],
    search ? 120 : 0,
  );
  // While a name is being typed, the banks of its start stay in sight.
  const isRecent = banks.result && (banks.isCurrent || (banks.result.search !== '' && search.startsWith(banks.result.search)));
  const ofBanks = bankGroups((isRecent && banks.result?.cards) || [], groups);
  const found = pressed ?? groupsFound(groups, ofBanks, search);
  const ids = idsIn(found);
  // The dialog's buttons must not act on a format that the search has hidden. The list may arrive after the search is typed.
  const isHidden = search !== '' && (chosen === undefined ? ids.length === 1 : !ids.includes(chosen));
  const banksFirst = search !== '' && pickedIn === undefined ? ofBanks[0]?.choices[0]?.id : undefined;
  const standIn = banksFirst ?? (isHidden ? ids[0] : undefined);
  const take = useEffectEvent((id: string) => id !== chosen && choose(id));
  // Before the list is drawn, or it would overrule a click that came in between.
  useLayoutEffect(() => void (standIn && take(standIn)), [standIn]);
  const holders = found.filter(({ choices }) => choices.some(({ id }) => id === chosen));
  const holder = holders.find(({ title }) => title === pickedIn) ?? holders[0];
  const release = (): void => void setTimeout(() => setPressed(undefined));
  return (
    <div className="picker">
      <input
        type="search"
        data-autofocus
        aria-label={t('search-formats')}
        placeholder={t(byBank ? 'search-banks' : 'search-formats')}
        value={typed}
        onChange={(event) => {
          setTyped(event.target.value);
          setPickedIn(undefined);
        }}
        onKeyDown={(event) => event.key === 'Enter' && ids[0] && choose(ids[0])}
      />
      <div
        className="picker-list"
        aria-busy={isBusy}
        onPointerDown={() => setPressed(found)}
        onPointerUp={release}
        onPointerLeave={release}
      >
        {found.map((group) => (
          <fieldset key={group.title} className={group.dimmed ? 'quiet' : undefined}>
            <legend>{group.title}</legend>
            {group.note && <small className="quiet">{group.note}</small>}
            {group.choices.map(({ id, title, note, dimmed }) => (
              <label key={id} className={dimmed ? 'choice quiet' : 'choice'}>
                <input
                  type="radio"
                  name={name}
                  ref={id === chosen && group === holder && pickedIn !== undefined ? bringIntoSight : undefined}
                  checked={id === chosen && group === holder}
                  onChange={() => {
                    setPickedIn(group.title);
                    choose(id);
                  }}
                />
                {title}
                {note && <small>{note}</small>}
              </label>
            ))}
          </fieldset>
        ))}
        {found.length === 0 && groups.length > 0 && banks.isCurrent && <p className="quiet">{t(byBank ? 'no-bank-found' : 'no-match')}</p>}
        {search !== '' && (
          <p>
            <button className="link" onClick={teach}>
              {t('own-designer')}
            </button>
          </p>
        )}
      </div>
    </div>
  );
}
