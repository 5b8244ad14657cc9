import { defineRule } from '../../../messages/define-rule';
import type { FieldOptions, FieldType } from '../../../model/field';
import type { RoleCodec } from '../../../model/layout';
import type { Party } from '../../../model/payment';
import { fieldRule, onlyWhen } from '../../../model/rule';
import { countryName, isCountry } from '../../../rules/countries';
import { bicMatchesIban } from '../../../rules/iban';
import { bic, identifier, isBic } from '../../../rules/types';
import { streetAndTown } from '../../addresses';

const SWIFT = 'SWIFT';

/** A foreign bank's code. It is checked as a BIC where the field in `kindKey` says that it is one. */
export function bankIdentifier(kindKey: string): FieldType {
  const [asBic, asOther] = [bic(), identifier(15)];
  return { ...asOther, check: (text, row) => (row.value(kindKey).toUpperCase() === SWIFT ? asBic : asOther).check(text, row) };
}

/** A party's bank, by its BIC or else by its national code. */
export const bankByCode = (party: Party, codeKey: string, kindKey: string): RoleCodec => ({
  roles: [`${party}.bic`, `${party}.bank`],
  keys: [codeKey, kindKey],
  read(row) {
    const [code, kind] = [row.value(codeKey), row.value(kindKey).toUpperCase()];
    return { [`${party}.${kind === SWIFT || isBic(code) ? 'bic' : 'bank'}`]: code };
  },
  write(payment) {
    const code = payment[`${party}.bic`];
    const national = payment[`${party}.iban`] ? undefined : payment[`${party}.bank`];
    return { [codeKey]: code ?? national, [kindKey]: code && SWIFT };
  },
});

/** The town of the payee's bank has a field of its own. A single line with no number in it is that town. */
export const payeeBankAddress: RoleCodec = {
  roles: ['creditor.bankAddress'],
  keys: ['payeeBankAddress', 'payeeBankTown'],
  read: (row) => ({ 'creditor.bankAddress': `${row.value('payeeBankAddress')}\n${row.value('payeeBankTown')}`.trim() }),
  write(payment) {
    const [street, town] = streetAndTown(payment['creditor.bankAddress'] ?? '');
    return town || /\d/.test(street) ? { payeeBankAddress: street, payeeBankTown: town } : { payeeBankTown: street };
  },
};

export const bankOfPayee: FieldOptions = { rules: onlyWhen(isBic, [bicMatchesIban('payeeAccount')]) };

const BIC_COUNTRY_DIFFERS = defineRule('bic-country-differs', {
  title: 'BIC and country disagree',
  sentence: 'The BIC {{bic}} is that of a bank in {{country}}, but the {{field}} names another country. Check both.',
});

/** A bank's country code should be the one within its BIC. */
export const countryOfBic = (codeKey: string): FieldOptions => ({
  rules: [
    fieldRule(BIC_COUNTRY_DIFFERS, 'warning', (country, row) => {
      const code = row.value(codeKey);
      return isBic(code) && code.slice(4, 6) !== country && { params: { bic: code, country: code.slice(4, 6) } };
    }),
  ],
});

/** A new record spells out the country whose code is in `codeKey`. */
export const countryNamedAfter = (codeKey: string): FieldOptions => ({
  initial(row) {
    const code = row.value(codeKey);
    const name = isCountry(code) ? countryName(code) : '';
    return name.normalize('NFD').replace(/\p{M}/gu, '').toUpperCase();
  },
});
