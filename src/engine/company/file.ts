// A company's file. It is checked by hand, so that the place of a fault can be named and the command starts quickly.
import type { Catalogue } from '../../model/catalogue';
import { PAYEE_FACTS, type Company, type CompanyAccount, type CompanySave, type Payee, type SettledItem } from '../../model/company';
import { isDay } from '../../model/day';
import { DIGEST_FACTS, type Digest } from '../../model/digest';
import type { Layout } from '../../model/layout';
import { toUnits } from '../../model/money';
import { isRole, type Role } from '../../model/payment';
import { Refusal } from '../../model/refusal';
import { CLAIMS, type Outcome } from '../../model/saved-payment';
import { isCurrency } from '../../rules/currencies';
import { isPossibleAccount } from './accounts';

/** A value of the file, with where it stands. */
class Place {
  constructor(
    readonly value: unknown,
    readonly path: string,
  ) {}

  refuse(): never {
    const value = this.value === undefined ? '–' : JSON.stringify(this.value).slice(0, 60);
    throw new Refusal('bad-company', { place: this.path || '{ }', value });
  }

  private get members(): Readonly<Record<string, unknown>> {
    const { value } = this;
    return typeof value === 'object' && value !== null && !Array.isArray(value) ? (value as Record<string, unknown>) : this.refuse();
  }

  at(key: string): Place {
    return new Place(Object.hasOwn(this.members, key) ? this.members[key] : undefined, this.path ? `${this.path}.${key}` : key);
  }

  text(isSound: (text: string) => boolean = () => true): string {
    return typeof this.value === 'string' && isSound(this.value) ? this.value : this.refuse();
  }

  flag(): boolean {
    return typeof this.value === 'boolean' ? this.value : this.refuse();
  }

  index(): number {
    return Number.isInteger(this.value) && Number(this.value) >= 0 ? Number(this.value) : this.refuse();
  }

  list<Item>(read: (item: Place) => Item): Item[] {
    return Array.isArray(this.value) ? this.value.map((item, index) => read(new Place(item, `${this.path}[${index}]`))) : this.refuse();
  }

  byKey<Item>(read: (item: Place) => Item): Record<string, Item> {
    return Object.fromEntries(Object.keys(this.members).map((key) => [key, read(this.at(key))]));
  }

  ifThere(key: string): Place | undefined {
    const place = this.at(key);
    return place.value === undefined ? undefined : place;
  }

  /** Those of some texts that are filled. */
  texts<Key extends string>(keys: readonly Key[]): Partial<Record<Key, string>> {
    return Object.fromEntries(keys.map((key) => [key, this.ifThere(key)?.text()]).filter(([, text]) => text)) as Record<Key, string>;
  }
}

const isFilled = (text: string): boolean => text.trim() !== '';
const isAmount = (text: string): boolean => toUnits(text) !== undefined;

export const paysOut = ({ kind, direction }: Pick<Layout, 'kind' | 'direction'>): boolean =>
  (kind === 'payments' || kind === 'payroll') && direction !== 'download';

function accountAt(place: Place, { layouts }: Catalogue): CompanyAccount {
  const account = place.at('account').text(isPossibleAccount);
  const currency = place.at('currency').text((code) => /^[A-Z]{3}$/.test(code) && isCurrency(code));
  const formats = place.at('formats').list((format) => format.text((id) => layouts.some((layout) => layout.id === id && paysOut(layout))));
  return formats.length > 0 ? { account, ...place.texts(['bank', 'bic']), currency, formats } : place.at('formats').refuse();
}

function payeeAt(place: Place): Payee {
  place.ifThere('account')?.text((account) => account === '' || isPossibleAccount(account));
  return { name: place.at('name').text(isFilled), ...place.texts([...PAYEE_FACTS, 'currency', 'confirmedName']) };
}

const digestAt = (place: Place): Digest => Object.fromEntries(DIGEST_FACTS.map((fact) => [fact, place.at(fact).text()])) as Digest;

const itemAt = (place: Place): SettledItem => ({
  name: place.at('name').text(),
  account: place.at('account').text(),
  number: place.at('number').text(),
  due: place.at('due').text((day) => day === '' || isDay(day)),
  currency: place.at('currency').text(),
  open: place.at('open').text(isAmount),
  settled: place.at('settled').text(isAmount),
  payment: place.ifThere('payment')?.index(),
});

const outcomeAt = (place: Place): Outcome => ({
  state: place.at('state').text((state) => CLAIMS.some((known) => known === state)) as Outcome['state'],
  ...place.texts(['code', 'reason']),
  twice: place.ifThere('twice')?.flag(),
});

const saveAt = (place: Place): CompanySave => ({
  id: place.at('id').text(),
  name: place.at('name').text(),
  day: place.at('day').text(isDay),
  batch: place.ifThere('batch')?.text(),
  payments: place.at('payments').list((payment) => {
    const [was, outcome] = [payment.ifThere('was'), payment.ifThere('outcome')];
    return { ...digestAt(payment), was: was && digestAt(was), outcome: outcome && outcomeAt(outcome) };
  }),
  items: place.ifThere('items')?.list(itemAt),
});

const tableAt = (place: Place): Company['tables'][string] => ({
  roles: place.ifThere('roles')?.byKey((role) => role.text((name) => name === '' || isRole(name)) as Role | ''),
  minorUnits: place.ifThere('minorUnits')?.flag(),
});

/** Refuses a damaged company whole. What a later release may have added is passed over. */
export function checkedCompany(value: unknown, catalogue: Catalogue): Company {
  const file = new Place(value, '');
  if (file.at('version').value !== 1) file.at('version').refuse();
  return {
    version: 1,
    name: file.at('name').text(isFilled),
    accounts: file.at('accounts').list((account) => accountAt(account, catalogue)),
    payees: file.ifThere('payees')?.list(payeeAt) ?? [],
    answers: file.ifThere('answers')?.byKey((answers) => answers.byKey((answer) => answer.text())) ?? {},
    tables: file.ifThere('tables')?.byKey(tableAt) ?? {},
    history: file.ifThere('history')?.list(saveAt) ?? [],
    combine: file.ifThere('combine')?.flag(),
  };
}

export function readCompany(bytes: Uint8Array, catalogue: Catalogue): Company {
  let text = '';
  let value: unknown;
  try {
    text = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    value = JSON.parse(text);
  } catch (cause) {
    const at = /position (\d+)/.exec(String(cause))?.[1];
    const token = /^.*?token '(.)', (?:\.\.\.)?"(.*?)"(?:\.\.\.)? is not/s.exec(String(cause));
    const quoted = token?.[2] ? text.indexOf(token[2]) + token[2].lastIndexOf(token[1] ?? '') : text.length;
    throw new Refusal('unreadable-company', { line: text.slice(0, at === undefined ? quoted : Number(at)).split('\n').length });
  }
  return checkedCompany(value, catalogue);
}

export function writeCompany({ version, name, accounts, payees, answers, tables, history, combine }: Company): Uint8Array {
  return new TextEncoder().encode(
    `${JSON.stringify({ version, name, accounts, payees, answers, tables, combine, history }, undefined, 1)}\n`,
  );
}
