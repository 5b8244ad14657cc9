import {
  ACCOUNT_FACTS,
  BANK_FACTS,
  partyFactOf,
  partyRole,
  rolesIn,
  twinOf,
  type Party,
  type PartyFact,
  type Payment,
  type Role,
} from '../../model/payment';
import { accountForms } from '../../rules/account-forms';
import { isCountry } from '../../rules/countries';
import { looksLikeIban } from '../../rules/iban';
import { BY_OWNER, copyPayment, nameOf, twinRole } from '../payment';
import type { Schema } from '../schema';

type Facts = Partial<Record<PartyFact, string>>;

const ADDRESS_PARTS = ['street', 'building', 'postcode', 'town'] as const;
const POSTCODE = /\b(\d{3} ?\d{2,3}|\d{2}-\d{3}|\d{4}|[A-Z]{1,2}\d[A-Z\d]? \d[A-Z]{2})\b/;

/** The usual order: street, then postcode and town, then perhaps a country code. The report shows the result. */
function addressParts(address: string): Facts {
  const lines = address.split(address.includes('\n') ? '\n' : ',').map((line) => line.trim());
  const country = lines.length > 1 && isCountry(lines.at(-1) ?? '') ? lines.pop() : undefined;
  const last = lines.length > 1 || POSTCODE.exec(lines[0] ?? '')?.index === 0 ? (lines.pop() ?? '') : '';
  const postcode = POSTCODE.exec(last)?.[0];
  return { street: lines.join(', '), postcode, town: last.replace(postcode ?? '', '').replace(/^[\s,]+|[\s,]+$/g, ''), country };
}

const LONGEST_STREET = 70;
const LONGEST_TOWN = 35;

/** Banks prefer an address in parts, so lines are taken apart where they leave no doubt about postcode, town and country. */
export function structureAddress(payment: Payment, party: Party): void {
  const address = payment[partyRole(party, 'address')];
  if (!address) return;
  const { street = '', postcode, town = '', country = payment[partyRole(party, 'country')] } = addressParts(address);
  if (!postcode || !country || !/^\p{L}/u.test(town) || town.length > LONGEST_TOWN || street.length > LONGEST_STREET) return;
  if ((payment[partyRole(party, 'country')] ?? country) !== country) return;
  payment[partyRole(party, 'address')] = undefined;
  for (const [fact, value] of Object.entries({ street, postcode, town, country }))
    if (value) payment[partyRole(party, fact as PartyFact)] = value;
}

function addressLines({ street, building, postcode, town, country }: Facts): string {
  const lines = [[street, building], [postcode, town], [country]].map((line) => line.filter(Boolean).join(' '));
  return lines.filter(Boolean).join('\n');
}

/** Every form of one party's account, name and address that the target has a use for. */
function formsOf(payment: Payment, party: Party, target: Schema, credited: boolean, home: string | undefined): Facts {
  const given = (fact: PartyFact): string | undefined => payment[partyRole(party, fact)];
  const rolesFor = (fact: PartyFact): Role[] => [partyRole(party, fact), partyRole(twinOf(party, credited), fact)];
  const takes = (fact: PartyFact): boolean => rolesFor(fact).some((role) => target.roles.has(role));
  const needs = (fact: PartyFact): boolean =>
    rolesFor(fact).some((role) => target.carriersOf(role)?.fields.some((field) => field.need === 'required'));

  const forms: Facts = Object.assign({ name: nameOf(payment, party) }, accountForms(payment, party, home));
  if (forms.name && !given('surname') && takes('surname') && (!takes('name') || needs('surname'))) {
    const [surname, firstName, ...rest] = forms.name.split(/\s+/);
    Object.assign(
      forms,
      takes('middleName') ? { surname, firstName, middleName: rest.join(' ') } : { surname, firstName: [firstName, ...rest].join(' ') },
    );
  }
  const address = given('address');
  const untaken = ADDRESS_PARTS.filter((fact) => given(fact) && !takes(fact));
  if (address && !ADDRESS_PARTS.some(given) && ADDRESS_PARTS.some(takes('address') ? needs : takes))
    Object.assign(forms, addressParts(address));
  else if (untaken.length > 0 && takes('address')) {
    const parts = Object.fromEntries([...untaken, ...(takes('country') ? [] : ['country' as const])].map((fact) => [fact, given(fact)]));
    forms.address = [address, addressLines(parts)].filter(Boolean).join('\n');
  } else if (untaken.includes('building') && takes('street')) forms.street = [given('street'), given('building')].filter(Boolean).join(' ');
  if (given('country')) forms.country = given('country');
  return forms;
}

/** A payment between client and counterparty, with all that can be computed from it, under both names of each party. */
export function withAllForms(payment: Payment, target: Schema, credited: boolean, home: string | undefined): Payment {
  const full = copyPayment(payment);
  for (const party of BY_OWNER) {
    const forms = formsOf(payment, party, target, credited, home);
    for (const fact of Object.keys(forms) as PartyFact[]) if (forms[fact]) full[partyRole(party, fact)] = forms[fact];
  }
  for (const role of rolesIn(full)) full[twinRole(role, credited)] = full[role];
  return full;
}

/** A payment with some roles replaced. A new account replaces every form of the old one, and a new IBAN its bank too. */
export function withAnswers(payment: Payment, answers: Payment): Payment {
  const replaced = new Set<string>();
  for (const role of rolesIn(answers)) {
    const [party, fact] = partyFactOf(role) ?? [];
    if (!party || !fact) continue;
    const account = answers[role] ?? '';
    const facts: readonly PartyFact[] = ACCOUNT_FACTS.includes(fact)
      ? [...ACCOUNT_FACTS, ...(looksLikeIban(account) || account.includes('/') ? BANK_FACTS : [])]
      : fact === 'bank'
        ? BANK_FACTS
        : fact === 'name'
          ? ['surname', 'firstName', 'middleName']
          : [];
    for (const other of facts) replaced.add(partyRole(party, other));
  }
  const kept: Payment = {};
  for (const role of rolesIn(payment)) if (!replaced.has(role)) kept[role] = payment[role];
  return Object.assign(kept, answers);
}
