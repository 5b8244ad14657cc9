import { FileUp, Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import { t, type PageText } from '../../messages/page-texts';
import { openWith } from '../actions/tabs';
import { pickFiles } from '../state/file-input';
import { openDialog } from '../state/store';

const EXAMPLES: readonly (readonly [PageText, string])[] = [
  ['example-sepa', 'iso.pain001.09'],
  ['example-payroll', 'ua.ibank2.pay-sheet'],
  ['example-statement', 'iso.camt'],
];

export function Welcome(): ReactNode {
  return (
    <main className="welcome">
      <div className="drop-zone">
        <FileUp size={40} strokeWidth={1.4} aria-hidden />
        <h2>{t('drop-title')}</h2>
        <p className="quiet">{t('drop-lead')}</p>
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
    </main>
  );
}
