import { numbered, numberedKeys, optional, required, type Fields } from '../../../model/field';
import type { Layout, RoleCodec } from '../../../model/layout';
import type { Row } from '../../../model/row';
import { runTogether, statementNumber } from '../../../rules/entries';
import { shareOf } from '../../../rules/recognition';
import { code, count, currency, date, identifier, text, unused } from '../../../rules/types';
import { lineFile } from '../../../syntax/lines';
import { constantSymbol, symbol } from '../domestic';
import { paddedAccount, printedAmount, printedRate, statementExample } from '../statements';
import { PPF_BIC, PPF_CODE, PPF_EXPORT } from './bank';
import { exportDate, isDebit, printedAccount, signedMovement } from './movements';
import { entryPart, FOREIGN_ENTRY } from './statement-gemini-line';

const fixedAmount = printedAmount({ max: 15, zeros: true });
const inFourParts = (key: string, label: string, name: string): Fields =>
  numbered(key, 4, (part) => optional(`${label} ${part}`, `${name}, ${part}. část`, text()));
const partyAccount = { ...printedAccount(35), write: paddedAccount.write };

// prettier-ignore
const row = {
  clientAccount:     required('Own account', 'Číslo vlastního účtu', printedAccount(35), { at: 1, role: 'client.number' }),
  currency:          required('Currency', 'Měna vlastního účtu', currency(), { at: 36, role: 'currency' }),
  itemNumber:        optional('Entry number', 'Pořadové číslo položky', count(5), { at: 39, align: 'right', initial: (entry) => String(entry.position) }),
  statementNumber:   optional('Statement number', 'Pořadové číslo výpisu', count(5), { at: 44, align: 'right', initial: '1' }),
  created:           optional('Date of the statement', 'Datum výpisu', exportDate, { at: 49, initial: (entry) => entry.value('bookingDate') }),
  processed:         optional('Date processed', 'Datum zpracování', exportDate, { at: 57, initial: (entry) => entry.value('bookingDate') }),
  bookingDate:       required('Booking date', 'Datum zúčtování', exportDate, { at: 65, role: 'date' }),
  direction:         required('Direction', 'Směr položky', { ...code({ C: 'Credit', D: 'Debit' }), max: 2 }, { at: 73 }),
  amount:            required('Amount', 'Částka', fixedAmount, { at: 75, align: 'right' }),
  balance:           optional('Balance after the entry', 'Zůstatek', fixedAmount, { at: 90, align: 'right', role: 'balance.after' }),
  gap:               unused('Nepoužívá se', 1, { at: 105 }),
  typeCode:          optional('Type of entry', 'Typ transakce', text(4), { at: 106, initial: 'NMSC' }),
  senderReference:   optional('Sender’s reference', 'Reference odesílatele', text(16), { at: 110, initial: 'NONREF' }),
  kind:              optional('Kind of entry', 'Reference Banky', text(16), { at: 126 }),
  details:           optional('Details', 'Detaily', text(34), { at: 142 }),

  flow:              optional('Incoming or outgoing', 'Příchozí / odchozí', text(), { technical: true }),
  debtorAccount:     optional('Payer’s account', 'Číslo účtu Plátce', partyAccount),
  debtorBank:        optional('Payer’s bank', 'Kód nebo BIC banky Plátce', identifier(35)),
  ...inFourParts('debtorName', 'Payer’s name and address', 'Název a adresa Plátce'),
  creditorAccount:   optional('Payee’s account', 'Číslo účtu Příjemce', partyAccount),
  creditorBank:      optional('Payee’s bank', 'Kód nebo BIC banky Příjemce', identifier(35)),
  ...inFourParts('creditorName', 'Payee’s name and address', 'Název a adresa Příjemce'),
  ...inFourParts('message', 'Message', 'Informace pro Příjemce'),
  constantSymbol:    optional('Constant symbol', 'Konstantní symbol', constantSymbol(10), { role: 'symbol.constant' }),
  creditVariable:    optional('Payee’s variable symbol', 'Variabilní symbol kreditní', symbol()),
  debitVariable:     optional('Payer’s variable symbol', 'Variabilní symbol debetní', symbol()),
  creditSpecific:    optional('Payee’s specific symbol', 'Specifický symbol kreditní', symbol()),
  debitSpecific:     optional('Payer’s specific symbol', 'Specifický symbol debetní', symbol()),
  cardDetails:       optional('Card details', 'Detaily o transakci kartou', text()),
  extensions:        optional('Further details', 'Doplňující informace', text()),

  internalReference: optional('Bank’s reference', 'Interní reference Banky', text(), { role: 'number' }),
  executed:          optional('Date executed', 'Datum provedení', date('YYMMDD')),
  rate:              optional('Exchange rate', 'Použitý kurz', printedRate, { role: 'exchange.rate' }),
  paymentCurrency:   optional('Currency of the payment', 'Měna Platební transakce', text(), { role: 'exchange.currency' }),
  paymentAmount:     optional('Amount of the payment', 'Převáděná částka', printedAmount(), { role: 'exchange.amount' }),
  chargesCurrency:   optional('Currency of the charges', 'Měna poplatků', text()),
  charges:           optional('Charges', 'Poplatky', printedAmount()),
  equivalent:        optional('Amount in the account’s currency', 'Ekvivalentní částka', printedAmount()),
  allCharges:        optional('Total of charges', 'Celková částka poplatků', printedAmount()),
  chargesAccount:    optional('Account for charges', 'Účet pro poplatky', text()),
  correspondent:     optional('Correspondent’s BIC', 'BIC korespondentské banky', text()),
  ...inFourParts('debtorBankName', 'Payer’s bank’s name and address', 'Název a adresa banky Plátce'),
  ...inFourParts('creditorBankName', 'Payee’s bank’s name and address', 'Název a adresa banky Příjemce'),
  ...inFourParts('correspondentName', 'Correspondent’s name and address', 'Název a adresa korespondentské banky'),
};

const isForeign = (entry: Row): boolean => entry.value('kind') === FOREIGN_ENTRY;
const partsOf = (entry: Row, key: string): string[] =>
  numberedKeys(key, 4)
    .map((part) => entry.value(part))
    .filter(Boolean);

/** The line names the payer and the payee; the direction says which of them is the counterparty. */
const parties: RoleCodec = {
  roles: [
    'client.name',
    'client.bank',
    'counterparty.name',
    'counterparty.address',
    'counterparty.account',
    'counterparty.bank',
    'counterparty.bic',
    'message',
    'symbol.variable',
    'symbol.specific',
  ],
  keys: [
    'kind',
    'flow',
    ...Object.keys(row).filter((key) => /^((debtor|creditor)(Account|Bank|Name\d)|message\d|(debit|credit)(Variable|Specific))$/.test(key)),
  ],
  read(entry) {
    const [own, other] = isDebit(entry) ? ['debtor', 'creditor'] : ['creditor', 'debtor'];
    const nameOf = (party: string): string[] => partsOf(entry, `${party}Name`);
    const lines = nameOf(other);
    // A foreign payer's first line may be its account.
    const inName =
      isForeign(entry) && other === 'debtor' && /^\/?([A-Z]{2})?\d{2}[A-Z\d]{4,}$/.test(lines[0] ?? '') ? lines.shift() : undefined;
    const message = partsOf(entry, 'message').filter((part) => !(part === entry.value('message4') && /^(SHA|OUR|BEN)$/.test(part)));
    return {
      'client.name': nameOf(own).find((line) => /\p{L}{3}/u.test(line) && !/\d{6}/.test(line)),
      'client.bank': /^(?!0000)\d{4}$/.exec(entry.value(`${own}Bank`))?.[0],
      'counterparty.name': lines[0],
      'counterparty.address': lines.slice(1).join('\n'),
      'counterparty.account': inName?.replace('/', '') ?? entry.value(`${other}Account`).replace(/^\/|^0+$/, ''),
      [isForeign(entry) ? 'counterparty.bic' : 'counterparty.bank']: entry.value(`${other}Bank`),
      message: runTogether(message, (part) => part.length === 35) || entry.value('cardDetails') || entry.value('details'),
      'symbol.variable': entry.value('creditVariable') || entry.value('debitVariable'),
      'symbol.specific': entry.value('creditSpecific') || entry.value('debitSpecific'),
    };
  },
  write(payment) {
    const outgoing = payment.amount?.startsWith('-');
    const [own, other] = outgoing ? ['debtor', 'creditor'] : ['creditor', 'debtor'];
    const foreign = !['CZ', undefined].includes(payment['counterparty.bankCountry']) || payment['exchange.amount'] !== undefined;
    const account = foreign ? payment['counterparty.account'] : (payment['counterparty.number'] ?? payment['counterparty.account']);
    const [name, message] = [payment['counterparty.name'], payment.message?.replaceAll('\n', ' ')];
    if (foreign) {
      const payee = { creditorAccount: account, creditorName1: name, debtorName1: payment['client.name'] };
      const payer = { debtorName1: account, debtorName2: name, creditorName1: payment['client.name'] };
      return {
        kind: FOREIGN_ENTRY,
        ...(outgoing ? payee : payer),
        [`${own}Bank`]: PPF_BIC,
        [`${other}Bank`]: payment['counterparty.bic'],
        message1: message,
      };
    }
    return {
      kind: outgoing ? 'O-GE-CC' : 'I-GE-CC',
      flow: outgoing ? 'O' : 'I',
      [`${own}Account`]: payment['client.number'],
      [`${own}Bank`]: PPF_CODE,
      [`${own}Name1`]: payment['client.name'],
      [`${other}Account`]: account,
      [`${other}Bank`]: payment['counterparty.bank'],
      [`${other}Name1`]: name,
      message1: message,
      creditVariable: payment['symbol.variable'],
      creditSpecific: payment['symbol.specific'],
    };
  },
};

export const ppfStatementGemini: Layout = {
  ...PPF_EXPORT,
  id: 'cz.ppf.statement-gemini',
  title: 'Statement (Gemini 4.1)',

  syntax: lineFile({ encodings: ['windows-1250'], encodingAssumed: true, oneLineRecords: true, parts: { row: entryPart } }),
  extension: '.txt',
  recognise: ({ lines }) => 0.95 * shareOf(lines, (line) => /^.{35}[A-Z]{3}[\d ]{10}[\d ]{24}([CD] | [CD]).{15}/.test(line)),

  records: { row },
  implies: { 'client.bank': PPF_CODE },
  codecs: [signedMovement, parties, statementNumber('statementNumber', 5)],
  example: statementExample,
};
