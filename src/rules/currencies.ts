import { defineRule } from '../messages/define-rule';
import type { Day } from '../model/day';
import { error, type Fault } from '../model/finding';
import { fromUnits, toUnits, type Amount } from '../model/money';

const withDecimals = (decimals: number, codes: string): [string, number][] => codes.split(/\s+/).map((code) => [code, decimals]);

/** ISO 4217, with the codes that were withdrawn lately and are still met in files. */
const DECIMALS = new Map([
  ...withDecimals(0, 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XOF XPF'),
  ...withDecimals(3, 'BHD IQD JOD KWD LYD OMR TND'),
  ...withDecimals(4, 'CLF XAG XAU XDR XPD XPT'),
  ...withDecimals(
    2,
    `AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BMD BND BOB BRL BSD BTN BWP BYN BZD CAD CDF CHF CNH CNY COP CRC CUP CVE CZK
     DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP GMD GTQ GYD HKD HNL HRK HTG HUF IDR ILS INR IRR JMD KES KGS KHR KPW KYD KZT LAK
     LBP LKR LRD LSL LTL LVL MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MYR MZN NAD NGN NIO NOK NPR NZD PAB PEN PGK PHP PKR PLN QAR
     RON RSD RUB SAR SBD SCR SDG SEK SGD SHP SLE SOS SRD SSP STN SVC SYP SZL THB TJS TMT TOP TRY TTD TWD TZS UAH USD UYU UZS VED VES WST
     XCD XCG YER ZAR ZMW ZWG`,
  ),
]);

export const isCurrency = (code: string): boolean => DECIMALS.has(code);
export const decimalsOf = (code: string): number | undefined => DECIMALS.get(code);

/** The currencies that the euro replaced, with their units to the euro. */
export const EURO_RATES: Readonly<Record<string, { since: Day; rate: string }>> = {
  BGN: { since: '2026-01-01', rate: '1.95583' },
  HRK: { since: '2023-01-01', rate: '7.53450' },
  LTL: { since: '2015-01-01', rate: '3.45280' },
  LVL: { since: '2014-01-01', rate: '0.702804' },
};

const REPLACED_BY_EURO = defineRule('replaced-by-euro', {
  title: 'Currency replaced by the euro',
  sentence: '{{value}} was replaced by the euro on {{since, day}}, at {{rate}} to the euro. Change the currency and the amounts.',
});

export function replacedByEuro(currency: string): Fault | undefined {
  const replaced = EURO_RATES[currency];
  return replaced && error(REPLACED_BY_EURO, { params: { ...replaced }, fix: { safe: false, toEuroFrom: currency } });
}

/** By the fixed rate, half up to the cent. Wages are rounded up, so that nobody is paid less. */
export function inEuros(amount: Amount, currency: string, isWage: boolean): Amount | undefined {
  const [units, rate, cent] = [amount, EURO_RATES[currency]?.rate ?? '', '0.01'].map(toUnits);
  if (units === undefined || !rate || !cent || units < 0n) return undefined;
  return fromUnits((isWage ? (units * 100n + rate - 1n) / rate : (units * 200n + rate) / (2n * rate)) * cent);
}
