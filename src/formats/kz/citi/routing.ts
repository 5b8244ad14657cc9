import { defineRule } from '../../../messages/define-rule';
import type { FieldType } from '../../../model/field';
import type { RoleCodec } from '../../../model/layout';
import { rowRule, type RecordRule } from '../../../model/rule';
import { ABA_CHECK_DIGIT, passesAbaCheck } from '../../../rules/routing-numbers';
import { code, isBic } from '../../../rules/types';

export const routingMethod = (): FieldType =>
  code({ IS: 'SWIFT', CP: 'CHIPS participant', CH: 'CHIPS universal identifier', FW: 'Fedwire routing number' });

const DIGITS_IN: Readonly<Record<string, number>> = { CP: 4, CH: 6, FW: 9 };

const ROUTING_NEEDS_BIC = defineRule('routing-needs-bic', {
  title: 'Not a BIC',
  sentence: 'A bank code of type IS is a BIC of 8 or 11 capitals and digits. Check the code and its type.',
});

const ROUTING_CODE_FORM = defineRule('routing-code-form', {
  title: 'Code does not fit its type',
  sentence: 'A bank code of type {{method}} has {{length}} digits. Check the code and its type.',
});

const ROUTING_INCOMPLETE = defineRule('routing-incomplete', {
  title: 'Bank code incomplete',
  sentence: 'A bank’s code and its type go together, and the {{field}} is empty. Fill both or neither.',
});

/** A bank's code must be of the type that stands beside it. */
export const routingRules = (methodKey: string, codeKey: string): RecordRule[] => [
  rowRule(ROUTING_NEEDS_BIC, 'error', codeKey, (row) => row.value(methodKey) === 'IS' && row.has(codeKey) && !isBic(row.value(codeKey))),
  rowRule(ROUTING_CODE_FORM, 'warning', codeKey, (row) => {
    const [method, bank] = [row.value(methodKey), row.value(codeKey)];
    const length = DIGITS_IN[method];
    return length !== undefined && bank !== '' && !(bank.length === length && /^\d+$/.test(bank)) && { params: { method, length } };
  }),
  rowRule(ABA_CHECK_DIGIT, 'warning', codeKey, (row) => {
    return row.value(methodKey) === 'FW' && /^\d{9}$/.test(row.value(codeKey)) && !passesAbaCheck(row.value(codeKey));
  }),
  rowRule(ROUTING_INCOMPLETE, 'warning', undefined, (row) => {
    return row.has(methodKey) !== row.has(codeKey) && { field: row.has(codeKey) ? methodKey : codeKey };
  }),
];

export const payeeBankRouting: RoleCodec = {
  roles: ['creditor.bic', 'creditor.bank', 'creditor.bankCountry'],
  keys: ['bankMethod', 'bankCode'],
  read: (row) => ({
    [isBic(row.value('bankCode')) ? 'creditor.bic' : 'creditor.bank']: row.value('bankCode'),
    'creditor.bankCountry': row.value('bankMethod') === 'FW' ? 'US' : undefined,
  }),
  write({ 'creditor.bic': bic, 'creditor.bank': bank = '' }) {
    if (bic) return { bankMethod: 'IS', bankCode: bic };
    return /^\d{9}$/.test(bank) && passesAbaCheck(bank) ? { bankMethod: 'FW', bankCode: bank } : {};
  },
};
