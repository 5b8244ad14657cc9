// The directory of banks, as the page asks for it.
import { clientsBank, findBanks, type Bank } from '../engine/banks/directory';
import { basisInWords } from '../engine/banks/formats-taken';
import { wordsOfName } from '../engine/banks/names';
import type { BankDocument } from '../engine/document/document';
import { grouped } from '../model/grouped';
import type { BankCard, LayoutCard } from '../protocol';
import { catalogue } from './catalogue';
import { deskFileOf } from './desk-files';
import { cardOf } from './layout-cards';

const MOST_CARDS = 6;

const bankCardOf = ({ name, country, closed, formats }: Bank, others: number): BankCard => ({
  ...{ name, country, closed, others },
  formats: formats.map((format) => ({ id: format.layout.id, basis: basisInWords(format) })),
});

/** "SEPA" is a search for formats, although a bank's name starts so. */
const namesFormats = (text: string): boolean =>
  catalogue.layouts.filter(({ title }) => wordsOfName(title).includes(wordsOfName(text).join(' '))).length > 2;

/** The banks that a text finds, or with no text the open file's own. Those of one country that take the same formats share a card. */
export async function bankCards(text: string, fileId?: string): Promise<BankCard[]> {
  const own = fileId === undefined ? undefined : await clientsBank(catalogue, deskFileOf(fileId).document);
  if (text.trim() === '') return own ? [bankCardOf(own, 0)] : [];
  const banks = namesFormats(text) ? [] : await findBanks(catalogue, text, own?.country);
  const alike = grouped(banks, ({ country, formats }) => [country, ...formats.map(({ layout }) => layout.id)].join());
  return [...alike.values()].slice(0, MOST_CARDS).flatMap((same) => {
    const first = same.find(({ name }) => name === own?.name) ?? same[0];
    return first ? bankCardOf(first, same.length - 1) : [];
  });
}

/** For a plain ISO 20022 order: the edition of it that the client's bank, or its country, has made. */
export async function profileFor(document: BankDocument): Promise<{ bank: string; layout: LayoutCard; basis: string } | undefined> {
  const { edition, country, kind, direction } = document.layout;
  const bank = edition && !country && direction === 'upload' ? await clientsBank(catalogue, document) : undefined;
  const profile = bank?.formats.find(
    ({ layout }) => layout.edition && layout.country && layout.kind === kind && !layout.legacy && !layout.takenBy?.forSomePayments,
  );
  return bank && profile && { bank: bank.name, layout: cardOf(profile.layout), basis: basisInWords(profile) };
}
