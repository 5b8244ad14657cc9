import { ChevronDown, ChevronUp, X } from 'lucide-react';
import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import { arrange, focusGrid, propose, run } from '../actions/commands';
import { activeTab, setState, visibleColumns, type Tab } from '../state/store';
import { useWorkerQuery } from '../state/use-worker-query';
import { ask } from '../state/worker';
import { select } from './moves';

export const FIND_INPUT = 'find-input';

export function FindBar({ tab }: { tab: Tab }): ReactNode {
  const { summary, cursor } = tab;
  const { filters } = summary.view;
  const [text, setText] = useState('');
  const [replacement, setReplacement] = useState('');
  const [only, setOnly] = useState('');
  const columns = visibleColumns(tab);
  const search = { text, keys: only ? [only] : columns.map(({ key }) => key) };
  const { result: found } = useWorkerQuery(
    async (desk) => (text ? desk.find(summary.id, search, cursor, 0) : undefined),
    [summary.id, summary.version, search, cursor],
    80,
  );
  const isFiltering = text !== '' && filters[only] === text;

  const jump = async (step: -1 | 0 | 1, wanted = text): Promise<void> => {
    const from = activeTab()?.cursor ?? cursor;
    const cell = wanted ? (await ask((desk) => desk.find(summary.id, { ...search, text: wanted }, from, step)))?.cell : undefined;
    if (cell) select(cell);
  };
  const replaceOne = async (): Promise<void> => {
    if (search.keys.includes(cursor.key)) await run({ do: 'replace', search, replacement, only: cursor });
    await jump(1);
  };
  const close = (): void => {
    setState({ finding: false });
    focusGrid();
  };
  const onEnter = (action: (event: KeyboardEvent) => Promise<void>) => (event: KeyboardEvent) =>
    void (event.key === 'Enter' && action(event));

  return (
    <div className="find-bar" role="search" onKeyDown={(event) => event.key === 'Escape' && close()}>
      <input
        id={FIND_INPUT}
        autoFocus
        aria-label={t('find')}
        placeholder={t('find')}
        value={text}
        onChange={({ target: { value } }) => {
          setText(value);
          if (isFiltering) void arrange({ filters: { ...filters, [only]: value } });
          void jump(0, value);
        }}
        onKeyDown={onEnter((event) => jump(event.shiftKey ? -1 : 1))}
      />
      <select aria-label={t('find-in')} value={only} onChange={(event) => setOnly(event.target.value)}>
        <option value="">{t('all-columns')}</option>
        {columns.map(({ key, label }) => (
          <option key={key} value={key}>
            {label}
          </option>
        ))}
      </select>
      <span className="quiet find-count" role="status">
        {found && (found.count > 0 ? t('match-of', { index: found.index + 1, total: found.count }) : t('no-match'))}
      </span>
      <button className="icon" data-repeats aria-label={t('find-previous')} onClick={() => void jump(-1)}>
        <ChevronUp size={15} />
      </button>
      <button className="icon" data-repeats aria-label={t('find-next')} onClick={() => void jump(1)}>
        <ChevronDown size={15} />
      </button>
      <button
        aria-pressed={isFiltering}
        disabled={!text}
        onClick={() => void arrange({ filters: { ...filters, [only]: isFiltering ? '' : text } })}
      >
        {t('only-matching')}
      </button>
      {!summary.readOnly && (
        <>
          <input
            aria-label={t('replace-with')}
            placeholder={t('replace-with')}
            value={replacement}
            onChange={(event) => setReplacement(event.target.value)}
            onKeyDown={onEnter(replaceOne)}
          />
          <button disabled={!text} onClick={() => void replaceOne()}>
            {t('replace')}
          </button>
          <button disabled={!text} onClick={() => void propose(t('replace-all'), { do: 'replace', search, replacement })}>
            {t('replace-all')}
          </button>
        </>
      )}
      <span className="spacer" />
      <button className="icon" aria-label={t('close-find')} onClick={close}>
        <X size={15} />
      </button>
    </div>
  );
}
