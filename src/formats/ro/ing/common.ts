import { defineRule } from '../../../messages/define-rule';
import type { Day } from '../../../model/day';
import { numbered, numberedKeys, optional, required, type Fields, type FieldType } from '../../../model/field';
import { error, type Fault } from '../../../model/finding';
import type { Layout, NeutralRow, RoleCodec } from '../../../model/layout';
import type { Role } from '../../../model/payment';
import { fieldRule } from '../../../model/rule';
import type { Sample, Syntax } from '../../../model/syntax';
import { bankingDayFrom } from '../../../rules/calendars';
import { replacedByBank, SWIFT } from '../../../rules/characters';
import { wrapLines } from '../../../rules/codecs';
import { countOfRows, totalOfRows } from '../../../rules/controls';
import { onBankingDay, pastIsUnusual } from '../../../rules/dates';
import { ibanOf } from '../../../rules/iban';
import { ROMANIA } from '../../../rules/romania';
import { account, amount, count, date, text } from '../../../rules/types';
import { lineFile } from '../../../syntax/lines';
import * as tags from '../../../syntax/tags';
import { payersBank } from '../../own-bank';
import { dateAndAmountTag } from '../../swift/fields';

/** The bank does not validate these fields, so a surplus only warns. */
export function unchecked(max: number): FieldType {
  const type = text(max);
  return {
    ...type,
    check(found, row) {
      const fault = type.check(found, row);
      return fault && { ...fault, severity: 'warning' };
    },
  };
}

export const LENIENT = { characters: replacedByBank(SWIFT) };

// prettier-ignore
export const header: Fields = {
  fileReference: optional('File reference', ':01:', unchecked(16), { ...LENIENT, initial: ({ today, time }) => (today.slice(2) + time).replace(/\D/g, '') }),
  total:         required('Total amount', ':02:', amount({ separator: 'either', max: 17, decimals: 3, sign: 'zero-or-more', currencyOf: () => '' }), { control: totalOfRows() }),
  count:         required('Number of payments', ':03:', count(5), { control: countOfRows() }),
  clientBank:    optional('Client’s bank', ':04:', unchecked(11), { ...LENIENT, initial: 'INGBROBU' }),
  ...numbered('client', 4, (line) => optional(`Client’s name and address ${line}`, ':05:', unchecked(35), LENIENT)),
  userNumber:    optional('User number', ':06:', unchecked(8), LENIENT),
  fileName:      optional('File name', ':07:', unchecked(35), { characters: null }),
};

const HEADER_TAGS = [
  tags.linesTag('01', 'fileReference'),
  tags.linesTag('02', 'total'),
  tags.linesTag('03', 'count'),
  tags.linesTag('04', 'clientBank'),
  tags.linesTag('05', ...numberedKeys('client', 4)),
  tags.linesTag('06', 'userNumber'),
  tags.linesTag('07', 'fileName'),
];

const ING_OWN_ACCOUNT = defineRule('ing-own-account', {
  title: 'Not an ING account',
  sentence:
    'The {{field}} must be a Romanian IBAN at ING, or a short account number of 10 or 12 digits. Give the account that is to be debited.',
  concern: 'form',
});

const ownAccount = fieldRule(ING_OWN_ACCOUNT, 'error', (number) => !/^(RO\d\dINGB\w+|\d{10}|\d{12})$/.test(number));

// prettier-ignore
export const opening: Fields = {
  reference:    optional('Reference', ':20:', unchecked(35), { ...LENIENT, role: 'reference' }),
  valueDate:    required('Value date', ':32A:', date('YYMMDD'), { role: 'date', rules: [pastIsUnusual(ROMANIA), onBankingDay(ROMANIA)] }),
};

// prettier-ignore
export const payer: Fields = {
  payerName:    required('Payer’s name', ':50:', unchecked(35), { ...LENIENT, role: 'debtor.name' }),
  ...numbered('payerAddress', 3, (line) => optional(`Payer’s address ${line}`, ':50:', unchecked(35), LENIENT)),
  payerAccount: required('Payer’s account', ':52A:', account(24), { role: 'debtor.account', rules: [ownAccount] }),
  ...numbered('payerBank', 4, (line) => optional(`Payer’s bank ${line}`, ':52A:', unchecked(35), { ...LENIENT, technical: true })),
};

export const PAYER_ADDRESS = numberedKeys('payerAddress', 3);
export const MESSAGE = numberedKeys('message', 4);
const PAYER_BANK = numberedKeys('payerBank', 4);
const DEBIT_MARK = '/D/';

const ING_DEBIT_MARK = defineRule('ing-debit-mark', {
  title: 'Debit mark missing',
  sentence: 'The payer’s account in field 52 must follow “/D/”. Add the mark.',
  concern: 'form',
});

const debitTag: tags.TagCodec = {
  names: ['52A', '52D'],
  keys: ['payerAccount', ...PAYER_BANK],
  read([tag, other]) {
    const [first = '', ...bank] = tags.linesOf(tag ? [tag] : []);
    // A BIC or a bank's name in the account's place means that the account is missing.
    const payerAccount = /^\/|\d{4}/.test(first) ? first.replace(/^\/?(D\/)?/i, '') : undefined;
    const reading = tags.withTexts(tags.linesInto(PAYER_BANK, payerAccount === undefined ? [first, ...bank] : bank, '52'), {
      payerAccount,
    });
    const [field, fix] = ['payerAccount', { safe: true, action: 'rewrite-record' } as const];
    if (other && other.lines[0] !== first) return { ...reading, faults: [error('repeated-field', { field, params: { name: ':52:' } })] };
    return payerAccount && !first.startsWith(DEBIT_MARK) ? { ...reading, faults: [error(ING_DEBIT_MARK, { field, fix })] } : reading;
  },
  write(values, [previous]) {
    const bank = tags.textsOf(PAYER_BANK, values);
    const name = previous?.name ?? (/^\w{0,11}$/.test(bank.join('')) ? '52A' : '52D');
    return [{ name, lines: [values.payerAccount ? DEBIT_MARK + values.payerAccount : '', ...bank] }];
  },
};

const ING_ACCOUNT_SLASH = defineRule('ing-account-slash', {
  title: 'Slash missing',
  sentence: 'The payee’s account in field 59 must follow a slash. Add it.',
  concern: 'form',
});

/** The payee's account, and the lines under it. One that lacks its slash is still told by its digits. */
export function accountAndLines([first = '', ...rest]: readonly string[]): { payeeAccount?: string; lines: string[]; faults: Fault[] } {
  if (first.startsWith('/')) return { payeeAccount: first.slice(1), lines: rest, faults: [] };
  if (!/^([A-Z]{2})?\d\d\w{6,}$/.test(first)) return { lines: [first, ...rest], faults: [] };
  const fault = error(ING_ACCOUNT_SLASH, { field: 'payeeAccount', fix: { safe: true, action: 'rewrite-record' } });
  return { payeeAccount: first, lines: rest, faults: [fault] };
}

/** Where lines go by their place, a lone dot stands for an empty one. */
export const FILLER = '.';
export const withoutFillers = (lines: readonly string[]): string[] => lines.map((line) => (line === FILLER ? '' : line));
export const withFillers = (lines: readonly string[]): string[] =>
  lines.slice(0, lines.findLastIndex(Boolean) + 1).map((line) => line || FILLER);

/** A name that runs on from one line into a second. */
export const nameInTwoLines = (role: Role, first: string, second: string): RoleCodec => ({
  roles: [role],
  keys: [first, second],
  read: (row) => ({
    [role]: withoutFillers([row.value(first), row.value(second)])
      .join(' ')
      .trim(),
  }),
  write(payment) {
    const lines = wrapLines(payment[role] ?? '', 35, 2);
    return { [first]: lines[0], [second]: lines[1] };
  },
});

const startOf: tags.MessageStructure['startOf'] = (name, { part, seen }) =>
  name === '20' || (name === '32A' && (part !== 'row' || seen.has(name) || seen.has('59'))) ? 'row' : undefined;

/** `ownTags` are those that follow the payer's. */
export const ingSyntax = (ownTags: readonly tags.TagCodec[]): Syntax =>
  lineFile({
    family: 'tags',
    encodings: ['windows-1250', 'utf-8'],
    encodingAssumed: true,
    ...tags.messageLines({ opening: 'file', firstTags: ['20', '32A'], startOf, stray: 'unknown' }),
    parts: {
      file: tags.tagPart({ tags: HEADER_TAGS }),
      row: tags.tagPart({
        tags: [
          tags.linesTag('20', 'reference'),
          dateAndAmountTag('valueDate'),
          tags.linesTag('50', 'payerName', ...PAYER_ADDRESS),
          debitTag,
          ...ownTags,
        ],
      }),
    },
  });

/** The two kinds of file differ in their currencies. Most of the payments decide, and the first breaks a tie. */
export function ingFit({ text: sample, lines }: Sample, inLei: boolean): number {
  const names = tags.tagNamesIn(lines);
  const lei = lines.filter((line) => tags.tagNameOf(line) === '32A').map((line) => /RON/i.test(line));
  const signs = [names.has('02'), names.has('03'), /:52[AD]: *\/D\//.test(sample) && names.has('50')].filter(Boolean).length;
  if (lei.length === 0 || signs === 0) return 0;
  const lead = lei.filter(Boolean).length * 2 - lei.length;
  const fits = (lead === 0 ? lei[0] : lead > 0) === inLei;
  return !fits ? 0.3 : signs > 1 ? 0.9 : 0.7;
}

export const ownBank = payersBank('payerAccount', { bank: 'INGB', bic: 'INGBROBU' });

export const ING = {
  kind: 'payments',
  direction: 'upload',
  bank: 'ING Romania',
  country: 'RO',
  source: { document: 'ING Business: Format description for MT100 file type' },
  extension: '.txt',
  characters: SWIFT,
  maxRows: 99_999,
  implies: { type: 'transfer', 'debtor.bank': 'INGB' },
} as const satisfies Partial<Layout>;

export const examplePayer = (today: Day): NeutralRow => ({
  date: bankingDayFrom(today, ROMANIA, 1),
  'debtor.name': 'Tesatoria Muscel SRL',
  'debtor.account': ibanOf('RO', 'INGB0000999904417263'),
});
