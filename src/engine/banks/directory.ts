// From a bank's name, its BIC or an account to the formats to use.
import { countryInWords } from '../../messages/labels';
import { word } from '../../messages/translate';
import type { Catalogue } from '../../model/catalogue';
import { grouped } from '../../model/grouped';
import { accountForms } from '../../rules/account-forms';
import type { BankDocument } from '../document/document';
import { paymentOf } from '../payment/payment';
import { formatsTaken, isPublisher, publishersIn, type Publisher, type TakenFormat } from './formats-taken';
import { banksBy, clueOf, cluesIn, type BankClue } from './identify';
import { banksIn, LISTED_COUNTRIES, otherNamesOf, type ListedBank } from './lists';
import { likenessTo, wordsOfName } from './names';

export interface Bank {
  name: string;
  country: string;
  bic?: string;
  /** What became of a bank that has closed. */
  closed?: string;
  /** The likeliest first. */
  formats: TakenFormat[];
}

/** A listed bank with the publishers that it is, or a publisher that no list has. */
type Entry = ListedBank & { own: readonly Publisher[]; isListed: boolean };

const closingOf = ({ own }: Entry): string | undefined => own.flatMap(({ layouts }) => layouts).find(({ legacy }) => legacy)?.legacy;

const entryOf = (publishers: readonly Publisher[], bank: ListedBank): Entry => ({
  ...bank,
  own: publishers.filter((publisher) => isPublisher(publisher, bank)),
  isListed: true,
});

const unlisted = (publisher: Publisher): Entry => ({ ...publisher, bics: [], codes: [], own: [publisher], isListed: false });

function bankOf(catalogue: Catalogue, publishers: readonly Publisher[], entry: Entry): Bank {
  const { name, country, bics, own, isListed } = entry;
  return {
    name,
    country,
    bic: bics.length === 1 ? bics[0] : undefined,
    closed: closingOf(entry),
    formats: formatsTaken(catalogue, publishers, own, isListed ? country : undefined),
  };
}

/** For an account whose bank no list has: the bank that published a layout for it, or else any bank of its country. */
function unknownBank(publishers: readonly Publisher[], { country, code, bic }: BankClue): Entry {
  const entry = entryOf(publishers, {
    name: word('unlisted-bank', { country: countryInWords(country) }),
    country,
    bics: bic ? [bic] : [],
    codes: code ? [code] : [],
  });
  return { ...entry, name: entry.own[0]?.name ?? entry.name, bics: [] };
}

async function entriesNamed(publishers: readonly Publisher[], text: string, home: string | undefined): Promise<Entry[]> {
  const listed = (await Promise.all(LISTED_COUNTRIES.map(banksIn))).flat().map((bank) => entryOf(publishers, bank));
  const known = new Set(listed.flatMap(({ own }) => own));
  const asked = wordsOfName(text);
  const found = [...listed, ...publishers.filter((publisher) => !known.has(publisher)).map(unlisted)].flatMap((entry) => {
    const usual = [...otherNamesOf(entry), ...entry.own.map(({ name }) => name)].map((name) => likenessTo(name, asked));
    // One word may be all that a list has of a small bank's name, which does not make it the one that is meant.
    const likeness = Math.max(...usual, Math.min(likenessTo(entry.name, asked), asked.length > 1 ? 4 : 3));
    return likeness > 0 ? { entry, likeness } : [];
  });
  const byCountry = grouped(found, ({ entry }) => entry.country);
  // Among names that fit alike: a bank that we have a document of, the country where the name is commonest, and the larger bank.
  const meritsOf = ({ entry, likeness }: (typeof found)[number]): number[] => [
    Number(closingOf(entry) === undefined),
    Number(entry.country === home && likeness > 1),
    likeness,
    Math.min(1, entry.own.length),
    byCountry.get(entry.country)?.length ?? 0,
    entry.codes.length,
    -entry.name.length,
  ];
  return found
    .map((match) => ({ entry: match.entry, merits: meritsOf(match) }))
    .sort((one, other) => other.merits.map((merit, index) => merit - (one.merits[index] ?? 0)).find(Boolean) ?? 0)
    .map(({ entry }) => entry);
}

/** The likeliest first, and closed banks last. Among banks of one name, those in `home` come first. */
export async function findBanks(catalogue: Catalogue, text: string, home?: string): Promise<Bank[]> {
  const [publishers, clues] = [publishersIn(catalogue), cluesIn(text)];
  const identified = (await Promise.all(clues.map(banksBy))).flat().map((bank) => entryOf(publishers, bank));
  // A name of eight or eleven letters may look like a BIC.
  const named = identified.length === 0 && /\p{L}/u.test(text) ? await entriesNamed(publishers, text.trim(), home) : [];
  const [clue] = clues;
  const isAccountOrBic = /[A-Z]{2} ?\d\d|\/|^[A-Z\d]{8}(?:[A-Z\d]{3})?$/.test(text.trim()) || /\d{12}/.test(text.replace(/[\s-]/g, ''));
  const stranger = clue && isAccountOrBic && !/^\d{8}$/.test(text) ? [unknownBank(publishers, clue)] : [];
  const entries = [identified, named, stranger].find(({ length }) => length > 0) ?? [];
  return entries.map((entry) => bankOf(catalogue, publishers, entry));
}

/** The bank that keeps the account from which a batch's first row is paid, or into which it is collected. */
export async function clientsBank(catalogue: Catalogue, document: BankDocument): Promise<Bank | undefined> {
  const [row] = document.rows;
  const clue = row && clueOf(accountForms(paymentOf(document.view(row)), 'client', document.layout.country));
  if (!clue) return undefined;
  const [publishers, [listed]] = [publishersIn(catalogue), await banksBy(clue)];
  return bankOf(catalogue, publishers, listed ? entryOf(publishers, listed) : unknownBank(publishers, clue));
}
