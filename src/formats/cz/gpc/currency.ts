import { defineRule } from '../../../messages/define-rule';
import type { RoleCodec, Setting } from '../../../model/layout';
import { batchRule, type BatchRule } from '../../../model/rule';

/** ISO 4217's numbers for the currencies in which Czech banks keep accounts. */
// prettier-ignore
const NUMBERED: Readonly<Record<string, string>> = {
  '0036': 'AUD', '0124': 'CAD', '0156': 'CNY', '0203': 'CZK', '0208': 'DKK', '0348': 'HUF', '0392': 'JPY', '0554': 'NZD', '0578': 'NOK',
  '0643': 'RUB', '0752': 'SEK', '0756': 'CHF', '0826': 'GBP', '0840': 'USD', '0946': 'RON', '0949': 'TRY', '0978': 'EUR', '0985': 'PLN',
};

const UNSTATED = 'unstated';
/** Nothing, or a code whose second digit would be 0 for any currency but the crown. */
const TAKEN_FOR_CROWNS = /^(1[1-9]..|0000|)$/;

export const accountCurrency: Setting = {
  label: 'Currency of the account',
  choices: {
    [UNSTATED]: 'As the file suggests',
    ...Object.fromEntries(['CZK', 'EUR', ...Object.values(NUMBERED)].map((name) => [name, name])),
  },
};

/** The field holds a currency's number or a code for the kind of entry. `crowns` is which of them a new entry in crowns gets. */
export const currencyCodec = (crowns: 'by-number' | 'by-kind'): RoleCodec => ({
  roles: ['currency'],
  keys: ['dataKind'],
  read(entry) {
    const [kind, chosen] = [entry.value('dataKind'), entry.setting('accountCurrency')];
    return { currency: NUMBERED[kind] ?? (chosen !== UNSTATED ? chosen : TAKEN_FOR_CROWNS.test(kind) ? 'CZK' : undefined) };
  },
  write({ currency, amount }) {
    const side = amount?.startsWith('-') ? '01' : '02';
    const number = Object.keys(NUMBERED).find((key) => NUMBERED[key] === currency);
    return { dataKind: currency === 'CZK' && crowns === 'by-kind' ? `11${side}` : (number ?? `10${side}`) };
  },
});

export const CURRENCY_ASSUMED = defineRule('currency-assumed', {
  title: 'Currency assumed',
  sentence: 'The file does not state its currency, so {{currency}} is assumed. Choose the account’s currency in the format’s settings.',
});

/** Said once, of the first such entry. `documented` are the codes that the bank's own document gives to crowns. */
export const crownsAssumed = (documented?: RegExp): BatchRule =>
  batchRule(CURRENCY_ASSUMED, 'warning', ['dataKind'], function* (file) {
    if (file.setting('accountCurrency') !== UNSTATED) return;
    const isAssumed = (kind: string): boolean => TAKEN_FOR_CROWNS.test(kind) && !documented?.test(kind);
    if (file.within('row').some((entry) => isAssumed(entry.value('dataKind')))) yield { at: file, params: { currency: 'CZK' } };
  });
