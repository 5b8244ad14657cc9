import { numbered, numberedKeys, optional, required, type FieldType } from '../../../model/field';
import { error } from '../../../model/finding';
import type { Layout, RoleCodec } from '../../../model/layout';
import { negate } from '../../../model/money';
import type { Sample } from '../../../model/syntax';
import { balancesAgree } from '../../../rules/balances';
import { entryMessage, statementNumber } from '../../../rules/entries';
import { shareOf } from '../../../rules/recognition';
import { code, constant, count, date, digits, hundredths, identifier, text, unused } from '../../../rules/types';
import { NOT_HUNDREDTHS } from '../../../rules/types/amount';
import { constantSymbol, symbol } from '../domestic';
import { signedAmount, statementExample, turnover } from '../statements';
import { accountOrder, orderedAccount } from './accounts';
import { accountCurrency, crownsAssumed, currencyCodec } from './currency';
import { DIRECTIONS, isDebit, isReversal, reversals, sideOf } from './directions';
import { gpcFile } from './syntax';

const zeros = (width: number): { zeros: 'written'; blank: string } => ({ zeros: 'written', blank: '0'.repeat(width) });

/** Fourteen digits in hundredths, then the sign. */
function signedLast(plus: '+' | '0'): FieldType {
  const unsigned = hundredths(14, { zeros: 'written', sign: 'zero-or-more' });
  const read: FieldType['read'] = (found, row) => {
    const value = /^\d+[-+]$|^\d{14}0?$/.test(found) ? unsigned.read(found.slice(0, 14).replace(/\D/, ''), row) : undefined;
    return value && found.endsWith('-') ? negate(value) : value;
  };
  return {
    kind: 'amount',
    max: 15,
    pattern: `123450${plus}`,
    read,
    write: (value) => unsigned.write(value.replace('-', ''))?.concat(value.startsWith('-') ? '-' : plus),
    check: (found, row) => (read(found, row) === undefined ? error(NOT_HUNDREDTHS) : undefined),
  };
}

const plainDate = date('DDMMYY');
const day: FieldType = {
  ...plainDate,
  blank: '000000',
  read: (found, row) => (found === '000000' ? '' : plainDate.read(found, row)),
  check: (found, row) => (found === '000000' ? undefined : plainDate.check(found, row)),
};

// prettier-ignore
const records = {
  group: {
    headerType:     constant('Record type', 'Typ záznamu', '074'),
    clientAccount:  required('Own account', 'Číslo vlastního účtu', orderedAccount, { role: 'client.number' }),
    clientName:     optional('Own name', 'Zkrácený název klienta', text(20), { role: 'client.name' }),
    openingDate:    optional('Opening date', 'Datum starého zůstatku', day, { role: 'balance.openingDate' }),
    opening:        required('Opening balance', 'Starý zůstatek', signedLast('+'), { role: 'balance.opening' }),
    closing:        required('Closing balance', 'Nový zůstatek', signedLast('+'), { role: 'balance.closing' }),
    debitTurnover:  optional('Total of debits', 'Debetní obraty', signedLast('0'), { control: turnover('debit', (entry) => sideOf(entry) === 'debit') }),
    creditTurnover: optional('Total of credits', 'Kreditní obraty', signedLast('0'), { control: turnover('credit', (entry) => sideOf(entry) === 'credit') }),
    serial:         optional('Statement number', 'Pořadové číslo výpisu', count(3, { zeros: true }), { initial: '1' }),
    closingDate:    optional('Closing date', 'Datum vytvoření výpisu', day, { role: 'balance.closingDate' }),
    filler:         unused('Výplň', 14),
  },
  row: {
    entryType:      constant('Record type', 'Typ záznamu', '075'),
    entryAccount:   optional('Own account in the entry', 'Číslo vlastního účtu', orderedAccount, { initial: (entry) => entry.value('clientAccount'), technical: true }),
    account:        optional('Counterparty’s account', 'Číslo účtu protistrany', orderedAccount, { role: 'counterparty.number' }),
    document:       optional('Document number', 'Číslo dokladu', { ...identifier(13), blank: '0'.repeat(13) }),
    amount:         required('Amount', 'Částka', hundredths(12, { zeros: 'written', sign: 'zero-or-more' }), { align: 'right' }),
    direction:      required('Direction', 'Kód účtování', code(DIRECTIONS)),
    variableSymbol: optional('Variable symbol', 'Variabilní symbol', symbol(zeros(10)), { role: 'symbol.variable' }),
    bankPadding:    unused('Konstantní symbol, 1.–2. místo', 2, { initial: '00' }),
    bank:           optional('Counterparty’s bank code', 'Konstantní symbol, 3.–6. místo', digits(4, { exact: true, blank: '0000' }), { role: 'counterparty.bank' }),
    constantSymbol: optional('Constant symbol', 'Konstantní symbol, 7.–10. místo', constantSymbol(4, zeros(4)), { role: 'symbol.constant' }),
    specificSymbol: optional('Specific symbol', 'Specifický symbol', symbol(zeros(10)), { role: 'symbol.specific' }),
    valueDate:      optional('Value date', 'Datum valuty', day, { role: 'valueDate' }),
    name:           optional('Counterparty’s name', 'Název účtu protistrany', text(20), { role: 'counterparty.name' }),
    changeCode:     unused('Kód změny', 1, { initial: '0' }),
    dataKind:       optional('Currency code', 'Druh dat', identifier(4)),
    bookingDate:    optional('Booking date', 'Datum splatnosti', day),
    ...numbered('message', 4, (part) => optional(`Message ${part}`, `AV${part}`, text(35))),
  },
} satisfies Layout['records'];

const bookingDate: RoleCodec = {
  roles: ['date'],
  keys: ['bookingDate'],
  read: (entry) => ({ date: entry.value('bookingDate') || entry.value('valueDate') }),
  write: (payment) => ({ bookingDate: payment.date }),
};

const reversal: RoleCodec = {
  roles: ['entry.reversal'],
  keys: ['direction'],
  read: (entry) => ({ 'entry.reversal': isReversal(entry) ? 'yes' : undefined }),
  write: (payment) => ({ direction: payment['entry.reversal'] && (payment.amount?.startsWith('-') ? '5' : '4') }),
};

export const entryCodecs = [
  signedAmount(isDebit, { debit: '1', credit: '2' }),
  reversal,
  bookingDate,
  entryMessage(numberedKeys('message', 4), 35),
  statementNumber('serial', 3),
];

const isGpc = ({ lines }: Sample): boolean =>
  /^07[45][\d ]{16}/.test(lines[0] ?? '') && shareOf(lines, (line) => /^07[4-9]/.test(line)) > 0.5;

export const gpc: Layout = {
  id: 'cz.gpc',
  kind: 'statement',
  direction: 'download',
  bank: 'ABO',
  title: 'Czech statement of any bank (GPC)',
  country: 'CZ',
  source: { document: 'PPF banka’s description of the ABO statement, without what is particular to that bank' },
  assumptions: [
    'Some banks put the currency’s ISO number in an entry’s “Druh dat”, as a new file does. Without it, crowns are assumed, with a warning.',
    'Account numbers are read in the shuffled “internal” order where more of them pass their check digits that way.',
    'Reversals are numbered 3 and 4 where the balances add up only that way, or else where the file has a 3. Otherwise they are 4 and 5.',
  ],

  syntax: gpcFile,
  extension: '.gpc',
  recognise: (sample) => (isGpc(sample) ? 0.95 : 0),

  records,
  settings: { reversals, accountOrder, accountCurrency },
  rules: [balancesAgree('group', 'closing'), crownsAssumed()],
  codecs: [...entryCodecs, currencyCodec('by-number')],
  example: statementExample,
};
