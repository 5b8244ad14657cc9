import { defineRule } from '../../messages/define-rule';
import { optional, type Fields } from '../../model/field';
import type { RuleId } from '../../model/finding';
import { fileRule, groupRule, type RecordRule } from '../../model/rule';
import type { Layout } from '../../model/layout';
import { account, amount, count, identifier, text } from '../../rules/types';
import { xml } from '../../syntax/xml';
import { messageFields } from './initiation';
import { envelopeOf, ISO, offsetOf, SCHEMA_TYPES } from './message';
import { ELEMENT_OF, LABEL_OF, type Side } from './parties';
import { controlSum, isoDayOrTime } from './types';
import { statusOf } from './status-report';

const ELEMENTS = { file: ['CstmrPmtStsRpt', 'pain.002.001.02'], group: 'OrgnlPmtInfAndSts', row: 'TxInfAndSts' };
const ORIGINAL = 'OrgnlGrpInfAndSts';
const PAYMENT = 'OrgnlTxRef';
const AMOUNTS = [`${PAYMENT}/Amt/EqvtAmt/Amt`, `${PAYMENT}/IntrBkSttlmAmt`];

const anyAmount = amount({ separator: '.', decimals: 5, sign: 'zero-or-more', currencyOf: () => '' });

/** The bank's word on the whole file, on a group or on a payment. */
function statusFields(key: string, whose: string, parent: string, element: string): Fields {
  const [first, second] = [`${parent}StsRsnInf`, `${parent}StsRsnInf[2]`];
  const reason = (path: string): string[] => ['Rsn/Prtry', 'StsRsn/Cd', 'StsRsn/Prtry'].map((step) => `${path}/${step}`);
  // prettier-ignore
  return {
    [`${key}Status`]:  optional(`${whose} status`, parent + element, identifier(4)),
    [`${key}Reason`]:  optional(`${whose} reason`, `${first}/Rsn/Cd`, identifier(35), { at: reason(first) }),
    [`${key}Remark`]:  optional(`${whose} remark`, `${first}/AddtlInf`, text(), { at: [`${first}/AddtlStsRsnInf`] }),
    [`${key}Remark2`]: optional(`${whose} remark, line 2`, `${first}/AddtlInf[2]`, text()),
    [`${key}Remark3`]: optional(`${whose} remark, line 3`, `${first}/AddtlInf[3]`, text()),
    [`${key}Reason2`]: optional(`${whose} second reason`, `${second}/Rsn/Cd`, identifier(35), { at: reason(second) }),
    [`${key}Remark4`]: optional(`${whose} second remark`, `${second}/AddtlInf`, text()),
  };
}

function partyFields(side: Side): Fields {
  const party = `${PAYMENT}/${ELEMENT_OF[side]}`;
  // prettier-ignore
  return {
    [`${side}Name`]:    optional(`${LABEL_OF[side]} name`, `${party}/Nm`, text(), { role: `${side}.name`, at: [`${party}/Pty/Nm`] }),
    // A faulty account may be just what the bank reports, so it is not judged again.
    [`${side}Account`]: optional(`${LABEL_OF[side]} account`, `${party}Acct/Id/IBAN`, { ...account(), check: () => undefined }, { role: `${side}.account`, at: [`${party}Acct/Id/Othr/Id`] }),
  };
}

// prettier-ignore
const file = {
  messageId:         { ...messageFields.messageId, role: undefined },
  created:           messageFields.created,
  originalMessageId: optional('Batch’s message id', `${ORIGINAL}/OrgnlMsgId`, text(), { role: 'batch.id' }),
  originalMessage:   optional('Batch’s format', `${ORIGINAL}/OrgnlMsgNmId`, text()),
  originalCount:     optional('Batch’s number of payments', `${ORIGINAL}/OrgnlNbOfTxs`, count(15)),
  originalTotal:     optional('Batch’s control sum', `${ORIGINAL}/OrgnlCtrlSum`, controlSum()),
  ...statusFields('file', 'File’s', `${ORIGINAL}/`, 'GrpSts'),
};

// prettier-ignore
const group = {
  originalGroupId: optional('Group id', 'OrgnlPmtInfId', text()),
  ...statusFields('group', 'Group’s', '', 'PmtInfSts'),
};

// prettier-ignore
const row = {
  paymentGroupId: optional('Payment’s group id', 'OrgnlPmtInfId', text()),
  instructionId:  optional('Instruction id', 'OrgnlInstrId', text(), { role: 'number' }),
  endToEndId:     optional('End-to-end id', 'OrgnlEndToEndId', text(), { role: 'reference' }),
  ...statusFields('payment', 'Payment’s', '', 'TxSts'),
  amount:         optional('Amount', `${PAYMENT}/Amt/InstdAmt`, anyAmount, { role: 'amount', at: AMOUNTS }),
  currency:       optional('Currency', `${PAYMENT}/Amt/InstdAmt@Ccy`, identifier(3), { role: 'currency', at: AMOUNTS.map((path) => `${path}@Ccy`) }),
  date:           optional('Due date', `${PAYMENT}/ReqdExctnDt`, isoDayOrTime, { role: 'date', at: ['ReqdExctnDt/Dt', 'ReqdExctnDt/DtTm', 'ReqdColltnDt'].map((step) => `${PAYMENT}/${step}`) }),
  message:        optional('Message', `${PAYMENT}/RmtInf/Ustrd`, text(), { role: 'message' }),
  ...partyFields('debtor'),
  ...partyFields('creditor'),
};

/** Such a report may have no rows, and must not pass for good news. */
const rejectedWhole = (level: 'file' | 'group', ruleOn: typeof fileRule, id: RuleId): RecordRule =>
  ruleOn(id, 'warning', `${level}Status`, (record) => {
    const { outcome, code, reasons, remark } = statusOf(record, level);
    const [reason] = reasons;
    const why = { code: reason?.code ?? code, meaning: reason?.meaning ?? '', advice: reason?.advice ?? '', remark };
    return outcome === 'rejected' && { params: { ...why, id: record.value(level === 'file' ? 'originalMessageId' : 'originalGroupId') } };
  });

const FILE_REJECTED = defineRule('file-rejected', {
  title: 'The bank rejected the file',
  sentence: 'The bank rejected the whole file {{id}} ({{code}}). {{meaning}} {{advice}}{{remark}}',
  concern: 'form',
});

const GROUP_REJECTED = defineRule('group-rejected', {
  title: 'The bank rejected a group',
  sentence: 'The bank rejected the whole group {{id}} ({{code}}). {{meaning}} {{advice}}{{remark}}',
  concern: 'form',
});

export const pain002: Layout = {
  id: 'iso.pain002',
  kind: 'status',
  direction: 'download',
  bank: ISO,
  title: 'Payment status report (pain.002)',
  source: { document: 'ISO 20022 schemas pain.002.001.03 and pain.002.001.10' },
  assumptions: [
    'Any version is read, by the names of its elements, and is not held to a schema.',
    'Where a payee’s name nearly matches (RVMC), the remark is taken for the name that the payee’s bank has.',
  ],

  syntax: xml({
    encodings: ['utf-8'],
    encodingAssumed: true,
    elements: ELEMENTS,
    envelope: envelopeOf('pain.002.001.03'),
    schema: { types: SCHEMA_TYPES, type: 'CustomerPaymentStatusReportV03', ordersOnly: true },
  }),
  extension: '.xml',
  recognise: ({ text }) => (offsetOf(text, ...ELEMENTS.file) < 0 ? 0 : 0.9),

  records: { file, group, row },
  rules: [rejectedWhole('file', fileRule, FILE_REJECTED), rejectedWhole('group', groupRule, GROUP_REJECTED)],

  example(today) {
    // prettier-ignore
    const shared = {
      originalMessageId: 'BD-EXAMPLE', originalMessage: 'pain.001.001.03', fileStatus: 'PART',
      originalGroupId: 'BD-EXAMPLE-1', groupStatus: 'PART', currency: 'EUR', date: today,
    };
    return [
      { ...shared, endToEndId: 'RE-40218', amount: '2480.60', paymentStatus: 'ACCP' },
      { ...shared, endToEndId: 'HUUR-12', amount: '315.00', paymentStatus: 'RJCT', paymentReason: 'AC04', paymentRemark: 'Account closed' },
    ];
  },
};
