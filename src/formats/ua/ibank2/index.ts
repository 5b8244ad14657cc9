import type { Layout } from '../../../model/layout';
import { bankRates } from './directories/bank-rates';
import { beneficiaries } from './directories/beneficiaries';
import { recipients } from './directories/recipients';
import { currencyConvert } from './exchange/currency-convert';
import { currencyPurchase } from './exchange/currency-purchase';
import { currencySale } from './exchange/currency-sale';
import { ibisPayments } from './ibis/payments';
import { ibisStatement } from './ibis/statement';
import { currencyPayment } from './payments/currency-payment';
import { factoring } from './payments/factoring';
import { payment } from './payments/payment';
import { paymentRequest } from './payments/payment-request';
import { balancesCsv } from './reports/balances-csv';
import { employeesCsv } from './reports/employees-csv';
import { privateStatementCsv } from './reports/private-statement-csv';
import { profixDbf } from './reports/profix-dbf';
import { ratesCsv } from './reports/rates-csv';
import { statementCsv } from './reports/statement-csv';
import { turnoverCsv } from './reports/turnover-csv';
import { turnoverGroupCsv } from './reports/turnover-group-csv';
import { assignCard } from './staff/assign-card';
import { cardProlongation } from './staff/card-prolongation';
import { fireStaff } from './staff/fire-staff';
import { payrollList } from './staff/pay-sheet';

export const ibank2Layouts: readonly Layout[] = [
  payment,
  currencyPayment,
  factoring,
  paymentRequest,
  assignCard,
  cardProlongation,
  fireStaff,
  payrollList,
  currencyConvert,
  currencyPurchase,
  currencySale,
  bankRates,
  beneficiaries,
  recipients,
  ibisPayments,
  ibisStatement,
  balancesCsv,
  employeesCsv,
  privateStatementCsv,
  profixDbf,
  ratesCsv,
  statementCsv,
  turnoverCsv,
  turnoverGroupCsv,
];
