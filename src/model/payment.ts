/** `client` is whoever owns the file and `counterparty` the other side; the payment's type says which of them is debited. */
export type Party = 'debtor' | 'creditor' | 'client' | 'counterparty';

export const PARTY_FACTS = [
  'name',
  // An account is `account` in a field that takes any form, `iban` or `number` in one that takes only that form.
  'account',
  'iban',
  'number',
  // `bank` is the national code: Czech bank code, sort code, MFO, BIK.
  'bank',
  'bic',
  'bankName',
  'bankAddress',
  'bankCountry',
  'address',
  'street',
  'building',
  'postcode',
  'town',
  'country',
  'taxId',
  'surname',
  'firstName',
  'middleName',
  'birthDate',
  'passport',
  'staffNumber',
  'phone',
  'email',
] as const;

export type PartyFact = (typeof PARTY_FACTS)[number];

export const PAYMENT_FACTS = [
  'type',
  'amount',
  'currency',
  'date',
  'message',
  // `reference` travels to the payee; `number` and `note` are for the client's own books.
  'reference',
  'number',
  'note',
  'instruction',
  'charges',
  'priority',
  'purpose',
  'symbol.variable',
  'symbol.specific',
  'symbol.constant',
  'budget.code',
  'budget.liableName',
  'budget.liableId',
  'budget.sebraType',
  // A building society's number of the payee's account, and the reference by which HMRC matches a wage to its return.
  'bacs.rollNumber',
  'bacs.rti',
  'mandate.id',
  'mandate.signed',
  'mandate.sequence',
  'mandate.scheme',
  'mandate.creditorId',
  'exchange.amount',
  'exchange.currency',
  'exchange.rate',
  'batch.id',
  'batch.created',
  'batch.transitAccount',
  'batch.accrualType',
  'valueDate',
  'balance.opening',
  'balance.closing',
  'balance.after',
  'balance.openingDate',
  'balance.closingDate',
  'statement.number',
  // From the second page on.
  'statement.page',
  // `pending`, or `information` for what the bank only announces. A booked entry has none.
  'entry.unbooked',
  // `yes` where the entry undoes another.
  'entry.reversal',
  'entry.returnReason',
  'entry.remark',
] as const;

export type Role = (typeof PAYMENT_FACTS)[number] | `${Party}.${PartyFact}`;

/**
 * What every layout's rows have in common, in neutral spelling. `type` is `transfer` or `debit`; `charges` is `shared`, `payer` or
 * `payee`; `priority` is `normal`, `urgent` or `instant`. Messages and addresses keep their line breaks as `\n`.
 */
export type Payment = Partial<Record<Role, string>>;

/** The forms in which one account and its bank can be stated. */
export type AccountForms = Partial<
  Record<Extract<PartyFact, 'account' | 'iban' | 'number' | 'bank' | 'bic' | 'bankCountry' | 'bankName'>, string>
>;

export const PARTIES: readonly Party[] = ['debtor', 'creditor', 'client', 'counterparty'];

const ROLES = new Set<string>([...PAYMENT_FACTS, ...PARTIES.flatMap((party) => PARTY_FACTS.map((fact) => `${party}.${fact}`))]);

export const isRole = (name: string): name is Role => ROLES.has(name);

export const rolesIn = (payment: Payment): Role[] => Object.keys(payment) as Role[];

const PARTY_ROLES = new Map<string, readonly [Party, PartyFact]>(
  PARTIES.flatMap((party) => PARTY_FACTS.map((fact) => [`${party}.${fact}`, [party, fact]] as const)),
);

export const partyFactOf = (role: string): readonly [Party, PartyFact] | undefined => PARTY_ROLES.get(role);

/** Looked up, since building a name afresh for each row of a large batch is slow. */
export const ROLES_OF = Object.fromEntries(
  PARTIES.map((party) => [party, Object.fromEntries(PARTY_FACTS.map((fact) => [fact, `${party}.${fact}`]))]),
) as Readonly<Record<Party, Readonly<Record<PartyFact, Role>>>>;

export const partyRole = (party: Party, fact: PartyFact): Role => ROLES_OF[party][fact];

export const ACCOUNT_FACTS: readonly PartyFact[] = ['account', 'iban', 'number'];
export const NAME_PARTS: readonly PartyFact[] = ['surname', 'firstName', 'middleName'];
export const ADDRESS_FACTS: readonly PartyFact[] = ['address', 'street', 'building', 'postcode', 'town', 'country'];
export const BANK_FACTS: readonly PartyFact[] = ['bank', 'bic', 'bankName', 'bankCountry', 'bankAddress'];

const TWINS_IN_TRANSFER: Record<Party, Party> = { client: 'debtor', debtor: 'client', counterparty: 'creditor', creditor: 'counterparty' };
const TWINS_IN_DEBIT: Record<Party, Party> = { client: 'creditor', creditor: 'client', counterparty: 'debtor', debtor: 'counterparty' };

/** The other name of the same party: in a transfer the client is the debtor. */
export const twinOf = (party: Party, clientIsCredited: boolean): Party => (clientIsCredited ? TWINS_IN_DEBIT : TWINS_IN_TRANSFER)[party];
