import { defineRule } from '../../messages/define-rule';
import { safeFix } from '../../model/finding';
import { partyRole, type Payment } from '../../model/payment';
import type { Row } from '../../model/row';
import { citing, fieldRule, rowRule, type FieldRule, type RecordRule } from '../../model/rule';
import { isIban } from '../../rules/iban';
import { oncePerCheck } from '../../speed/once-per-check';
import { hasIdForm, ID_LENGTHS, parseLiableId, passesCheckDigit, spellLiableId, type LiableId } from './identifiers';

export const BUDGET_INSTRUCTION = {
  document: 'Ministry of Finance and Bulgarian National Bank, requirements for payment documents to and from budget organisations',
  edition: 'ДДС № 03 of 3 May 2023',
};

/** Characters 13 and 14 of a Bulgarian IBAN. Those of a mistyped IBAN say nothing. */
export const accountTypeOf = (iban = ''): string => (iban.startsWith('BG') && isIban(iban) ? iban.slice(12, 14) : '');

/** An account on which taxes, contributions and fees are collected. */
export const isRevenueAccount = (iban?: string): boolean => accountTypeOf(iban).startsWith('8');
export const isBudgetAccount = (iban?: string): boolean => /^[38]/.test(accountTypeOf(iban));

const paysRevenue = (row: Row): boolean => isRevenueAccount(row.role('creditor.account'));
const cited = <Rule extends FieldRule | RecordRule>(rules: readonly Rule[]): Rule[] => citing(BUDGET_INSTRUCTION.document, rules);

const BUDGET_ORDER_NEEDED = defineRule('budget-order-needed', {
  title: 'Budget account',
  sentence: 'This is an account of the budget (type {{type}}), which an ordinary transfer may not use. Send the payment as a budget order.',
  concern: 'form',
});

/** For the accounts of an ordinary transfer. The budget's own order exists in euros only. */
export const outsideBudget: FieldRule[] = cited([
  fieldRule(BUDGET_ORDER_NEEDED, 'error', (iban, row) => {
    return isBudgetAccount(iban) && row.role('currency') === 'EUR' && { params: { type: accountTypeOf(iban) } };
  }),
]);

const NO_BUDGET_ACCOUNT = defineRule('no-budget-account', {
  title: 'No budget account',
  sentence: 'Neither the payer’s account nor the payee’s belongs to the budget. Check them, or send the payment as an ordinary transfer.',
  concern: 'form',
});

/** For the payee's account in a budget order that states the payer's too. */
export const involvesBudget: FieldRule[] = cited([
  fieldRule(NO_BUDGET_ACCOUNT, 'warning', (iban, row) =>
    [iban, row.role('debtor.account')].every((account) => accountTypeOf(account) && !isBudgetAccount(account)),
  ),
]);

export interface StatedId extends LiableId {
  field: string;
}

export interface LiablePerson {
  idsOf(row: Row): StatedId[];
  /** The field to mark where there is no identifier. */
  field: string;
  /** A transfer that needs none although it goes to a revenue account. */
  isExempt?(row: Row): boolean;
}

const SEVERAL_LIABLE_IDS = defineRule('several-liable-ids', {
  title: 'More than one identifier',
  sentence: 'The liable person has both an {{first}} and an {{second}}, and only one identifier is allowed. Clear the other.',
});

const LIABLE_ID_FORM = defineRule('liable-id-form', {
  title: 'Identifier of the wrong form',
  sentence: 'An {{kind}} has {{lengths}} digits and nothing else. Check it; a spreadsheet may have dropped leading zeros.',
});

const LIABLE_ID_CHECKSUM = defineRule('liable-id-checksum', {
  title: 'Identifier cannot exist',
  sentence: 'This {{kind}} cannot exist: its check digit does not match, so a digit is wrong. Compare it with the original.',
});

const LIABLE_ID_MISSING = defineRule('liable-id-missing', {
  title: 'Liable person not identified',
  sentence: 'A payment to a revenue account must say whose debt it pays. Give the liable person’s EIK (BULSTAT), EGN or LNC.',
});

/** To a revenue account the bank demands exactly one sound identifier. Elsewhere a wrong one does not stop the payment. */
export function liablePersonRules({ idsOf, field, isExempt }: LiablePerson): RecordRule[] {
  const factsOf = oncePerCheck((row) => ({ ids: idsOf(row), isRevenue: paysRevenue(row) }));
  const idRules = (severity: 'error' | 'warning'): RecordRule[] => {
    const judged = (row: Row): StatedId[] => (factsOf(row).isRevenue === (severity === 'error') ? factsOf(row).ids : []);
    const sole = (row: Row): StatedId | undefined => judged(row).find((_, _index, ids) => ids.length === 1);
    return [
      rowRule(SEVERAL_LIABLE_IDS, severity, undefined, (row) => {
        const [first, second] = judged(row);
        return first && second && { field: second.field, params: { first: first.kind, second: second.kind } };
      }),
      rowRule(LIABLE_ID_FORM, severity, undefined, (row) => {
        const id = sole(row);
        return id && !hasIdForm(id) && { field: id.field, params: { kind: id.kind, lengths: ID_LENGTHS[id.kind].join('/') } };
      }),
      rowRule(LIABLE_ID_CHECKSUM, severity, undefined, (row) => {
        const id = sole(row);
        return id && hasIdForm(id) && !passesCheckDigit(id) && { field: id.field, params: { kind: id.kind } };
      }),
    ];
  };
  return cited([
    rowRule(LIABLE_ID_MISSING, 'error', field, (row) => factsOf(row).ids.length === 0 && factsOf(row).isRevenue && !isExempt?.(row)),
    ...idRules('error'),
    ...idRules('warning'),
  ]);
}

const PAYMENT_CODE_MISSING = defineRule('payment-code-missing', {
  title: 'Payment type code missing',
  sentence: 'A municipal account takes a six-digit code that says which tax or fee is paid. Take it from the municipality’s notice.',
});

const PAYMENT_CODE_UNUSUAL = defineRule('payment-code-unusual', {
  title: 'Unusual payment type code',
  sentence: 'The codes of municipal taxes and fees start with 44. Compare this one with the municipality’s notice.',
});

const PAYMENT_CODE_NEEDLESS = defineRule('payment-code-needless', {
  title: 'Payment type code not needed',
  sentence: 'The payment type code is for municipal accounts (type 84), and this account is not one. Check the account, or clear the code.',
  concern: 'form',
});

/** The code belongs to municipal accounts. A missing or wrong one does not stop the payment. */
export function paymentCodeRules(field: string, party: 'debtor' | 'creditor', level: RecordRule['level'] = 'row'): RecordRule[] {
  const typeOf = oncePerCheck((row) => accountTypeOf(row.role(partyRole(party, 'account'))));
  const codeOf = oncePerCheck((row) => (party === 'creditor' ? row.role('budget.code') : row.value(field)));
  const rules = [
    rowRule(PAYMENT_CODE_MISSING, 'warning', field, (row) => !codeOf(row) && typeOf(row) === '84'),
    rowRule(PAYMENT_CODE_UNUSUAL, 'warning', field, (row) => /^(?!44)./.test(codeOf(row)) && typeOf(row) === '84'),
    rowRule(PAYMENT_CODE_NEEDLESS, 'warning', field, (row) => codeOf(row) !== '' && !['', '84'].includes(typeOf(row))),
  ];
  return cited(rules.map((rule) => ({ ...rule, level })));
}

const ID_POSITIONS = 13;

/** In SEBRA the liable person's identifier fills the first 13 positions of the reason. */
function idInReason(reason: string): LiableId | undefined {
  const id = parseLiableId(reason.slice(0, ID_POSITIONS).trimEnd());
  return hasIdForm(id) ? id : undefined;
}

export function sebraIdOf(reason: string, payeeIban: string): string | undefined {
  const id = idInReason(reason);
  return id && isRevenueAccount(payeeIban) ? spellLiableId(id) : undefined;
}

export function sebraReasonOf(payment: Payment): string {
  const { message = '', 'budget.liableId': id } = payment;
  if (!id || !isRevenueAccount(payment['creditor.iban']) || idInReason(message)) return message;
  return (id.padEnd(ID_POSITIONS) + message).trimEnd();
}

const SEBRA_ID_MISSING = defineRule('sebra-id-missing', {
  title: 'Reason must start with an identifier',
  sentence:
    'In a payment to a revenue account, the first 13 characters of the reason must be the liable person’s EIK, EGN, or LNC and ten digits, padded with spaces. Put it there, and the text after it.',
});

export const sebraReason: FieldRule[] = cited([
  fieldRule(SEBRA_ID_MISSING, 'error', (reason, row) => {
    if (!paysRevenue(row) || idInReason(reason)) return false;
    const [, id, rest] = /^(\d{9,10}) +(\S.*)$/.exec(reason) ?? [];
    return { fix: id && passesCheckDigit(parseLiableId(id)) ? safeFix(id.padEnd(ID_POSITIONS) + rest) : undefined };
  }),
  fieldRule(LIABLE_ID_CHECKSUM, 'error', (reason, row) => {
    const id = idInReason(reason);
    return id && paysRevenue(row) && !passesCheckDigit(id) && { params: { kind: id.kind } };
  }),
]);
