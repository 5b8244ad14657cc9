import type { Layout } from '../../../model/layout';
import { ifobsAccountsCsv } from './accounts-csv';
import { ifobsAccountsDbf } from './accounts-dbf';
import { ifobsAccrualsDbf } from './accruals-dbf';
import { ifobsAccrualsTxt } from './accruals-txt';
import { ifobsAccrualsXls } from './accruals-xls';
import { ifobsDismissedXml } from './dismissed-xml';
import { ifobsEmployeesCsv } from './employees-csv';
import { ifobsEmployeesDbf } from './employees-dbf';
import { ifobsEmployeesHtml } from './employees-html';
import { ifobsEmployeesTxt } from './employees-txt';
import { ifobsEmployeesXls } from './employees-xls';
import { ifobsEmployeesXml } from './employees-xml';
import { ifobsPayrollCsv } from './payroll-csv';
import { ifobsPayrollDbf } from './payroll-dbf';
import { ifobsPayrollXls } from './payroll-xls';
import { ifobsPayrollXml } from './payroll-xml';
import { ifobsPayslips } from './payslips';

export const ifobsLayouts: readonly Layout[] = [
  ifobsPayrollDbf,
  ifobsPayrollXls,
  ifobsPayrollXml,
  ifobsPayrollCsv,
  ifobsAccrualsDbf,
  ifobsAccrualsTxt,
  ifobsAccrualsXls,
  ifobsEmployeesCsv,
  ifobsEmployeesDbf,
  ifobsEmployeesXls,
  ifobsEmployeesXml,
  ifobsPayslips,
  ifobsEmployeesHtml,
  ifobsEmployeesTxt,
  ifobsDismissedXml,
  ifobsAccountsCsv,
  ifobsAccountsDbf,
];
