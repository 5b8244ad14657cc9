import { roleLabel } from '../../messages/roles';
import {
  ACCOUNT_FACTS,
  ADDRESS_FACTS,
  NAME_PARTS,
  PARTIES,
  partyFactOf,
  partyRole,
  rolesIn,
  type Party,
  type PartyFact,
  type Payment,
  type Role,
} from '../../model/payment';
import type { FileRecord } from '../../model/record';
import { essenceOf } from '../../model/text';
import { accountForms } from '../../rules/account-forms';
import { bankCodeIn, looksLikeIban } from '../../rules/iban';
import { perKeys } from '../../speed/per-keys';
import { isSameFigure } from '../check/field';
import type { BankDocument } from '../document/document';
import type { RecordView } from '../document/view';
import { accountOf, nameOf, twinRole } from '../payment/payment';
import type { ConversionSetup } from './plans';
import type { Enter, Outcome, ReportBuilder } from './report-builder';
import type { Cuts } from './text-fitting';

const NAME_FACTS: readonly PartyFact[] = ['name', ...NAME_PARTS];

const SPACE = /\s/;

const inOneLine = (text: string): string => (SPACE.test(text) ? text.replace(/\s+/g, ' ').trim() : text);
const lettersOf = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '');
const addressOf = (payment: Payment, party: Party): string =>
  ADDRESS_FACTS.flatMap((fact) => payment[partyRole(party, fact)] ?? []).join(', ');

/** The roles that state one thing between them, such as the forms of an account. */
const FAMILIES = new Map(
  PARTIES.flatMap((party) =>
    [ACCOUNT_FACTS, NAME_FACTS, ADDRESS_FACTS].flatMap((facts) => {
      const family = facts.map((fact) => partyRole(party, fact));
      return family.map((role) => [role, family] as const);
    }),
  ),
);

const isAmong = (roles: readonly Role[], role: Role): boolean => (FAMILIES.get(role) ?? [role]).some((member) => roles.includes(member));

type RoleFinder = (payment: Payment, home: string | undefined) => string | undefined;

function otherFormOf(party: Party, fact: PartyFact): RoleFinder | undefined {
  if (ACCOUNT_FACTS.includes(fact)) return (payment) => accountOf(payment, party);
  if (NAME_FACTS.includes(fact)) return (payment) => nameOf(payment, party);
  if (ADDRESS_FACTS.includes(fact)) return (payment) => addressOf(payment, party) || undefined;
  // A bank's code and its country are parts of an IBAN. Its name and its BIC are not, although they can be looked up.
  if (fact === 'bic') return (payment) => payment[partyRole(party, 'bank')];
  if (fact === 'bankCountry') return (payment, home) => accountForms(payment, party, home).bankCountry;
  if (fact !== 'bank') return undefined;
  // An IBAN shows its bank code even where its check digits are wrong, and `accountForms` would pass that one over.
  return (payment, home) => {
    const account = accountOf(payment, party) ?? '';
    return (looksLikeIban(account) && bankCodeIn(account)) || accountForms(payment, party, home).bank;
  };
}

/** Finds what a payment has for a role, in whichever form. */
function counterpartOf(role: Role): RoleFinder {
  const ofParty = partyFactOf(role);
  const otherForm = ofParty && otherFormOf(...ofParty);
  return (payment, home) => payment[role] || otherForm?.(payment, home);
}

const FOR_THE_PAYEE: readonly Role[] = ['message', 'reference', 'mandate.id'];
/** A statement's entry without a message shows one of these instead. */
const MAY_BE_THE_MESSAGE: readonly Role[] = ['note', 'entry.remark'];

/** A format with one text for the payee takes whichever of these the payment has. */
function movedText(role: Role, text: string, found: Payment): string | undefined {
  if (!FOR_THE_PAYEE.includes(role) && !MAY_BE_THE_MESSAGE.includes(role)) return undefined;
  return FOR_THE_PAYEE.map((other) => found[other]).find((other) => other && essenceOf(other) === essenceOf(text));
}

interface RoleSubject {
  enter: Enter;
  role: Role;
  counterpart: RoleFinder;
  /** The source's layout implies it, and its file does not state it. */
  isImplied: boolean;
}

/** Enters what became of the roles of the rows that share one setup. */
export class RoleChanges {
  private readonly given: readonly RoleSubject[];

  constructor(
    private readonly builder: ReportBuilder,
    private readonly setup: ConversionSetup,
    private readonly result: BankDocument,
    private readonly cut: Cuts,
  ) {
    this.given = rolesIn(setup.answered).map((role) => this.subjectOf(role));
  }

  private states({ schema }: BankDocument, role: Role): boolean {
    return schema.roles.has(role) || schema.roles.has(twinRole(role, this.setup.credited));
  }

  private subjectOf(role: Role): RoleSubject {
    const { source, credited } = this.setup;
    const name = source.layout.kind === 'statement' ? role : twinRole(role, credited);
    const enter = this.builder.about({ name, label: roleLabel(name, source.layout.kind === 'employees') });
    return { enter, role, counterpart: counterpartOf(role), isImplied: !this.states(source, role) };
  }

  /** What to look at follows from which roles the source's row states and which the result's does. */
  private readonly subjectsFor = perKeys((stated: readonly Role[]) => {
    const answered = rolesIn(this.setup.answered);
    const isDerived = (role: Role): boolean =>
      (this.states(this.result, role) || role === 'currency') && !isAmong(stated, role) && !isAmong(answered, role);
    return {
      carried: stated.filter((role) => !isAmong(answered, role)).map((role) => this.subjectOf(role)),
      derivedIn: perKeys((found: readonly Role[]) => found.filter(isDerived).map((role) => this.subjectOf(role))),
    };
  });

  /** `found` is what the `target` row reads as. */
  enter(stated: Payment, found: Payment, target: RecordView, row: number): void {
    const { answered, source } = this.setup;
    const home = this.result.layout.country ?? source.layout.country;
    for (const { role, counterpart, enter } of this.given) {
      const after = counterpart(found, home);
      const outcome = after === undefined && answered[role] ? 'left-out' : 'given';
      enter(outcome, row, counterpart(stated, source.layout.country), after ?? answered[role]);
    }
    const { carried, derivedIn } = this.subjectsFor(stated);
    for (const { role, counterpart, isImplied, enter } of carried) {
      const before = stated[role] ?? '';
      const after = counterpart(found, home) ?? movedText(role, before, found) ?? this.fedText(target, role);
      if (isImplied && (role === 'type' || before !== after)) continue;
      enter(before === after ? 'kept' : this.outcomeOf(target, role, before, after, role in found), row, before, after);
    }
    for (const { role, enter } of derivedIn(found)) enter('derived', row, '', found[role]);
  }

  /** What the row holds of a role whose column fills a field of the bank's own too. */
  private fedText(target: RecordView, role: Role): string | undefined {
    const { feeds, source, credited } = this.setup;
    const roles = [role, twinRole(role, credited)];
    const feed = feeds.fields.find(({ from }) => roles.some((one) => one === source.schema.field(from)?.role));
    return (feed && target.value(feed.to)) || undefined;
  }

  private wasCut(target: RecordView, role: Role): boolean {
    if (this.cut.size === 0) return false;
    const roles = (FAMILIES.get(role) ?? [role]).flatMap((member) => [member, twinRole(member, target.clientIsCredited)]);
    for (let record: FileRecord | undefined = target.record; record; record = record.parent) {
      const keys = this.cut.get(record);
      if (keys && roles.some((member) => target.document.schema.keysOf(member).some((key) => keys.has(key)))) return true;
    }
    return false;
  }

  private outcomeOf(target: RecordView, role: Role, before: string, after: string | undefined, inOwnField: boolean): Outcome {
    if (after === undefined) return 'left-out';
    if (inOneLine(before) === inOneLine(after) || (role === 'amount' && isSameFigure(before, after))) return 'kept';
    if (this.wasCut(target, role)) return 'shortened';
    if (inOwnField) {
      const [was, now] = [lettersOf(before), lettersOf(after)];
      return now.length < was.length && was.startsWith(now) ? 'shortened' : 'rewritten';
    }
    // A part of an address that went into no other part is lost, although the address is there.
    const isPart = ADDRESS_FACTS.includes(partyFactOf(role)?.[1] ?? 'address', 1);
    return isPart && !lettersOf(after).includes(lettersOf(before)) && /^[ -~]+$/.test(before) ? 'left-out' : 'rewritten';
  }
}
