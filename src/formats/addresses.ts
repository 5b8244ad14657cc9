import type { RoleCodec } from '../model/layout';
import { ROLES_OF, type Party, type Payment } from '../model/payment';
import { inLines, wrapLines } from '../rules/codecs';
import { isCountry } from '../rules/countries';
import { looksLikeIban } from '../rules/iban';
import { passesAbaCheck } from '../rules/routing-numbers';
import { isBic } from '../rules/types';

/** The states and provinces that close an address as a country's code would. */
const REGIONS: Readonly<Record<string, string>> = {
  US: `AK AL AR AZ CA CO CT DC DE FL GA HI IA ID IL IN KS KY LA MA MD ME MI MN MO MS MT NC ND NE NH NJ NM NV NY OH OK OR PA RI SC SD TN TX
    UT VA VT WA WI WV WY`,
  CA: 'AB BC MB NB NL NS NT NU ON PE QC SK YT',
  AU: 'NT SA WA',
};

function countriesOfBank(payment: Payment, party: Party): string[] {
  const roles = ROLES_OF[party];
  const [account = '', bic = '', bank = ''] = [payment[roles.iban] ?? payment[roles.account], payment[roles.bic], payment[roles.bank]];
  const named = [...(looksLikeIban(account) ? [account.slice(0, 2)] : []), ...(isBic(bic) ? [bic.slice(4, 6)] : [])];
  return named.length === 0 && /^\d{9}$/.test(bank) && passesAbaCheck(bank) && payment.currency === 'USD' ? ['US'] : named;
}

/**
 * The country of an address that ends in two capitals: the stated one, else those letters unless the party's bank is elsewhere, else
 * the bank's if they are one of its regions. A payee may bank abroad, so otherwise there is none.
 */
export function countryBy(letters: string, payment: Payment, party: Party): string | undefined {
  const stated = payment[ROLES_OF[party].country];
  if (stated) return stated;
  const ofBank = countriesOfBank(payment, party);
  if (isCountry(letters) && (ofBank.length === 0 || ofBank.includes(letters))) return letters;
  return ofBank.find((country) => REGIONS[country]?.includes(letters));
}

/** An address without the two capitals that it ends in, and those. */
export function closingLetters(address: string): [rest: string, letters: string] | undefined {
  const [, rest, letters] = /^([^]*?[^\s,])[\s,]+([A-Z]{2})$/.exec(address) ?? [];
  return rest && letters ? [rest, letters] : undefined;
}

const BEFORE_POSTCODE = /, (?=\d{3} ?\d{1,3} \p{L}[^,]*(?:, [A-Z]{2})?$)/u;

/** An address's last line is its town, with the country if that follows. A stated `town` tells better where that line starts. */
export function streetAndTown(address: string, town?: string): [street: string, town: string] {
  const lines = address
    .split(address.includes('\n') ? '\n' : BEFORE_POSTCODE)
    .map((line) => line.trim())
    .filter(Boolean);
  const stated = town ? lines.findLastIndex((line) => line.includes(town)) : -1;
  const last = lines.length - (/^[A-Z]{2}$/.test(lines.at(-1) ?? '') ? 2 : 1);
  const start = stated >= 0 ? stated : Math.max(1, last);
  return [lines.slice(0, start).join(', '), lines.slice(start).join(' ')];
}

/** The same in two lines of `width`. Where one is too long, the text runs over into the other. */
export function streetAndTownLines(address: string, town: string | undefined, width: number): string[] {
  const lines = streetAndTown(address, town);
  return lines.every((line) => line.length <= width) ? lines : wrapLines(lines.join(' ').trim(), width, 2);
}

/** A party's address in a field for the street and one for the town. */
export function inStreetAndTown(party: Party, keys: readonly [street: string, town: string], width: number): RoleCodec {
  const { address, town, country } = ROLES_OF[party];
  return {
    ...inLines(address, keys, width),
    write(payment) {
      const [street, place = ''] = streetAndTownLines(payment[address] ?? '', payment[town], width);
      const withCountry = `${place} ${payment[country] ?? ''}`.trim();
      const lacksCountry = street && closingLetters(`${street} ${place}`.trim())?.[1] !== payment[country] && withCountry.length <= width;
      return { [keys[0]]: street, [keys[1]]: lacksCountry ? withCountry : place };
    },
  };
}
