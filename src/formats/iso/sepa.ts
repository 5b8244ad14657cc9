import { offeredFix } from '../../model/finding';
import type { Variant } from '../../model/layout';
import { exceeds } from '../../model/money';
import type { Payment } from '../../model/payment';
import { fieldRule, rowRule, type RecordRule } from '../../model/rule';
import { replacedByBank, SEPA_LATIN } from '../../rules/characters';
import { atMost, leftEmpty, onlyCurrency } from '../../rules/common';
import { SEPA_COUNTRIES } from '../../rules/countries';
import { amount, code, text } from '../../rules/types';
import { atBothLevels } from './initiation';
import { ruleOn, SIDES, type Side } from './parties';

const MOST = '999999999.99';

export type Overrides = NonNullable<Variant['fields']>;

/** Whether a payment may go as a SEPA one. An account that is still to be given does not stand in the way. */
export function fitsSepa(payment: Payment): boolean {
  const reachable = (side: Side): boolean => !payment[`${side}.account`] || SEPA_COUNTRIES.has(payment[`${side}.iban`]?.slice(0, 2) ?? '');
  const isShared = (payment.charges ?? 'shared') === 'shared';
  return payment.currency === 'EUR' && isShared && SIDES.every(reachable) && !exceeds(payment.amount ?? '', MOST);
}

/** Banks must take the Latin set, and may take more in names and messages. */
export const SEPA_TEXT = replacedByBank(SEPA_LATIN);

export const ID_KEYS = ['messageId', 'groupId', 'instructionId', 'endToEndId'];

/** The Czech and Slovak banks have agreed on payment symbols that start with a slash. */
const SYMBOLS = /^(\/[VSK]S\d*)+$/;

const noLooseSlash = fieldRule('sepa-slashes', 'error', (id) => {
  if (!/^\/|\/\/|\/$/.test(id) || SYMBOLS.test(id)) return false;
  return { fix: offeredFix(id.split('/').filter(Boolean).join('/')) };
});

export const SEPA_ID = { characters: SEPA_LATIN, rules: [noLooseSlash] };

const withinSepa = fieldRule(
  'outside-sepa',
  'error',
  (iban) => !SEPA_COUNTRIES.has(iban.slice(0, 2)) && { params: { country: iban.slice(0, 2) } },
);
const oneMessage = fieldRule('sepa-one-message', 'error', () => true);
const twoLines = fieldRule('sepa-address-lines', 'error', () => true);

const partyOverrides = (side: Side): Overrides => ({
  [`${side}Name`]: { need: 'required', type: text(70) },
  [`${side}Iban`]: { need: 'required', rules: [withinSepa] },
  [`${side}Number`]: { rules: [leftEmpty] },
  [`${side}Address3`]: { rules: [twoLines] },
});

export const SEPA_FIELDS: Overrides = {
  ...Object.fromEntries(ID_KEYS.map((key) => [key, SEPA_ID])),
  ...partyOverrides('debtor'),
  ...partyOverrides('creditor'),
  ...atBothLevels('charges', { type: code({ SLEV: 'As the service level says' }) }),
  initiatorName: { type: text(70) },
  ultimateDebtor: { type: text(70) },
  ultimateCreditor: { type: text(70) },
  amount: { type: amount({ separator: '.' }), rules: [atMost(MOST)] },
  currency: { rules: [onlyCurrency('EUR')] },
  message2: { rules: [oneMessage] },
  creditorReferenceType: { type: code({ SCOR: 'Structured reference' }) },
};

function addressInParts(side: Side, client: Side): RecordRule {
  const [line, street, town, country] = [`${side}Address1`, `${side}Street`, `${side}Town`, `${side}Country`];
  return ruleOn(side, client)('address-in-lines', 'warning', town, (row) => {
    if (!row.has(line) && !row.has(street) && !row.has(town)) return false;
    return !row.has(town) || (!row.has(country) && { field: country });
  });
}

export const sepaRules = (client: Side): RecordRule[] => [
  rowRule('message-and-reference', 'error', 'message', (row) => row.has('message') && row.has('creditorReference')),
  ...SIDES.map((side) => addressInParts(side, client)),
];
