import { optional, required } from '../../../../model/field';
import type { Layout } from '../../../../model/layout';
import { currency, identifier, text } from '../../../../rules/types';
import { CLIENT, DOLLAR_ACCOUNT, EURO_ACCOUNT, TRANSIT_ACCOUNT } from '../examples';
import {
  ACCOUNT,
  asTaxCode,
  bankOf,
  executionDate,
  heldAt,
  MFO,
  mfoUnlessIban,
  money,
  namedAfter,
  percentage,
  rate,
  numberAs,
} from '../fields';
import { importFile } from '../system';
import {
  anotherCurrency,
  applicant,
  APPLICATION_ASSUMPTIONS,
  AS_RATE_CHOICE,
  BOUGHT_AMOUNT,
  EXAMPLE_BANK_ADDRESS,
  exampleApplicant,
  terms,
} from './application';

// prettier-ignore
const row = {
  ...applicant,
  reason:          required('Grounds for the purchase', 'PURCHASE_REASON', text(255), { role: 'message' }),
  bankName:        required('Bank’s name', 'BNK_NAME', text(45), namedAfter('bankMfo', 'transitAccount')),
  bankMfo:         optional('Bank’s MFO', 'BNK_MFO', MFO),
  bankAddress:     required('Bank’s address', 'BNK_ADDR', text(80), { role: 'debtor.bankAddress' }),
  soldAmount:      required('Amount in hryvnias', 'SALE_SUM', money(12, 2), { role: 'amount' }),
  transitAccount:  required('Bank’s transit account', 'SALE_ACCOUNT', ACCOUNT, heldAt('transitMfo', 'batch.transitAccount')),
  transitBankName: required('Bank of the transit account', 'SALE_BNK_NAME', text(45), namedAfter('transitMfo', 'transitAccount')),
  transitMfo:      optional('MFO of the transit account', 'SALE_BNK_MFO', MFO, bankOf('transitAccount')),
  boughtAmount:    optional('Amount bought', 'PURCHASE_SUM', BOUGHT_AMOUNT, { role: 'exchange.amount' }),
  boughtCurrency:  required('Currency bought', 'PURCHASE_CURRENCY', currency(), { role: 'exchange.currency', rules: [anotherCurrency] }),
  rateChoice:      required('Choice of rate', 'PURCHASE_RATE_KIND', text(30), AS_RATE_CHOICE),
  rate:            optional('Rate', 'PURCHASE_RATE', rate(8, 4), { role: 'exchange.rate' }),
  boughtAccount:   required('Account to credit', 'PURCHASE_ACCOUNT', ACCOUNT, heldAt('boughtMfo', 'creditor.account')),
  boughtBankName:  required('Bank of the account to credit', 'PURCHASE_BNK_NAME', text(45), namedAfter('boughtMfo', 'boughtAccount')),
  boughtMfo:       optional('MFO of the account to credit', 'PURCHASE_BNK_MFO', MFO, bankOf('boughtAccount', 'creditor.bank')),
  hryvniaAccount:  required('Account for unspent hryvnias', 'RETURN_ACCOUNT', ACCOUNT, heldAt('hryvniaMfo', 'debtor.account')),
  hryvniaBankName: required('Bank of the hryvnia account', 'RETURN_BNK_NAME', text(45), namedAfter('hryvniaMfo', 'hryvniaAccount')),
  hryvniaMfo:      optional('MFO of the hryvnia account', 'RETURN_BNK_MFO', MFO, bankOf('hryvniaAccount', 'debtor.bank')),
  levyChoice:      required('Way of paying the pension levy', 'PENSOIN_TAX_KIND', text(80)),
  pensionNumber:   optional('Number at the Pension Fund', 'PENSOIN_CLN_NUMBER', identifier(11)),
  fundName:        optional('Pension Fund’s office', 'FUND_NAME', text(40)),
  fundTaxCode:     optional('Pension Fund’s tax code', 'FUND_EDRPOU', identifier(8), asTaxCode()),
  fundAccount:     optional('Pension Fund’s account', 'FUND_ACCOUNT', ACCOUNT, heldAt('fundMfo')),
  fundBankName:    optional('Pension Fund’s bank', 'FUND_BNK_NAME', text(45)),
  fundMfo:         optional('Pension Fund’s MFO', 'FUND_BNK_MFO', MFO, bankOf('fundAccount')),
  levy:            optional('Pension levy in per cent', 'PENSION_TAX', percentage(7)),
  ...terms,
};

export const currencyPurchase: Layout = {
  id: 'ua.ibank2.currency-purchase',
  kind: 'fx',
  title: 'Currency purchase applications',
  assumptions: APPLICATION_ASSUMPTIONS,

  ...importFile({ contentTypes: { 'doc/ua_currency_purchase': 'Currency purchase application' }, row }),
  rules: mfoUnlessIban({
    bankMfo: 'transitAccount',
    transitMfo: 'transitAccount',
    boughtMfo: 'boughtAccount',
    hryvniaMfo: 'hryvniaAccount',
  }),
  implies: { currency: 'UAH' },
  codecs: [numberAs('number'), executionDate],

  example(today) {
    const shared = {
      ...exampleApplicant(today),
      'debtor.account': CLIENT.account,
      'debtor.bankAddress': EXAMPLE_BANK_ADDRESS,
      'batch.transitAccount': TRANSIT_ACCOUNT,
      levyChoice: 'перерахуємо самостійно',
    };
    return [
      { ...shared, amount: '365000.00', 'exchange.currency': 'EUR', 'creditor.account': EURO_ACCOUNT, message: 'Рахунок 5531 за сита' },
      { ...shared, amount: '26100.00', 'exchange.currency': 'USD', 'creditor.account': DOLLAR_ACCOUNT, message: 'Контракт №8' },
    ];
  },
};
