import { ArrowDown, ArrowUp, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import { addedUp } from '../../model/total';
import type { Undecided } from '../../protocol';
import { askHowToRead, askToClose } from '../actions/tabs';
import { hasUnsavedEdits, openDialog, setState, useStore } from '../state/store';
import { FileVerdict } from '../ui/FileVerdict';
import { Sign } from '../ui/Sign';
import { count, sums } from '../ui/format';
import { HEADINGS, isBatch, linesOf, sorted, type Line, type Sorting } from './lines';

const FIGURES: readonly string[] = ['row-count', 'total'];

function FileLine({ line, isTicked, tick }: { line: Line; isTicked: boolean; tick(isTicked: boolean): void }): ReactNode {
  const { tab, company, verdict } = line;
  const { id, name, layout, rowCount, totals, held, clientAccounts } = tab.summary;
  return (
    <tr className={verdict.sign === 'error' ? 'faulty' : undefined}>
      <td>
        <input type="checkbox" aria-label={t('tick-file', { name })} checked={isTicked} onChange={({ target }) => tick(target.checked)} />
      </td>
      <th scope="row" className="text">
        <button className="link" onClick={() => setState({ activeId: id })}>
          {name}
        </button>
        {hasUnsavedEdits(tab) && <small className="quiet">{t('unsaved')}</small>}
      </th>
      <td>{company || <span className="quiet">{clientAccounts.length > 1 ? t('several') : clientAccounts[0]}</span>}</td>
      <td>{layout.title}</td>
      <td className="figure" data-label={t('row-count')}>
        {count(rowCount)}
        {held.count > 0 && <small className="quiet">{`${t('held')}: ${count(held.count)}`}</small>}
      </td>
      <td className="figure">
        {totals.map((total, index) => (
          <div key={index}>{sums([total])}</div>
        ))}
      </td>
      <td>
        <FileVerdict {...verdict} />
      </td>
      <td className="row-actions">
        <button className="plain" aria-label={t('close-file', { name })} onClick={() => askToClose([tab])}>
          <X size={14} aria-hidden />
        </button>
      </td>
    </tr>
  );
}

function Unopened({ files }: { files: readonly Undecided[] }): ReactNode {
  return (
    <section className="unopened" aria-label={t('not-opened')}>
      <h3>{t('not-opened')}</h3>
      {files.map((file, index) => (
        <p key={index}>
          <Sign of="error" />
          {file.reason.includes(file.name) ? file.reason : `${file.name}: ${file.reason}`}{' '}
          {file.needs === 'unrecognised' && (
            <button className="link" onClick={() => askHowToRead(file, true)}>
              {t('choose-format')}
            </button>
          )}
        </p>
      ))}
      <button onClick={() => setState({ unopened: [] })}>{t('dismiss')}</button>
    </section>
  );
}

/** All open files with their verdicts, the worst first, and what can be done to many at once. */
export function Overview(): ReactNode {
  const [tabs, companies, unopened] = [
    useStore((state) => state.tabs),
    useStore((state) => state.companies),
    useStore((state) => state.unopened),
  ];
  const [sorting, setSorting] = useState<Sorting>({ by: 'verdict', isReversed: false });
  const [ticks, setTicks] = useState<readonly string[]>([]);
  const lines = sorted(linesOf(tabs, companies), sorting);
  const ticked = lines.filter(({ tab }) => ticks.includes(tab.summary.id));
  const chosen = (ticked.length > 0 ? ticked : lines).map(({ tab }) => tab);
  const ids = chosen.map(({ summary }) => summary.id);
  const fixes = chosen.reduce((sum, { summary }) => sum + summary.safeFixes, 0);
  const batches = chosen.map(({ summary }) => summary).filter(isBatch);
  const filesWith = (sign: string): number => lines.filter(({ verdict }) => verdict.sign === sign).length;
  const Arrow = sorting.isReversed ? ArrowDown : ArrowUp;
  return (
    <main className="overview">
      <div className="overview-head">
        <h2>{t('file-count', { count: tabs.length })}</h2>
        <div role="status">
          {filesWith('error') > 0 && <FileVerdict sign="error" words={t('with-errors', { total: filesWith('error') })} />}
          {filesWith('warning') > 0 && <FileVerdict sign="warning" words={t('with-warnings', { total: filesWith('warning') })} />}
          {unopened.length > 0 && <FileVerdict sign="error" words={`${t('not-opened')}: ${count(unopened.length)}`} />}
        </div>
        <div role="group" aria-labelledby="overview-scope">
          <span id="overview-scope" className="quiet">
            {ticked.length > 0 ? t('for-ticked', { total: ticked.length }) : t('for-all')}
          </span>
          <button disabled={fixes === 0} onClick={() => openDialog({ is: 'fix-many', ids })}>
            {fixes > 0 ? t('fix-all-safe', { count: fixes }) : t('no-safe-fixes')}
          </button>
          <button disabled={ids.length === 0} onClick={() => askToClose(chosen)}>
            {t('close')}
          </button>
          <button className="primary" disabled={ids.length === 0} onClick={() => openDialog({ is: 'export-many', ids })}>
            {t('convert-to-zip')}
          </button>
        </div>
      </div>
      <div className="overview-body">
        {unopened.length > 0 && <Unopened files={unopened} />}
        <table className="list" aria-label={t('open-files')}>
          <thead>
            <tr>
              <td>
                <input
                  type="checkbox"
                  aria-label={t('tick-all')}
                  checked={ticked.length > 0 && ticked.length === lines.length}
                  onChange={({ target }) => setTicks(target.checked ? tabs.map(({ summary }) => summary.id) : [])}
                />
              </td>
              {HEADINGS.map((by) => (
                <th
                  key={by}
                  className={FIGURES.includes(by) ? 'figure' : undefined}
                  aria-sort={by === sorting.by ? (sorting.isReversed ? 'descending' : 'ascending') : undefined}
                >
                  <button
                    className="plain"
                    data-repeats
                    onClick={() => setSorting({ by, isReversed: by === sorting.by && !sorting.isReversed })}
                  >
                    {t(by)}
                    {by === sorting.by && <Arrow size={13} aria-hidden />}
                  </button>
                </th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody>
            {lines.map((line) => {
              const { id } = line.tab.summary;
              const tick = (isTicked: boolean): void => setTicks(isTicked ? [...ticks, id] : ticks.filter((other) => other !== id));
              return <FileLine key={id} line={line} isTicked={ticks.includes(id)} tick={tick} />;
            })}
          </tbody>
          {batches.length > 1 && (
            <tfoot>
              <tr>
                <th scope="row" colSpan={4}>
                  {t(ticked.length > 0 ? 'ticked-together' : 'batches-together')}
                </th>
                <td className="figure" data-label={t('row-count')}>
                  {count(batches.reduce((sum, { rowCount }) => sum + rowCount, 0))}
                </td>
                <td className="figure">
                  {addedUp(batches.flatMap(({ totals }) => totals)).map((total, index) => (
                    <div key={index}>{sums([total])}</div>
                  ))}
                </td>
                <td colSpan={2} />
              </tr>
            </tfoot>
          )}
        </table>
        <p className="quiet spaced">{t('offline-limits')}</p>
      </div>
    </main>
  );
}
