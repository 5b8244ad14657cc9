import { numbered, numberedKeys, optional, required, type Fields } from '../../model/field';
import type { RoleCodec } from '../../model/layout';
import { negate, type Amount } from '../../model/money';
import type { Party, Payment } from '../../model/payment';
import type { Row } from '../../model/row';
import { linesThatRunOn, runTogether } from '../../rules/entries';
import { amount, code, identifier, isBic, text } from '../../rules/types';
import { DETAIL, inDetail, isSum } from './camt-details';
import { ELEMENT_OF, LABEL_OF, nth, SIDES, type Side } from './parties';
import { splitSymbols, SYMBOL_REFERENCE, SYMBOL_ROLES, symbolFrom, symbolOf } from './symbols';
import { isoDayOrTime, isYes, NOT_PROVIDED, yesOrNo } from './types';

const MESSAGE_KEYS = numberedKeys('message', 6);
const MESSAGE_LENGTH = 140;
const STRUCTURED_KEYS = numberedKeys('creditorReference', 3);

export const unsignedAmount = amount({ separator: '.', decimals: 5, sign: 'zero-or-more' });
export const direction = code({ CRDT: 'Credit', DBIT: 'Debit' });

/** The indicator gives the sign, in a reversal too. */
export function signed(value: Amount, indicator: string): Amount | undefined {
  if (indicator === 'DBIT') return value.startsWith('-') ? value : negate(value);
  return indicator === 'CRDT' ? value : undefined;
}

export const unsigned = (value: Amount | undefined): [Amount | undefined, string] =>
  value?.startsWith('-') ? [value.slice(1), 'DBIT'] : [value, 'CRDT'];

/** An account and its bank as a bank reports them: they are facts, and are not judged. */
// prettier-ignore
export const accountFields = (key: string, whose: string, account: string, bank: string): Fields => ({
  [`${key}Iban`]:   optional(`${whose} IBAN`, `${account}/Id/IBAN`, identifier(34)),
  [`${key}Number`]: optional(`${whose} account number`, `${account}/Id/Othr/Id`, identifier(34)),
  [`${key}Bic`]:    optional(`${whose} BIC`, `${bank}/FinInstnId/BIC`, identifier(11), { at: [`${bank}/FinInstnId/BICFI`] }),
  [`${key}Bank`]:   optional(`${whose} bank code`, `${bank}/FinInstnId/ClrSysMmbId/MmbId`, identifier(35), { at: [`${bank}/FinInstnId/Othr/Id`] }),
});

const accountIn = (row: Row, key: string): string => row.value(`${key}Iban`) || row.value(`${key}Number`);

/** German banks put their VAT number where Czech ones put their code. */
export const readAccount = (row: Row, key: string, party: Party): Payment => ({
  [`${party}.account`]: accountIn(row, key),
  [`${party}.bic`]: row.value(`${key}Bic`),
  [`${party}.bank`]: /^\d+$/.exec(row.value(`${key}Bank`))?.[0],
});

export function writeAccount(payment: Payment, key: string, party: Party): Record<string, string | undefined> {
  const [iban = '', bic = ''] = [payment[`${party}.iban`], payment[`${party}.bic`]];
  const account = /^[A-Z]{2}\d\d[A-Z\d]+$/.test(iban)
    ? { [`${key}Iban`]: iban }
    : { [`${key}Number`]: payment[`${party}.account`], [`${key}Bank`]: payment[`${party}.bank`] };
  return { ...account, [`${key}Bic`]: isBic(bic) ? bic : undefined };
}

function partyFields(side: Side): Fields {
  const party = `${DETAIL}/RltdPties/${ELEMENT_OF[side]}`;
  return {
    [`${side}Name`]: optional(`${LABEL_OF[side]} name`, `${party}/Nm`, text(140), { at: [`${party}/Pty/Nm`, `${party}Acct/Nm`] }),
    ...accountFields(side, LABEL_OF[side], `${party}Acct`, `${DETAIL}/RltdAgts/${ELEMENT_OF[side]}Agt`),
  };
}

// prettier-ignore
export const entryFields: Fields = {
  bookingDate:     optional('Booking date', 'BookgDt/Dt', isoDayOrTime, { role: 'date', at: ['BookgDt/DtTm'] }),
  valueDate:       optional('Value date', 'ValDt/Dt', isoDayOrTime, { role: 'valueDate', at: ['ValDt/DtTm'] }),
  amount:          required('Amount', 'Amt', unsignedAmount),
  currency:        required('Currency', 'Amt@Ccy', identifier(3), { role: 'currency' }),
  direction:       required('Credit or debit', 'CdtDbtInd', direction),
  reversal:        optional('Reversal', 'RvslInd', yesOrNo),
  status:          optional('Status', 'Sts', identifier(35), { at: ['Sts/Cd', 'Sts/Prtry'], initial: 'BOOK' }),
  ...partyFields('debtor'),
  ...partyFields('creditor'),
  ...numbered('message', MESSAGE_KEYS.length, (line) => optional(`Message ${line}`, nth(`${DETAIL}/RmtInf/Ustrd`, line), text(MESSAGE_LENGTH))),
  ...numbered('creditorReference', STRUCTURED_KEYS.length, (line) => optional(`Payee’s reference ${line}`, `${nth(`${DETAIL}/RmtInf/Strd`, line)}/CdtrRefInf/Ref`, text(35))),
  endToEndId:      optional('End-to-end id', `${DETAIL}/Refs/EndToEndId`, text(35)),
  instructionId:   optional('Instruction id', `${DETAIL}/Refs/InstrId`, text(35)),
  groupId:         optional('Group id', `${DETAIL}/Refs/PmtInfId`, text(35), { at: ['NtryDtls/Btch/PmtInfId'] }),
  batchId:         optional('Batch’s message id', `${DETAIL}/Refs/MsgId`, text(35), { at: ['NtryDtls/Btch/MsgId'] }),
  mandateId:       optional('Mandate id', `${DETAIL}/Refs/MndtId`, text(35)),
  bankReference:   optional('Bank’s reference', 'AcctSvcrRef', text(35), { role: 'number', at: [`${DETAIL}/Refs/AcctSvcrRef`] }),
  entryReference:  optional('Entry’s reference', 'NtryRef', text(35)),
  details:         optional('Details', `${DETAIL}/AddtlTxInf`, text(500)),
  note:            optional('Bank’s note', 'AddtlNtryInf', text(500), { role: 'note', at: ['NtryDtls/AddtlNtryInf'] }),
  domain:          optional('Kind of business', 'BkTxCd/Domn/Cd', identifier(4)),
  family:          optional('Kind of entry', 'BkTxCd/Domn/Fmly/Cd', identifier(4)),
  subfamily:       optional('Kind of entry, in detail', 'BkTxCd/Domn/Fmly/SubFmlyCd', identifier(4)),
  ownCode:         optional('Bank’s code for the entry', 'BkTxCd/Prtry/Cd', text(35), { initial: NOT_PROVIDED }),
  paymentCount:    optional('Payments in the entry', 'NtryDtls/Btch/NbOfTxs', identifier(15)),
  // These only show that the entry is a sum. They are no whole second payment, so a new file does not get them.
  secondAmount:    optional('Second payment’s amount', `${DETAIL}[2]/AmtDtls/TxAmt/Amt`, text(), { technical: true }),
  secondReference: optional('Second payment’s reference', `${DETAIL}[2]/Refs/EndToEndId`, text(), { technical: true }),
  secondName:      optional('Second payment’s party', `${DETAIL}[2]/RltdPties/Cdtr/Nm`, text(), { technical: true }),
};

export const amountCodec: RoleCodec = {
  roles: ['amount'],
  keys: ['amount', 'direction'],
  read: (row) => ({ amount: signed(row.value('amount'), row.value('direction')) }),
  write(payment) {
    const [amount, direction] = unsigned(payment.amount);
    return { amount, direction };
  },
};

/** A returned payment keeps the parties that it had, so the other party is then on the side that the sign does not point to. */
function otherSide(row: Row): Side {
  const [usual, opposite] = row.value('direction') === 'DBIT' ? (['creditor', 'debtor'] as const) : (['debtor', 'creditor'] as const);
  const own = accountIn(row, 'own');
  const isOwn = (side: Side): boolean => own !== '' && accountIn(row, side) === own;
  const isKnown = (side: Side): boolean => accountIn(row, side) !== '' || row.has(`${side}Name`);
  const isUndone = isYes(row.value('reversal')) || row.has(inDetail('RtrInf/Rsn/Cd'));
  const isTurned = isOwn(usual) || (isUndone && accountIn(row, usual) === '' && (!isKnown(usual) || accountIn(row, opposite) !== ''));
  return isTurned && isKnown(opposite) && !isOwn(opposite) ? opposite : usual;
}

export const counterpartyCodec: RoleCodec = {
  roles: ['counterparty.name', 'counterparty.account', 'counterparty.bic', 'counterparty.bank'],
  keys: SIDES.flatMap((side) => Object.keys(partyFields(side))),
  read(row) {
    const side = otherSide(row);
    return isSum(row) ? {} : { ...readAccount(row, side, 'counterparty'), 'counterparty.name': row.value(`${side}Name`) };
  },
  write(payment) {
    const side = payment.amount?.startsWith('-') ? 'creditor' : 'debtor';
    return { ...writeAccount(payment, side, 'counterparty'), [`${side}Name`]: payment['counterparty.name']?.replaceAll('\n', ' ') };
  },
};

/** Where the Czech banks put each symbol, with its letters in front. Some use structured references instead, as `VS:123`. */
const SYMBOL_KEYS = [
  ['VS', 'endToEndId'],
  ['SS', 'groupId'],
  ['KS', 'instructionId'],
] as const;
const ONE_SYMBOL = /^([VSK]S):?(\d{1,10})$/;

function symbolsIn(row: Row): Payment {
  const symbols: Payment = splitSymbols(row.value('endToEndId')).symbols;
  for (const [label, ownKey] of SYMBOL_KEYS) {
    for (const key of [ownKey, ...STRUCTURED_KEYS]) {
      const [, found, digits = ''] = ONE_SYMBOL.exec(row.value(key)) ?? [];
      if (found === label) Object.assign(symbols, symbolFrom(label, digits));
    }
  }
  return symbols;
}

const isReference = (id: string): boolean =>
  id !== '' && id !== NOT_PROVIDED && !SYMBOL_REFERENCE.test(id) && !/^(VS:?|[SK]S:)\d+$/.test(id);

/** What an entry may say of itself where it has no message, the most telling first. */
const OTHER_TEXTS = [inDetail('RmtInf/Strd/AddtlRmtInf'), 'details', 'note', inDetail('RtrInf/AddtlInf')];

/** The lines beyond those that have fields are among the extra keys. */
function messageIn(row: Row): string {
  const lines = MESSAGE_KEYS.map((key) => row.value(key));
  while (lines.at(-1)) lines.push(row.value(inDetail(nth('RmtInf/Ustrd', lines.length + 1))));
  return runTogether(lines.filter(Boolean), (line) => line.length === MESSAGE_LENGTH);
}

export const referenceCodec: RoleCodec = {
  roles: ['message', 'reference', 'mandate.id', 'entry.remark', ...SYMBOL_ROLES],
  keys: [...MESSAGE_KEYS, ...SYMBOL_KEYS.map(([, key]) => key), ...STRUCTURED_KEYS, 'mandateId', 'details'],
  read(row) {
    if (isSum(row)) return { message: row.value('note') };
    const { symbols, rest } = splitSymbols(messageIn(row));
    const reference = ['endToEndId', ...STRUCTURED_KEYS].map((key) => row.value(key)).find(isReference);
    return {
      ...symbols,
      ...symbolsIn(row),
      reference,
      'mandate.id': row.value('mandateId'),
      'entry.remark': row.value('details'),
      message: rest || OTHER_TEXTS.map((key) => row.value(key)).find(Boolean),
    };
  },
  write(payment) {
    const lines = linesThatRunOn(payment.message?.replaceAll('\n', ' ') ?? '', MESSAGE_LENGTH, MESSAGE_KEYS.length);
    const [variable, specific, constant] = SYMBOL_KEYS.map(([label]) => symbolOf(payment, label));
    return {
      ...Object.fromEntries(MESSAGE_KEYS.map((key, index) => [key, lines[index]])),
      endToEndId: payment.reference ?? (variable && `VS${variable}`),
      creditorReference1: payment.reference && variable && `VS:${variable}`,
      mandateId: payment['mandate.id'],
      details: payment['entry.remark'],
      groupId: specific && `SS${specific}`,
      instructionId: constant && `KS${constant}`,
    };
  },
};
