import { defineRule } from '../../../messages/define-rule';
import { optional, required, type Fields } from '../../../model/field';
import type { Layout, Variant } from '../../../model/layout';
import type { RowText } from '../../../model/row';
import { batchRule, fileRule, type FieldRule } from '../../../model/rule';
import { replacedByBank } from '../../../rules/characters';
import { onlyCurrency } from '../../../rules/common';
import { ibanFrom } from '../../../rules/iban';
import { amount, code, currency, digits, iban, identifier, text, unused } from '../../../rules/types';
import { outsideBudget, paymentCodeRules, sebraReason } from '../budget';
import { bicOfAccount, liableNumber, liablePerson, LOCAL_LETTERS, sebraTypeForm, shortBic, UBB } from './common';
import { KEYS_OF, type OrderType } from './order-types';
import { declaredAbove, declaredFrom } from './thresholds';

/** The fields of the orders within Bulgaria, which both the TXT and the XML file carry. */
// prettier-ignore
export const LOCAL_FIELDS = {
  payeeName:    required('Payee’s name', 'NAME_R', text(35), { role: 'creditor.name' }),
  payeeIban:    optional('Payee’s IBAN', 'IBAN_R', iban(), { rules: [ibanFrom('BG')] }),
  payeeBic:     optional('Payee’s BIC', 'BIC_R', shortBic(), { rules: bicOfAccount('payeeIban') }),
  currency:     optional('Currency', 'CURRENCY', currency(), { rules: [onlyCurrency('EUR')] }),
  amount:       required('Amount', 'JSUM', amount({ separator: '.', wholeDigits: 12 }), { role: 'amount' }),
  reason1:      required('Reason for payment', 'REM_I', text(35)),
  reason2:      optional('Reason’s second line', 'REM_II', text(35)),
  target:       optional('Through TARGET', 'TARGET', code({ on: 'Yes' })),
  paymentCode:  optional('Payment type code', 'PAY_R', digits(6, { exact: true })),
  payerCode:    optional('Payer’s payment type code', 'PAY_S', digits(6, { exact: true })),
  liableName:   optional('Liable person’s name', 'OBLIG_NAME', text(30), { characters: replacedByBank(LOCAL_LETTERS) }),
  bulstat:      optional('Liable person’s BULSTAT', 'BULSTAT', liableNumber(13)),
  egn:          optional('Liable person’s EGN', 'EGN', liableNumber(10)),
  lnc:          optional('Liable person’s LNC', 'LNC', liableNumber(10)),
  sebraType:    optional('Payment type in SEBRA', 'KIND', identifier(6), { rules: [sebraTypeForm] }),
  activityCode: optional('Activity code', 'CODEACTIVITY', identifier(4)),
  rings:        unused('RINGS', 2),
  declaration:  optional('Origin of the funds', 'DECL30000', text(50), { characters: null }),
};

export const REQUIRED = { need: 'required' } as const;

export const LOCAL_ORDERS = {
  IBAN311: {
    title: 'a local transfer',
    fields: {
      payeeName: { type: text(35) },
      payeeIban: { ...REQUIRED, rules: outsideBudget },
      payeeBic: REQUIRED,
      currency: REQUIRED,
      reason2: { need: 'expected' },
    },
    rules: [...declaredAbove],
  },
  IBAN312: {
    title: 'a SEBRA order',
    fields: {
      payeeName: { type: text(26) },
      payeeIban: REQUIRED,
      currency: REQUIRED,
      reason1: { rules: sebraReason },
      sebraType: REQUIRED,
    },
    rules: paymentCodeRules('paymentCode', 'creditor'),
  },
  IBAN313: {
    title: 'a budget order',
    fields: { payeeName: { type: text(30) }, payeeIban: REQUIRED, payeeBic: REQUIRED, currency: REQUIRED },
    rules: [...liablePerson, ...paymentCodeRules('paymentCode', 'creditor'), ...declaredFrom],
  },
} satisfies Partial<Record<OrderType, Variant>>;

const systemOf: RowText = (row) => (row.value('orderType') === 'IBAN312' ? 'sebra' : row.variant ? 'other' : '');

const SEBRA_MIXED = defineRule('sebra-mixed', {
  title: 'SEBRA orders among others',
  sentence: 'SEBRA orders are paid from a SEBRA code, and the other orders of this file from an account. Put them in a file of their own.',
  concern: 'one-file',
});

const sebraAlone = batchRule(SEBRA_MIXED, 'warning', ['orderType'], function* (file) {
  const [first] = file.countBy(systemOf).texts > 1 ? file.rowsBy(systemOf, (system) => system === 'sebra') : [];
  if (first) yield { at: first, field: 'orderType' };
});

const FILE_NAME_SIGNS = defineRule('file-name-signs', {
  title: 'File name',
  sentence: '{{bank}} expects a file name that ends in {{extension}} and has no special characters. Rename the file.',
  concern: 'form',
});

/** What the TXT and the XML file share. `outOfPlace` judges a value in a field that its row's type of order does not have. */
export function fileImport(
  extension: string,
  fields: Fields,
  orders: Partial<Record<OrderType, Variant>>,
  outOfPlace: FieldRule,
): Omit<Layout, 'id' | 'title' | 'syntax' | 'recognise' | 'example'> {
  const listed = Object.entries(orders) as [OrderType, Variant][];
  const titles = Object.fromEntries(
    listed.map(([type, { title }]) => [type, title.replace(/^an? (.)/, (_, first: string) => first.toUpperCase())]),
  );
  const variants = listed.map(([type, variant]): [string, Variant] => {
    const foreign = Object.keys(fields).filter((key) => !KEYS_OF[type].includes(key) && !fields[key]?.technical);
    return [
      type,
      { ...variant, fields: { ...Object.fromEntries(foreign.map((key) => [key, { rules: [outOfPlace] }])), ...variant.fields } },
    ];
  });
  const plainName = fileRule(FILE_NAME_SIGNS, 'warning', undefined, ({ fileName }) => {
    const holds = fileName.toLowerCase().endsWith(extension) && /^[\p{L}\d ._-]+$/u.test(fileName);
    return fileName !== '' && !holds && { params: { extension }, value: fileName };
  });
  return {
    ...UBB,
    source: { document: 'Информация относно структурата на файловете за обработване на плащания: „Импорт на файл“' },
    extension,
    records: { row: { orderType: required('Type of order', 'TRANSID', code(titles)), ...fields } },
    characters: LOCAL_LETTERS,
    rules: [sebraAlone, plainName],
    variantOf: (row) => (Object.hasOwn(orders, row.value('orderType')) ? row.value('orderType') : undefined),
    variants: Object.fromEntries(variants),
  };
}
