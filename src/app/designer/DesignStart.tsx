import { useState, type ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import type { Definition } from '../../model/definition';
import { designFrom, editOwnFormat, exportOwnFormat, importOwnFormat } from '../actions/own-formats';
import { setDesign } from '../state/design';
import { useStore } from '../state/store';
import { useWorkerQuery } from '../state/use-worker-query';
import { ask } from '../state/worker';
import { ownFormats, removeOwnFormat } from '../storage/own-formats';
import { Modal } from '../ui/Modal';
import { FieldTablePaste } from './FieldTablePaste';
import { Choice, FileButton } from './Inputs';

function OwnFormats(): ReactNode {
  // A format that is imported is told of in a notice, and must then be in the list.
  useStore((state) => state.notices);
  const [doomed, setDoomed] = useState<string>();
  const remove = async (id: string): Promise<void> => {
    await removeOwnFormat(id);
    setDoomed(undefined);
  };
  const edit = async (stored: Definition): Promise<void> => {
    const definition = await ask((desk) => desk.checkDefinition(stored));
    if (definition) editOwnFormat(definition);
  };
  return (
    <section>
      <h3>{t('own-formats')}</h3>
      <table className="list own-formats">
        <tbody>
          {ownFormats().map((definition) => (
            <tr key={definition.id}>
              <th scope="row">{definition.title}</th>
              <td className="quiet">{definition.id}</td>
              <td>
                <button onClick={() => void edit(definition)}>{t('own-edit')}</button>{' '}
                <button onClick={() => exportOwnFormat(definition)}>{t('own-export')}</button>{' '}
                <button
                  className={doomed === definition.id ? 'danger' : undefined}
                  onClick={() => (doomed === definition.id ? void remove(doomed) : setDoomed(definition.id))}
                >
                  {t(doomed === definition.id ? 'own-remove-sure' : 'own-remove')}
                </button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <FileButton label={t('own-import')} take={(file) => void importOwnFormat(file)} />
    </section>
  );
}

/** The designer's first screen: what the user has to start from, and the formats that they have made. */
export function DesignStart(): ReactNode {
  const copyable = useWorkerQuery((desk) => desk.copyableLayouts(), []).result ?? [];
  const copy = async (id: string | undefined): Promise<void> => setDesign(id ? await ask((desk) => desk.copyLayout(id)) : undefined);
  return (
    <Modal title={t('own-designer')} size="wide">
      <div className="design-start">
        <section>
          <h3>{t('own-from-sample')}</h3>
          <p className="quiet">{t('own-sample-note')}</p>
          <FileButton isPrimary label={t('own-choose-sample')} take={(file) => void designFrom({ name: file.name, blob: file })} />
        </section>
        <section>
          <h3>{t('own-from-table')}</h3>
          <FieldTablePaste />
        </section>
        <section>
          <Choice<string>
            label={t('own-from-copy')}
            value=""
            choices={[['', t('choose')], ...copyable.map(({ id, title }) => [id, title] as const)]}
            change={(id) => void copy(id)}
          />
          <p className="quiet">{t('own-copy-note')}</p>
        </section>
        <OwnFormats />
      </div>
    </Modal>
  );
}
