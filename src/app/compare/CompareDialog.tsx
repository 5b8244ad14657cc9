import { useState, type ReactNode } from 'react';
import { formatAmount, formatDay } from '../../messages/language';
import { t } from '../../messages/page-texts';
import type { Comparison, Listed, Summary } from '../../protocol';
import { BeforeAndAfter } from '../changes/ChangeTable';
import { useStore } from '../state/store';
import { useWorkerQuery } from '../state/use-worker-query';
import { Modal } from '../ui/Modal';
import { Sign } from '../ui/Sign';
import { OtherFile } from './OtherFile';
import { PaymentTable } from './PaymentTable';

const LISTED = 500;

const shown = (payment: Listed, fact: Exclude<keyof Listed, 'row'>): string =>
  (fact === 'amount' ? formatAmount : fact === 'date' ? formatDay : String)(payment[fact]);

function Differences({ comparison: { same, added, removed, changed, form } }: { comparison: Comparison }): ReactNode {
  const part = (title: string, content: ReactNode): ReactNode => (
    <section className="spaced">
      <h3>{title}</h3>
      {content}
    </section>
  );
  const lines = changed.slice(0, LISTED).flatMap(({ before, after, facts, others }) => {
    const ofFacts = facts.map((fact) => ({ label: t(`fact-${fact}`), before: shown(before, fact), after: shown(after, fact), fact }));
    return [...ofFacts, ...others].map((difference, index) => (
      <tr key={`${after.row} ${index}`}>
        <td>{[t('where-row', { row: after.row }), after.name].filter(Boolean).join(' · ')}</td>
        <td>
          {'fact' in difference && difference.fact === 'account' && <Sign of="warning" named />}
          {difference.label}
        </td>
        <BeforeAndAfter before={difference.before} after={difference.after} isNeutral />
      </tr>
    ));
  });
  const forms = form.map(({ what, before, after }) => (
    <tr key={what}>
      <td>{t(`form-${what}`)}</td>
      <td>{before || '–'}</td>
      <td>{after || '–'}</td>
    </tr>
  ));
  const table = (headings: readonly string[], rows: ReactNode): ReactNode => (
    <table className="list differences">
      <thead>
        <tr>
          {headings.map((heading) => (
            <th key={heading}>{heading}</th>
          ))}
        </tr>
      </thead>
      <tbody>{rows}</tbody>
    </table>
  );
  return (
    <>
      <p role="status" className="spaced">
        <strong>{t('compared', { same, added: added.length, removed: removed.length, changed: changed.length })}</strong>
      </p>
      {changed.length > 0 && part(t('compare-changed'), table([t('where'), t('what'), t('that-file'), t('this-file')], lines))}
      {added.length > 0 && part(t('compare-added'), <PaymentTable payments={added.slice(0, LISTED)} total={added.length} />)}
      {removed.length > 0 && part(t('compare-removed'), <PaymentTable payments={removed.slice(0, LISTED)} total={removed.length} />)}
      {part(t('compare-form'), form.length > 0 ? table([t('what'), t('that-file'), t('this-file')], forms) : <p>{t('same-form')}</p>)}
    </>
  );
}

export function CompareDialog({ summary: { id, name } }: { summary: Summary }): ReactNode {
  const files = useStore((state) => state.tabs)
    .map(({ summary }) => summary)
    .filter((other) => other.id !== id);
  const [other, setOther] = useState((files.findLast(({ layout }) => layout.kind !== 'status') ?? files.at(-1))?.id);
  const { result } = useWorkerQuery(async (desk) => (other ? desk.compare(id, other) : undefined), [id, other]);
  return (
    <Modal title={t('compare-title', { name })} size="wide">
      {other ? <OtherFile label={t('compare-with')} files={files} chosen={other} choose={setOther} /> : <p>{t('compare-needs')}</p>}
      {result && <Differences comparison={result} />}
    </Modal>
  );
}
