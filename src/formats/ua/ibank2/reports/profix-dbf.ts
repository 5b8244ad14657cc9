import { defineRule } from '../../../../messages/define-rule';
import { optional, required } from '../../../../model/field';
import type { Layout, RoleCodec } from '../../../../model/layout';
import { negate } from '../../../../model/money';
import type { Party, PartyFact, Payment, Role } from '../../../../model/payment';
import type { Row } from '../../../../model/row';
import { batchRule } from '../../../../model/rule';
import { currencyNumber } from '../../../../rules/numeric-codes';
import { shareOf } from '../../../../rules/recognition';
import { amount, code, count, date, identifier, text } from '../../../../rules/types';
import { dbf } from '../../../../syntax/dbf';
import { CLIENT, inRole, SUPPLIER, TRADER } from '../examples';
import { IBANK2 } from '../system';

const DAY = date('YYYYMMDD');
const [DEBIT, CREDIT] = ['1', '2'];

// prettier-ignore
const row = {
  payerMfo:      optional('Payer’s MFO', 'MFO', identifier(15)),
  payerBankName: optional('Payer’s bank', 'MFO_NM', text(50)),
  payerName:     optional('Payer’s name', 'KL_NM', text(50)),
  payerTaxCode:  optional('Payer’s tax code', 'KL_OKP', identifier(15)),
  payerAccount:  optional('Payer’s account', 'KL_CHK', identifier(35)),
  currency:      required('Currency', 'CUR_ID', { ...currencyNumber({ anyZeros: true }), max: 5 }, { role: 'currency', align: 'right' }),
  payeeMfo:      optional('Payee’s MFO', 'MFO_K', identifier(15)),
  payeeBankName: optional('Payee’s bank', 'MFO_NM_K', text(50)),
  payeeName:     optional('Payee’s name', 'KL_NM_K', text(50)),
  payeeTaxCode:  optional('Payee’s tax code', 'KL_OKP_K', identifier(15)),
  payeeAccount:  optional('Payee’s account', 'KL_CHK_K', identifier(35), { at: ['CL_CHK_K'] }),
  number:        optional('Document number', 'ND', identifier(15), { role: 'number' }),
  side:          required('Debit or credit', 'DK', code({ [DEBIT]: 'Debit', [CREDIT]: 'Credit' }), { align: 'right' }),
  service:       optional('Service field', 'VOB', count(5), { initial: '1', technical: true }),
  sum:           required('Amount', 'S', amount({ separator: '.', max: 19, sign: 'any' })),
  bookingDate:   required('Booking date', 'DATA', DAY, { role: 'date' }),
  systemDate:    optional('Date of the operation', 'DATA_S', DAY, { initial: (own) => own.value('bookingDate') }),
  time:          optional('Time of the operation', 'TIME_S', identifier(4)),
  documentDate:  optional('Document date', 'ADATEOPL', DAY),
  purpose:       optional('Purpose', 'N_P', text(160), { role: 'message' }),
};

const signedSum: RoleCodec = {
  roles: ['amount'],
  keys: ['sum', 'side'],
  read: (own) => ({ amount: { [DEBIT]: negate(own.value('sum')), [CREDIT]: own.value('sum') }[own.value('side')] }),
  write: ({ amount: signed = '' }) => (signed.startsWith('-') ? { sum: negate(signed), side: DEBIT } : { sum: signed, side: CREDIT }),
};

const FACTS: readonly (readonly [PartyFact, string])[] = [
  ['bank', 'Mfo'],
  ['bankName', 'BankName'],
  ['name', 'Name'],
  ['taxId', 'TaxCode'],
  ['account', 'Account'],
];

const columnsOf = (first: Party, second: Party): [Role, string][] =>
  FACTS.flatMap(([fact, key]): [Role, string][] => [
    [`${first}.${fact}`, `payer${key}`],
    [`${second}.${fact}`, `payee${key}`],
  ]);

const AS_DOCUMENTED = columnsOf('debtor', 'creditor');
const CLIENT_FIRST = columnsOf('creditor', 'debtor');

const parties: RoleCodec = {
  roles: AS_DOCUMENTED.map(([role]) => role),
  keys: AS_DOCUMENTED.map(([, key]) => key),
  read(own): Payment {
    const columns = own.setting('firstParty') === 'client' && own.value('side') === CREDIT ? CLIENT_FIRST : AS_DOCUMENTED;
    return Object.fromEntries(columns.map(([role, key]) => [role, own.value(key)]));
  },
  write: (payment) => Object.fromEntries(AS_DOCUMENTED.map(([role, key]) => [key, payment[role]])),
};

const CLIENT_ALWAYS_FIRST = defineRule('client-always-first', {
  title: 'Sides may be reversed',
  sentence:
    'The credits name your own account as the payer, so this bank seems to put your side first in every entry. If so, choose that in the format’s settings.',
});

/** The debits show which accounts are the client's. A credit that one of them pays to a stranger has its sides the other way round. */
const sidesAsSet = batchRule(CLIENT_ALWAYS_FIRST, 'warning', ['side', 'payerAccount', 'payeeAccount'], function* (file) {
  if (file.setting('firstParty') === 'client') return;
  const onSide = (side: string): Row[] => file.within('row').filter((entry) => entry.value('side') === side);
  const own = new Set(onSide(DEBIT).map((entry) => entry.value('payerAccount')));
  const credits = onSide(CREDIT);
  const turned = credits.every(
    (entry) => entry.has('payerAccount') && own.has(entry.value('payerAccount')) && !own.has(entry.value('payeeAccount')),
  );
  if (turned && credits[0]) yield { at: credits[0], field: 'payerAccount' };
});

export const profixDbf: Layout = {
  ...IBANK2,
  id: 'ua.ibank2.profix-dbf',
  kind: 'statement',
  direction: 'download',
  title: 'Profix statement (DBF)',
  assumptions: ['The first party is the payer, as the document says. Some banks put the client there on credits too, which is a setting.'],

  syntax: dbf({ encodings: ['cp1125'] }),
  extension: '.dbf',
  naming: { write: () => ['export.dbf'] },
  recognise({ columns }) {
    const fit = shareOf(Object.values(row), ({ name }) => columns.includes(name));
    return fit < 0.5 ? 0 : fit;
  },

  records: { row },
  settings: { firstParty: { label: 'The first party of a credit is', choices: { payer: 'The payer', client: 'The client' } } },
  rules: [sidesAsSet],
  codecs: [signedSum, parties],

  example(today) {
    const shared = { date: today, currency: 'UAH' };
    return [
      { ...shared, amount: '-86400.00', ...inRole('debtor', CLIENT), ...inRole('creditor', SUPPLIER), message: 'За пшеницю, рахунок №284' },
      { ...shared, amount: '2675.80', ...inRole('debtor', TRADER), ...inRole('creditor', CLIENT), message: 'За борошно, накладна №508' },
    ];
  },
};
