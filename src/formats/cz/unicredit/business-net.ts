import { defineRule } from '../../../messages/define-rule';
import { numbered, numberedKeys, optional, required, type Fields, type FieldSpec } from '../../../model/field';
import { offeredFix } from '../../../model/finding';
import type { Layout, RoleCodec } from '../../../model/layout';
import { fieldRule, rowRule } from '../../../model/rule';
import { inLines } from '../../../rules/codecs';
import { distinct } from '../../../rules/common';
import { czechAccountIn } from '../../../rules/czech-accounts';
import { bankCodeIn, ibanFrom, knownBank } from '../../../rules/iban';
import { shareOf } from '../../../rules/recognition';
import { amount, constant, digits, iban, identifier, text } from '../../../rules/types';
import { delimited, headingFit, sampleCells } from '../../../syntax/delimited';
import { bankCode, numberChecksum, prefixChecksum, splitAccount, UNUSUAL_VALUE, withoutZeros } from '../domestic';

const CELLS = { separator: ';', quotes: 'never' } as const;
const PADDED = { zeros: 'written' } as const;
const EXPORT_TYPE = /^(BEN|TMP):(DOM|FOR)$/i;

/** The user chooses at import, whatever the file says. */
const privateOrPublic = fieldRule(UNUSUAL_VALUE, 'warning', (value) => {
  return value !== 'prv' && value !== 'pub' && { params: { wanted: 'prv or pub' }, fix: offeredFix('prv') };
});

type ListRow = Fields & { exportType: FieldSpec };

// prettier-ignore
export const listEntry = (exportType: string, entry: 'Partner' | 'Template'): ListRow => ({
  mandant:      constant('Mandant', 'Mandant', 'cz'),
  exportType:   constant('Export type', 'Export type', exportType),
  entryName:    required(`${entry} name`, `${entry} name`, text(50), { initial: (row) => row.role('creditor.name') }),
  availability: required('Availability', 'Availability', identifier(3, { min: 3 }), { initial: 'prv', rules: [privateOrPublic] }),
  publicFor:    optional('Public for client', 'Public for client', digits(16, PADDED)),
});

// prettier-ignore
export const domesticPayee: Fields = {
  creditorName:  optional('Payee’s name', 'Beneficiary name', text(35), { role: 'creditor.name' }),
  ...numbered('address', 3, (line) => optional(`Payee’s address ${line}`, `Beneficiary address ${line}`, text(35))),
  isIban:        constant('IBAN flag', 'Is IBAN', 'false'),
  creditAccount: optional('Payee’s account', 'Beneficiary account', digits(10, PADDED), { at: ['Beneficiary account number'], rules: [numberChecksum] }),
  creditPrefix:  optional('Payee’s account prefix', 'Beneficiary account prefix', digits(6, PADDED), { rules: [prefixChecksum] }),
  creditBank:    optional('Payee’s bank code', 'Beneficiary bank code', bankCode(3), { role: 'creditor.bank', rules: [knownBank('CZ')] }),
};

export const DOMESTIC_PAYEE_CODECS = [
  splitAccount('creditor', 'creditPrefix', 'creditAccount'),
  inLines('creditor.address', numberedKeys('address', 3), 35),
];

export const accountHasBank = rowRule('expected', 'warning', 'creditBank', (row) => row.has('creditAccount') && !row.has('creditBank'));

const IBAN_NUMBER_MISMATCH = defineRule('iban-number-mismatch', {
  title: 'IBAN and number disagree',
  sentence: 'The {{field}} does not match the bank code, prefix and number beside it. Correct one of them.',
});

const sameAsNumber = fieldRule(IBAN_NUMBER_MISMATCH, 'warning', (value, row) => {
  const { prefix, number } = czechAccountIn(value);
  const parts = { debitBank: withoutZeros(bankCodeIn(value) ?? ''), debitPrefix: prefix, debitAccount: number };
  return Object.entries(parts).some(([key, part]) => row.has(key) && withoutZeros(row.value(key)) !== part);
});

// prettier-ignore
export const payer = (field: typeof required): Fields => ({
  debitBank:    field('Payer’s bank code', 'Payer account bank code', digits(4, { exact: true }), { role: 'debtor.bank', initial: '2700', rules: [knownBank('CZ')] }),
  debitPrefix:  field('Payer’s account prefix', 'Payer account prefix', { ...digits(4, PADDED), blank: '0000' }, { rules: [prefixChecksum] }),
  debitAccount: field('Payer’s account', 'Payer account number', digits(10, PADDED), { rules: [numberChecksum] }),
  debitIban:    optional('Payer’s IBAN', 'Payer account IBAN', iban(), { role: 'debtor.iban', rules: [ibanFrom('CZ'), sameAsNumber] }),
});

// prettier-ignore
export const amountAndMessages: Fields = {
  amount: optional('Amount', 'Amount', amount({ separator: '.', max: 21, sign: 'zero-or-more' }), { role: 'amount' }),
  ...numbered('message', 4, (line) => optional(`Message ${line}`, `Message for beneficiary ${line}`, text(35))),
  ...numbered('note', 4, (line) => optional(`Own note ${line}`, `Message for payer ${line}`, text(35))),
};

export const TEMPLATE_CODECS: readonly RoleCodec[] = [
  splitAccount('debtor', 'debitPrefix', 'debitAccount'),
  inLines('message', numberedKeys('message', 4), 35),
  inLines('note', numberedKeys('note', 4), 35),
];

export const uniqueName = distinct('entryName');

type Shared = Pick<Layout, 'direction' | 'bank' | 'country' | 'takenBy' | 'source' | 'syntax' | 'extension' | 'recognise' | 'records'>;

/** What the four lists have in common. */
export function businessNetList(row: ListRow): Shared {
  const headings = Object.values(row).map((field) => field.name);
  return {
    direction: 'both',
    bank: 'UniCredit Bank',
    country: 'CZ',
    takenBy: { banks: ['BACXCZ'] },
    source: {
      document: 'BusinessNet Professional: Description of formats for import of beneficiaries and payment order templates',
      edition: 'July 2018',
    },
    syntax: delimited({
      ...CELLS,
      encodings: ['windows-1250'],
      encodingAssumed: true,
      lineEnd: '\r\n',
      headings: 'by-position',
      closingSeparator: true,
      // Excel writes the closing separator only if one more column is filled.
      ignoredCells: 1,
      refusesBlankLines: true,
    }),
    extension: '.csv',
    recognise({ lines }) {
      const rows = sampleCells(lines, CELLS, headings.length);
      const typed = rows.filter((cells) => EXPORT_TYPE.test(cells[1] ?? ''));
      const byHeadings = headingFit(rows, headings);
      if (typed.length === 0) return byHeadings > 0.8 ? 0.8 * byHeadings : 0;
      return 0.7 * shareOf(typed, (cells) => cells[1]?.toUpperCase() === row.exportType.initial) + 0.3 * byHeadings;
    },
    records: { row },
  };
}
