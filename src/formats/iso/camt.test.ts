import { describe, expect, it } from 'vitest';
import { convert } from '../../engine/convert/convert';
import { describeRules, under } from '../../testing/describe-rules';
import { openText, reopened, rowOf, rulesBroken, savedText } from '../../testing/documents';
import { camt } from './camt';

// With one entry, a change to the statement's own values does not split it in two.
const oneEntry = (today) => [{ ...camt.example(today)[0], 'balance.closing': '72949.60' }];

describeRules(
  camt,
  under({ example: oneEntry }, [
    { rule: 'required', spoil: { ownIban: '' } },
    { rule: 'required', spoil: { opening: '' } },
    { rule: 'balances-disagree', field: 'closing', spoil: { amount: '11250.41' }, severity: 'warning' },
  ]),
);

const OWN = 'DE23370400440581726300';
const money = (amount) =>
  `<Amt Ccy="EUR">${amount.replace('-', '')}</Amt><CdtDbtInd>${amount.startsWith('-') ? 'DBIT' : 'CRDT'}</CdtDbtInd>`;
const balance = (kind, amount) => `<Bal><Tp><CdOrPrtry><Cd>${kind}</Cd></CdOrPrtry></Tp>${money(amount)}<Dt><Dt>2026-12-18</Dt></Dt></Bal>`;
const entry = (amount, ...details) =>
  `<Ntry>${money(amount)}<BookgDt><DtTm>2026-12-18T23:30:00-08:00</DtTm></BookgDt><NtryDtls>${details.map((detail) => `<TxDtls>${detail}</TxDtls>`).join('')}</NtryDtls></Ntry>`;
const party = (side, name, iban) =>
  `<${side}><Pty><Nm>${name}</Nm></Pty></${side}><${side}Acct><Id><IBAN>${iban}</IBAN></Id></${side}Acct>`;

function opened(body, [message, group] = ['BkToCstmrDbtCdtNtfctn', 'Ntfctn']) {
  const header = '<GrpHdr><MsgId>1</MsgId><CreDtTm>2026-12-19T02:00:00Z</CreDtTm></GrpHdr>';
  return openText(
    `<Document><${message}>${header}<${group}><Acct><Id><IBAN>${OWN}</IBAN></Id></Acct>${body}</${group}></${message}></Document>`,
  );
}

const rolesOf = (document, ...roles) => roles.map((role) => document.view(rowOf(document, 1)).role(role));

describe('a statement', () => {
  it.each([
    [[balance('CLAV', '9.00'), balance('CLBD', '-3.00'), balance('PRCD', '2.00')]],
    [[balance('PRCD', '7.00'), balance('OPBD', '2.00'), balance('ITBD', '-3.00')]],
    [[balance('ITBD', '2.00'), balance('ITBD', '-3.00')]],
    [[balance('ITBD', '2.00'), balance('CLBD', '-3.00')]],
  ])('finds its booked balances among the others (%#)', async (balances) => {
    const document = await opened(balances.join('') + entry('-5.00'), ['BkToCstmrStmt', 'Stmt']);
    expect(rolesOf(document, 'balance.opening', 'amount', 'balance.closing', 'date')).toEqual(['2.00', '-5.00', '-3.00', '2026-12-18']);
    expect(rulesBroken(document)).toEqual([]);
  });

  it('does not take a closing balance that stands alone for an opening one', async () => {
    expect(rolesOf(await opened(balance('CLBD', '4.00') + entry('1.00')), 'balance.opening', 'balance.closing')).toEqual(['', '4.00']);
  });

  it('names the payee of a returned payment as the other party', async () => {
    const parties = `<RltdPties>${party('Dbtr', 'We', OWN)}${party('Cdtr', 'Reiger', 'NL76ABNA0572918343')}</RltdPties>`;
    for (const amount of ['-5.00', '5.00']) expect(rolesOf(await opened(entry(amount, parties)), 'counterparty.name')).toEqual(['Reiger']);
  });

  it('gives an entry that sums several payments no party or reference', async () => {
    const detail = (name) =>
      `<Refs><EndToEndId>${name}</EndToEndId></Refs><RltdPties>${party('Cdtr', name, 'NL76ABNA0572918343')}</RltdPties>`;
    const document = await opened(entry('-5.00', detail('A'), detail('B')));
    expect(rolesOf(document, 'amount', 'counterparty.name', 'reference')).toEqual(['-5.00', '', '']);
  });

  it('finds payment symbols in structured references', async () => {
    const references = ['KS:0308', 'VS:0000000417'].map((symbol) => `<Strd><CdtrRefInf><Ref>${symbol}</Ref></CdtrRefInf></Strd>`);
    const document = await opened(entry('5.00', `<RmtInf>${references.join('')}</RmtInf>`));
    expect(rolesOf(document, 'symbol.variable', 'symbol.constant', 'reference')).toEqual(['417', '0308', '']);
  });

  it('is written from a report of another bank once its balances are given', async () => {
    const source = await opened(entry('-5.00'), ['BkToCstmrAcctRpt', 'Rpt']);
    const report = await openText(await savedText(source), { ...camt, id: 'other.camt', bank: 'Another bank' });
    expect(rulesBroken((await convert(report, camt)).document)).toEqual(['required', 'required']);
    const answers = { 'balance.opening': '2.00', 'balance.closing': '-3.00' };
    const statement = await reopened((await convert(report, camt, { answers })).document);
    expect(rulesBroken(statement)).toEqual([]);
    expect(await savedText(statement)).toMatch(/camt\.053\.001\.02[^]*OPBD[^]*CLBD[^]*3\.00<\/Amt>\s*<CdtDbtInd>DBIT/);
  });
});
