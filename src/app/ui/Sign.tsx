import { Check, TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../../messages/page-texts';

const ICONS = { error: X, warning: TriangleAlert, good: Check };

/** A shape for each verdict, so that colour is never the only signal. */
export function Sign({ of, named = false }: { of: keyof typeof ICONS; named?: boolean }): ReactNode {
  const Icon = ICONS[of];
  return (
    <Icon
      className={`sign ${of}`}
      size={14}
      strokeWidth={2.6}
      {...(named ? { role: 'img', 'aria-label': t(of) } : { 'aria-hidden': true })}
    />
  );
}
