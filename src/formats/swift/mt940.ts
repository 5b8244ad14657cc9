import { defineRule } from '../../messages/define-rule';
import { dayFrom, daysBetween, fullYear, isDay, type Day } from '../../model/day';
import { expected, optional, required, type FieldType } from '../../model/field';
import { warning } from '../../model/finding';
import type { Layout } from '../../model/layout';
import type { Row } from '../../model/row';
import { batchRule } from '../../model/rule';
import { balancesAgree } from '../../rules/balances';
import { ibanOf } from '../../rules/iban';
import { amount, code, date, identifier, text } from '../../rules/types';
import { IMPOSSIBLE_DATE } from '../../rules/types/date';
import { messageTypeIn, tagNamesIn } from '../../syntax/tags';
import type { TextOptions } from '../../syntax/text-file';
import {
  accountRoles,
  currencyRole,
  dateRoles,
  detailRoles,
  entryReader,
  expectedRole,
  numberRoles,
  reversalRole,
} from './statement-roles';
import { isInterimReport, statementSyntax } from './statement-tags';

/** Banks that count 30 days in every month write 30 February. Nobody can mend a statement, so that only warns. */
export function statementDate(): FieldType {
  const type = date('YYMMDD');
  return {
    ...type,
    check: (found, row) => (type.read(found, row) ? undefined : warning(IMPOSSIBLE_DATE, { params: { pattern: 'YYMMDD' } })),
  };
}

/** A booking date has no year: it is in the one that puts it nearest to the value date. */
function bookingDay(found: string, row: Row): Day | undefined {
  const valueDate = row.text('valueDate');
  const year = fullYear(Number(valueDate.slice(0, 2)));
  const near = dayFrom(year, Number(valueDate.slice(2, 4)), 15) ?? '';
  const days = [year, year - 1, year + 1].flatMap(
    (candidate) => dayFrom(candidate, Number(found.slice(0, 2)), Number(found.slice(2))) ?? [],
  );
  return days.find((day) => Math.abs(daysBetween(near, day)) <= 183);
}

const monthAndDay: FieldType = {
  kind: 'date',
  max: 4,
  pattern: 'MMDD',
  read: (found, row) => (found === '0000' ? '' : bookingDay(found, row)),
  write: (day) => (isDay(day) ? day.slice(5).replace('-', '') : undefined),
  check: (found, row) =>
    found === '0000' || bookingDay(found, row) ? undefined : warning(IMPOSSIBLE_DATE, { params: { pattern: 'MMDD' } }),
};

/** Some banks leave out the nought before the comma. */
export function figure(): FieldType {
  const type = amount({ separator: 'either', sign: 'any', decimals: 4 });
  const whole = (found: string): string => found.replace(/^(-?),(?=\d)/, (_, sign: string) => `${sign}0,`);
  return { ...type, read: (found, row) => type.read(whole(found), row), check: (found, row) => type.check(whole(found), row) };
}

const label = (): FieldType => identifier(140);
const page = (): FieldType => code({ M: 'Carried between pages' });
const TRAILER = { part: 'trailer' } as const;

// prettier-ignore
const group = {
  sender:             optional('Sender’s BIC', 'Block 1', label()),
  receiver:           optional('Receiver’s BIC', 'Block 2', label()),
  statementReference: expected('Statement reference', ':20:', label(), { initial: ({ today }) => `STMT${today.replaceAll('-', '')}` }),
  relatedReference:   optional('Related reference', ':21:', label()),
  account:            required('Account', ':25:', label()),
  ownerBic:           optional('Account holder’s BIC', ':25P:', label()),
  statementNumber:    optional('Statement and page number', ':28C:', label(), { initial: ({ position }) => `${position}/1`, unique: true }),
  openingPage:        optional('Kind of opening balance', ':60M:', page()),
  openingDate:        required('Opening date', ':60F:', statementDate(), { role: 'balance.openingDate' }),
  openingCurrency:    required('Currency', ':60F:', identifier(3)),
  openingBalance:     required('Opening balance', ':60F:', figure(), { role: 'balance.opening' }),
  closingPage:        optional('Kind of closing balance', ':62M:', page(), TRAILER),
  closingDate:        required('Closing date', ':62F:', statementDate(), { ...TRAILER, role: 'balance.closingDate' }),
  closingCurrency:    optional('Closing currency', ':62F:', identifier(3), { ...TRAILER, technical: true }),
  closingBalance:     required('Closing balance', ':62F:', figure(), { ...TRAILER, role: 'balance.closing' }),
  availableDate:      optional('Date of the available balance', ':64:', statementDate(), TRAILER),
  availableCurrency:  optional('Currency of the available balance', ':64:', identifier(3), { ...TRAILER, technical: true }),
  availableBalance:   optional('Available balance', ':64:', figure(), TRAILER),
  forwardBalances:    optional('Future available balances', ':65:', text(), TRAILER),
  summary:            optional('Note on the statement', ':86:', text(), TRAILER),
};

// prettier-ignore
const row = {
  valueDate:       required('Value date', ':61:', statementDate()),
  bookingDate:     optional('Booking date', ':61:', monthAndDay),
  reversal:        optional('Reversal', ':61:', code({ R: 'Reversal' })),
  expected:        optional('Not booked yet', ':61:', code({ E: 'Expected' })),
  fundsCode:       optional('Funds code', ':61:', identifier(1), { technical: true }),
  amount:          required('Amount', ':61:', figure(), { role: 'amount' }),
  transactionType: optional('Transaction type', ':61:', identifier(4), { initial: 'NMSC' }),
  reference:       optional('Reference', ':61:', label()),
  bankReference:   optional('Bank’s reference', ':61:', label(), { role: 'number' }),
  supplement:      optional('Supplementary details', ':61:', text()),
  bankFields:      optional('Bank’s own fields', ':NS:', text()),
  details:         optional('Details', ':86:', text()),
};

export const SWIFT_PAGE_MISSING = defineRule('swift-page-missing', {
  title: 'Pages do not join',
  sentence:
    'This page opens with {{opening, amount}}, but the one before closes with {{closing, amount}}. A page may be missing: download the statement again.',
});

const pagesJoin = batchRule(SWIFT_PAGE_MISSING, 'warning', ['openingBalance', 'closingBalance'], function* (file) {
  const carried = new Map<string, string>();
  for (const statement of file.within('group')) {
    const account = statement.value('account') + statement.value('openingCurrency');
    const [closing, opening] = [carried.get(account), statement.value('openingBalance')];
    if (closing && opening && closing !== opening && statement.has('openingPage'))
      yield { at: statement, field: 'openingBalance', params: { closing, opening } };
    carried.set(account, statement.value('closingBalance'));
  }
});

export const STATEMENT_TEXT: TextOptions = {
  encodings: ['utf-8', 'windows-1252', 'windows-1250', 'windows-1251', 'cp852'],
  encodingAssumed: true,
  bom: 'accepted',
};

export const mt940: Layout = {
  id: 'swift.mt940',
  kind: 'statement',
  direction: 'download',
  bank: 'SWIFT',
  title: 'Statement (MT940)',
  source: { document: 'SWIFT Standards MT, Category 9: MT 940 Customer Statement Message' },
  assumptions: [
    'Banks bend the standard’s lengths and character set, so neither is checked.',
    'The other party and the message are read from details that are structured by numbers (?20) or by code words (/REMI/).',
    'In details that are plain text, a line of the full 65 characters goes on in the next without a space.',
    'A new file states its details with code words, in more than the standard’s six lines where they would otherwise be cut.',
  ],

  syntax: statementSyntax(STATEMENT_TEXT),
  extension: '.sta',
  recognise(sample) {
    if (isInterimReport(sample)) return 0;
    const names = tagNamesIn(sample.lines);
    const signs = [['25', '25P'], ['28', '28C'], ['60F', '60M'], ['61'], ['62F', '62M']].filter((some) =>
      some.some((name) => names.has(name)),
    );
    return signs.length >= 3 || (signs.length > 0 && messageTypeIn(sample.text) === '940') ? 0.6 : 0;
  },

  records: { group, row },
  rules: [balancesAgree('group', 'closingBalance'), pagesJoin],
  codecs: [accountRoles, currencyRole, dateRoles, detailRoles, numberRoles, reversalRole, expectedRole],
  entries: entryReader,

  example(today) {
    const statement = {
      'client.account': ibanOf('DE', '370400440815227400'),
      currency: 'EUR',
      date: today,
      'balance.opening': '24100.00',
      'balance.openingDate': today,
      'balance.closing': '9966.35',
      'balance.closingDate': today,
    };
    const supplier = { 'counterparty.name': 'Ateliers Brunet SARL', 'counterparty.account': ibanOf('FR', '30004008280001057731603') };
    return [
      { ...statement, ...supplier, amount: '-18420.75', reference: 'PO-5521', message: 'Invoice 2291' },
      { ...statement, amount: '4299.60', 'counterparty.name': 'Werft Sandhorst KG', message: 'Rechnung 7718' },
      { ...statement, amount: '-12.50', message: 'Account fee' },
    ];
  },
};
