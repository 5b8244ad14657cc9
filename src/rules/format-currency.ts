import { CURRENCY_SIGNS } from '../model/typed';
import type { Currencies } from '../syntax/workbook/cells';
import type { NumberFormat } from '../syntax/workbook/number-format';
import { decimalsOf, isCurrency } from './currencies';

// prettier-ignore
const SIGNS: Readonly<Record<string, string>> = {
  ...CURRENCY_SIGNS,
  FT: 'HUF', KC: 'CZK', '₺': 'TRY', TL: 'TRY', '₹': 'INR', '₪': 'ILS', '₩': 'KRW', '₾': 'GEL', '₼': 'AZN', Р: 'RUB', ТГ: 'KZT',
  FR: 'CHF', SFR: 'CHF', EURO: 'EUR', ЕВРО: 'EUR', US$: 'USD', C$: 'CAD', CA$: 'CAD', A$: 'AUD', AU$: 'AUD', NZ$: 'NZD', HK$: 'HKD', S$: 'SGD', R$: 'BRL',
};

/** The currencies that share a sign, each with Windows' numbers for its languages. */
// prettier-ignore
const SHARED: Readonly<Record<string, Readonly<Record<string, readonly number[]>>>> = {
  $: { USD: [0x409], CAD: [0x1009, 0xc0c], AUD: [0xc09], NZD: [0x1409], SGD: [0x4809, 0x1004], HKD: [0x3c09], MXN: [0x80a], ARS: [0x2c0a], CLP: [0x340a], COP: [0x240a] },
  KR: { SEK: [0x41d], NOK: [0x414, 0x814], DKK: [0x406], ISK: [0x40f] },
  '¥': { JPY: [0x411], CNY: [0x804] },
};

/** A sign that cannot be told is given as it is, so that its amount does not pass for one in some other currency. */
function shown({ sign, locale }: NumberFormat, stated: string): string | undefined {
  for (const name of sign.toUpperCase().match(/\p{L}*\p{Sc}|\p{L}+/gu) ?? []) {
    const sharing = Object.entries(SHARED[name] ?? {});
    const [meant] = sharing.find(([code]) => code === stated) ?? sharing.find(([, locales]) => locales.includes(locale ?? 0)) ?? [];
    const code = meant ?? SIGNS[name] ?? (isCurrency(name) || sharing.length > 0 || /\p{Sc}/u.test(name) ? name : undefined);
    if (code) return code;
  }
  return undefined;
}

export const currenciesStatedBy = (stated: Currencies['stated']): Currencies => ({ stated, shown, decimalsOf });
