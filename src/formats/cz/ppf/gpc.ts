import type { Layout } from '../../../model/layout';
import { code } from '../../../rules/types';
import { derive } from '../../derive';
import { accountOrder } from '../gpc/accounts';
import { accountCurrency, crownsAssumed, CURRENCY_ASSUMED, currencyCodec } from '../gpc/currency';
import { entryCodecs, gpc } from '../gpc/standard';
import { PPF_CODE, PPF_EXPORT } from './bank';

/** No document number, and the bank's own codes in place of a currency. */
const OWN_ENTRY = /^.{35}0{13}.{70}1[01]0[12]/;

export const ppfGpc: Layout = derive(gpc, {
  ...PPF_EXPORT,
  id: 'cz.ppf.gpc',
  title: 'Statement (ABO/GPC)',
  assumptions: ['The file names no currency, so only entries in Czech crowns have one.'],

  // Nothing in the file names its bank, so at best it fits as well as any bank's, unless its name gives a hint.
  tiesWith: [gpc.id],
  recognise(sample) {
    const entries = sample.lines.filter((line) => line.startsWith('075'));
    const hint = /ppf/i.test(sample.name) ? 1.05 : 1;
    return gpc.recognise(sample) * (entries.every((line) => OWN_ENTRY.test(line)) ? hint : 0.7);
  },

  fields: {
    document: { technical: true },
    direction: { type: code({ 1: 'Debit', 2: 'Credit', 4: 'Debit reversed', 5: 'Credit reversed' }) },
  },
  settings: { accountOrder, accountCurrency },
  without: [CURRENCY_ASSUMED],
  rules: [crownsAssumed(/^11/)],
  codecs: [...entryCodecs, currencyCodec('by-kind')],
  implies: { 'client.bank': PPF_CODE },
});
