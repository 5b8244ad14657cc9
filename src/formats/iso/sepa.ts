import { defineRule } from '../../messages/define-rule';
import { offeredFix } from '../../model/finding';
import type { Variant } from '../../model/layout';
import { exceeds } from '../../model/money';
import type { Payment } from '../../model/payment';
import { fieldRule, rowRule, type RecordRule } from '../../model/rule';
import { replacedByBank, SEPA_LATIN } from '../../rules/characters';
import { atMost, leftEmpty, onlyCurrency } from '../../rules/common';
import { SEPA_COUNTRIES } from '../../rules/countries';
import { amount, code, text } from '../../rules/types';
import { addressInParts, addressValues } from './address-parts';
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

export const SEPA_SLASHES = defineRule('sepa-slashes', {
  title: 'Slash not allowed here',
  sentence: 'In SEPA the {{field}} may not start or end with “/”, or contain “//”. Remove those slashes.',
  concern: 'form',
});

const noLooseSlash = fieldRule(SEPA_SLASHES, 'error', (id) => {
  if (!/^\/|\/\/|\/$/.test(id) || SYMBOLS.test(id)) return false;
  return { fix: offeredFix(id.split('/').filter(Boolean).join('/')) };
});

export const SEPA_ID = { characters: SEPA_LATIN, rules: [noLooseSlash] };

const OUTSIDE_SEPA = defineRule('outside-sepa', {
  title: 'Account outside SEPA',
  sentence: 'This IBAN is from {{country}}, which is outside SEPA. Send it as a foreign payment.',
  concern: 'form',
});

const SEPA_ONE_MESSAGE = defineRule('sepa-one-message', {
  title: 'Only one message',
  sentence: 'SEPA allows one message of up to 140 characters. Move what matters into the first, and clear the others.',
  concern: 'form',
});

const SEPA_ADDRESS_LINES = defineRule('sepa-address-lines', {
  title: 'Too many address lines',
  sentence: 'SEPA allows two address lines. Move this text into the first two, and clear this line.',
  concern: 'form',
});

const withinSepa = fieldRule(
  OUTSIDE_SEPA,
  'error',
  (iban) => !SEPA_COUNTRIES.has(iban.slice(0, 2)) && { params: { country: iban.slice(0, 2) } },
);
const oneMessage = fieldRule(SEPA_ONE_MESSAGE, 'error', () => true);
const twoLines = fieldRule(SEPA_ADDRESS_LINES, 'error', () => true);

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

export const ADDRESS_IN_LINES = defineRule('address-in-lines', {
  title: 'Address without town or country',
  sentence:
    'The {{field}} is not filled in separately from the address lines. Fill in the town and the country. SEPA plans to stop accepting addresses without them, though the deadline of November 2026 is reported as postponed.',
  concern: 'form',
});

function townAndCountry(side: Side, client: Side): RecordRule {
  const [line, street, town, country] = [`${side}Address1`, `${side}Street`, `${side}Town`, `${side}Country`];
  const postcode = `${side}Postcode`;
  return ruleOn(side, client)(ADDRESS_IN_LINES, 'warning', town, (row) => {
    if (!row.has(line) && !row.has(street) && !row.has(town) && !row.has(postcode)) return false;
    if (row.has(town) && row.has(country)) return false;
    const parts = addressInParts(row, side);
    return { field: row.has(town) ? country : town, fix: parts && { safe: false, values: addressValues(side, parts) } };
  });
}

export const MESSAGE_AND_REFERENCE = defineRule('message-and-reference', {
  title: 'Message and reference',
  sentence: 'SEPA allows a message or the payee’s reference, not both. Clear one of them.',
  concern: 'form',
});

export const sepaRules = (client: Side): RecordRule[] => [
  rowRule(MESSAGE_AND_REFERENCE, 'error', 'message', (row) => row.has('message') && row.has('creditorReference')),
  ...SIDES.map((side) => townAndCountry(side, client)),
];
