import { defineRule } from '../../../messages/define-rule';
import { numbered, numberedKeys, optional, required, type FieldOptions, type FieldSpec, type FieldType } from '../../../model/field';
import { offeredFix } from '../../../model/finding';
import type { Layout, RoleCodec } from '../../../model/layout';
import { exceeds } from '../../../model/money';
import type { Values } from '../../../model/record';
import type { Row } from '../../../model/row';
import { fieldRule, rowRule } from '../../../model/rule';
import type { Sample } from '../../../model/syntax';
import { parseTypedAmount } from '../../../model/typed';
import { bankingDayFrom } from '../../../rules/calendars';
import { characterSet } from '../../../rules/characters';
import { wrapLines } from '../../../rules/codecs';
import { onBankingDay, pastIsUnusual } from '../../../rules/dates';
import { linesThatRunOn, runTogether } from '../../../rules/entries';
import { shareOf } from '../../../rules/recognition';
import { amount, code, date, digits, hundredths, identifier, text, unused } from '../../../rules/types';
import { sampleCells } from '../../../syntax/delimited';
import { ksefChecks, nipChecks, nrb, POLAND, tidyNip } from '../domestic';
import { CELLS, COLUMNS, elixirSyntax, LINES, packedTitle, unpackedTitle, WIDTH } from './syntax';

const [ORDINARY, SPLIT, TAX] = ['51', '53', '71'];
const ORDER_TYPES = { 110: 'Payment', 120: 'Social insurance', 190: 'Tax payment' };
const CLASSES = { [ORDINARY]: 'Ordinary payment', [SPLIT]: 'Split payment', [TAX]: 'Tax payment' };

const ELIXIR_BANK_DIFFERS = defineRule('elixir-bank-differs', {
  title: 'Bank and account disagree',
  sentence: 'The {{field}} is {{stated}}, but the account is at the bank {{expected}}. Check the account, then correct the number.',
});

/** Digits 3 to 10 of the account. Some programs leave it out, or write a zero. */
const bankOf = (label: string, name: string, key: string, accountKey: string): FieldSpec =>
  optional(label, name, digits(8), {
    control: {
      rule: ELIXIR_BANK_DIFFERS,
      severity: 'error',
      expected: (order) => (order.text(key) === '0' ? undefined : /^PL\d\d(\d{8})\d{16}$/.exec(order.value(accountKey))?.[1]),
    },
  });

const ELIXIR_VAT_OVER_AMOUNT = defineRule('elixir-vat-over-amount', {
  title: 'More VAT than the amount',
  sentence: 'The VAT is a part of the amount, and cannot be more than it. Compare both with the invoice.',
});

const ELIXIR_NOT_MARKED_SPLIT = defineRule('elixir-not-marked-split', {
  title: 'Not marked as a split payment',
  sentence:
    'The title is written as for a split payment, but most banks treat it as one only in class 53. Change the class, unless your bank says otherwise.',
  concern: 'form',
});

const ELIXIR_TAX_PAYMENT = defineRule('elixir-tax-payment', {
  title: 'Tax details not checked',
  sentence: 'The title of a payment of tax or social insurance has a structure that is not checked here. Check it where the file was made.',
});

const ELIXIR_CODE_WORD = defineRule('elixir-code-word', {
  title: 'Text would start a new part',
  sentence:
    'The {{field}} contains /VAT/, /IDC/, /INV/ or /TXT/, which the bank reads as a part of a split payment’s title. Write it differently.',
  concern: 'form',
});

const withoutCodeWord = fieldRule(ELIXIR_CODE_WORD, 'error', (found) => /\/(VAT|IDC|INV|TXT)\//i.test(found));
const withinAmount = fieldRule(
  ELIXIR_VAT_OVER_AMOUNT,
  'error',
  (vat, order) => order.value('amount') !== '' && exceeds(vat, order.value('amount')),
);
const hasSplitParts = (order: Row): boolean => ['vat', 'supplierNip', 'invoice'].some((key) => order.has(key));
/** A list has a NIP and an invoice for its ordinary payments too, so without a column that says which are split, the VAT does. */
const isSplit = ({ vat, classification }: Values): boolean => (classification ? classification === SPLIT : Number(vat ?? 0) !== 0);
const splitPart = (headings: string): FieldOptions => ({ headings, takenWhen: isSplit });
const SPLIT_COLUMN: FieldOptions = {
  headings: 'MPP|Czy MPP|Split|Split payment|Podzielona płatność|Płatność podzielona|Mechanizm podzielonej płatności',
  ticks: { yes: SPLIT, no: ORDINARY },
};
const isTaxPayment = (order: Row): boolean => order.value('classification') === TAX || ['120', '190'].includes(order.value('orderType'));

const nip: FieldType = { ...identifier(14), tidy: tidyNip, write: tidyNip };
const partyLine = (label: string, name: string, line: number): FieldSpec =>
  (line === 1 ? required : optional)(`${label} ${line}`, `${name}, linia ${line}`, text(WIDTH));

// prettier-ignore
const row = {
  orderType:      required('Order type', 'Typ zlecenia', code(ORDER_TYPES), { initial: () => '110' }),
  dueDate:        required('Execution date', 'Data wykonania', date('YYYYMMDD'), { role: 'date', rules: [pastIsUnusual(POLAND), onBankingDay(POLAND)] }),
  amount:         required('Amount', 'Kwota w groszach', hundredths(15), { role: 'amount' }),
  payerBank:      bankOf('Payer’s bank code', 'Numer rozliczeniowy banku zleceniodawcy', 'payerBank', 'payerAccount'),
  mode:           unused('Pole 5', undefined, { initial: '0' }),
  payerAccount:   required('Payer’s account', 'Rachunek zleceniodawcy', nrb, { role: 'debtor.iban' }),
  payeeAccount:   required('Payee’s account', 'Rachunek kontrahenta', nrb, { role: 'creditor.iban' }),
  ...numbered('payer', LINES, (line) => ({ ...partyLine('Payer’s name and address', 'Nazwa i adres zleceniodawcy', line), need: line === 1 ? 'expected' : 'optional' })),
  ...numbered('payee', LINES, (line) => partyLine('Payee’s name and address', 'Nazwa i adres kontrahenta', line)),
  fees:           unused('Pole 10', undefined, { initial: '0' }),
  payeeBank:      bankOf('Payee’s bank code', 'Numer rozliczeniowy banku kontrahenta', 'payeeBank', 'payeeAccount'),
  title:          required('Message', 'Tytuł, /TXT/', text(LINES * WIDTH), { rules: [ksefChecks] }),
  vat:            optional('VAT in a split payment', '/VAT/', amount({ separator: ',', wholeDigits: 10, demands: 'decimals' }), { rules: [withinAmount], ...splitPart('Kwota VAT|Kwota podatku VAT|Wartość VAT|Podatek VAT|W tym VAT|VAT amount') }),
  supplierNip:    optional('Supplier’s NIP in a split payment', '/IDC/', nip, { rules: [nipChecks], ...splitPart('NIP|Nr NIP|Numer NIP|NIP dostawcy|NIP kontrahenta|NIP odbiorcy|NIP sprzedawcy|Tax ID') }),
  invoice:        optional('Invoice in a split payment', '/INV/', identifier(35), { rules: [withoutCodeWord, ksefChecks], ...splitPart('Nr faktury|Numer faktury|Faktura|Nr FV|Invoice|Invoice no|Invoice number') }),
  spare1:         unused('Pole 13'),
  spare2:         unused('Pole 14'),
  classification: required('Class of payment', 'Klasyfikacja', code(CLASSES), { initial: (order) => (hasSplitParts(order) ? SPLIT : ORDINARY), weighty: [SPLIT], ...SPLIT_COLUMN }),
  note:           optional('Own note', 'Informacja klient-bank', text(), { role: 'note', characters: null }),
};

/** The name has the first two lines and the address the others, but many programs start the address in the second. */
function nameAndAddress(party: 'debtor' | 'creditor', key: string): RoleCodec {
  const keys = numberedKeys(key, LINES);
  return {
    roles: [`${party}.name`, `${party}.address`],
    keys,
    read(order) {
      const lines = keys.map((own) => order.value(own));
      const [, second = '', third = '', fourth] = lines;
      const isAddress = /^(ul|al|pl|os)[. ]|^\d\d-\d{3}\b/i.test(second) || (/\d/.test(second) && /^\d\d-\d{3}\b/.test(third) && !fourth);
      const name = runTogether(lines.splice(0, isAddress ? 1 : 2).filter(Boolean), (line) => line.length === WIDTH);
      return { [`${party}.name`]: name.replace('\n', ' '), [`${party}.address`]: lines.filter(Boolean).join('\n') };
    },
    write(payment) {
      const [first, second] = linesThatRunOn(payment[`${party}.name`] ?? '', WIDTH, 2);
      const lines = [first, second, ...wrapLines(payment[`${party}.address`] ?? '', WIDTH, 2)];
      return Object.fromEntries(keys.map((own, index) => [own, lines[index]]));
    },
  };
}

/** Other formats carry a split payment as a message in the same form. */
const title: RoleCodec = {
  roles: ['message'],
  keys: ['title'],
  read: (order) => ({
    message: packedTitle({
      vat: order.value('vat').replace('.', ',') || order.text('vat'),
      supplierNip: order.value('supplierNip'),
      invoice: order.value('invoice'),
      title: order.value('title'),
    }),
  }),
  write({ message, reference }) {
    const parts = unpackedTitle((message ?? reference ?? '').replace(/\n/g, message?.startsWith('/VAT/') ? '' : ' '));
    return { ...parts, vat: parts.vat && (parseTypedAmount(parts.vat) ?? parts.vat) };
  },
};

const SIGNS: readonly (readonly [index: number, sign: RegExp])[] = [[1, /^\d{8}$/], [3, /^\d{8}$/], [5, /\d{20}/], [6, /\d{20}/], [10, /^\d{8}$/], [14, /^\d\d$/]]; // prettier-ignore

const recognise = ({ lines }: Sample): number =>
  0.95 *
  shareOf(
    sampleCells(lines, CELLS, COLUMNS.length),
    (cells) => /^[12]\d0$/.test(cells[0] ?? '') && SIGNS.filter(([index, sign]) => sign.test(cells[index] ?? '')).length >= 3,
  );

export const elixir: Layout = {
  id: 'pl.elixir',
  kind: 'payments',
  direction: 'upload',
  bank: 'Elixir-O',
  title: 'Polish payments of any bank (PLI)',
  country: 'PL',
  source: { document: 'PLI files as three public programs write them, with the Ministry of Finance’s description of the KSeF number' },
  inferred:
    'The fields are known from other programs that write the format, and not from a bank’s own document. No bank has been seen to accept our file.',
  assumptions: [
    'Banks differ in encoding. A new file is in Windows-1250; choose CP852 or ISO 8859-2 under Encoding if yours requires that.',
    'A split payment has class 53. At least one bank requires 51 with the same title, so that only warns.',
    'Payments of tax and social insurance are kept, with a warning that their titles are not checked. Direct debits (210) are errors.',
    'The second line of a party is read as its address where it looks like one, and otherwise as the rest of its name.',
    'A sixteenth field is kept as the client’s own note.',
  ],

  syntax: elixirSyntax,
  extension: '.pli',
  recognise,

  records: { row },
  characters: characterSet('Polish and Latin letters, digits and plain punctuation', ' !#-{}~ĄĆĘŁŃÓŚŹŻąćęłńóśźż'),
  rules: [
    rowRule(
      ELIXIR_NOT_MARKED_SPLIT,
      'warning',
      'classification',
      (order) => hasSplitParts(order) && order.value('classification') !== SPLIT && { fix: offeredFix(SPLIT) },
    ),
    rowRule(ELIXIR_TAX_PAYMENT, 'warning', 'classification', isTaxPayment),
  ],
  variantOf: (order) => (order.text('classification') === SPLIT || hasSplitParts(order) ? 'split' : undefined),
  variants: {
    split: {
      title: 'a split payment',
      fields: {
        vat: { need: 'required' },
        supplierNip: { need: 'required' },
        invoice: { need: 'required' },
        title: { need: 'optional', type: text(33), rules: [withoutCodeWord] },
      },
    },
  },
  implies: { type: 'transfer', currency: 'PLN' },
  codecs: [nameAndAddress('debtor', 'payer'), nameAndAddress('creditor', 'payee'), title],

  example(today) {
    const payer = {
      date: bankingDayFrom(today, POLAND, 1),
      'debtor.name': 'Stolarnia Dębowa sp. z o.o.',
      'debtor.account': 'PL22114020040000310278415526',
    };
    return [
      {
        ...payer,
        amount: '1840.50',
        'creditor.name': 'Tartak Źródło',
        'creditor.address': 'ul. Leśna 12\n34-300 Żywiec',
        'creditor.account': 'PL03102013900000650204183377',
        message: 'Faktura 417/2026 za tarcicę',
      },
      {
        ...payer,
        amount: '24600.00',
        'creditor.name': 'Okucia Świętokrzyskie S.A.',
        'creditor.account': 'PL84105014161000009031627748',
        message: '/VAT/4600,00/IDC/6572918446/INV/FV 88/2026/TXT/Zawiasy',
      },
    ];
  },
};
