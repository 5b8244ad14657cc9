import type { RoleCodec } from '../../../model/layout';
import { parseCzechAccount, spellCzechAccount } from '../../../rules/czech-accounts';
import { linesThatRunOn } from '../../../rules/entries';
import { ibanOf } from '../../../rules/iban';
import { derive } from '../../derive';
import { mt940 } from '../../swift/mt940';
import { plainText, symbolsIn } from '../../swift/statement-details';
import {
  accountRoles,
  currencyRole,
  dateRoles,
  entryReference,
  expectedRole,
  numberRoles,
  referenceIn,
  reversalRole,
} from '../../swift/statement-roles';
import { statementSyntax } from '../../swift/statement-tags';

const DETAILS = /^(?:-?\d+\.\d\d *(?:\n|$))?(?:([\d-]+|[A-Z]{2}\d\d\w+)\/(\w*) *(?:\n|$))?(KS:.*(?:\n|$))?([^]*)$/;

const detailRoles: RoleCodec = {
  roles: ['reference', 'message', 'counterparty.account', 'counterparty.bank', 'symbol.variable', 'symbol.specific', 'symbol.constant'],
  keys: ['reference', 'details'],
  read(row) {
    const [, account = '', bank, symbols = '', message = ''] = DETAILS.exec(row.value('details')) ?? [];
    const czech = parseCzechAccount(account);
    const number = czech ? spellCzechAccount(czech) : account;
    return {
      ...symbolsIn(symbols),
      reference: referenceIn(row),
      message: plainText(message) || row.value('supplement'),
      'counterparty.account': number,
      'counterparty.bank': number && bank,
    };
  },
  write(payment) {
    const { prefix = '', number = '' } = parseCzechAccount(payment['counterparty.number'] ?? '') ?? {};
    const zeros = (digits: string | undefined, width: number): string => (digits ?? '').padStart(width, '0');
    const lines = [
      '0.00',
      `${zeros(prefix, 6)}-${zeros(number, 10)}/${zeros(payment['counterparty.bank'], 4)}`,
      `KS:${zeros(payment['symbol.constant'], 4)} SS:${zeros(payment['symbol.specific'], 10)} VS:${zeros(payment['symbol.variable'], 10)}`,
      ...linesThatRunOn(payment.message ?? '', 65, 3),
    ];
    return { reference: entryReference(payment.reference), details: lines.join('\n').trim() };
  },
};

export const ppfMt940 = derive(mt940, {
  id: 'cz.ppf.mt940',
  bank: 'PPF banka',
  country: 'CZ',
  source: { document: 'Formáty souborů pro import a export dat pro internetové bankovnictví PPF banky a.s.' },
  assumptions: [
    'The details of an entry are shown only by example: a figure of unknown meaning, the other account, the payment symbols, then the message.',
  ],

  syntax: statementSyntax({ encodings: ['utf-8'], bom: 'accepted' }),
  recognise: (sample) => (mt940.recognise(sample) && /\{1:F01PMBPCZPP|:25:CZ\d\d6000/.test(sample.text) ? 0.9 : 0),

  fields: { sender: { initial: 'PMBPCZPP' }, receiver: { initial: 'PMBPCZPP' }, transactionType: { initial: 'FCHK' } },
  codecs: [accountRoles, currencyRole, dateRoles, detailRoles, numberRoles, reversalRole, expectedRole],

  example(today) {
    const statement = {
      'client.account': ibanOf('CZ', '60000000005873414774'),
      currency: 'CZK',
      date: today,
      'balance.opening': '182400.00',
      'balance.openingDate': today,
      'balance.closing': '207649.60',
      'balance.closingDate': today,
    };
    return [
      {
        ...statement,
        amount: '-11250.40',
        'counterparty.account': '3208107740/0100',
        'symbol.variable': '20260417',
        message: 'Faktura 417',
      },
      {
        ...statement,
        amount: '36500.00',
        'counterparty.account': '19-9807964469/0800',
        'symbol.variable': '88012',
        message: 'Úhrada dodávky',
      },
    ];
  },
});
