import { useEffect, useState, type ReactNode } from 'react';
import { countStates } from '../../engine/sent/evidence';
import { formatDay } from '../../messages/language';
import { t } from '../../messages/page-texts';
import type { StoredCompany } from '../../protocol';
import { useWorkerQuery } from '../state/use-worker-query';
import { ask } from '../state/worker';
import { pastExports, type StoredExport } from '../storage/history';
import { preferences } from '../storage/preferences';
import { statesInOneLine } from '../ui/states';

interface Memory {
  what: string;
  detail: string;
  act(): void;
}

function Section({ title, note, action, all }: { title: string; note?: string; action: string; all: readonly Memory[] }): ReactNode {
  return (
    all.length > 0 && (
      <section>
        <h3>{title}</h3>
        {note && <p className="quiet">{note}</p>}
        <table className="list" aria-label={title}>
          <tbody>
            {all.map(({ what, detail, act }, index) => (
              <tr key={index}>
                <td>{what}</td>
                <td className="text">{detail}</td>
                <td className="row-actions">
                  <button onClick={act}>{action}</button>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </section>
    )
  );
}

const without = <Value,>(all: Readonly<Record<string, Value>>, key: string): Record<string, Value> =>
  Object.fromEntries(Object.entries(all).filter(([other]) => other !== key));

interface MemoriesProps {
  company: StoredCompany;
  change(changes: Partial<StoredCompany>): void;
  /** The layouts whose answers from before have been given to a company. */
  claimed: readonly string[];
  claim(layout: string): void;
}

/** What a company remembers and has sent, and what the browser remembers without knowing whose it is. */
export function Memories({ company, change, claimed, claim }: MemoriesProps): ReactNode {
  const layouts = useWorkerQuery((desk) => desk.library(), []).result?.layouts ?? [];
  const [exports, setExports] = useState<readonly StoredExport[]>([]);
  useEffect(() => void pastExports().then(setExports), []);
  const { answers, tables, history } = company;
  const ofAnswers = ([layout, own]: [string, Readonly<Record<string, string>>]): Omit<Memory, 'act'> => ({
    what: layouts.find(({ id }) => id === layout)?.title ?? layout,
    detail: Object.values(own).join(', '),
  });
  const ofTable = (headings: string): Omit<Memory, 'act'> => ({ what: t('columns'), detail: headings.replaceAll('\n', ', ') });
  const claimExports = async (): Promise<void> => {
    const claiming = await ask((desk) => desk.withOwnExports(company, exports));
    if (claiming) change({ history: claiming.history });
    setExports([]);
  };

  const remembered = [
    ...Object.entries(answers).map((entry) => ({ ...ofAnswers(entry), act: () => change({ answers: without(answers, entry[0]) }) })),
    ...Object.keys(tables).map((key) => ({ ...ofTable(key), act: () => change({ tables: without(tables, key) }) })),
  ];
  const saves = history
    .toReversed()
    .map((save) => ({
      what: formatDay(save.day),
      detail: `${save.name} (${t('rows', { count: save.payments.length })}): ${statesInOneLine(countStates(save.payments.map(({ outcome }) => outcome)))}`,
      act: () => change({ history: history.filter((other) => other !== save) }),
    }));
  const earlier = preferences();
  const unclaimed = [
    ...Object.entries(earlier.answers)
      .filter(([layout]) => !claimed.includes(layout))
      .map(([layout, own]) => ({
        ...ofAnswers([layout, own]),
        act() {
          change({ answers: { ...answers, [layout]: { ...own, ...answers[layout] } } });
          claim(layout);
        },
      })),
    ...Object.entries(earlier.tables)
      .filter(([key]) => !Object.hasOwn(tables, key))
      .map(([key, columns]) => ({ ...ofTable(key), act: () => change({ tables: { ...tables, [key]: columns } }) })),
    ...(exports.length > 0 ? [{ what: t('history'), detail: t('own-exports'), act: () => void claimExports() }] : []),
  ];
  return (
    <>
      <Section title={t('history')} note={t('company-history-note')} action={t('forget')} all={saves} />
      <Section title={t('company-remembers')} action={t('forget')} all={remembered} />
      <Section title={t('unclaimed')} action={t('claim')} all={unclaimed} />
    </>
  );
}
