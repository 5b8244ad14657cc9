import { optional, required } from '../../../../model/field';
import type { Layout } from '../../../../model/layout';
import { rowRule } from '../../../../model/rule';
import { currency, identifier, text } from '../../../../rules/types';
import { CLIENT, DOLLAR_ACCOUNT, EURO_ACCOUNT } from '../examples';
import { ACCOUNT, bankOf, executionDate, heldAt, MFO, mfoUnlessIban, money, namedAfter, rate, numberAs } from '../fields';
import { importFile } from '../system';
import { anotherCurrency, applicant, APPLICATION_ASSUMPTIONS, AS_RATE_CHOICE, exampleApplicant, oneOfTheSums, terms } from './application';

// prettier-ignore
const row = {
  ...applicant,
  bankName:       required('Bank’s name', 'BNK_NAME', text(45), namedAfter('bankMfo', 'soldAccount')),
  bankMfo:        optional('Bank’s MFO', 'BNK_MFO', MFO, bankOf('soldAccount', 'debtor.bank')),
  soldAmount:     optional('Amount sold', 'SALE_SUM', money(14, 4), { role: 'amount' }),
  soldCurrency:   required('Currency sold', 'SALE_CURRENCY', currency(), { role: 'currency', rules: [anotherCurrency] }),
  soldAccount:    required('Account to debit', 'SALE_ACCOUNT', ACCOUNT, heldAt('bankMfo', 'debtor.account')),
  viaTransit:     optional('Transit flag', 'SALE_KIND', identifier(1)),
  transitAccount: optional('Bank’s transit account', 'SALE_BNK_ACCOUNT', ACCOUNT, heldAt('bankMfo', 'batch.transitAccount')),
  rateChoice:     required('Choice of rate', 'SALE_RATE_KIND', text(30), AS_RATE_CHOICE),
  rate:           optional('Rate', 'SALE_RATE', rate(8, 4), { role: 'exchange.rate' }),
  boughtAmount:   optional('Amount in hryvnias', 'PURCHASE_SUM', money(12, 2, { currencyOf: () => 'UAH' }), { role: 'exchange.amount' }),
  boughtAccount:  required('Account to credit', 'PURCHASE_ACCOUNT', ACCOUNT, heldAt('boughtMfo', 'creditor.account')),
  boughtBankName: required('Bank of the account to credit', 'PURCHASE_BNK_NAME', text(45), namedAfter('boughtMfo', 'boughtAccount')),
  boughtMfo:      optional('MFO of the account to credit', 'PURCHASE_BNK_MFO', MFO, bankOf('boughtAccount', 'creditor.bank')),
  returnAccount:  required('Account for unsold currency', 'RETURN_ACCOUNT', ACCOUNT, { ...heldAt('bankMfo'), initial: (own) => own.value('soldAccount') }),
  ...terms,
};

export const currencySale: Layout = {
  id: 'ua.ibank2.currency-sale',
  kind: 'fx',
  title: 'Currency sale applications',
  assumptions: APPLICATION_ASSUMPTIONS,

  ...importFile({ contentTypes: { 'doc/ua_currency_sale': 'Currency sale application' }, row }),
  rules: [
    ...mfoUnlessIban({ bankMfo: 'soldAccount', boughtMfo: 'boughtAccount' }),
    oneOfTheSums,
    rowRule('expected', 'warning', 'transitAccount', (own) => own.value('viaTransit') === '1' && !own.has('transitAccount')),
  ],
  implies: { 'exchange.currency': 'UAH' },
  codecs: [numberAs('number'), executionDate],

  example(today) {
    const shared = { ...exampleApplicant(today), 'creditor.account': CLIENT.account };
    return [
      { ...shared, amount: '3200.00', currency: 'EUR', 'debtor.account': EURO_ACCOUNT },
      { ...shared, amount: '1875.50', currency: 'USD', 'debtor.account': DOLLAR_ACCOUNT },
    ];
  },
};
