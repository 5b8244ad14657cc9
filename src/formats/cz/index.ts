import type { Layout } from '../../model/layout';
import { abo } from './abo/standard';
import { csasForeign } from './csas/foreign';
import { csobAbo } from './csob/abo';
import { csobXlsDomestic } from './csob/xls-domestic';
import { csobXlsForeign } from './csob/xls-foreign';
import { equaCamt052 } from './equa/camt052';
import { equaPain001 } from './equa/pain001';
import { fioXml } from './fio/xml';
import { gemini } from './gemini';
import { gpc } from './gpc/standard';
import { ppfAbo } from './ppf/abo';
import { ppfCsvDomestic } from './ppf/csv-domestic';
import { ppfCsvForeign } from './ppf/csv-foreign';
import { ppfCsvIntrabank } from './ppf/csv-intrabank';
import { ppfGeminiDebit } from './ppf/gemini-debit';
import { ppfGeminiDomestic } from './ppf/gemini-domestic';
import { ppfGeminiForeign } from './ppf/gemini-foreign';
import { ppfGeminiIntrabank } from './ppf/gemini-intrabank';
import { ppfGpc } from './ppf/gpc';
import { ppfHistoryCsv } from './ppf/history-csv';
import { ppfHistoryXml, ppfStatementXml } from './ppf/movements-xml';
import { ppfMt940 } from './ppf/mt940';
import { ppfSepa } from './ppf/sepa';
import { ppfStatementGemini } from './ppf/statement-gemini';
import { sberbankSepa } from './sberbank/sepa';
import { unicreditBeneficiariesDomestic, unicreditBeneficiariesForeign } from './unicredit/beneficiaries';
import { unicreditTemplatesDomestic, unicreditTemplatesForeign } from './unicredit/templates';

export const czechLayouts: readonly Layout[] = [
  abo,
  gpc,
  gemini,
  csasForeign,
  csobAbo,
  csobXlsDomestic,
  csobXlsForeign,
  fioXml,
  ppfAbo,
  ppfCsvDomestic,
  ppfCsvForeign,
  ppfCsvIntrabank,
  ppfGeminiDomestic,
  ppfGeminiDebit,
  ppfGeminiForeign,
  ppfGeminiIntrabank,
  ppfGpc,
  ppfHistoryCsv,
  ppfHistoryXml,
  ppfStatementGemini,
  ppfStatementXml,
  unicreditBeneficiariesDomestic,
  unicreditBeneficiariesForeign,
  unicreditTemplatesDomestic,
  unicreditTemplatesForeign,
  ppfSepa,
  ppfMt940,
  equaPain001,
  equaCamt052,
  sberbankSepa,
];
