import { useState, type ReactNode } from 'react';
import { CellText } from '../grid/CellText';
import { byCountry } from '../library/groups';
import type { Reading, ReadingPreview } from '../protocol';
import { closeDialog, tabWithId, useStore, type Dialog } from '../state/store';
import { showOpened } from '../state/tabs';
import { useAnswer } from '../state/use-answer';
import { ask } from '../state/worker';
import { preferences, setPreferences } from '../storage/preferences';
import { t } from '../texts';
import { sums } from '../ui/format';
import { Modal } from '../ui/Modal';
import { Picker } from '../ui/Picker';
import { Settings } from '../ui/Settings';
import { ColumnMatches } from './ColumnMatches';

function FirstRows({ preview: { summary, rows } }: { preview: ReadingPreview }): ReactNode {
  const columns = summary.columns.filter(({ folded }) => !folded);
  const facts = [
    t('rows', { count: summary.rowCount }),
    sums(summary.totals),
    t('errors', { count: summary.errors }),
    t('warnings', { count: summary.warnings }),
  ];
  return (
    <section>
      <h3>
        {t('preview')} <span className="quiet">{facts.filter(Boolean).join(' · ')}</span>
      </h3>
      <div className="scrolls" tabIndex={0}>
        <table className="list first-rows">
          <thead>
            <tr>
              {columns.map(({ key, label }) => (
                <th key={key}>{label}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ id, cells }) => (
              <tr key={id}>
                {columns.map((column) => {
                  const cell = cells[column.key];
                  return (
                    <td key={column.key} className={cell?.mark && `has-${cell.mark.severity}`}>
                      {cell && <CellText cell={cell} column={column} />}
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}

/** Lets the user say how a file is read: its format, its encoding, and for a table of their own what each column is. */
export function ReadingDialog({ files, reading: initial, undecided, replaces }: Extract<Dialog, { is: 'reading' }>): ReactNode {
  const language = useStore((state) => state.language);
  const [reading, setReading] = useState<Reading>(initial);
  const [remember, setRemember] = useState(true);
  const library = useAnswer((desk) => desk.library(), []).result;
  const {
    result: preview,
    refusal,
    isCurrent,
  } = useAnswer(async (desk) => (reading.layout ? desk.previewReading(files, reading) : undefined), [reading]);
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

  const open = async (): Promise<void> => {
    const matched = table && {
      sheet: table.sheet,
      roles: Object.fromEntries(table.columns.map(({ heading, role }) => [heading, role ?? ('' as const)])),
    };
    const headings = table?.columns.map(({ heading }) => heading).join('\n') ?? '';
    if (matched && remember) setPreferences({ tables: { ...preferences().tables, [headings]: matched } });
    closeDialog();
    showOpened(await ask((desk) => desk.openAs(files, { ...reading, table: matched })), replaces);
  };
  const action = (
    <>
      {tabWithId(replaces)?.summary.canUndo && <strong className="warning">{t('edits-lost')}</strong>}
      <button className="primary" disabled={!preview || !isCurrent} onClick={() => void open()}>
        {t('open-so')}
      </button>
    </>
  );
  return (
    <Modal title={t('reading-title', { name: files.map(({ name }) => name).join(', ') })} size="full" actions={action}>
      <Picker groups={groups} chosen={reading.layout} choose={(id) => setReading({ layout: id })} />
      <div className="detail">
        <p>{t(table ? 'confirm-columns' : undecided?.needs === 'choose' ? 'several-fit' : 'choose-reading')}</p>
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
        {table && table.sheets.length > 1 && (
          <label className="question">
            <span>{t('sheet')}</span>
            <select
              value={reading.table?.sheet ?? table.sheet}
              onChange={(event) => setReading({ ...reading, table: { sheet: event.target.value } })}
            >
              {table.sheets.map((sheet) => (
                <option key={sheet}>{sheet}</option>
              ))}
            </select>
          </label>
        )}
        {table && (
          <section>
            <ColumnMatches
              columns={table.columns}
              chosen={reading.table}
              choose={(choices) => setReading({ ...reading, table: { ...reading.table, ...choices } })}
            />
            <label className="check quiet">
              <input type="checkbox" checked={remember} onChange={(event) => setRemember(event.target.checked)} />
              {t('remember-columns')}
            </label>
          </section>
        )}
        {refusal && <p className="error">{refusal}</p>}
        {preview && <FirstRows preview={preview} />}
      </div>
    </Modal>
  );
}
