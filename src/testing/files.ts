// Bank files written as text, without the product's own writers, for tests and the benchmark.
import { localClock, addMonths, weekdayOf, type Day } from '../model/day';

/** A day next month that is a banking day in every country of ours: a Tuesday, Wednesday or Thursday from the 10th to the 14th. */
export function dueDay(today: Day = localClock().today): Day {
  const days = [10, 11, 12, 13, 14].map((date) => `${addMonths(today, 1).slice(0, 8)}${date}`);
  return days.find((day) => weekdayOf(day) >= 2 && weekdayOf(day) <= 4) ?? today;
}

export const dotted = (day: Day): string => day.split('-').reverse().join('.');

/** A different valid Czech account for each number. */
export function czechAccount(number: number): string {
  const sumOf = (digits: string): number =>
    [...digits].reduce((sum, digit, index) => sum + Number(digit) * ([6, 3, 7, 9, 10, 5, 8, 4, 2, 1][index] ?? 0), 0);
  let account = 2_000_000_000 + number * 100;
  while (sumOf(String(account)) % 11 !== 0) account++;
  return String(account);
}

export function germanIban(number: number): string {
  const bban = `37040044${String(500_000_000 + number).padStart(10, '0')}`;
  return `DE${String(98n - (BigInt(`${bban}131400`) % 97n)).padStart(2, '0')}${bban}`;
}

export const amountNumber = (number: number): string => `${100 + number}.${number % 2 ? '50' : '00'}`;

export type CzechPayment = Partial<Record<'date' | 'amount' | 'account' | 'bank' | 'name' | 'symbol' | 'message', string>>;

/** PPF banka's domestic CSV. Payment n pays `amountNumber(n)` to "Dodavatel n", unless `changes` says otherwise. */
export function ppfCsv(
  count: number,
  changes: (number: number) => CzechPayment | undefined = () => undefined,
  due: Day = dueDay(),
): string {
  const headings =
    'DueDate,PaymentAmount,ClientPaymentDescription,CreditAccountPrefixNumber,CreditAccountNumber,CreditAccountBankCodeNumber,RecipientAccountName,ConstantSymbol,VariableSymbol,SpecificSymbol,MessageForRecipient,DebitAccountNumberPrefix,DebitAccountNumber';
  const lines = Array.from({ length: count }, (_, index) => {
    const number = index + 1;
    const usual = {
      date: dotted(due),
      amount: amountNumber(number),
      account: czechAccount(number),
      bank: '0100',
      name: `Dodavatel ${number}`,
    };
    const { date, amount, account, bank, name, symbol = 7000 + number, message = `Faktura ${number}` } = { ...usual, ...changes(number) };
    return `${date},${amount},,,${account},${bank},${name},,${symbol},,${message},,5873414774`;
  });
  return `${[headings, ...lines].join('\n')}\n`;
}

export type SepaPayment = Record<'id' | 'amount' | 'name' | 'iban', string>;

export const PAYER_IBAN = 'AT212011184027351900';

export const sepaPayment = (number: number): SepaPayment => ({
  id: `INV-${1000 + number}`,
  amount: amountNumber(number),
  name: `Supplier ${number}`,
  iban: germanIban(number),
});

export const sepaPayments = (count: number): SepaPayment[] => Array.from({ length: count }, (_, index) => sepaPayment(index + 1));

const sumOf = (amounts: readonly string[]): string =>
  String(amounts.reduce((cents, amount) => cents + BigInt(amount.replace('.', '')), 0n))
    .padStart(3, '0')
    .replace(/..$/, '.$&');

/** A pain.001.001.03 with a group for each list of payments, named G1, G2 and so on. */
export function pain001(groups: readonly (readonly SepaPayment[])[], { messageId = 'RUN-77', due = dueDay() } = {}): string {
  const figures = (payments: readonly SepaPayment[]): string =>
    `<NbOfTxs>${payments.length}</NbOfTxs><CtrlSum>${sumOf(payments.map(({ amount }) => amount))}</CtrlSum>`;
  const transfer = ({ id, amount, name, iban }: SepaPayment): string => `      <CdtTrfTxInf>
        <PmtId><EndToEndId>${id}</EndToEndId></PmtId>
        <Amt><InstdAmt Ccy="EUR">${amount}</InstdAmt></Amt>
        <CdtrAgt><FinInstnId><BIC>COBADEFFXXX</BIC></FinInstnId></CdtrAgt>
        <Cdtr><Nm>${name}</Nm></Cdtr>
        <CdtrAcct><Id><IBAN>${iban}</IBAN></Id></CdtrAcct>
        <RmtInf><Ustrd>Invoice of ${name}</Ustrd></RmtInf>
      </CdtTrfTxInf>\n`;
  const group = (payments: readonly SepaPayment[], index: number): string => `    <PmtInf>
      <PmtInfId>G${index + 1}</PmtInfId><PmtMtd>TRF</PmtMtd>${figures(payments)}
      <PmtTpInf><SvcLvl><Cd>SEPA</Cd></SvcLvl></PmtTpInf>
      <ReqdExctnDt>${due}</ReqdExctnDt>
      <Dbtr><Nm>Zirbe Moebel GmbH</Nm></Dbtr>
      <DbtrAcct><Id><IBAN>${PAYER_IBAN}</IBAN></Id></DbtrAcct>
      <DbtrAgt><FinInstnId><BIC>GIBAATWWXXX</BIC></FinInstnId></DbtrAgt>
      <ChrgBr>SLEV</ChrgBr>
${payments.map(transfer).join('')}    </PmtInf>\n`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<Document xmlns="urn:iso:std:iso:20022:tech:xsd:pain.001.001.03">
  <CstmrCdtTrfInitn>
    <GrpHdr><MsgId>${messageId}</MsgId><CreDtTm>2026-12-01T09:00:00</CreDtTm>${figures(groups.flat())}<InitgPty><Nm>Zirbe Moebel GmbH</Nm></InitgPty></GrpHdr>
${groups.map(group).join('')}  </CstmrCdtTrfInitn>
</Document>\n`;
}

interface Said {
  /** How many payments have each status. */
  counts?: Readonly<Record<string, number>>;
  status?: string;
  reason?: string;
  remark?: string;
}

export type SaidOfGroup = Said & { id: string; payments?: readonly (Said & { id: string; amount?: string })[] };

export function pain002(file: Said & { messageId?: string; created?: string }, groups: readonly SaidOfGroup[] = []): string {
  const said = (element: string, { status, reason, remark, counts = {} }: Said): string =>
    (status ? `<${element}>${status}</${element}>` : '') +
    (reason || remark
      ? `<StsRsnInf>${reason ? `<Rsn><Cd>${reason}</Cd></Rsn>` : ''}${remark ? `<AddtlInf>${remark}</AddtlInf>` : ''}</StsRsnInf>`
      : '') +
    Object.entries(counts)
      .map(([code, count]) => `<NbOfTxsPerSts><DtldNbOfTxs>${count}</DtldNbOfTxs><DtldSts>${code}</DtldSts></NbOfTxsPerSts>`)
      .join('');
  const payment = ({ id, amount, ...rest }: NonNullable<SaidOfGroup['payments']>[number]): string =>
    `<TxInfAndSts><OrgnlEndToEndId>${id}</OrgnlEndToEndId>${said('TxSts', rest)}${amount ? `<OrgnlTxRef><Amt><InstdAmt Ccy="EUR">${amount}</InstdAmt></Amt></OrgnlTxRef>` : ''}</TxInfAndSts>`;
  const group = ({ id, payments = [], ...rest }: SaidOfGroup): string =>
    `<OrgnlPmtInfAndSts><OrgnlPmtInfId>${id}</OrgnlPmtInfId>${said('PmtInfSts', rest)}${payments.map(payment).join('')}</OrgnlPmtInfAndSts>`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<Document xmlns="urn:iso:std:iso:20022:tech:xsd:pain.002.001.03"><CstmrPmtStsRpt>
<GrpHdr><MsgId>STATUS-1</MsgId><CreDtTm>${file.created ?? '2026-12-02T09:00:00'}</CreDtTm></GrpHdr>
<OrgnlGrpInfAndSts><OrgnlMsgId>${file.messageId ?? 'RUN-77'}</OrgnlMsgId><OrgnlMsgNmId>pain.001.001.03</OrgnlMsgNmId>${said('GrpSts', file)}</OrgnlGrpInfAndSts>
${groups.map(group).join('\n')}
</CstmrPmtStsRpt></Document>\n`;
}

/** An MT940 of the payer's account that opens at 10,000.00 and has these debits. */
export function mt940(debits: readonly (Partial<SepaPayment> & { amount: string; day?: Day })[], due: Day = dueDay()): string {
  const short = (day: Day): string => day.slice(2).replaceAll('-', '');
  const entries = debits.map(
    ({ amount, id = 'NONREF', iban, name = 'Bank', day = due }) =>
      `:61:${short(day)}D${amount.replace('.', ',')}NTRF${id}\r\n:86:${iban ? `/IBAN/${iban}` : ''}/NAME/${name}\r\n`,
  );
  const closing = sumOf(['10000.00', ...debits.map(({ amount }) => `-${amount}`)]).replace('.', ',');
  return `:20:STATEMENT\r\n:25:${PAYER_IBAN}\r\n:28C:1/1\r\n:60F:C${short(due)}EUR10000,00\r\n${entries.join('')}:62F:C${short(due)}EUR${closing}\r\n-\r\n`;
}
