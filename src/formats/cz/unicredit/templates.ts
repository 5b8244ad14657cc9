import { defineRule } from '../../../messages/define-rule';
import { optional, required } from '../../../model/field';
import type { Layout } from '../../../model/layout';
import { rowRule, type RecordRule } from '../../../model/rule';
import { SWIFT_CHARGES, swiftCharges } from '../../../rules/codecs';
import { code, currency, digits, text } from '../../../rules/types';
import { constantSymbol, domesticExample, symbol } from '../domestic';
import { foreignExample } from '../foreign';
import {
  accountHasBank,
  amountAndMessages,
  businessNetList,
  DOMESTIC_PAYEE_CODECS,
  domesticPayee,
  listEntry,
  payer,
  TEMPLATE_CODECS,
  uniqueName,
} from './business-net';
import { FOREIGN_ASSUMPTIONS, FOREIGN_PAYEE_CODECS, foreignPayee, identification } from './foreign-payee';

// prettier-ignore
const domesticRow = {
  ...listEntry('TMP:DOM', 'Template'),
  ...payer(required),
  ...domesticPayee,
  ...amountAndMessages,
  variableSymbol: optional('Variable symbol', 'Variable symbol', symbol(), { role: 'symbol.variable' }),
  constantSymbol: optional('Constant symbol', 'Constant symbol', constantSymbol(10), { role: 'symbol.constant' }),
  specificSymbol: optional('Specific symbol', 'Specific symbol', symbol(), { role: 'symbol.specific' }),
};

export const unicreditTemplatesDomestic: Layout = {
  ...businessNetList(domesticRow),
  id: 'cz.unicredit.templates-domestic',
  kind: 'templates',
  title: 'BusinessNet domestic payment templates (CSV)',
  rules: [uniqueName, accountHasBank],
  implies: { type: 'transfer', currency: 'CZK' },
  codecs: [...DOMESTIC_PAYEE_CODECS, ...TEMPLATE_CODECS],
  example: (today) => domesticExample(today, '5873414774/2700'),
};

// prettier-ignore
const foreignRow = {
  ...listEntry('TMP:FOR', 'Template'),
  ...payer(optional),
  ...foreignPayee,
  currency:  optional('Currency', 'Currency', currency(), { role: 'currency' }),
  ...amountAndMessages,
  reference: optional('End-to-end reference', 'End to end reference', text(35), { role: 'reference' }),
  ...identification('Debtor', 'Payer’s'),
  charges:   required('Charges', 'Charges', code(SWIFT_CHARGES), { initial: 'SHA' }),
  title:     optional('Payment title', 'Payment title', digits(3, { zeros: 'written' })),
};

const UNICREDIT_PAYER_FORM = defineRule('unicredit-payer-form', {
  title: 'Payer’s account missing',
  sentence: 'The {{field}} is missing; {{bank}} requires it where the IBAN flag is {{flag}}. Fill it in.',
  concern: 'form',
});

/** The flag describes the payee's account, yet it decides in which form the payer's must be given. */
const payerStatedAs = (flag: string, keys: readonly string[]): RecordRule =>
  rowRule(UNICREDIT_PAYER_FORM, 'error', undefined, (row) => {
    const field = row.value('isIban') === flag && keys.find((key) => !row.has(key));
    return field && { field, params: { flag } };
  });

export const unicreditTemplatesForeign: Layout = {
  ...businessNetList(foreignRow),
  id: 'cz.unicredit.templates-foreign',
  kind: 'templates',
  title: 'BusinessNet foreign payment templates (CSV)',
  assumptions: FOREIGN_ASSUMPTIONS,
  rules: [uniqueName, payerStatedAs('true', ['debitIban']), payerStatedAs('false', ['debitAccount', 'debitBank', 'debitPrefix'])],
  implies: { type: 'transfer' },
  codecs: [...FOREIGN_PAYEE_CODECS, ...TEMPLATE_CODECS, swiftCharges('charges')],
  example: (today) => foreignExample(today, '5873414774/2700'),
};
