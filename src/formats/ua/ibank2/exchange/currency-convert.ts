import { optional, required } from '../../../../model/field';
import type { Layout } from '../../../../model/layout';
import { currency, text } from '../../../../rules/types';
import { CLIENT, DOLLAR_ACCOUNT, EURO_ACCOUNT, TRANSIT_ACCOUNT } from '../examples';
import { ACCOUNT, bankOf, executionDate, heldAt, MFO, mfoUnlessIban, money, namedAfter, rate, numberAs } from '../fields';
import { importFile } from '../system';
import {
  anotherCurrency,
  applicant,
  APPLICATION_ASSUMPTIONS,
  AS_RATE_CHOICE,
  BOUGHT_AMOUNT,
  EXAMPLE_BANK_ADDRESS,
  exampleApplicant,
  oneOfTheSums,
  terms,
} from './application';

// prettier-ignore
const row = {
  ...applicant,
  reason:             required('Grounds for the purchase', 'PURCHASE_REASON', text(255), { role: 'message' }),
  bankName:           required('Bank’s name', 'BNK_NAME', text(45), namedAfter('bankMfo', 'transitAccount')),
  bankMfo:            optional('Bank’s MFO', 'BNK_MFO', MFO),
  bankAddress:        required('Bank’s address', 'BNK_ADDR', text(80), { role: 'debtor.bankAddress' }),
  boughtAmount:       optional('Amount bought', 'PURCHASE_SUM', BOUGHT_AMOUNT, { role: 'exchange.amount' }),
  boughtCurrency:     required('Currency bought', 'PURCHASE_CURRENCY', currency(), { role: 'exchange.currency', rules: [anotherCurrency] }),
  rateChoice:         required('Choice of rate', 'PURCHASE_RATE_KIND', text(30), AS_RATE_CHOICE),
  rate:               optional('Rate', 'PURCHASE_RATE', rate(8, 4), { role: 'exchange.rate' }),
  boughtAccount:      required('Account to credit', 'PURCHASE_ACCOUNT', ACCOUNT, heldAt('boughtMfo', 'creditor.account')),
  boughtBankName:     required('Bank of the account to credit', 'PURCHASE_BNK_NAME', text(45), namedAfter('boughtMfo', 'boughtAccount')),
  boughtMfo:          optional('MFO of the account to credit', 'PURCHASE_BNK_MFO', MFO, bankOf('boughtAccount', 'creditor.bank')),
  soldAmount:         optional('Amount sold', 'SALE_SUM', money(14, 4), { role: 'amount' }),
  soldCurrency:       required('Currency sold', 'SALE_CURRENCY', currency(), { role: 'currency' }),
  soldAccount:        required('Account to debit', 'SALE_ACCOUNT', ACCOUNT, heldAt('soldMfo', 'debtor.account')),
  soldBankName:       required('Bank of the account to debit', 'SALE_BNK_NAME', text(45), namedAfter('soldMfo', 'soldAccount')),
  soldMfo:            optional('MFO of the account to debit', 'SALE_BNK_MFO', MFO, bankOf('soldAccount', 'debtor.bank')),
  transitChoice:      required('Way of moving the amount', 'TRANSIT_KIND', text(70)),
  transitAccount:     required('Bank’s transit account', 'TRANSIT_ACCOUNT', ACCOUNT, heldAt('transitMfo', 'batch.transitAccount')),
  transitBankName:    required('Bank of the transit account', 'TRANSIT_BNK_NAME', text(45), namedAfter('transitMfo', 'transitAccount')),
  transitMfo:         optional('MFO of the transit account', 'TRANSIT_BNK_MFO', MFO, bankOf('transitAccount')),
  transitBankAddress: required('Address of the transit account’s bank', 'TRANSIT_BNK_ADDR', text(80)),
  feeAccount:         required('Account for the commission', 'COMMISSION_ACCOUNT', ACCOUNT, heldAt('feeMfo')),
  feeBankName:        required('Bank of the commission account', 'COMMISSION_BNK_NAME', text(45), namedAfter('feeMfo', 'feeAccount')),
  feeMfo:             optional('MFO of the commission account', 'COMMISSION_BNK_MFO', MFO, bankOf('feeAccount')),
  feeBankAddress:     required('Address of the commission account’s bank', 'COMMISSION_BNK_ADDR', text(80)),
  ...terms,
};

export const currencyConvert: Layout = {
  id: 'ua.ibank2.currency-convert',
  kind: 'fx',
  title: 'Currency conversion applications',
  assumptions: APPLICATION_ASSUMPTIONS,

  ...importFile({ contentTypes: { 'doc/ua_currency_convert': 'Currency conversion application' }, row }),
  rules: [
    ...mfoUnlessIban({ bankMfo: 'transitAccount', transitMfo: 'transitAccount', feeMfo: 'feeAccount' }),
    ...mfoUnlessIban({ boughtMfo: 'boughtAccount', soldMfo: 'soldAccount' }),
    oneOfTheSums,
  ],
  codecs: [numberAs('number'), executionDate],

  example(today) {
    const shared = {
      ...exampleApplicant(today),
      'debtor.bankAddress': EXAMPLE_BANK_ADDRESS,
      'batch.transitAccount': TRANSIT_ACCOUNT,
      transitChoice: 'перерахуємо самостійно',
      transitBankAddress: EXAMPLE_BANK_ADDRESS,
      feeAccount: CLIENT.account,
      feeBankAddress: EXAMPLE_BANK_ADDRESS,
    };
    const toEuros = { currency: 'USD', 'debtor.account': DOLLAR_ACCOUNT, 'exchange.currency': 'EUR', 'creditor.account': EURO_ACCOUNT };
    const toDollars = { currency: 'EUR', 'debtor.account': EURO_ACCOUNT, 'exchange.currency': 'USD', 'creditor.account': DOLLAR_ACCOUNT };
    return [
      { ...shared, ...toEuros, amount: '8600.00', message: 'Рахунок 5531 за сита' },
      { ...shared, ...toDollars, amount: '530.00', message: 'Контракт №8' },
    ];
  },
};
