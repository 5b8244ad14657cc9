// Statements as banks write them, for the account that `pain001` pays from.
import type { Day } from '../model/day';
import { PAYER_IBAN, type SepaPayment } from './files';

export type Booked = Partial<SepaPayment & Record<'message' | 'group' | 'reason', string>>;

export interface CamtEntry extends Booked {
  /** Signed, as is that of each of its `details`. */
  amount: string;
  day: Day;
  status?: string;
  reversal?: boolean;
  bankReference?: string;
  note?: string;
  /** What a batch booking says of itself. */
  batch?: { id?: string; count?: number };
  details?: readonly Booked[];
}

const element = (path: string, content: string | number | undefined): string =>
  content === undefined || content === ''
    ? ''
    : path.split('/').reduceRight((inner, name) => `<${name}>${inner}</${name}>`, String(content));
const money = (amount: string): string => `<Amt Ccy="EUR">${amount.replace('-', '')}</Amt>`;

function detail({ amount, id, group, name, iban, message, reason }: Booked, side: string): string {
  const content = [
    element('Refs', element('PmtInfId', group) + element('EndToEndId', id)),
    element('AmtDtls/TxAmt', amount && money(amount)),
    element('RltdPties', element(`${side}/Nm`, name) + element(`${side}Acct/Id/IBAN`, iban)),
    element('RmtInf/Ustrd', message),
    element('RtrInf/Rsn/Cd', reason),
  ];
  return element('TxDtls', content.join(''));
}

function entry({ amount, day, status = 'BOOK', reversal, bankReference, note, batch, details, ...own }: CamtEntry): string {
  const isDebit = amount.startsWith('-');
  // A return keeps the parties of what it returns.
  const side = isDebit === Boolean(reversal ?? own.reason) ? 'Dbtr' : 'Cdtr';
  const content = [
    money(amount),
    element('CdtDbtInd', isDebit ? 'DBIT' : 'CRDT'),
    element('RvslInd', reversal ? 'true' : ''),
    element('Sts', status),
    element('BookgDt/Dt', day),
    element('AcctSvcrRef', bankReference),
    element('BkTxCd/Prtry/Cd', 'NTRF'),
    element(
      'NtryDtls',
      element('Btch', element('PmtInfId', batch?.id) + element('NbOfTxs', batch?.count)) +
        (details ?? [own]).map((one) => detail(one, side)).join(''),
    ),
    element('AddtlNtryInf', note),
  ];
  return `${element('Ntry', content.join(''))}\n`;
}

/** A camt.052, which needs no balances. */
export function camtReport(entries: readonly CamtEntry[], account = PAYER_IBAN): string {
  const created = element('CreDtTm', '2026-12-01T06:00:00');
  const report = `${element('Id', 'R1')}${created}${element('Acct/Id/IBAN', account)}\n${entries.map(entry).join('')}`;
  const message = element('BkToCstmrAcctRpt', element('GrpHdr', element('MsgId', 'R1') + created) + element('Rpt', report));
  return `<?xml version="1.0" encoding="UTF-8"?>\n<Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.052.001.02">${message}</Document>\n`;
}
