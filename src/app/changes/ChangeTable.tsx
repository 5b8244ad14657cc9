import { memo, type ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import type { ChangeLine, ChangeList } from '../../protocol';
import { Sign } from '../ui/Sign';

/** Both texts, each with the stretch that differs set apart. `isNeutral` is for two of which neither is known to be the right one. */
export function BeforeAndAfter({ before, after, isNeutral }: { before: string; after: string; isNeutral?: boolean }): ReactNode {
  let [start, end] = [0, 0];
  // An amount is read whole: one digit struck out would look like a smaller change than it is.
  const shorter = /^-?[\d\s,.]+[.,]\d{2,3}$/.test(after) ? 0 : Math.min(before.length, after.length);
  while (start < shorter && before[start] === after[start]) start++;
  while (end < shorter - start && before.at(-1 - end) === after.at(-1 - end)) end++;
  return [before, after].map((text, side) => {
    const [Differing, middle] = [isNeutral ? 'mark' : side === 0 ? 'del' : 'ins', text.slice(start, text.length - end)] as const;
    return (
      <td key={side} className="text">
        {text.slice(0, start)}
        {middle && <Differing className={middle.trim() === '' ? 'space' : undefined}>{middle}</Differing>}
        {text.slice(text.length - end)}
      </td>
    );
  });
}

interface ChangeTableProps {
  changes: ChangeList;
  actions?(line: ChangeLine): ReactNode;
}

const ChangeRow = memo(function ChangeRow({ line, actions }: { line: ChangeLine } & Pick<ChangeTableProps, 'actions'>): ReactNode {
  return (
    <tr>
      <td>{line.where}</td>
      <td>{line.label}</td>
      <BeforeAndAfter before={line.before} after={line.after} />
      {actions && <td className="row-actions">{actions(line)}</td>}
    </tr>
  );
});

/** Changes of amount or account stand apart from the rest. */
export function ChangeTable({ changes: { lines, count }, actions }: ChangeTableProps): ReactNode {
  const parts = [true, false]
    .map((money) => ({ money, part: lines.filter((line) => line.money === money) }))
    .filter(({ part }) => part.length > 0);
  return (
    <>
      {parts.map(({ money, part }) => (
        <table key={String(money)} className={`list changes ${money ? 'money' : ''}`}>
          <caption>
            {money && <Sign of="warning" />}
            {t(money ? 'money-changes' : parts.length > 1 ? 'other-changes' : 'no-money-changes')}
          </caption>
          <thead>
            <tr>
              {(['where', 'what', 'before', 'after'] as const).map((heading) => (
                <th key={heading}>{t(heading)}</th>
              ))}
              {actions && <td />}
            </tr>
          </thead>
          <tbody>
            {part.map((line) => (
              <ChangeRow key={line.index} line={line} actions={actions} />
            ))}
          </tbody>
        </table>
      ))}
      {count > lines.length && <p className="quiet">{t('and-more', { count: count - lines.length })}</p>}
    </>
  );
}

export function FixNotes({ changes }: { changes: ChangeList }): ReactNode {
  return changes.notes?.map((note) => (
    <p key={note} className="warning">
      <Sign of="warning" />
      {note}
    </p>
  ));
}
