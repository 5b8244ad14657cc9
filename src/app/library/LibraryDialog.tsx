import { useState, type ReactNode } from 'react';
import { UNSUPPORTED } from '../../formats/unsupported';
import { t } from '../../messages/page-texts';
import type { LayoutPage } from '../../protocol';
import { openWith } from '../actions/tabs';
import { limitsOf } from '../forms/FieldForm';
import { closeDialog, useStore, type Dialog } from '../state/store';
import { useWorkerQuery } from '../state/use-worker-query';
import { ask } from '../state/worker';
import { Modal } from '../ui/Modal';
import { Picker } from '../ui/Picker';
import { download } from '../ui/format';
import { byCountry } from './groups';

function About({ page: { layout, assumptions, fields, rules } }: { page: LayoutPage }): ReactNode {
  const list = (title: string, items: readonly string[]): ReactNode =>
    items.length > 0 && (
      <section>
        <h3>{title}</h3>
        <ul className="bullets">
          {items.map((item) => (
            <li key={item}>{item}</li>
          ))}
        </ul>
      </section>
    );
  return (
    <>
      <h3 className="title">{layout.title}</h3>
      <p className="quiet">
        {[t(`kind-${layout.kind}`), t(`direction-${layout.direction}`), layout.encodings.slice(0, 4).join(', '), layout.id].join(' · ')}
      </p>
      <p>{t('source-is', { source: layout.source })}</p>
      {layout.inferred && <p className="warning">{t('inferred-note', { what: layout.inferred })}</p>}
      {layout.legacy && <p className="warning">{t('legacy-note', { what: layout.legacy })}</p>}
      <table className="list fields">
        <thead>
          <tr>
            {(['field', 'bank-name', 'takes', 'rules'] as const).map((heading) => (
              <th key={heading}>{t(heading)}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {fields.map((field) => (
            <tr key={field.key}>
              <td>{field.label}</td>
              <td className="text quiet">{field.name}</td>
              <td>
                {[
                  ...limitsOf(field),
                  Object.keys(field.codes ?? {})
                    .slice(0, 12)
                    .join(' '),
                ]
                  .filter(Boolean)
                  .join(', ')}
              </td>
              <td>{field.rules.join('; ')}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {list(t('other-rules'), rules)}
      {list(t('assumptions'), assumptions)}
    </>
  );
}

const NONE = 'unsupported';

function Unsupported(): ReactNode {
  return (
    <>
      <h3 className="title">{t('unsupported')}</h3>
      <p>{t('unsupported-lead')}</p>
      <ul className="bullets">
        {UNSUPPORTED.map(([bank, formats]) => (
          <li key={bank}>
            <strong>{bank}:</strong> {formats}
          </li>
        ))}
      </ul>
    </>
  );
}

export function LibraryDialog({ toStart }: Extract<Dialog, { is: 'library' }>): ReactNode {
  const language = useStore((state) => state.language);
  const [id, setId] = useState('iso.pain001.09');
  const layouts = useWorkerQuery((desk) => desk.library(), []).result?.layouts ?? [];
  const page = useWorkerQuery(async (desk) => (id === NONE ? undefined : desk.layoutPage(id)), [id]).result;
  const groups = byCountry(
    layouts.filter(({ direction }) => !toStart || direction !== 'download'),
    language,
  );
  const unsupported = { title: t('more'), choices: [{ id: NONE, title: t('unsupported'), keywords: UNSUPPORTED.join(' ') }] };
  const open = (how: 'openExample' | 'openEmpty'): void => {
    closeDialog();
    void openWith((desk) => desk[how](id));
  };
  const isUpload = page !== undefined && page.layout.direction !== 'download';
  const actions = (
    <>
      <button disabled={!isUpload} onClick={async () => (await ask((desk) => desk.template(id)))?.forEach(download)}>
        {t('blank-template')}
      </button>
      <button className={toStart ? 'primary' : undefined} disabled={!isUpload} onClick={() => open('openEmpty')}>
        {t('start-empty')}
      </button>
      <button className={toStart ? undefined : 'primary'} disabled={!page} onClick={() => open('openExample')}>
        {t('open-example')}
      </button>
    </>
  );
  return (
    <Modal title={t(toStart ? 'new-batch' : 'formats')} size="full" actions={actions}>
      <Picker groups={toStart ? groups : [...groups, unsupported]} chosen={id} choose={setId} byBank={{}} />
      <div className="detail" tabIndex={0}>
        {id === NONE ? <Unsupported /> : page && <About page={page} />}
      </div>
    </Modal>
  );
}
