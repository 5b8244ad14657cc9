import { defineRule } from '../../../messages/define-rule';
import { numberedKeys, optional, required } from '../../../model/field';
import type { Layout } from '../../../model/layout';
import { rowRule, type RecordRule } from '../../../model/rule';
import { inCodes, inLines } from '../../../rules/codecs';
import { numericNumber } from '../../../rules/document-numbers';
import { bicMatchesIban } from '../../../rules/iban';
import { account, bic, code, lengthOf } from '../../../rules/types';
import { accountAlphabet, CLIENT, currencyCode, freeText, notACard, reserved, routable, SHARED, urgency, vision } from './common';

// prettier-ignore
const row = {
  number:              SHARED.number,
  date:                SHARED.date,
  payerAccount:        SHARED.payerAccount,
  payeeName:           freeText(required, 'Payee’s name', 'Beneficiary', 55, { role: 'creditor.name' }),
  payeeAddress1:       freeText(optional, 'Payee’s address, line 1', 'BeneAddr1', 55),
  payeeAddress2:       freeText(optional, 'Payee’s address, line 2', 'BeneAddr2', 55),
  payeeAddress3:       freeText(optional, 'Payee’s address, line 3', 'BeneAddr3', 55),
  payeeAccount:        required('Payee’s account', 'BeneAccNo', account(55), { role: 'creditor.account', rules: [accountAlphabet, notACard] }),
  bankName:            freeText(optional, 'Payee’s bank', 'BeneBank', 100, { role: 'creditor.bankName' }),
  bankAddress1:        freeText(optional, 'Bank’s address, line 1', 'BeneBankAddr1', 70),
  bankAddress2:        freeText(optional, 'Bank’s address, line 2', 'BeneBankAddr2', 70),
  bankBic:             optional('Bank’s BIC', 'BeneBankAddr3', bic(), { role: 'creditor.bic', rules: [bicMatchesIban('payeeAccount')] }),
  intermediaryName:    freeText(optional, 'Intermediary bank', 'IntBank1', 70),
  intermediaryAddress: freeText(optional, 'Intermediary’s address', 'IntBank2', 70),
  intermediaryBic:     optional('Intermediary’s BIC', 'IntBank3', bic()),
  amount:              SHARED.amount,
  currency:            required('Currency', 'Currency', currencyCode(), { role: 'currency' }),
  details:             SHARED.details,
  charges:             optional('Charges', 'Charges', code({ O: 'The payer pays all', B: 'The payee pays all' })),
  reserved1:           reserved,
  testKey:             SHARED.testKey,
  payerName:           freeText(optional, 'Payer’s name', 'ClientName', 55, { role: 'debtor.name' }),
  payerTaxId:          SHARED.payerTaxId,
  payeeTaxId:          SHARED.payeeTaxId,
  payeeCountry:        SHARED.payeeCountry,
  paymentCode:         SHARED.paymentCode,
  urgency:             optional('Urgency', 'PaymentType', code({ S: 'Standard', U: 'Urgent', E: 'Express' }), { initial: 'S' }),
};

const TOO_LONG_TOGETHER = defineRule('too-long-together', {
  title: 'Too long together',
  sentence: 'The {{what}} have {{length}} characters together; {{bank}} allows 140. Shorten them.',
  concern: 'form',
});

/** The longest of the fields is marked, since that is where there is most to cut. */
const together = (what: string, keys: readonly (keyof typeof row)[]): RecordRule =>
  rowRule(TOO_LONG_TOGETHER, 'error', undefined, (transfer) => {
    const lengths = keys.map((key) => lengthOf(transfer.value(key)));
    const length = lengths.reduce((sum, part) => sum + part);
    const eachFits = keys.every((key, index) => (lengths[index] ?? 0) <= (row[key].type.max ?? 0));
    return length > 140 && eachFits && { field: keys[lengths.indexOf(Math.max(...lengths))], params: { what, length } };
  });

export const norvikCurrency: Layout = {
  ...vision(Object.keys(row).length),
  id: 'lv.norvik.currency',
  kind: 'payments',
  title: 'Currency transfers',

  records: { row },
  rules: [
    routable('bankBic', 'bankName'),
    together('payee’s name and address', ['payeeName', 'payeeAddress1', 'payeeAddress2', 'payeeAddress3']),
    together('bank’s name, address and BIC', ['bankName', 'bankAddress1', 'bankAddress2', 'bankBic']),
    together('intermediary’s name, address and BIC', ['intermediaryName', 'intermediaryAddress', 'intermediaryBic']),
  ],
  implies: { type: 'transfer' },
  codecs: [
    numericNumber('number', 7),
    inLines('creditor.address', numberedKeys('payeeAddress', 3), 55),
    inLines('creditor.bankAddress', numberedKeys('bankAddress', 2), 70),
    inCodes('charges', 'charges', [
      ['O', 'payer'],
      ['B', 'payee'],
    ]),
    urgency,
  ],

  example(today) {
    const shared = { ...CLIENT, date: today, charges: 'payer' };
    return [
      {
        ...shared,
        amount: '7310.00',
        currency: 'CHF',
        'creditor.name': 'Aarefeld Textil AG',
        'creditor.address': 'Muehlegasse 12, Aarau',
        'creditor.account': 'CH1100762011640851937',
        'creditor.bic': 'UBSWCHZH',
        message: 'Invoice 5531',
      },
      {
        ...shared,
        amount: '2480.65',
        currency: 'EUR',
        'creditor.name': 'Moorland Garne GmbH',
        'creditor.account': 'DE26500105170648302719',
        'creditor.bic': 'INGDDEFF',
        message: 'Order 118, yarn',
      },
    ];
  },
};
