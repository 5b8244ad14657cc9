import { roleLabel } from '../../messages/roles';
import { PARTIES, PARTY_FACTS, partyFactOf, partyRole, PAYMENT_FACTS, type Role } from '../../model/payment';
import { isCurrency } from '../../rules/currencies';
import { lazy } from '../../speed/lazy';
import { HEADINGS } from './dictionary';

/** Without case, accents or punctuation, and with the words of `DueDate` apart. */
export const bare = (heading: string): string =>
  heading
    .replace(/(?<=\p{Ll}{2})(?=\p{Lu}\p{Ll})/gu, ' ')
    .toLowerCase()
    .replaceAll('ł', 'l')
    .normalize('NFD')
    .replace(/\p{M}|['’]s\b|['’ʼ]/gu, '')
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();

/** Matches any of some words in a `bare` text, each with whatever ending its language gives it where a `*` follows. */
export const anyWord = (list: string): (() => RegExp) =>
  lazy(() => {
    const words = list.split('|').map((word) => bare(word) + (word.endsWith('*') ? '[^ \\d]*' : ''));
    return new RegExp(`(?<![^ ])(?:${words.join('|')})(?![^ ])`, 'g');
  });

/** Matches a word of a `bare` text that starts with one of some stems. A short one must be the whole word, and after `*` it may end a compound. */
export const anyStem = (list: string): (() => RegExp) =>
  lazy(() => {
    const stems = list
      .split('|')
      .map((stem) => (stem.startsWith('*') ? '' : '(?<![^ ])') + bare(stem) + (bare(stem).length < 3 ? '(?![^ ])' : ''));
    return new RegExp(stems.join('|'));
  });

const PAYER = anyWord(
  'payer|debtor|debit|debited|sender|from|pay from|our|my|own|source|ordering|náš|vlastní*|platiteľ*|auftraggeber*|absender*|eigene*|zleceniodawc*|nadawc*|płatnik*|własn*|наш*|plátc*|příkazc*|odesílatel*|z|plătitor*|ordonator*|наредител*|платник*|відправник*|плательщик*|отправител*',
);
const PAYEE = anyWord(
  'payee|beneficiar*|recipient|creditor|supplier|vendor|employee|partner|counterparty|příjemc*|prijímateľ*|empfänger*|zahlungsempfänger*|begünstigte*|lieferant*|kreditor|mitarbeiter*|odbiorc*|kontrahent*|dostawc*|pracownik*|dodavatel*|zaměstnan*|protistran*|furnizor*|angajat*|salariat*|получател*|доставчик*|служител*|отримувач*|одержувач*|постачальник*|працівник*|поставщик*|сотрудник*|контрагент*',
);
export const namesPayee = (heading: string): boolean => bare(heading).search(PAYEE()) >= 0;

export const namesPayer = (heading: string): boolean => bare(heading).search(PAYER()) >= 0 || /auftraggeber|absender/.test(bare(heading));

const LINKS = anyWord('of|des|der|на');

/** A column whose figures or dates are about something other than the payment. */
const ASIDE = anyWord(
  'vat|tax|net|gross|balance|paid|rate|price|invoice|issue*|birth|born|mwst|ust|rechnungs*|beleg*|wystawien*|faktur*|dph|daň|základ|zůstatek|vystaven*|narozen*|tva|sold|factur*|nașter*|ддс|салдо|фактур*|раждане|пдв|податок|народженн*|ндс|налог|остаток|рождени*',
);
export const isAside = (heading: string): boolean => bare(heading).search(ASIDE()) >= 0;

/** Czech and Slovak accounts have a prefix, which a sheet may keep in a column of its own. */
export const isAccountPrefix = (heading: string): boolean =>
  /^(predcisli|predcislie|(account )?prefix)( uctu)?( prijemce)?$/.test(bare(heading));

/** The roles that a column can be matched to. */
export const COLUMN_ROLES: readonly Role[] = [
  ...PAYMENT_FACTS.filter((fact) => !/^(batch|balance|exchange|statement|entry)\./.test(fact)),
  ...PARTIES.slice(0, 2)
    .toReversed()
    .flatMap((party) => PARTY_FACTS.map((fact) => partyRole(party, fact))),
];

/** A role that a heading may stand for. The lower its rank, the stronger. */
export interface Candidate {
  role: Role;
  rank: number;
}

const byHeading = lazy(
  () =>
    new Map<string, Candidate>([
      ...COLUMN_ROLES.map((role) => [bare(roleLabel(role)), { role, rank: -1 }] as const),
      ...Object.entries(HEADINGS).flatMap(([role, list]) =>
        list.split('|').map((text, rank) => [bare(text), { role: role as Role, rank }] as const),
      ),
    ]),
);

const UNITS: Readonly<Record<string, string>> = {
  '€': 'EUR',
  '£': 'GBP',
  $: 'USD',
  kč: 'CZK',
  zł: 'PLN',
  lei: 'RON',
  грн: 'UAH',
  руб: 'RUB',
  евро: 'EUR',
  лв: 'BGN',
};
const UNIT = /[€£$]|(?<!\p{L})(?:[A-Z]{3}|[Kk]č|zł|lei|грн|руб|евро|лв)(?!\p{L})/gu;
const currencyOf = (unit: string): string | undefined =>
  UNITS[unit.toLowerCase()] ?? (isCurrency(unit) && unit !== 'ALL' ? unit : undefined);

/** A currency named in an amount's heading, as in "Amount (EUR)". */
export const currencyInHeading = (heading: string): string | undefined => heading.match(UNIT)?.map(currencyOf).find(Boolean);

/** The role of a heading that names a party as well, as in "Supplier’s IBAN". A party by itself stands for its name. */
function partyCandidate(text: string): Candidate | undefined {
  const party = text.search(PAYER()) >= 0 ? 'debtor' : text.search(PAYEE()) >= 0 ? 'creditor' : undefined;
  if (!party) return undefined;
  const rest = bare(text.replace(party === 'debtor' ? PAYER() : PAYEE(), '').replace(LINKS(), ''));
  if (!rest)
    return /^(debit|debited|from|pay from|our|my|own|source|ordering|nas|z)$/.test(text)
      ? undefined
      : { role: partyRole(party, 'name'), rank: 0 };
  const candidate = byHeading().get(rest === 'uctu' ? 'ucet' : rest);
  const fact = candidate && partyFactOf(candidate.role)?.[1];
  return fact && { role: partyRole(party, fact), rank: candidate.rank / 100 - 1 };
}

export function candidateFor(heading: string): Candidate | undefined {
  if (heading.length > 80) return undefined;
  const withoutUnit = heading.replace(UNIT, (unit) => (currencyOf(unit) ? '' : unit));
  const spellings = [heading, withoutUnit.replace(/\s(v|in|în|в|у)\s*$/, ''), heading.replace(/\(.*\)/s, '')].map(bare);
  for (const text of spellings) {
    const candidate = byHeading().get(text) ?? partyCandidate(text);
    // "Amount (net)" gives way to a plain "Amount".
    if (candidate) return text === spellings[0] || text === spellings[1] ? candidate : { ...candidate, rank: candidate.rank + 100 };
  }
  return undefined;
}
