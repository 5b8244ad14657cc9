import { closingLetters, countryBy } from '../../formats/addresses';
import {
  ACCOUNT_FACTS,
  ADDRESS_FACTS,
  BANK_FACTS,
  NAME_PARTS,
  PARTY_FACTS,
  partyFactOf,
  partyRole,
  ROLES_OF,
  rolesIn,
  twinOf,
  type Party,
  type PartyFact,
  type Payment,
  type Role,
} from '../../model/payment';
import { accountForms } from '../../rules/account-forms';
import { looksLikeIban } from '../../rules/iban';
import { perKeys } from '../../speed/per-keys';
import { perSchema, type Schema } from '../document/schema';
import { nameParts } from './names';
import { BY_OWNER, nameOf, twinRole } from './payment';

type Facts = Partial<Record<PartyFact, string>>;

const ADDRESS_PARTS = ['street', 'building', 'postcode', 'town'] as const;
const POSTCODE = /\b(\d{3} ?\d{2,3}|\d{2}-\d{3}|\d{4}|[A-Z]{1,2}\d[A-Z\d]? \d[A-Z]{2})\b/;
const STATE = /^[A-Z]{2}( \d{5})?$/;

/** The usual order: street, then postcode and town, then perhaps a country code. The report shows the result. */
function addressParts(address: string, payment: Payment, party: Party): Facts {
  const [rest = address, letters] = closingLetters(address) ?? [];
  const country = letters && countryBy(letters, payment, party);
  const lines = (letters && country === letters ? rest : address).split(address.includes('\n') ? '\n' : ',').map((line) => line.trim());
  // A state stays with its town.
  if (lines.length > 1 && STATE.test(lines.at(-1) ?? '')) lines.push(lines.splice(-2).join(' '));
  const last = lines.length > 1 || POSTCODE.exec(lines[0] ?? '')?.index === 0 ? (lines.pop() ?? '') : '';
  const postcode = POSTCODE.exec(last)?.[0];
  return { street: lines.join(', '), postcode, town: last.replace(postcode ?? '', '').replace(/^[\s,]+|[\s,]+$/g, ''), country };
}

const LONGEST_STREET = 70;
const LONGEST_TOWN = 35;

/** Banks prefer an address in parts, so lines are taken apart where they leave no doubt about postcode, town and country. */
export function structureAddress(payment: Payment, party: Party): void {
  const address = payment[ROLES_OF[party].address];
  if (!address) return;
  const { street = '', postcode, town = '', country = payment[partyRole(party, 'country')] } = addressParts(address, payment, party);
  if (!postcode || !country || !/^\p{L}/u.test(town) || town.length > LONGEST_TOWN || street.length > LONGEST_STREET) return;
  payment[partyRole(party, 'address')] = undefined;
  for (const [fact, value] of Object.entries({ street, postcode, town, country }))
    if (value) payment[partyRole(party, fact as PartyFact)] = value;
}

function addressLines({ street, building, postcode, town, country }: Facts): string {
  const lines = [[street, building], [postcode, town], [country]].map((line) => line.filter(Boolean).join(' '));
  return lines.filter(Boolean).join('\n');
}

/** The facts about one party that a layout has a place for, and those of them that it demands. */
interface Demands {
  takes: ReadonlySet<PartyFact>;
  needs: ReadonlySet<PartyFact>;
}

function demandsOn(target: Schema, party: Party, credited: boolean): Demands {
  const factsWith = (holds: (role: Role) => boolean | undefined): Set<PartyFact> =>
    new Set(PARTY_FACTS.filter((fact) => holds(partyRole(party, fact)) || holds(partyRole(twinOf(party, credited), fact))));
  return {
    takes: factsWith((role) => target.roles.has(role)),
    needs: factsWith((role) => target.carriersOf(role)?.fields.some((field) => field.need === 'required')),
  };
}

/** A party's address in the form that the target takes. */
function addressForms(payment: Payment, party: Party, { takes, needs }: Demands): Facts {
  const given = (fact: PartyFact): string | undefined => payment[partyRole(party, fact)];
  const address = given('address');
  const untaken = ADDRESS_PARTS.filter((fact) => given(fact) && !takes.has(fact));
  if (address && !ADDRESS_PARTS.some(given) && ADDRESS_PARTS.some((fact) => (takes.has('address') ? needs : takes).has(fact))) {
    const parts = addressParts(address, payment, party);
    return { ...parts, country: given('country') || parts.country };
  }
  if (untaken.length > 0 && takes.has('address')) {
    const parts = Object.fromEntries(
      [...untaken, ...(takes.has('country') ? [] : ['country' as const])].map((fact) => [fact, given(fact)]),
    );
    return { address: [address, addressLines(parts)].filter(Boolean).join('\n') };
  }
  return untaken.includes('building') && takes.has('street')
    ? { street: [given('street'), given('building')].filter(Boolean).join(' ') }
    : {};
}

const COMPUTED_FACTS = [...ACCOUNT_FACTS, 'bank', 'bic', 'bankCountry', 'bankName'] as const;

/** Adds what follows from a payment about one party to `full`, under both of the party's names. */
type PartyCompleter = (full: Payment, payment: Payment, home: string | undefined) => void;

function partyCompleter(target: Schema, party: Party, credited: boolean): PartyCompleter {
  const [own, twin] = [ROLES_OF[party], ROLES_OF[twinOf(party, credited)]];
  const demands = demandsOn(target, party, credited);
  const takesNameParts = demands.takes.has('surname') && (!demands.takes.has('name') || demands.needs.has('surname'));
  const addressRoles = [...ADDRESS_PARTS, 'address' as const].map((fact) => own[fact]);
  const put = (full: Payment, which: readonly PartyFact[], facts: Facts): void => {
    for (const fact of which) {
      const value = facts[fact];
      if (value) full[own[fact]] = full[twin[fact]] = value;
    }
  };
  return (full, payment, home) => {
    const name = nameOf(payment, party);
    put(full, ['name'], { name });
    put(full, COMPUTED_FACTS, accountForms(payment, party, home));
    if (takesNameParts && name && !payment[own.surname]) put(full, NAME_PARTS, nameParts(name));
    if (addressRoles.some((role) => payment[role])) put(full, ADDRESS_FACTS, addressForms(payment, party, demands));
  };
}

const completersOf = perSchema((schema) =>
  [false, true].map((credited) => BY_OWNER.map((party) => partyCompleter(schema, party, credited))),
);

/** A payment between client and counterparty, with all that can be computed from it, under both names of each party. */
export function withAllForms(payment: Payment, target: Schema, credited: boolean, home: string | undefined): Payment {
  const full: Payment = {};
  let role: Role;
  for (role in payment) full[role] = full[twinRole(role, credited)] = payment[role];
  for (const complete of completersOf(target)[Number(credited)] ?? []) complete(full, payment, home);
  return full;
}

/** A new account replaces every form of the old one, and a new IBAN its bank too. */
function factsReplacedBy(fact: PartyFact, answer: string): readonly PartyFact[] {
  if (ACCOUNT_FACTS.includes(fact)) return [...ACCOUNT_FACTS, ...(looksLikeIban(answer) || answer.includes('/') ? BANK_FACTS : [])];
  if (fact === 'bank') return BANK_FACTS;
  return fact === 'name' ? NAME_PARTS : [];
}

/** Gives a copy of any payment with the answered roles replaced. */
export function answering(answers: Payment): (payment: Payment) => Payment {
  const replaced = new Set(
    rolesIn(answers).flatMap((role) => {
      const [party, fact] = partyFactOf(role) ?? [];
      return party && fact ? factsReplacedBy(fact, answers[role] ?? '').map((other) => partyRole(party, other)) : [];
    }),
  );
  const keepsAll = perKeys((stated: readonly Role[]) => !stated.some((role) => replaced.has(role)));
  const keptOf = (payment: Payment): Payment => Object.fromEntries(Object.entries(payment).filter(([role]) => !replaced.has(role as Role)));
  return (payment) => Object.assign({}, keepsAll(payment) ? payment : keptOf(payment), answers);
}
