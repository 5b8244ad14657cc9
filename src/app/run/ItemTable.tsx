import { useState, type ReactNode } from 'react';
import { formatAmount, formatDay } from '../../messages/language';
import { t } from '../../messages/page-texts';
import type { Choice, ItemReport, RunRequest } from '../../protocol';
import { Sign } from '../ui/Sign';
import { matches, money } from '../ui/format';

const PAGE = 200;
const TAKEN: readonly ItemReport['outcome'][] = ['paid', 'set-off', 'carried-forward', 'stopped'];

/** What becomes of an item, with each rule that changed its amount. */
export function outcomeInWords({ outcome, paidIn, credited, held, sent, added }: ItemReport): string {
  return [
    outcome === 'held' ? t('held') : t(`run-${outcome}`),
    outcome === 'paid' && paidIn && formatDay(paidIn.day),
    outcome === 'paid' && credited !== '0.00' && t('less-credit', { amount: credited }),
    sent && t('sent-on', sent),
    held !== '0.00' && held !== sent?.amount && (outcome === 'paid' || outcome === 'set-off') && `${t('held')}: ${formatAmount(held)}`,
    outcome === 'paid' && added.length > 0 && t('from-payees', { details: added.join(', ') }),
  ]
    .filter(Boolean)
    .join(' · ');
}

export function PayeeCell({ item: { name, account, payee } }: { item: ItemReport }): ReactNode {
  return (
    <td className="payee">
      {name} {payee !== 'known' && <span className={`standing ${payee}`}>{t(`standing-${payee}`)}</span>}
      <small className="quiet">{account}</small>
    </td>
  );
}

interface ItemsProps {
  items: readonly ItemReport[];
  choices: RunRequest['choices'];
  choose(choices: Readonly<Record<string, Choice | undefined>>): void;
}

function ItemRow({
  item,
  choice,
  choose,
  isOneOfSeveral,
}: { item: ItemReport; choice?: Choice; isOneOfSeveral: boolean } & Pick<ItemsProps, 'choose'>): ReactNode {
  const { id, file, row, name, number, due, amount = '?', currency, outcome, findings } = item;
  const [part, named] = [typeof choice === 'string' ? choice : '', `${name} ${number}`];
  const isTaken = choice === undefined ? TAKEN.includes(outcome) : choice !== false;
  return (
    <tr className={`outcome-${outcome}`}>
      <td>
        <input type="checkbox" aria-label={named} checked={isTaken} onChange={({ target }) => choose({ [id]: target.checked })} />
      </td>
      <td className="quiet whole">{isOneOfSeveral ? `${file} ${row}` : row}</td>
      <PayeeCell item={item} />
      <td>{number}</td>
      <td className="whole">{formatDay(due)}</td>
      <td className="figure">{money({ amount, currency })}</td>
      <td data-heading={t('pay-part')}>
        <input
          key={part}
          className="part"
          aria-label={`${t('pay-part')}: ${named}`}
          aria-invalid={findings.some(({ rule }) => rule === 'bad-part')}
          defaultValue={part}
          onBlur={({ target }) => target.value.trim() !== part && choose({ [id]: target.value.trim() || undefined })}
          onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
        />
      </td>
      <td>
        {outcomeInWords(item)}
        {findings.map(({ severity, message }, index) => (
          <small key={index} className={severity}>
            <Sign of={severity} named /> {message}
          </small>
        ))}
      </td>
    </tr>
  );
}

/** The open items, to tick off or pay in part. */
export function ItemTable({ items, choices, choose }: ItemsProps): ReactNode {
  const [search, setSearch] = useState('');
  const [limit, setLimit] = useState(PAGE);
  const found = search
    ? items.filter((item) => matches(`${item.name} ${item.number} ${item.currency} ${outcomeInWords(item)}`, search))
    : items;
  // What stops the run is in sight wherever it is in a long list.
  const shown = found.filter(({ outcome }, index) => index < limit || outcome === 'stopped').slice(0, limit + PAGE);
  const isOneOfSeveral = items[0]?.file !== items.at(-1)?.file;
  return (
    <>
      <div className="buttons spaced">
        <input
          type="search"
          aria-label={t('find')}
          placeholder={t('find')}
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
        <button
          onClick={() => choose(Object.fromEntries(found.filter(({ outcome }) => TAKEN.includes(outcome)).map(({ id }) => [id, false])))}
        >
          {t('hold-found')}
        </button>
        <button
          disabled={!found.some(({ id }) => id in choices)}
          onClick={() => choose(Object.fromEntries(found.map(({ id }) => [id, undefined])))}
        >
          {t('reset-ticks')}
        </button>
      </div>
      <table className="list run-items" aria-label={t('open-items')}>
        <thead>
          <tr>
            <td />
            <th>{t('row')}</th>
            <th>{t('payee')}</th>
            <th>{t('item-number')}</th>
            <th>{t('item-due')}</th>
            <th className="figure">{t('item-open')}</th>
            <th>{t('pay-part')}</th>
            <th>{t('in-this-run')}</th>
          </tr>
        </thead>
        <tbody>
          {shown.map((item) => (
            <ItemRow key={item.id} item={item} choice={choices[item.id]} choose={choose} isOneOfSeveral={isOneOfSeveral} />
          ))}
        </tbody>
      </table>
      {found.length > shown.length && (
        <button className="spaced" data-repeats onClick={() => setLimit(limit + PAGE)}>
          {t('and-more', { count: found.length - shown.length })}
        </button>
      )}
    </>
  );
}
