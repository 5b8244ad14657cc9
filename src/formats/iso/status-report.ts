import { advice, reasons, type Advice } from '../../messages/en/status-reasons';
import type { Amount } from '../../model/money';
import type { Role } from '../../model/payment';
import { extraKey, type Level } from '../../model/record';
import type { Row } from '../../model/row';
import { lazy } from '../../speed/lazy';

/** `partial` and `checked` leave the verdict to the levels below; the last three are the results of verifying a payee's name. */
export type StatusMeaning = 'accepted' | 'pending' | 'rejected' | 'partial' | 'checked' | 'name-close' | 'name-differs' | 'name-unchecked';

const codesMeaning = (outcome: StatusMeaning, codes: string): [string, StatusMeaning][] => codes.split(' ').map((code) => [code, outcome]);

const MEANINGS_OF_STATUS = new Map([
  ...codesMeaning('accepted', 'ACCC ACCP ACFC ACIS ACPD ACSC ACSP ACWC ACWP'),
  // ACTC is a receipt for a well-formed file, and says nothing of its payments.
  ...codesMeaning('pending', 'ACTC BLCK PATC PDNG PRES RCVD'),
  ...codesMeaning('rejected', 'CANC RJCT'),
  ...codesMeaning('partial', 'PART'),
  ...codesMeaning('checked', 'RCVC RVCM'),
  ...codesMeaning('name-close', 'RVMC'),
  ...codesMeaning('name-differs', 'RVNM'),
  ...codesMeaning('name-unchecked', 'RVNA'),
]);

/** The role that is likeliest to be at fault. A reason that names no side is laid at the other party's, whose details the client typed. */
const AT_FAULT: Readonly<Partial<Record<Role, string>>> = {
  'counterparty.account': 'AC01 AC04 AC06 AC09 AC12 AC15 AC16 AG01 AG03 BE06 BE23 MD07 NOCM',
  'debtor.account': 'AC02 AC05 AC10 AC13 AG07 DS0H RR01',
  'creditor.account': 'AC03 AC07 AC11 AC14',
  'counterparty.bic': 'AG04 AGNT ED01 RC01 RC02 RC05',
  'debtor.bic': 'AG05 DNOR RC03 RC06',
  'creditor.bic': 'AG06 AG11 CNOR RC04 RC07',
  'counterparty.bank': 'AC08 RC08',
  'debtor.bank': 'RC09',
  'creditor.bank': 'RC10',
  'counterparty.name': 'BE01 BE20 BE21',
  'debtor.name': 'BE08 RR02',
  'creditor.name': 'BE22 RR03 UCRD',
  'debtor.address': 'BE07',
  'creditor.address': 'BE04',
  'counterparty.country': 'BE09 BE12',
  'debtor.country': 'BE10 BE13',
  'creditor.country': 'BE11 BE14',
  'counterparty.taxId': 'BE15 RR06 RR12',
  'debtor.taxId': 'BE16',
  'creditor.taxId': 'BE17',
  amount: 'AM01 AM02 AM04 AM06 AM07 AM09 AM12 AM13 AM14 AM15 AM21 AM22 AM23 CH20 SL14 SL16',
  currency: 'AM03 AM11 CURR',
  date: 'CH03 CH04 CH19 DT01 DT03 DT04 DT05 DT06 EDNA TM01',
  charges: 'BE19',
  purpose: 'FF07',
  message: 'CERI CH15 ERIN NERI RR07 RR08 RR09',
  reference: 'DU04 FF08 RF01',
  number: 'DU05',
  'batch.id': 'DU01',
  'mandate.id': 'CH09 CH10 MD01 MD02',
  'mandate.creditorId': 'BE05 CH11 CH12 RC12',
  'mandate.scheme': 'CH22',
};

const byCode = <Item>(entries: readonly (readonly [codes: string, item: Item])[]): Map<string, Item> =>
  new Map(entries.flatMap(([codes, item]) => codes.split(' ').map((code) => [code, item] as const)));

const roles = lazy(() => byCode(Object.entries(AT_FAULT).map(([role, codes]) => [codes, role as Role])));
const texts = lazy(() => byCode<readonly [string, Advice]>(Object.entries(reasons)));

export interface Reason {
  code: string;
  /** Both are absent for a bank's own code. */
  meaning?: string;
  advice?: string;
  role?: Role;
}

export function reasonFor(code: string): Reason {
  const [meaning, remedy] = texts().get(code) ?? [];
  return { code, meaning, advice: remedy && advice[remedy], role: roles().get(code) };
}

/** The reasons for which a transfer to the same account would fail again. */
export const reasonsOfPayeesAccount = lazy(() =>
  `${AT_FAULT['counterparty.account']} ${AT_FAULT['creditor.account']}`.split(' ').map(reasonFor),
);

export interface Status {
  /** Empty, with no outcome, where the report says nothing at this level. */
  code: string;
  outcome?: StatusMeaning;
  reasons: Reason[];
  /** The bank's own words. */
  remark: string;
}

export interface PaymentStatus extends Status {
  groupId: string;
  instructionId: string;
  endToEndId: string;
  amount: Amount | '';
  currency: string;
  /** Where the report repeats them. */
  accounts: { debtor: string; creditor: string };
  /** The payee's name as their bank has it, where ours came close. */
  bankSpelling?: string;
}

/** How many payments a level says have each outcome. */
export type Counts = readonly { outcome?: StatusMeaning; count: number }[];

export interface StatusReport extends Status {
  messageId: string;
  created: string;
  counts: Counts;
  count: string;
  total: Amount | '';
  groups: (Status & { groupId: string; counts: Counts; payments: PaymentStatus[] })[];
}

const remarksOf = (record: Row, key: string): string[] =>
  ['', '2', '3', '4'].map((line) => record.value(`${key}Remark${line}`)).filter(Boolean);

export function statusOf(record: Row, key: 'file' | 'group' | 'payment'): Status {
  const code = record.value(`${key}Status`);
  const codes = [record.value(`${key}Reason`), record.value(`${key}Reason2`)].filter(Boolean);
  return { code, outcome: MEANINGS_OF_STATUS.get(code), reasons: codes.map(reasonFor), remark: remarksOf(record, key).join(' ') };
}

/** These elements repeat, so they are no fields. */
function countsOf(record: Row, level: Level, path: string): Counts {
  const counts: Counts[number][] = [];
  for (let place = 1; ; place++) {
    const at = (name: string): string =>
      record.text(extraKey(level, `${path}NbOfTxsPerSts${place > 1 ? `[${place}]` : ''}/${name}`)).trim();
    if (!/^\d+$/.test(at('DtldNbOfTxs'))) return counts;
    counts.push({ outcome: MEANINGS_OF_STATUS.get(at('DtldSts')), count: Number(at('DtldNbOfTxs')) });
  }
}

const REMARK_LENGTH = 105;

/** A name that outgrows one line is cut anywhere, and some banks start each line with an apostrophe to keep its spaces. */
const nameIn = (lines: readonly string[]): string =>
  lines
    .map((line) => line.replace(/^'/, '') + (line.length < REMARK_LENGTH ? ' ' : ''))
    .join('')
    .trim();

function paymentStatusOf(row: Row): PaymentStatus {
  const status = statusOf(row, 'payment');
  return {
    ...status,
    groupId: row.value('originalGroupId') || row.value('paymentGroupId'),
    instructionId: row.value('instructionId'),
    endToEndId: row.value('endToEndId'),
    amount: row.value('amount'),
    currency: row.value('currency'),
    accounts: { debtor: row.value('debtorAccount'), creditor: row.value('creditorAccount') },
    bankSpelling: (status.outcome === 'name-close' && nameIn(remarksOf(row, 'payment'))) || undefined,
  };
}

/** What a pain.002 says of a batch, level by level. The ids and figures are the batch's. */
export const statusReportOf = (file: Row): StatusReport => ({
  ...statusOf(file, 'file'),
  messageId: file.value('originalMessageId'),
  created: file.text('created'),
  counts: countsOf(file, 'file', 'OrgnlGrpInfAndSts/'),
  count: file.value('originalCount'),
  total: file.value('originalTotal'),
  groups: file
    .within('group')
    .map((group) => ({
      ...statusOf(group, 'group'),
      groupId: group.value('originalGroupId'),
      counts: countsOf(group, 'group', ''),
      payments: group.within('row').map(paymentStatusOf),
    })),
});
