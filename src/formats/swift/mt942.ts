import { optional } from '../../model/field';
import { recordsOf, type RoleCodec } from '../../model/layout';
import { fromUnits, toUnits } from '../../model/money';
import type { Row } from '../../model/row';
import { groupRule, type RecordRule } from '../../model/rule';
import { BALANCES_DISAGREE } from '../../rules/balances';
import { ibanOf } from '../../rules/iban';
import { count, identifier } from '../../rules/types';
import { derive } from '../derive';
import { figure, mt940, STATEMENT_TEXT, statementDate, SWIFT_PAGE_MISSING } from './mt940';
import { accountRoles, dateRoles, detailRoles, expectedRole, numberRoles, reversalRole } from './statement-roles';
import { isInterimReport, reportSyntax } from './statement-tags';

const TRAILER = { part: 'trailer' } as const;

type Side = 'debit' | 'credit';

/** Nothing where an amount is unreadable, or where a floor limit keeps the small entries out of the list and not out of the totals. */
function amountsOn(side: Side, report: Row): bigint[] | undefined {
  const floor = (side === 'credit' && report.value('creditFloor')) || report.value('floor');
  const units = report.within('row').map((entry) => toUnits(entry.role('amount')));
  if (toUnits(floor) || !units.every((unit) => unit !== undefined)) return undefined;
  return side === 'debit' ? units.filter((unit) => unit < 0n).map((unit) => -unit) : units.filter((unit) => unit >= 0n);
}

const countOn =
  (side: Side) =>
  (report: Row): string =>
    amountsOn(side, report)?.length.toString() ?? '';

const totalOn =
  (side: Side) =>
  (report: Row): string => {
    const amounts = amountsOn(side, report);
    return amounts ? fromUnits(amounts.reduce((sum, units) => sum + units, 0n)) : '';
  };

/** Not a `control`, which a new file could not keep where it does not follow from the entries. */
const agrees = (rule: 'control-count' | 'control-total', key: string, figureIn: (report: Row) => string): RecordRule =>
  groupRule(rule, 'warning', key, (report) => {
    const [stated, due] = [report.value(key), figureIn(report)];
    return stated && due && toUnits(stated) !== toUnits(due) && { params: { stated, expected: due } };
  });

// prettier-ignore
const group = {
  currency:       optional('Currency', ':34F:', identifier(3)),
  floor:          optional('Smallest amount reported', ':34F:', figure(), { initial: '0.00' }),
  creditFloor:    optional('Smallest credit reported', ':34F:', figure()),
  reportDate:     optional('Date of the report', ':13D:', statementDate(), { initial: ({ today }) => today }),
  reportTime:     optional('Time and zone of the report', ':13D:', identifier(9), { initial: '0000+0000' }),
  debitCount:     optional('Number of debits', ':90D:', count(5), { ...TRAILER, initial: countOn('debit') }),
  debitCurrency:  optional('Currency of the debits', ':90D:', identifier(3), { ...TRAILER, technical: true }),
  debitTotal:     optional('Total of debits', ':90D:', figure(), { ...TRAILER, initial: totalOn('debit') }),
  creditCount:    optional('Number of credits', ':90C:', count(5), { ...TRAILER, initial: countOn('credit') }),
  creditCurrency: optional('Currency of the credits', ':90C:', identifier(3), { ...TRAILER, technical: true }),
  creditTotal:    optional('Total of credits', ':90C:', figure(), { ...TRAILER, initial: totalOn('credit') }),
};

const currencyRole: RoleCodec = {
  roles: ['currency'],
  keys: ['currency', 'debitCurrency', 'creditCurrency'],
  read: (row) => ({ currency: row.value('currency') || row.value('debitCurrency') || row.value('creditCurrency') }),
  write: ({ currency }) => ({ currency, debitCurrency: currency, creditCurrency: currency }),
};

const BALANCES = Object.keys(recordsOf(mt940).group ?? {}).filter((key) => /^(opening|closing|available|forward)/.test(key));

export const mt942 = derive(mt940, {
  id: 'swift.mt942',
  title: 'Interim report (MT942)',
  source: { document: 'SWIFT Standards MT, Category 9: MT 942 Interim Transaction Report' },
  assumptions: [
    ...(mt940.assumptions ?? []),
    'An entry marked EC or ED is expected, and not booked yet. Any other counts as booked.',
    'Totals may take in entries below the floor limit, which are not listed. So they are checked only where that limit is zero.',
    'A new report states the day on which it was made, at midnight UTC.',
  ],

  syntax: reportSyntax(STATEMENT_TEXT),
  recognise: (sample) => (isInterimReport(sample) ? 0.7 : 0),

  fields: Object.fromEntries(BALANCES.map((key) => [key, null])),
  records: { group },
  without: [BALANCES_DISAGREE, SWIFT_PAGE_MISSING],
  rules: [
    groupRule('required', 'error', 'currency', (report) => report.role('currency') === ''),
    ...(['debit', 'credit'] as const).flatMap((side) => [
      agrees('control-count', `${side}Count`, countOn(side)),
      agrees('control-total', `${side}Total`, totalOn(side)),
    ]),
  ],
  codecs: [accountRoles, currencyRole, dateRoles, detailRoles, numberRoles, reversalRole, expectedRole],
  entries: { ...mt940.entries, takesUnbooked: true },

  example(today) {
    const report = { 'client.account': ibanOf('DE', '370400440815227400'), currency: 'EUR', date: today };
    const supplier = { 'counterparty.name': 'Ateliers Brunet SARL', 'counterparty.account': ibanOf('FR', '30004008280001057731603') };
    return [
      { ...report, ...supplier, amount: '-7310.20', reference: 'PO-5534', message: 'Invoice 2317' },
      { ...report, amount: '1865.00', 'counterparty.name': 'Werft Sandhorst KG', message: 'Rechnung 7741' },
    ];
  },
});
