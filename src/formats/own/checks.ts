// The rules and the characters that a definition asks for by name.
import type { CALENDARS, CHARACTER_SETS, FieldDefinition } from '../../model/definition';
import type { CharacterSet } from '../../model/field';
import { partyFactOf, partyRole, type PartyFact } from '../../model/payment';
import { fieldRule, type FieldRule } from '../../model/rule';
import { CZECHIA, ENGLAND, TARGET, type Calendar } from '../../rules/calendars';
import { ASCII, characterSet, SWIFT, SWIFT_LETTERS } from '../../rules/characters';
import { atMost } from '../../rules/common';
import { isCzechAccount, parseCzechAccount } from '../../rules/czech-accounts';
import { notPast, onBankingDay, pastIsUnusual } from '../../rules/dates';
import { bicMatchesIban, looksLikeIban } from '../../rules/iban';
import { ROMANIA } from '../../rules/romania';
import { accountKey as russianKey } from '../../rules/russia';
import { accountKey as ukrainianKey } from '../../rules/ukraine';
import { BULGARIA } from '../bg/calendar';
import { NOT_A_CZECH_ACCOUNT } from '../cz/domestic';
import { modulus } from '../gb/domestic';
import type { Column } from './columns';
import { holdsBic } from './field-types';

const CALENDAR_OF: Readonly<Record<(typeof CALENDARS)[number], Calendar>> = { TARGET, BG: BULGARIA, CZ: CZECHIA, GB: ENGLAND, RO: ROMANIA };
export const calendarOf = ({ bankingDay }: FieldDefinition): Calendar | undefined => bankingDay && CALENDAR_OF[bankingDay];

const SETS: Readonly<Record<(typeof CHARACTER_SETS)[number], readonly [name: string, allowed: string]>> = {
  digits: ['0–9', '0-9'],
  capitals: ['A–Z, 0–9', 'A-Z0-9 '],
  swift: [SWIFT.name, SWIFT_LETTERS],
  ascii: [ASCII.name, ' -~'],
};

export function charactersOf({ characters, alsoAllowed = '' }: FieldDefinition): CharacterSet | undefined {
  if (!characters) return undefined;
  const [name, allowed] = SETS[characters];
  // By their numbers, so that none of them means anything in a pattern.
  const others = Array.from(alsoAllowed, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`).join('');
  return characterSet(alsoAllowed ? `${name}, ${alsoAllowed}` : name, allowed + others);
}

/** The field with another fact about the same party. */
export function siblingOf({ role }: FieldDefinition, fact: PartyFact, columns: readonly Column[]): Column | undefined {
  const [party] = partyFactOf(role ?? '') ?? [];
  return party && columns.find((other) => other.role === partyRole(party, fact));
}

const czechIn = (value: string): ReturnType<typeof parseCzechAccount> => parseCzechAccount(value.replace(/\/\d{4}$/, ''));

const CZECH_ACCOUNT = [
  fieldRule(NOT_A_CZECH_ACCOUNT, 'error', (value) => !looksLikeIban(value) && !czechIn(value)),
  fieldRule('czech-account-checksum', 'error', (value) => {
    const account = czechIn(value);
    return account && !isCzechAccount(account);
  }),
];

export function rulesFor(column: Column, columns: readonly Column[]): FieldRule[] {
  const { check, limit, role } = column;
  const calendar = calendarOf(column);
  const bank = siblingOf(column, 'bank', columns)?.key;
  const iban = siblingOf(column, 'iban', columns)?.key;
  return [
    limit && atMost(limit),
    check === 'not-past' ? notPast(calendar) : role === 'date' && pastIsUnusual(calendar),
    calendar && onBankingDay(calendar),
    holdsBic(column) && iban && bicMatchesIban(iban),
    check === 'czech-account' && CZECH_ACCOUNT,
    check === 'uk-account' && bank && modulus(bank),
    check === 'ukrainian-account' && bank && ukrainianKey(bank),
    check === 'russian-account' && bank && russianKey(bank),
  ].flatMap((rule) => rule || []);
}
