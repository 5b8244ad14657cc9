import type { FieldType } from '../../../model/field';
import type { RoleCodec } from '../../../model/layout';
import { rowRule, type RecordRule } from '../../../model/rule';
import { passesAbaCheck } from '../../../rules/routing-numbers';
import { code, isBic } from '../../../rules/types';

export const routingMethod = (): FieldType =>
  code({ IS: 'SWIFT', CP: 'CHIPS participant', CH: 'CHIPS universal identifier', FW: 'Fedwire routing number' });

const DIGITS_IN: Readonly<Record<string, number>> = { CP: 4, CH: 6, FW: 9 };

/** A bank's code must be of the type that stands beside it. */
export const routingRules = (methodKey: string, codeKey: string): RecordRule[] => [
  rowRule('routing-needs-bic', 'error', codeKey, (row) => row.value(methodKey) === 'IS' && row.has(codeKey) && !isBic(row.value(codeKey))),
  rowRule('routing-code-form', 'warning', codeKey, (row) => {
    const [method, bank] = [row.value(methodKey), row.value(codeKey)];
    const length = DIGITS_IN[method];
    return length !== undefined && bank !== '' && !(bank.length === length && /^\d+$/.test(bank)) && { params: { method, length } };
  }),
  rowRule('aba-check-digit', 'warning', codeKey, (row) => {
    return row.value(methodKey) === 'FW' && /^\d{9}$/.test(row.value(codeKey)) && !passesAbaCheck(row.value(codeKey));
  }),
  rowRule('routing-incomplete', 'warning', undefined, (row) => {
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
