import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { columnOf, errorsOf, fieldOf, openVaried } from '../../testing/batches';
import { layoutWithId } from '../../testing/catalogue';
import { exampleText, findingsOf, openExample, openText, reopened, rulesBroken, savedText } from '../../testing/documents';
import { leavesOf } from '../../testing/iso-messages';
import { editDocument } from '../edit/edit';
import { setAnswers } from '../edit/given-values';
import { Journal } from '../edit/journal';
import { convert } from './convert';
import { mergeDocuments } from './merge';
import { convertInParts } from './split';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');
const [SAME_DAY, SENDER_ID] = [fixture('same-day.xml'), fixture('sender-id.xml')];
const [V03, V09, ROW] = ['iso.pain001.03', 'iso.pain001.09', 'PmtInf/CdtTrfTxInf'];
const [SENDER, PAYER] = ['GrpHdr/InitgPty/Id/OrgId/Othr/Id', 'PmtInf/Dbtr/Id/OrgId/Othr/Id'];

const OWN_ACCOUNTS = {
  'cz.equa.pain001': 'CZ5861000000001029384751',
  'cz.ppf.sepa': 'CZ5360000000005873414774',
  'cz.sberbank.sepa': 'CZ4068000000004172093854',
  'ro.unicredit.sepa': 'RO92BACX0000001938274001',
};

const leavesIn = async (document) => Object.fromEntries(leavesOf(await savedText(document)));

async function to(id, source, given = {}) {
  const answers = { ...(OWN_ACCOUNTS[id] && { 'debtor.account': OWN_ACCOUNTS[id] }), ...given };
  const { document, report } = await convert(typeof source === 'string' ? await openText(source) : source, layoutWithId(id), { answers });
  const told = (outcome) => report.filter((entry) => entry.outcome === outcome).map(({ name }) => name);
  return { document, told, leaves: await leavesIn(document) };
}

const inVersion9 = async (xml) => savedText((await to(V09, xml)).document);

describe('a same-day payment', () => {
  it('keeps its service level and its charges in another version', async () => {
    const { document, leaves, told } = await to(V09, SAME_DAY);
    expect(leaves).toMatchObject({
      'PmtInf/PmtTpInf/SvcLvl/Cd': 'URGP',
      'PmtInf/ChrgBr': 'SHAR',
      'PmtInf/PmtInfId': 'BD-20261225-081614-1',
    });
    expect([rulesBroken(document), ...['left-out', 'rewritten', 'derived'].flatMap(told)]).toEqual([[]]);
  });

  it.each([V03, V09, 'bg.budget.pain001'])('is no SEPA one when it comes to %s from another format', async (id) => {
    const source = await openVaried('lv.norvik.eur', [{ priority: 'urgent' }]);
    expect((await to(id, source)).leaves).toMatchObject({ 'PmtInf/PmtTpInf/SvcLvl/Cd': 'URGP', 'PmtInf/ChrgBr': 'SHAR' });
  });

  it.each([
    ['cz.equa.pain001', ['error wrong-constant']],
    ['cz.ppf.sepa', ['warning ignored-by-bank']],
    ['cz.sberbank.sepa', ['warning ignored-by-bank']],
    ['ro.unicredit.sepa', []],
  ])('stays urgent in %s, and is marked if the bank will not hurry', async (id, marks) => {
    const normal = SAME_DAY.replace('<SvcLvl>', '<InstrPrty>NORM</InstrPrty><SvcLvl>');
    const marksOf = (document) =>
      findingsOf(document).flatMap(({ field, severity, rule }) => (/riority/.test(field) ? `${severity} ${rule}` : []));
    for (const source of [SAME_DAY, normal, await openVaried('lv.norvik.eur', [{ priority: 'urgent' }])]) {
      const { document } = await to(id, source);
      expect([columnOf(document, 'priority')[0], marksOf(document)]).toEqual(['urgent', marks]);
      const { document: settled } = await to(id, source, { priority: 'normal' });
      expect([columnOf(settled, 'priority')[0] === 'urgent', marksOf(settled)]).toEqual([false, []]);
    }
  });
});

describe('the sender’s and the payer’s ids', () => {
  it.each([V09, 'cz.equa.pain001', 'cz.ppf.sepa', 'cz.sberbank.sepa', 'bg.budget.pain001'])('are kept in %s', async (id) => {
    expect((await to(id, SENDER_ID)).leaves).toMatchObject({ [SENDER]: 'B00000000000', [PAYER]: 'B00000000000' });
  });

  it('are listed as left out for a bank that discards them', async () => {
    expect((await to('ro.unicredit.sepa', SENDER_ID)).told('left-out')).toEqual(['group+Dbtr/Id/OrgId/Othr/Id', `file+${SENDER}`]);
  });

  it.each([V03, V09, 'cz.ppf.sepa', 'bg.budget.pain001'])('can be given to a spreadsheet that goes to %s', async (id) => {
    const sheet = 'Name,IBAN,Amount,Currency\nAlder Works,DE31500105170811223344,10.00,EUR\n';
    const ids = { initiatorCompanyId: 'B1', initiatorCompanyIdIssuer: 'CBI', debtorCompanyId: 'B2' };
    const { leaves, told } = await to(id, sheet, { ...ids, date: '2027-01-05', 'debtor.name': 'Linden' });
    expect(leaves).toMatchObject({ [SENDER]: 'B1', [SENDER.replace(/Id$/, 'Issr')]: 'CBI', [PAYER]: 'B2' });
    expect(told('given')).toContain(`file+${SENDER}`);
  });

  it('can be replaced between versions, and set in a file’s own format', async () => {
    const { leaves } = await to(V09, SENDER_ID, { debtorPersonalId: 'P1', initiatorCompanyId: 'B1' });
    expect([leaves[SENDER], leaves[PAYER], leaves[PAYER.replace('Org', 'Prvt')]]).toEqual(['B1', undefined, 'P1']);
    const debits = await openExample(layoutWithId('iso.pain008.08'));
    editDocument(debits, (edit) => setAnswers(edit, debits.rows, { creditorCompanyId: 'B3' }));
    expect((await leavesIn(debits))[PAYER.replace('Dbtr', 'Cdtr')]).toBe('B3');
  });
});

describe('work that version 0.1.0 stored', () => {
  it('is played back from a draft, and converted with its edits', async () => {
    const document = await openText(SENDER_ID);
    const journal = new Journal(document);
    for (const step of fixture('sender-id.draft-0.1.0.jsonl').trim().split('\n')) journal.play(step);
    const edited = { [SENDER]: 'B22222222222', [PAYER]: 'B11111111111', [`${ROW}/Amt/InstdAmt`]: '12.50' };
    expect((await to(V09, document)).leaves).toMatchObject(edited);
  });

  it.each([V03, V09])('is converted from an exported table to %s with nothing lost', async (id) => {
    const { leaves, told } = await to(id, fixture('sender-id.table-0.1.0.csv'));
    expect([leaves, told('left-out')]).toEqual([
      id === V03 ? Object.fromEntries(leavesOf(SENDER_ID)) : (await to(id, SENDER_ID)).leaves,
      [],
    ]);
  });
});

describe('between versions', () => {
  it.each([
    ['a name that is too long', 'Alder Works', 'A'.repeat(141), 'creditorName'],
    ['a day that does not exist', '2027-01-05', '2027-02-30', 'executionDate'],
    ['an unknown code', 'SLEV', 'FREE', 'groupCharges'],
    ['a bad value with no field', '</Cdtr>', '<CtryOfRes>Spain</CtryOfRes></Cdtr>', 'row+Cdtr/CtryOfRes'],
    ['a bad value in a reshaped element', '</Cdtr>', '<PstlAdr><AdrTp>HUT</AdrTp></PstlAdr></Cdtr>', 'row+Cdtr/PstlAdr/AdrTp/Cd'],
    ['a second name', '</Cdtr>', '<Nm>Birch</Nm></Cdtr>', 'row+Cdtr/Nm[2]'],
    ['an id without its number', '</Cdtr>', '<Id><OrgId><Othr><Issr>CBI</Issr></Othr></OrgId></Id></Cdtr>', undefined],
  ])('%s stays and is marked', async (_what, sound, faulty, key) => {
    const { document, told } = await to(V09, SENDER_ID.replace(sound, faulty));
    expect(
      findingsOf(document)
        .filter(({ severity }) => severity === 'error')
        .map(({ field }) => field),
    ).toEqual([key]);
    expect([...told('left-out'), ...told('shortened')]).toEqual([]);
  });

  it('an element that neither version has is listed as left out, and its error follows', async () => {
    const { document, told } = await to(V09, SENDER_ID.replace('</Cdtr>', '<Desk>4</Desk></Cdtr>'));
    expect([errorsOf(document), told('left-out')]).toEqual([['1 undefined source-damaged'], ['row+Cdtr/Desk']]);
  });

  it('a bank that only the newer version can name becomes the one of the IBAN', async () => {
    const xml = (await inVersion9(SAME_DAY)).replace(/<BICFI>GIBA.*?<\/BICFI>/, '<LEI>529900T8BM49AURSDO55</LEI>');
    const { document, told } = await to(V03, xml);
    expect([errorsOf(document), told('left-out')]).toEqual([[], ['group+DbtrAgt/FinInstnId/LEI']]);
  });

  it('an answer changes its role and nothing else', async () => {
    const [{ leaves: plain }, { leaves, told }] = [
      await to(V09, SAME_DAY),
      await to(V09, SAME_DAY, { date: '2026-12-30', charges: 'payer' }),
    ];
    expect(leaves).toEqual({ ...plain, 'PmtInf/ReqdExctnDt/Dt': '2026-12-30', 'PmtInf/ChrgBr': 'DEBT' });
    expect([told('given'), told('left-out')]).toEqual([expect.arrayContaining(['date', 'charges']), []]);
  });

  it('an answer is stated although it could be worked out', async () => {
    const { leaves } = await to(V09, SAME_DAY.replace(/<CdtrAgt>.*?<\/CdtrAgt>/, ''), { 'creditor.bic': 'COBADEFFXXX' });
    expect(leaves[`${ROW}/CdtrAgt/FinInstnId/BICFI`]).toBe('COBADEFFXXX');
  });

  it('a new account takes what described the old one with it', async () => {
    const old = '<Othr><Id>1234567</Id><SchmeNm><Cd>BBAN</Cd></SchmeNm></Othr></Id><Nm>Wages</Nm>';
    const xml = SENDER_ID.replace(/<IBAN>ES.*?<\/Id>/, old).replace('</DbtrAgt>', '<BrnchId><Id>0418</Id></BrnchId></DbtrAgt>');
    const { document, told } = await to(V09, xml, { 'debtor.account': 'AT212011184027351900' });
    expect(errorsOf(document)).toEqual([]);
    expect(told('left-out')).toEqual(['group+DbtrAcct/Id/Othr/SchmeNm/Cd', 'group+DbtrAcct/Nm', 'group+DbtrAgt/BrnchId/Id', 'debtor.bic']);
  });

  it('a file that is written afresh keeps its elements too', async () => {
    const { document } = await convert(await openText(SENDER_ID), layoutWithId(V03), { afresh: true });
    expect(await leavesIn(document)).toEqual(Object.fromEntries(leavesOf(SENDER_ID)));
  });

  it('a merge keeps the groups and the elements of a batch in the other version', async () => {
    const { document } = await mergeDocuments([await openText(await inVersion9(SAME_DAY)), await openText(SENDER_ID)]);
    expect(errorsOf(await reopened(document))).toEqual([]);
    expect(await leavesIn(document)).toMatchObject({
      'PmtInf/PmtTpInf/SvcLvl/Cd': 'URGP',
      'PmtInf[2]/PmtInfId': 'G1',
      'PmtInf[2]/Dbtr/Id/OrgId/Othr/Id': 'B00000000000',
    });
  });

  it('each part of a split keeps its elements', async () => {
    const source = await openVaried(
      'iso.pain008.02',
      ['CORE', 'B2B'].map((scheme) => ({ 'mandate.scheme': scheme, initiatorCompanyId: 'B1' })),
    );
    const parts = await convertInParts(source, layoutWithId('iso.pain008.08'));
    const facts = parts.map(({ document }) => [errorsOf(document), fieldOf(document, `file+${SENDER}`), fieldOf(document, 'groupId')]);
    expect(facts).toEqual(fieldOf(source, 'groupId').map((id) => [[], ['B1'], [id]]));
  });
});

describe('a dialect', () => {
  const withRemittance = (remittance) => SENDER_ID.replace('<Ustrd>Invoice 1</Ustrd>', remittance);

  it.each(Object.keys(OWN_ACCOUNTS))('%s gets what it demands', async (id) => {
    const { document, leaves } = await to(id, await exampleText(layoutWithId(V09)));
    expect(errorsOf(await reopened(document))).toEqual([]);
    expect([leaves[`${ROW}/Cdtr/PstlAdr/AdrLine[2]`], leaves[`${ROW}/Cdtr/PstlAdr/TwnNm`]]).toEqual(['50668 Koeln', undefined]);
  });

  it('keeps a structured reference where it takes one, and else has it as the message', async () => {
    const xml = withRemittance('<Strd><CdtrRefInf><Ref>RF18539007547034</Ref></CdtrRefInf></Strd>');
    expect((await to('cz.ppf.sepa', xml)).leaves[`${ROW}/RmtInf/Strd/CdtrRefInf/Ref`]).toBe('RF18539007547034');
    expect((await to('cz.equa.pain001', xml)).leaves[`${ROW}/RmtInf/Ustrd`]).toBe('RF18539007547034');
  });

  it('gets payment symbols where it looks for them', async () => {
    const { leaves } = await to('cz.equa.pain001', SENDER_ID.replace('>E1<', '>/VS417/SS/KS<'));
    expect([leaves[`${ROW}/RmtInf/Ustrd`], leaves[`${ROW}/PmtId/EndToEndId`]]).toEqual(['VS/417 Invoice 1', '/VS417/SS/KS']);
    const slovak = withRemittance('<Ustrd>VS/417 Rent</Ustrd>').replace('DE31500105170811223344', 'SK3112000000198742637541');
    expect((await to('cz.ppf.sepa', slovak)).leaves[`${ROW}/PmtId/EndToEndId`]).toBe('/VS417/SS/KS');
  });

  it('gets its own characters in an element that has no field', async () => {
    const { leaves } = await to('cz.ppf.sepa', SENDER_ID.replace('</Id></Othr>', '</Id><Issr>Úřad</Issr></Othr>'));
    expect(leaves[SENDER.replace(/Id$/, 'Issr')]).toBe('Urad');
  });

  it('replaces a code that it forbids by the one that it demands, and says so', async () => {
    const { leaves, told } = await to('ro.unicredit.sepa', SENDER_ID.replace('</SvcLvl>', '</SvcLvl><CtgyPurp><Cd>SALA</Cd></CtgyPurp>'));
    expect([leaves[`${ROW}/PmtTpInf/CtgyPurp/Cd`], leaves['PmtInf/PmtTpInf/CtgyPurp/Cd']]).toEqual(['CASH', undefined]);
    expect(told('rewritten')).toContain('groupCategoryPurpose');
  });

  it('keeps a code that is faulty in any bank, and marks it', async () => {
    expect(errorsOf((await to('cz.ppf.sepa', SENDER_ID.replace('SLEV', 'FREE'))).document)).toEqual([
      expect.stringContaining('groupCharges'),
    ]);
  });

  it('says SEPA to others where its own bank took that for granted', async () => {
    const xml = (await exampleText(layoutWithId('cz.ppf.sepa'))).replace(/<PmtTpInf>[^]*?<\/PmtTpInf>/, '');
    expect((await to(V09, xml)).leaves['PmtInf/PmtTpInf/SvcLvl/Cd']).toBe('SEPA');
    expect((await to(V09, xml, { charges: 'payer' })).leaves['PmtInf/PmtTpInf/SvcLvl/Cd']).toBeUndefined();
  });

  it('passes on a budget payment’s code and ids in the very elements that it had them in', async () => {
    const xml = (await exampleText(layoutWithId('bg.budget.pain001'))).replace(/<Prtry>(EGN)<\/Prtry>/, '<Cd>$1</Cd>');
    const there = await to(V03, xml);
    expect([there.leaves, there.told('left-out')]).toEqual([Object.fromEntries(leavesOf(xml)), []]);
    const back = await to('bg.budget.pain001', there.document);
    expect([errorsOf(back.document), back.told('left-out')]).toEqual([[], []]);
  });
});
