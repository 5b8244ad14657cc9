import { addDays } from '../../../model/day';
import type { FieldSpec } from '../../../model/field';
import { recordsOf, type RoleCodec } from '../../../model/layout';
import type { Sample } from '../../../model/syntax';
import { BALANCES_DISAGREE } from '../../../rules/balances';
import { parseCzechAccount, spellCzechAccount } from '../../../rules/czech-accounts';
import type { SchemaTypes } from '../../../syntax/xml';
import { derive } from '../../derive';
import { camt, numberCodec, ownAccountCodec, REPORT, statementSyntax } from '../../iso/camt';
import { balanceFields } from '../../iso/camt-balances';
import { DETAIL, inDetail } from '../../iso/camt-details';
import { amountCodec, counterpartyCodec, entryFields, referenceCodec } from '../../iso/camt-entries';
import { entryReader, reversalCodec, statusCodec } from '../../iso/camt-states';
import { envelopeOf, offsetOf, SCHEMA_TYPES, textWithin } from '../../iso/message';
import { EQUA, EQUA_BANK } from './bank';

const ELEMENTS = { file: 'BkToCstmrAcctRpt', group: 'Rpt', row: 'Ntry' };

const [REFERENCES, ...OTHER_DETAILS] = SCHEMA_TYPES.EntryTransaction2?.sequence ?? [];

/** A report's elements stand in the order of a statement's. Its banks and an entry's details are as in the later versions. */
// prettier-ignore
const TYPES: SchemaTypes = {
  ...SCHEMA_TYPES,
  Report: { sequence: [['GrpHdr', 'GroupHeader42', 1, 1], ['Rpt', 'AccountStatement2', 1, 0]] },
  FinancialInstitutionIdentification7: SCHEMA_TYPES.FinancialInstitutionIdentification18 ?? {},
  EntryTransaction2: { sequence: REFERENCES && [REFERENCES, ['Amt', 'ActiveOrHistoricCurrencyAndAmount', 1, 1], ['CdtDbtInd', 'CreditDebitCode', 1, 1], ...OTHER_DETAILS] },
};

/** The bank's element for a field. The standard's is read too. */
function movedTo(key: string, name: string): Pick<FieldSpec, 'name' | 'at'> {
  const { row, group } = recordsOf(camt);
  const standard = row[key] ?? group?.[key];
  return { name, at: [standard?.name ?? name, ...(typeof standard?.at === 'object' ? standard.at : [])] };
}

// prettier-ignore
const MOVED = {
  debtorName:    movedTo('debtorName', `${DETAIL}/RltdPties/DbtrAcct/Nm`),
  debtorBic:     movedTo('debtorBic', `${DETAIL}/RltdAgts/DbtrAgt/FinInstnId/BICFI`),
  debtorBank:    movedTo('debtorBank', `${DETAIL}/RltdAgts/DbtrAgt/FinInstnId/Othr/Id`),
  creditorName:  movedTo('creditorName', `${DETAIL}/RltdPties/CdtrAcct/Nm`),
  creditorBic:   movedTo('creditorBic', `${DETAIL}/RltdAgts/CdtrAgt/FinInstnId/BICFI`),
  creditorBank:  movedTo('creditorBank', `${DETAIL}/RltdAgts/CdtrAgt/FinInstnId/Othr/Id`),
  bankReference: movedTo('bankReference', `${DETAIL}/Refs/AcctSvcrRef`),
};

/** A Czech account is sixteen digits beside its bank's code: six of prefix and ten of number. Another country's stays as it is. */
const inSixteenDigits = (codec: RoleCodec, party: 'client' | 'counterparty', keys: readonly string[]): RoleCodec => ({
  ...codec,
  read(row) {
    const payment = codec.read(row);
    const [account = '', bank = party === 'client' ? EQUA_BANK.code : ''] = [payment[`${party}.account`], payment[`${party}.bank`]];
    const czech = account.length === 16 && bank.length === 4 ? parseCzechAccount(account) : undefined;
    return czech ? { ...payment, [`${party}.account`]: spellCzechAccount(czech) } : payment;
  },
  write(payment) {
    const written = codec.write(payment);
    const key = keys.find((candidate) => written[candidate]);
    const czech = key && payment[`${party}.bankCountry`] === 'CZ' ? parseCzechAccount(written[key] ?? '') : undefined;
    return key && czech ? { ...written, [key]: czech.prefix.padStart(6, '0') + czech.number.padStart(10, '0') } : written;
  },
});

/** An entry's details repeat its amount. The copies are no fields, since stored drafts have them under their extra keys. */
const repeatedAmount: RoleCodec = {
  ...amountCodec,
  write(payment) {
    const { amount, direction } = amountCodec.write(payment);
    const copies = { [inDetail('Amt')]: amount, [inDetail('Amt@Ccy')]: payment.currency, [inDetail('CdtDbtInd')]: direction };
    return { amount, direction, ...(amount && copies) };
  },
};

function recognise({ text }: Sample): number {
  const servicer = ['BICFI', 'BIC', 'Id'].map((name) => textWithin(text, 'Svcr', name).slice(0, 8));
  const isEqua = servicer.includes(EQUA_BANK.bic) || servicer.includes(EQUA_BANK.code) || /^equa/i.test(textWithin(text, 'BkTxCd', 'Issr'));
  return isEqua && offsetOf(text, ELEMENTS.file) >= 0 ? 0.9 : 0;
}

export const equaCamt052 = derive(camt, {
  ...EQUA,
  id: 'cz.equa.camt052',
  title: 'Account report (camt.052)',
  assumptions: ['The document names no version of the message, so any is read.'],

  syntax: statementSyntax({
    elements: ELEMENTS,
    envelope: envelopeOf('camt.052.001.04'),
    schema: { types: TYPES, type: 'Report', ordersOnly: true },
  }),
  recognise,

  // prettier-ignore
  fields: {
    ...Object.fromEntries(Object.keys(balanceFields).map((key) => [key, null])),
    kind:          null,
    ownBic:        { ...movedTo('ownBic', 'Acct/Svcr/FinInstnId/BICFI'), initial: EQUA_BANK.bic },
    ownBank:       { ...movedTo('ownBank', 'Acct/Svcr/FinInstnId/Othr/Id'), initial: EQUA_BANK.code },
    ...MOVED,
  },
  without: [BALANCES_DISAGREE],
  variants: { report: REPORT },
  implies: { 'client.bank': EQUA_BANK.code },
  codecs: [
    inSixteenDigits(ownAccountCodec, 'client', ['ownNumber']),
    repeatedAmount,
    inSixteenDigits(counterpartyCodec, 'counterparty', ['debtorNumber', 'creditorNumber']),
    referenceCodec,
    statusCodec,
    reversalCodec,
    numberCodec,
  ],
  entries: entryReader({ ...entryFields, ...MOVED }),

  example(today) {
    const day = addDays(today, -1);
    const shared = { ownNumber: '0000001029384751', currency: 'CZK', date: day, valueDate: day };
    // prettier-ignore
    return [
      { ...shared, amount: '-2360.00', creditorName: 'Železářství Kříž', creditorNumber: '0000003208107740', creditorBank: '0100', 'symbol.variable': '20260417', 'symbol.constant': '0308', message: 'Faktura 417' },
      { ...shared, amount: '7400.00', debtorName: 'Růžena Šťastná', debtorNumber: '0000199807964469', debtorBank: '0800', message: 'Návrh zahrady' },
    ];
  },
});
