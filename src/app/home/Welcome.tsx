import { FileUp, Lock } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { t, type PageText } from '../../messages/page-texts';
import { openWith } from '../actions/tabs';
import { HistorySwitch } from '../export/HistorySwitch';
import { pickFiles } from '../state/file-input';
import { openDialog, useStore } from '../state/store';
import { pastExports } from '../storage/history';
import { preferences } from '../storage/preferences';
import { recentFiles } from '../storage/recent-files';
import { Companies } from './Companies';
import { Covered } from './Covered';
import { RecentFiles } from './RecentFiles';
import { recentLines, type RecentLine } from './recent-list';

const EXAMPLES: readonly (readonly [PageText, string])[] = [
  ['example-sepa', 'iso.pain001.09'],
  ['example-payroll', 'ua.ibank2.pay-sheet'],
  ['example-statement', 'iso.camt'],
];

function useRecentLines(): readonly RecentLine[] {
  const [companies, screening] = [useStore((state) => state.companies), useStore((state) => state.screening)];
  const [lines, setLines] = useState<readonly RecentLine[]>([]);
  useEffect(() => {
    let isWanted = true;
    void Promise.all([recentFiles(), preferences().keepHistory ? pastExports() : []]).then(
      ([files, exports]) => isWanted && setLines(recentLines(files, companies, exports)),
    );
    return () => void (isWanted = false);
  }, [companies, screening]);
  return lines;
}

export function Welcome(): ReactNode {
  const [companies, lines] = [useStore((state) => state.companies), useRecentLines()];
  const isReturning = companies.length + lines.length > 0;
  return (
    <main className={isReturning ? 'welcome returning' : 'welcome'}>
      <div className="drop-zone">
        <FileUp size={40} strokeWidth={1.4} aria-hidden />
        <h2>{t('drop-title')}</h2>
        <p className="quiet">{t('drop-lead')}</p>
        <p className="quiet">{t('lists-welcome')}</p>
        <div className="buttons">
          <button className="primary large" onClick={pickFiles}>
            {t('choose-file')}
          </button>
          <button className="large" onClick={() => openDialog({ is: 'paste' })}>
            {t('paste-text')}
          </button>
          <button className="large" onClick={() => openDialog({ is: 'library', toStart: true })}>
            {t('new-batch')}
          </button>
        </div>
      </div>
      <p className="quiet">
        <Lock size={14} className="sign" aria-hidden />
        {t('privacy')}
      </p>
      {isReturning && (
        <div className="home-lists">
          {lines.length > 0 && <RecentFiles lines={lines} />}
          {companies.length > 0 && <Companies companies={companies} />}
        </div>
      )}
      <h2 className="small">{t('try-example')}</h2>
      <div className="buttons">
        <button onClick={() => void openWith((desk) => desk.openRejected())}>{t('example-rejected')}</button>
        {EXAMPLES.map(([label, id]) => (
          <button key={id} onClick={() => void openWith((desk) => desk.openExample(id))}>
            {t(label)}
          </button>
        ))}
        <button className="link" onClick={() => openDialog({ is: 'library' })}>
          {t('all-formats')}
        </button>
        <button className="link" onClick={() => openDialog({ is: 'designer' })}>
          {t('own-formats')}
        </button>
      </div>
      <Covered />
      <HistorySwitch label={t('history-offer')} />
    </main>
  );
}
