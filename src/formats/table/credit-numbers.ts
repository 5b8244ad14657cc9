// A list with no column of kinds may tell its credit notes only by their numbers: GS-12, KOR/3/2026, "Dobropis 7".
import type { FileRecord } from '../../model/record';
import type { Row } from '../../model/row';
import { lazy } from '../../speed/lazy';
import type { Column, CreditMark } from './credit-marks';
import { opensWithCredit } from './document-kinds';
import { anyStem, bare } from './headings';

const DOCUMENT = anyStem('document|dokument|doklad|beleg|rechnung|invoice|voucher|faktur|factur|документ|фактур');
const NUMBER = /^((doc|bill|item|inv|re) )?(no|nr|number|nummer|numer|numar|cislo|номер)$/;
const SERIES = /^(gs|gut|gutschr|cn|crn|cm|kor|fk|fkor|fvk|fkz|fzk|kfv|dob|dobr|odd|ки)$/;
/** Every series and every word for a credit note has one of these. Most numbers have none, and need no closer look. */
const TRACE = /gs|gut|cn|cr|cm|kor|fk|fvk|fzk|kfv|dob|odd|not[aă]|storn|opravn|ки|кредит|сторн/i;
const FEWEST_OF_A_HABIT = 3;

const hasNumbers = ({ role, label }: Column): boolean =>
  role ? role === 'reference' : DOCUMENT().test(bare(label)) || NUMBER.test(bare(label));

/** The letters that may stand for a credit note. Among other letters they are more likely part of a code. */
function seriesOf(number: string, words: readonly string[]): string | undefined {
  const [first = ''] = words;
  if (!/\d/.test(number)) return undefined;
  if (words.length === 2 && words.includes('kor') && /^(f|fa|fv|fs|fz|kor)$/.test(first)) return 'kor';
  const standsApart = words.length === 1 || (words.length === 2 && /^\p{L}+[^\p{L}\d]/u.test(number));
  return standsApart && SERIES.test(first) ? first : undefined;
}

const wordsOf = (text: string): string[] => bare(text).match(/\p{L}+/gu) ?? [];

function isMonogram(series: string, name: string): boolean {
  const words = wordsOf(name);
  return (
    words.includes(series) ||
    words[0]?.startsWith(series) ||
    words
      .map(([initial]) => initial)
      .join('')
      .startsWith(series)
  );
}

/** Gives nothing for a table without numbers. A row that has none may have it in its message. */
export function numberMarker(columns: readonly Column[], rows: readonly FileRecord[]): ((row: Row) => CreditMark | undefined) | undefined {
  const sources = [...columns.filter(hasNumbers), ...columns.filter(({ role }) => role === 'message')];
  if (sources.length === 0) return undefined;
  const nameKey = columns.find(({ role }) => role === 'creditor.name' || role === 'counterparty.name')?.key ?? '';

  function signIn({ role }: Column, text: string): string | undefined {
    if (!TRACE.test(text)) return undefined;
    const words = wordsOf(text);
    const series = seriesOf(text, words);
    if (series || SERIES.test(words[0] ?? '')) return series;
    return opensWithCredit(words.join(' ')) && (role !== 'message' || /\d/.test(text)) ? words[0] : undefined;
  }

  const habits = sources.map((column) =>
    lazy(() => {
      const [counts, payeesWithOthers] = [new Map<string | undefined, number>(), new Set<string | undefined>()];
      for (const { values } of rows) {
        const sign = signIn(column, values[column.key] ?? '');
        counts.set(sign, (counts.get(sign) ?? 0) + 1);
        if (!sign) payeesWithOthers.add(values[nameKey]);
      }
      return { counts, payeesWithOthers };
    }),
  );

  /** FK may be how a whole ledger numbers its invoices, and GS how GS Logistik does. */
  function isHabit(sign: string, place: number, row: Row): boolean {
    const { counts, payeesWithOthers } = habits[place]?.() ?? {};
    const [count, name] = [counts?.get(sign) ?? 0, row.text(nameKey)];
    if (!SERIES.test(sign) && sources[place]?.role !== 'message') return false;
    return (count >= FEWEST_OF_A_HABIT && count > rows.length * 0.75) || (isMonogram(sign, name) && !payeesWithOthers?.has(name));
  }

  return (row) => {
    let isNumbered = false;
    for (const [place, column] of sources.entries()) {
      const text = row.text(column.key);
      const sign = text && signIn(column, text);
      // Beside a number of the row's own, a message counts only where it spells the word out.
      const isOverruled = sign && isNumbered && column.role === 'message' && SERIES.test(sign);
      if (sign && !isOverruled && !isHabit(sign, place, row)) return { column, credit: 'doubtful' };
      isNumbered ||= /\p{L}/u.test(text) && /\d/.test(text);
    }
    return undefined;
  };
}
