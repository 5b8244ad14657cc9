// The open files as lines of a table.
import { currentLanguage } from '../../messages/language';
import { t } from '../../messages/page-texts';
import { toUnits } from '../../model/money';
import type { StoredCompany, Summary, Total } from '../../protocol';
import type { Tab } from '../state/store';
import { verdictOf, type VerdictInWords } from '../ui/FileVerdict';

export interface Line {
  tab: Tab;
  company: string;
  verdict: VerdictInWords;
}

export const HEADINGS = ['file', 'company', 'format', 'row-count', 'total', 'verdict'] as const;

export interface Sorting {
  by: (typeof HEADINGS)[number];
  isReversed: boolean;
}

/** Only errors are certain before the search for duplicates is done. */
export const verdictOfTab = ({ summary, isScreened }: Tab): VerdictInWords =>
  summary.checked === 1 && (isScreened || summary.errors > 0) ? verdictOf(summary) : { words: t('checking') };

export const linesOf = (tabs: readonly Tab[], companies: readonly StoredCompany[]): Line[] =>
  tabs.map((tab) => ({ tab, company: companies.find(({ id }) => id === tab.summary.company)?.name ?? '', verdict: verdictOfTab(tab) }));

const unitsOf = (total: Total | undefined): bigint => toUnits(total?.amount ?? '0') ?? 0n;

const GRAVEST_FIRST = ['error', 'warning', undefined, 'good'];

/** Most files turn out sound, so one that is being checked stands among those, and the list stays still. */
const gravityOf = ({ tab, verdict: { sign } }: Line): number => GRAVEST_FIRST.indexOf(sign ?? (tab.isScreened ? undefined : 'good'));

export function sorted(lines: readonly Line[], { by, isReversed }: Sorting): Line[] {
  const { compare: byText } = new Intl.Collator(currentLanguage(), { numeric: true });
  const order = (one: Line, other: Line): number => {
    const [own, others] = [one.tab.summary, other.tab.summary];
    switch (by) {
      case 'file':
        return byText(own.name, others.name);
      case 'company':
        return byText(one.company, other.company);
      case 'format':
        return byText(own.layout.title, others.layout.title);
      case 'row-count':
        return own.rowCount - others.rowCount;
      case 'total':
        return (
          byText(own.totals[0]?.currency ?? '', others.totals[0]?.currency ?? '') ||
          Number(unitsOf(own.totals[0]) - unitsOf(others.totals[0]))
        );
      case 'verdict':
        return gravityOf(one) - gravityOf(other) || others.errors - own.errors;
    }
  };
  return lines.toSorted((one, other) => (isReversed ? -order(one, other) : order(one, other)));
}

/** A statement's or a report's totals are no payments to make. */
export const isBatch = ({ readOnly, layout }: Summary): boolean => !readOnly && layout.kind !== 'statement';
