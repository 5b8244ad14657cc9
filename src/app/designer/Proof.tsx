import type { ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import type { SampleProof, Trial } from '../../protocol';
import { FirstRows } from '../open/FirstRows';
import { Sign } from '../ui/Sign';

const CONTEXT = 20;

function Difference({ proof: { line, position, found, made } }: { proof: Extract<SampleProof, { is: 'different' }> }): ReactNode {
  const at = position - 1;
  const excerpt = (text: string): ReactNode => (
    <pre>
      {text.slice(Math.max(0, at - CONTEXT), at)}
      <mark>{text[at] ?? ' '}</mark>
      {text.slice(position, position + CONTEXT)}
    </pre>
  );
  return (
    <>
      <p>
        <Sign of="warning" /> {t('own-differs', { line, position })}
      </p>
      <div className="difference">
        <span>{t('own-sample')}</span>
        {excerpt(found)}
        <span>{t('own-afresh')}</span>
        {excerpt(made)}
      </div>
    </>
  );
}

export function Cautions({ texts }: { texts: readonly string[] }): ReactNode {
  return texts.map((text, index) => (
    <p key={index}>
      <Sign of="warning" /> {text}
    </p>
  ));
}

/** The sample as the definition reads it, and whether it comes out the same. */
export function Proof({ trial: { proof, preview, outer, cautions } }: { trial: Trial }): ReactNode {
  return (
    <>
      <div role="status">
        {proof.is === 'different' ? (
          <Difference proof={proof} />
        ) : (
          <p>
            <Sign of={cautions.some(({ is }) => is !== 'either-order') ? 'warning' : 'good'} /> {t(`own-${proof.is}`)}
          </p>
        )}
      </div>
      <p className="quiet">{t('own-check-meanings')}</p>
      <Cautions texts={cautions.map(({ is, label, pattern = '' }) => t(`own-${is}`, { label, pattern }))} />
      <FirstRows preview={preview} />
      {outer.length > 0 && <p>{outer.map(({ label, value }) => `${label}: ${value}`).join(' · ')}</p>}
    </>
  );
}
