import { defineRule } from '../messages/define-rule';
import type { FieldType } from '../model/field';
import { error } from '../model/finding';
import type { RoleCodec } from '../model/layout';
import type { Payment } from '../model/payment';
import { codeOfBic } from '../rules/banks';

const CODE_NOT_TAKEN = defineRule('code-not-taken', {
  title: 'Not offered in this format',
  sentence:
    'The {{field}} is {{value}}, but in this format {{bank}} takes only {{codes}}. Send this payment another way, or change the value if it is a mistake.',
  concern: 'form',
});

/** A field that takes only `type`'s codes, and in which the others that are `understood` still travel by their role. */
export const amongOthers = (type: FieldType, understood: (found: string) => boolean): FieldType => ({
  ...type,
  check(found, row) {
    const fault = type.check(found, row);
    if (!fault || !understood(found)) return fault;
    // No fix is offered: another code makes another payment.
    return error(CODE_NOT_TAKEN, { params: { codes: Object.keys(type.codes ?? {}).join(', ') } });
  },
});

/** The national code of the payee's bank in a payment abroad, where neither an IBAN nor the BIC says as much. */
export function clearingCodeOf(payment: Payment): string | undefined {
  const { 'creditor.bank': bank, 'creditor.iban': iban, 'creditor.bic': bic } = payment;
  return iban || (bic && codeOfBic(bic) === bank) ? undefined : bank;
}

/** A field for that code. People put its clearing system before it, as in a SWIFT message. */
export const clearingCode = (key: string): RoleCodec => ({
  roles: ['creditor.bank'],
  keys: [key],
  read: (row) => ({ 'creditor.bank': row.value(key).replace(/^\/*[A-Z]{2} ?(?=[\d -]+$)|[ -]/g, '') }),
  write: (payment) => ({ [key]: clearingCodeOf(payment) }),
});
