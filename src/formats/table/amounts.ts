// Which of a table's columns of money is the one to pay.
import { namesMinorUnit } from './amount-heading';
import { habitsOf, readAmount } from './cells';
import type { AlignedColumn } from './content';
import { anyStem, bare } from './headings';

// prettier-ignore
const WORDS = {
  owed: anyStem('to pay|to be paid|to collect|payable|due|owed|owing|outstanding|open|unpaid|remaining|take home|net pay|net salary|net wage|uhrad|likvidac|zbyva|zostava|vyplat|cist|dobirk|offen|restbetrag|rest|zahlbetrag|zu zahlen|auszahl|uberweis|nettolohn|nettogehalt|zaplaty|wyplaty|pozosta|przelew|de plata|neachitat|salariu net|за плащане|за получаване|остатък|дължим|до сплати|до виплати|залишок|заборгован|к оплате|к выплате|к перечислению|на руки|задолжен|payment amount|castka platby|сума платежу|сумма платежа'),
  balance: anyStem('balance|saldo|sold|zustatek|zostatok|салдо|сальдо|остаток'),
  withVat: anyStem('inc vat|incl|including|with vat|s dph|vc dph|vcetne|vratane|inkl|mit mwst|mit ust|z vat|cu tva|с ддс|з пдв|с ндс'),
  withoutVat: anyStem('ex vat|exc vat|excl|without|before|subtotal|sub total|taxable|bez|zaklad|ohne|exkl|fara|baza|без|основа'),
  gross: anyStem('gross|brut|hrub|брут|нарахован|начислен'),
  net: anyStem('net|нет'),
  total: anyStem('total|celk|spolu|gesamt|razem|общо|всього|всего|итого'),
  plain: anyStem('amount|amt|sum|castk|ciastk|*betrag|kwot|сум'),
  vague: anyStem('value|valoare|wartosc|стойност|pay|platba|salar|wage|mzda|*gehalt|*lohn|wynagrodz|заплат|зарплат'),
  vat: anyStem('vat|gst|dph|mwst|ust|umsatzsteuer|vorsteuer|tva|ддс|пдв|ндс'),
  paid: anyStem('paid|uhrazen|uhraden|zaplacen|zaplacon|bezahlt|gezahlt|achitat|platit|платен|сплачен|оплачен'),
  aside: anyStem('tax|ni|paye|deduct|discount|skonto|fee|price|rate|limit|ytd|year|hours|qty|quantity|number|no|nr|code|id|dan|srazk|sleva|cena|kurz|*steuer|podat|impozit|данък|податок|налог|удерж|утрим'),
  payroll: anyStem('employee|staff|payroll|salar|wage|gross pay|net pay|ni|paye|pension|forename|surname|zamestnan|mzd|mitarbeiter|personal|*gehalt|*lohn|pracowni|wynagrodz|zus|angajat|служител|заплат|працівник|сотрудник|зарплат|фио|піб'),
  invoices: anyStem('invoice|supplier|vendor|bill|faktur|dodavatel|rechnung|lieferant|kreditor|kontrahent|dostawc|factur|furnizor|фактур|доставчик|постачальник|поставщик'),
};

const says = (heading: string, what: keyof typeof WORDS): boolean => WORDS[what]().test(bare(heading));

/** The likeliest to be paid first. */
const SORTS = ['owed', 'net pay', 'with VAT', 'plain', 'total', 'vague', 'gross pay', 'without VAT'] as const;
type Sort = (typeof SORTS)[number];

function figuresOf({ cells, byRow }: AlignedColumn): number[] {
  const habits = habitsOf('amount', cells, false);
  return byRow.map((cell) => Number(readAmount(cell || '0', habits) ?? NaN));
}

/** Whether the rows with figures bear something out. These figures only rank columns, so they need not be exact. */
function bearOut(columns: readonly AlignedColumn[], holdsOf: (figures: number[]) => boolean): boolean {
  const figures = columns.map(figuresOf);
  const rows = (figures[0] ?? []).map((_, row) => figures.map((own) => own[row] ?? NaN));
  const known = rows.filter((row) => row.some(Boolean) && !row.some(Number.isNaN));
  return known.length > 0 && known.filter(holdsOf).length >= known.length * 0.9;
}

const addUp = ([whole = 0, one = 0, other = 0]: number[]): boolean => Math.abs(whole - one - other) < 0.015;

const VAT_RATES = [0, 5, 7, 8, 9, 10, 11, 12, 19, 20, 21, 23];
const differByVat = ([gross = 0, net = 0]: number[]): boolean => VAT_RATES.some((rate) => Math.abs(net * (1 + rate / 100) - gross) < 0.02);

/** "Net" is what an employee gets, and what an invoice comes to before its VAT. */
function isPayroll(all: readonly AlignedColumn[], figures: readonly AlignedColumn[], net: AlignedColumn | undefined): boolean {
  const anySays = (what: keyof typeof WORDS): boolean => all.some(({ heading }) => says(heading, what));
  if (anySays('vat')) return false;
  if (anySays('payroll')) return true;
  if (anySays('invoices') || !net) return false;
  return !says(net.heading, 'plain') && !figures.some((other) => other !== net && bearOut([other, net], differByVat));
}

function sortByWords(heading: string, wages: boolean): Sort | 'balance' | undefined {
  const has = (what: keyof typeof WORDS): boolean => says(heading, what);
  if (has('paid') && !/to be paid/.test(bare(heading))) return undefined;
  if (has('withoutVat')) return 'without VAT';
  if (has('withVat')) return 'with VAT';
  if (has('vat') || has('aside')) return undefined;
  if (has('owed') || /^(neuhra|unbezahl|niezaplac|неплатен|неоплачен)/.test(bare(heading))) return 'owed';
  if (has('balance')) return 'balance';
  if (has('net')) return wages ? 'net pay' : 'without VAT';
  if (has('gross')) return wages ? 'gross pay' : 'with VAT';
  return (['total', 'plain', 'vague'] as const).find(has) ?? (namesMinorUnit(heading) ? 'vague' : undefined);
}

export interface AmountCandidate {
  column: AlignedColumn;
  /** The lower, the stronger. */
  rank: number;
  /** It is seldom what is paid, and stands in for a better one. */
  isDoubtful: boolean;
}

/** Those among the columns of `figures` whose headings speak of a sum that could be paid. `known` ones do so in any case. */
export function amountCandidates(
  all: readonly AlignedColumn[],
  figures: readonly AlignedColumn[],
  known: readonly AlignedColumn[],
): AmountCandidate[] {
  const wages = isPayroll(
    all,
    figures,
    figures.find(({ heading }) => says(heading, 'net')),
  );
  const byWords = new Map(
    figures.map((column) => [column, sortByWords(column.heading, wages) ?? (known.includes(column) ? 'plain' : undefined)]),
  );
  const sums = figures.filter((column) => byWords.get(column));
  const asides = (what: keyof typeof WORDS): AlignedColumn[] =>
    figures.filter((column) => !byWords.get(column) && says(column.heading, what));

  const sortOf = (column: AlignedColumn): Sort | undefined => {
    const sort = byWords.get(column);
    const others = sums.filter((other) => other !== column);
    const isWith = (parts: AlignedColumn[], order: (other: AlignedColumn, part: AlignedColumn) => AlignedColumn[]): boolean =>
      parts.some((part) => others.some((other) => bearOut(order(other, part), addUp)));
    // What is left of an invoice is no more than the invoice, unlike a ledger's running balance.
    if (sort === 'balance')
      return others.length === 0 ||
        others.some((other) => bearOut([column, other], ([left = 0, whole = 0]) => Math.abs(left) <= Math.abs(whole)))
        ? 'owed'
        : undefined;
    if (sort !== 'plain' && sort !== 'total' && sort !== 'vague') return sort;
    if (isWith(asides('paid'), (other, part) => [other, column, part])) return 'owed';
    return isWith(wages ? [] : [...asides('vat'), ...asides('aside')], (other, part) => [column, other, part]) ? 'with VAT' : sort;
  };
  return sums.flatMap((column) => {
    const sort = sortOf(column);
    return sort
      ? {
          column,
          rank: SORTS.indexOf(sort),
          isDoubtful: SORTS.indexOf(sort) > SORTS.indexOf('vague') || (byWords.get(column) === 'balance' && sums.length === 1),
        }
      : [];
  });
}
