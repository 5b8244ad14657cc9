import type { ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import { run } from '../actions/commands';
import type { Tab } from '../state/store';
import { useWorkerQuery } from '../state/use-worker-query';
import { FieldForm } from './FieldForm';

export function HeaderPane({ tab: { summary, pointed } }: { tab: Tab }): ReactNode {
  const { result } = useWorkerQuery((desk) => desk.form(summary.id), [summary.id, summary.version]);
  return (
    <section className="pane padded" aria-label={t('pane-header')}>
      {result && (
        <FieldForm
          form={result}
          readOnly={summary.readOnly}
          pointed={pointed}
          set={(key, typed) => void run({ do: 'set-header', key, typed })}
        />
      )}
    </section>
  );
}
