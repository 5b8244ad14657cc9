import { defineRule } from '../../../messages/define-rule';
import type { Variant } from '../../../model/layout';
import type { Payment } from '../../../model/payment';
import type { Row } from '../../../model/row';
import { asWarning, batchRule, fieldRule } from '../../../model/rule';
import { replacedByBank, SWIFT } from '../../../rules/characters';
import { leftEmpty, onlyCurrency } from '../../../rules/common';
import { code, iban, text } from '../../../rules/types';
import { accountChecksum, CERTIS, czechAccount } from '../domestic';
import { isEuroToSepaIban } from '../foreign';

export const FIO_CODE = '2010';

export const DOMESTIC = 'DomesticTransaction';
export const EURO = 'T2Transaction';
export const FOREIGN = 'ForeignTransaction';

/** In the order that a file must have them in. */
export const KINDS = { [DOMESTIC]: 'Domestic order', [EURO]: 'Euro payment', [FOREIGN]: 'Foreign payment' };

export const DOMESTIC_TYPES = { 431001: 'Standard', 431005: 'Priority', 431022: 'Direct debit' };
export const EURO_TYPES = { 431008: 'Standard', 431009: 'Priority' };

export const rankOf = (kind = ''): number => Object.keys(KINDS).indexOf(kind);

/** Other currencies than crowns stay domestic only within the bank. A euro payment has no choice of charges. */
export function kindFor(payment: Payment): keyof typeof KINDS {
  const { currency = 'CZK', charges = 'shared', 'counterparty.bank': bank, 'counterparty.bankCountry': country = 'CZ' } = payment;
  if (country === 'CZ' && (currency === 'CZK' || bank === FIO_CODE)) return DOMESTIC;
  return charges === 'shared' && isEuroToSepaIban(currency, payment['counterparty.account'] ?? '') ? EURO : FOREIGN;
}

const FIO_ORDER = defineRule('fio-order', {
  title: 'Orders out of sequence',
  sentence: '{{bank}} refuses a file unless domestic orders come first, then euro payments, then foreign ones. Sort the rows.',
  concern: 'form',
});

const kindOf = (order: Row): string => order.value('kind');

export const inSequence = batchRule(FIO_ORDER, 'error', ['kind'], function* (file) {
  if (file.countBy(kindOf).texts < 2) return;
  let highest = 0;
  for (const at of file.rowsBy(kindOf, (kind) => rankOf(kind) >= 0)) {
    if (rankOf(kindOf(at)) < highest) return yield { at, field: 'kind', fix: { safe: true, action: 'sort-rows' } };
    highest = rankOf(kindOf(at));
  }
});

const FIO_CURRENCY_WITHIN_BANK = defineRule('fio-currency-within-bank', {
  title: 'Currency not allowed',
  sentence: 'A domestic order in {{value}} can go only to another account at {{bank}}. Send it as a euro or a foreign payment.',
  concern: 'form',
});

const crownsUnlessWithinBank = fieldRule(FIO_CURRENCY_WITHIN_BANK, 'error', (currency, order) => {
  return currency !== 'CZK' && order.value('bankCode') !== FIO_CODE;
});

const FIO_PAYMENT_REASON = defineRule('fio-payment-reason', {
  title: 'Unknown payment reason',
  sentence:
    '{{bank}} lists no payment reason {{value}}. Look it up in the bank’s list: 120 is imported goods, and 380 other business services.',
  concern: 'form',
});

const REASONS = new Set(
  `110 112 120 122 130 132 135 190 195 210 211 212 213 214 215 216 217 218 219 220 221 222 223 224 226 233 235 239 260 262 265 270 272 275
  280 282 285 295 310 311 312 315 318 320 325 326 327 328 330 332 335 340 345 346 347 348 352 355 360 361 365 368 369 370 372 375 376 378
  380 382 384 385 386 387 388 390 392 395 397 410 412 510 520 530 532 535 538 540 550 610 612 615 618 620 622 625 628 630 632 635 640 650
  652 653 725 735 740 742 745 748 750 752 755 760 762 770 790 818 820 822 825 835 850 852 855 862 890 950 952`.split(/\s+/),
);

export const listedReason = fieldRule(FIO_PAYMENT_REASON, 'warning', (reason) => !REASONS.has(reason));

const each = (keys: string, change: NonNullable<Variant['fields']>[string]): Variant['fields'] =>
  Object.fromEntries(keys.split(' ').map((key) => [key, change]));

const without = (keys: string): Variant['fields'] => each(keys, { rules: [leftEmpty] });
const demanding = (keys: string): Variant['fields'] => each(keys, { need: 'required' });

export const ORDER_KINDS: Readonly<Record<string, Variant>> = {
  [DOMESTIC]: {
    title: 'a domestic order',
    characters: replacedByBank(CERTIS),
    fields: {
      ...without('bic name street town country details1 details2 details3 details4 charges'),
      ...demanding('bankCode'),
      currency: { rules: [crownsUnlessWithinBank] },
      account: { type: czechAccount(), rules: [accountChecksum] },
      paymentType: { type: code(DOMESTIC_TYPES) },
    },
  },
  [EURO]: {
    title: 'a euro payment',
    characters: SWIFT,
    fields: {
      ...without('bankCode message details4 charges'),
      ...demanding('name'),
      currency: { rules: [asWarning(onlyCurrency('EUR'))] },
      account: { type: iban() },
      note: { type: text(140) },
      paymentType: { type: code(EURO_TYPES) },
    },
  },
  [FOREIGN]: {
    title: 'a foreign payment',
    characters: SWIFT,
    fields: {
      ...without('bankCode constantSymbol variableSymbol specificSymbol message paymentType'),
      ...demanding('bic name street town country details1 charges reason'),
      account: { characters: SWIFT },
      note: { type: text(140) },
    },
  },
};
