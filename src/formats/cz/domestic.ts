import type { RoleCodec } from '../../model/layout';
import type { Party } from '../../model/payment';
import { fieldRule, type FieldRule } from '../../model/rule';
import { characterSet } from '../../rules/characters';
import { parseCzechAccount, passesModulo11, spellCzechAccount } from '../../rules/czech-accounts';

/** What the Czech National Bank's clearing system carries. */
export const CERTIS = characterSet('the characters of Czech domestic payments', ' -~§áäčďéěíĺľňóôöŕřšťúůüýžÁÄČĎÉĚÍĹĽŇÓÔÖŔŘŠŤÚŮÜÝŽ');

export const prefixChecksum: FieldRule = fieldRule('czech-account-checksum', 'error', (prefix) => !passesModulo11(prefix));
export const numberChecksum: FieldRule = fieldRule(
  'czech-account-checksum',
  'error',
  (number) => Number(number) < 10 || !passesModulo11(number),
);

/** An account whose prefix and number have a field each. */
export const splitAccount = (party: Party, prefixKey: string, numberKey: string): RoleCodec => ({
  roles: [`${party}.number`],
  keys: [prefixKey, numberKey],
  read(row) {
    const [prefix = '', number = ''] = [prefixKey, numberKey].map((key) => row.value(key).replace(/^0+/, ''));
    return { [`${party}.number`]: number && spellCzechAccount({ prefix, number }) };
  },
  write(payment) {
    const given = payment[`${party}.number`] ?? payment[`${party}.account`];
    const { prefix, number } = parseCzechAccount(given ?? '') ?? { number: given };
    return { [prefixKey]: prefix, [numberKey]: number };
  },
});
