import { PAYEE_ACCOUNT_FACTS, PAYEE_ADDRESS_FACTS, type Payee, type PayeeFact } from '../../model/company';
import type { AccountForms } from '../../rules/account-forms';
import { accountKey, formsOf, isOneAccount } from './accounts';
import { nameKey, taxKey, wordsOfName } from './names';

/** `changed`: known with another account. */
export type Standing = 'known' | 'new' | 'changed';

export interface Match {
  standing: Standing;
  /** The list's entries for this payee. */
  entries: readonly Payee[];
  /** The one whose account is meant. */
  meant?: Payee;
}

interface Entry {
  payee: Payee;
  forms: AccountForms;
  tax: string;
}

/** The lengths to which bank files cut a name. */
const CUTS = [18, 20, 35];

/** A person's name may come in either order. */
function nameKeys(name: string): string[] {
  const words = wordsOfName(name);
  return words[0] ? [`name ${words.join('')}`, `words ${words.toSorted().join(' ')}`] : [];
}

const cutKeys = (name: string): string[] => CUTS.filter((cut) => name.length > cut).map((cut) => `cut ${nameKey(name.slice(0, cut))}`);

/** A company's payees, in which one is found without going through the others. */
export class PayeeList {
  private readonly byKey = new Map<string, Entry[]>();

  constructor(payees: readonly Payee[]) {
    for (const payee of payees) this.add(payee);
  }

  add(payee: Payee): void {
    const entry = { payee, forms: formsOf(payee), tax: taxKey(payee.taxId) };
    const keys = [
      ...[payee.name, payee.confirmedName ?? ''].flatMap((name) => [...nameKeys(name), ...cutKeys(name)]),
      ...(entry.tax ? [`tax ${entry.tax}`] : []),
      ...(entry.forms.account ? [`account ${accountKey(entry.forms)}`] : []),
    ];
    for (const key of new Set(keys)) if (!this.byKey.get(key)?.push(entry)) this.byKey.set(key, [entry]);
  }

  private under(keys: readonly string[]): Entry[] {
    return [...new Set(keys.flatMap((key) => this.byKey.get(key) ?? []))];
  }

  /** Those who have the tax number or the name. A namesake with another tax number is someone else. */
  private named({ name, taxId }: Payee): Entry[] {
    const tax = taxKey(taxId);
    const whole = this.under([`tax ${tax}`, ...nameKeys(name)]);
    const found = whole.length === 0 && name.length >= Math.min(...CUTS) - 1 ? this.under([`cut ${nameKey(name)}`]) : whole;
    return found.filter((entry) => !tax || !entry.tax || entry.tax === tax);
  }

  match(party: Payee): Match {
    const forms = formsOf(party);
    const named = this.named(party);
    const found = named.length > 0 ? named : this.under([`account ${accountKey(forms)}`]);
    const entries = found.map(({ payee }) => payee);
    const withAccount = found.filter((entry) => entry.forms.account);
    if (found.length === 0) return { standing: 'new', entries };
    if (withAccount.length === 0) return { standing: 'known', entries, meant: entries[0] };
    if (!forms.account) {
      const inCurrency = withAccount.filter(({ payee }) => payee.currency && payee.currency === party.currency);
      const choices = inCurrency.length > 0 ? inCurrency : withAccount;
      const isOnly = new Set(choices.map((entry) => accountKey(entry.forms))).size === 1;
      return { standing: 'known', entries, meant: isOnly ? choices[0]?.payee : undefined };
    }
    const meant = withAccount.find((entry) => isOneAccount(entry.forms, forms))?.payee;
    return { standing: meant ? 'known' : 'changed', entries, meant };
  }
}

/** What the list has and a row lacks, each offer by itself: the account with its bank, the BIC, the address, the confirmed name. */
export function offersFor(party: Payee, { meant }: Match): Partial<Payee>[] {
  if (!meant) return [];
  const stated = (facts: readonly PayeeFact[]): Partial<Payee> =>
    Object.fromEntries(facts.flatMap((fact) => (meant[fact] ? [[fact, meant[fact]]] : [])));
  const hasAddress = PAYEE_ADDRESS_FACTS.some((fact) => fact !== 'country' && party[fact]);
  return [
    party.account ? (party.bic ? {} : stated(['bic'])) : stated(PAYEE_ACCOUNT_FACTS),
    hasAddress ? {} : stated(PAYEE_ADDRESS_FACTS.filter((fact) => !party[fact])),
    meant.confirmedName && meant.confirmedName !== party.name ? { name: meant.confirmedName } : {},
  ].filter((offer) => Object.keys(offer).length > 0);
}
