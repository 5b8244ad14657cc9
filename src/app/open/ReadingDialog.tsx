import { useState, type ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import type { TableChoices } from '../../model/layout';
import type { Origin, Reading, ReadingPreview, Undecided } from '../../protocol';
import { openDesigner } from '../actions/own-formats';
import { openAsRun } from '../actions/start-run';
import { openAsRead } from '../actions/tabs';
import { byCountry } from '../library/groups';
import { closeDialog, tabWithId, useStore, type Dialog } from '../state/store';
import { useWorkerQuery } from '../state/use-worker-query';
import type { RemoteDesk } from '../state/worker';
import { choicesOf, rememberedFor, setRemembered } from '../storage/remembered-columns';
import { Modal } from '../ui/Modal';
import { Picker } from '../ui/Picker';
import { Settings } from '../ui/Settings';
import { ColumnMatches } from './ColumnMatches';
import { FirstRows } from './FirstRows';
import { TableForm } from './TableForm';

/** Until the user says what the columns hold, they are as remembered for the headings that the reading finds. */
async function previewOf(desk: RemoteDesk, files: Origin['files'], reading: Reading): Promise<ReadingPreview> {
  const preview = await desk.previewReading(files, reading);
  const remembered = preview.table && !reading.table?.roles && rememberedFor(preview.table);
  if (!remembered) return preview;
  const minorUnits = reading.table?.minorUnits ?? remembered.minorUnits;
  return desk.previewReading(files, { ...reading, table: { ...reading.table, roles: remembered.roles, minorUnits } });
}

function leadFor(undecided: Undecided | undefined, isTable: boolean): string {
  if (undecided?.needs === 'choose') return t(undecided.candidates.includes('table.csv') ? 'bank-or-table' : 'several-fit');
  return t(isTable ? 'confirm-columns' : 'choose-reading');
}

/** Lets the user say how a file is read: its format, its encoding, and for a table of their own what each column is. */
export function ReadingDialog({
  files,
  reading: initial,
  undecided,
  replaces,
  runFor,
  isOneOfMany,
}: Extract<Dialog, { is: 'reading' }>): ReactNode {
  const language = useStore((state) => state.language);
  const [reading, setReading] = useState<Reading>(initial);
  const [remember, setRemember] = useState(true);
  const library = useWorkerQuery((desk) => desk.library(), []).result;
  const {
    result: preview,
    refusal,
    isCurrent,
  } = useWorkerQuery(async (desk) => (reading.layout ? previewOf(desk, files, reading) : undefined), [reading]);
  const layouts = library?.layouts ?? [];
  const layout = layouts.find(({ id }) => id === reading.layout);
  const likely = layouts.filter(({ id }) => (undecided?.candidates ?? [initial.layout]).includes(id));
  const groups = [
    { title: t('likely'), choices: likely },
    ...byCountry(
      layouts.filter((other) => !likely.includes(other)),
      language,
    ),
  ];
  const table = preview?.table;
  const choose = (choices: TableChoices): void =>
    setReading({ ...reading, table: { minorUnits: table?.minorUnits, ...reading.table, ...choices } });

  const open = async (): Promise<void> => {
    if (table) setRemembered(table, remember);
    closeDialog();
    const chosen = { ...reading, table: table ? choicesOf(table) : reading.table };
    await (runFor ? openAsRun(files, chosen, runFor) : openAsRead(files, chosen, replaces, isOneOfMany));
  };
  const teach = (): void => void openDesigner(files[0]);
  const action = (
    <>
      <button className="link" onClick={teach}>
        {t('own-designer')}
      </button>
      {tabWithId(replaces)?.summary.canUndo && <strong className="warning">{t('edits-lost')}</strong>}
      <button className="primary" disabled={!preview || !isCurrent} onClick={() => void open()}>
        {table && table.sheets.length > 1 ? t('open-sheet', { sheet: table.sheet }) : t('open-so')}
      </button>
    </>
  );
  return (
    <Modal title={t('reading-title', { name: files.map(({ name }) => name).join(', ') })} size="full" actions={action}>
      <Picker groups={groups} chosen={reading.layout} choose={(id) => setReading({ layout: id })} teach={teach} />
      <div className="detail">
        <p>{leadFor(undecided, table !== undefined)}</p>
        {!layout?.encodings.some((encoding) => encoding.startsWith('xls')) && (
          <label className="question">
            <span>{t('encoding')}</span>
            <select
              value={reading.encoding ?? preview?.summary.encoding ?? ''}
              onChange={(event) => setReading({ ...reading, encoding: event.target.value })}
            >
              {!preview && <option value="" />}
              {library?.encodings.map((encoding) => (
                <option key={encoding}>{encoding}</option>
              ))}
            </select>
          </label>
        )}
        <Settings layout={layout} chosen={reading.settings} choose={(settings) => setReading({ ...reading, settings })} />
        {table && <TableForm table={table} chosen={reading.table} choose={choose} />}
        {table && (
          <section>
            <ColumnMatches columns={table.columns} chosen={reading.table} choose={choose} />
            {table.headed && (
              <label className="check quiet">
                <input type="checkbox" checked={remember} onChange={(event) => setRemember(event.target.checked)} />
                {t('remember-columns')}
              </label>
            )}
          </section>
        )}
        {refusal && <p className="error">{refusal}</p>}
        {preview && <FirstRows preview={preview} />}
      </div>
    </Modal>
  );
}
