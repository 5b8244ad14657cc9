import type { ReactNode } from 'react';
import { t } from '../../messages/page-texts';
import type { Summary } from '../../protocol';
import { Sign } from './Sign';

export interface VerdictInWords {
  /** None where nothing is found, but the file has not earned "no problems". */
  sign?: 'error' | 'warning' | 'good';
  words: string;
}

/** What is said of a file once it is checked. */
export function verdictOf({ errors, warnings, verdict, assumed, readOnly, layout }: Summary): VerdictInWords {
  if (verdict === 'assumed') return { words: t('only-assumed', { count: assumed }) };
  if (verdict === 'unchecked') return { words: t('unchecked') };
  const goesToBank = !readOnly && !layout.id.startsWith('table.');
  if (errors > 0) return { sign: 'error', words: t(goesToBank ? 'would-reject' : 'errors', { count: errors }) };
  if (warnings > 0) return { sign: 'warning', words: t('only-warnings', { count: warnings }) };
  // A sound report may well tell of rejections.
  return layout.kind === 'status' ? { words: t('report-alone') } : { sign: 'good', words: t('no-problems') };
}

export function FileVerdict({ sign, words }: VerdictInWords): ReactNode {
  return (
    <strong className={sign}>
      {sign && <Sign of={sign} />}
      {words}
    </strong>
  );
}
