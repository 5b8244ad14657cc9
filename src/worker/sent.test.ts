import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { dossierOf } from '../engine/sent/dossier';
import { addDays } from '../model/day';
import { rulesBroken } from '../testing/documents';
import { dueDay, germanIban, mt940, pain001, pain002, PAYER_IBAN, ppfCsv, sepaPayments } from '../testing/files';
import { camtReport } from '../testing/statements';
import { TestTab } from '../testing/tab';
import { desk } from './desk';
import { deskFiles } from './desk-files';

const payments = sepaPayments(4);
const openBatch = () => TestTab.open('run.xml', pain001([payments]));
const states = ({ document }) => document.rows.map((row) => dossierOf(document).fateOf(row).state).join(' ');
const idOf = (text) => /<MsgId>(.*?)</.exec(text)[1];
const paidIn = (text) => text.match(/INV-\d+/g);
const rejecting = (messageId, ...ids) =>
  pain002({ messageId, status: 'PART' }, [{ id: '', payments: ids.map((id) => ({ id, status: 'RJCT', reason: 'AM04' })) }]);
const titlesOf = ({ causes }) => causes.map(({ title, count }) => `${title} ${count}`);
const ROW = (row) => ({ top: row - 1, bottom: row - 1 });

afterEach(() => {
  deskFiles.clear();
  desk.setHistory([]);
  vi.useRealTimers();
});

describe('after a resend', () => {
  async function resent() {
    const tab = await openBatch();
    await tab.hear(rejecting('RUN-77', 'INV-1002', 'INV-1004'));
    tab.run({ do: 'resend-failed' });
    return { tab, text: await tab.save() };
  }

  it('a message’s numbers lead to the rows of the sent file, also after a reload and a deletion', async () => {
    const { tab } = await resent();
    tab.run({ do: 'delete', rows: ROW(1) });
    await tab.reload();
    await tab.hear('Record 1 accepted\nRecord 2 rejected');
    expect(states(tab)).toBe('accepted accepted rejected');
  });

  it('a later rejection of a row that was held back is resent alone', async () => {
    const { tab } = await resent();
    await tab.hear(rejecting('RUN-77', 'INV-1001'));
    expect([states(tab), tab.summary.answer.resendable]).toEqual(['rejected sent accepted sent', true]);
    tab.run({ do: 'resend-failed' });
    expect(paidIn(await tab.save())).toEqual(['INV-1001']);
  });

  it('a wholly rejected file is not saved under its id again, and undoing forgets no answer', async () => {
    const { tab, text } = await resent();
    await tab.hear(pain002({ messageId: idOf(text), status: 'RJCT', reason: 'FF01' }));
    expect((await tab.plan()).repeats).toEqual({ taken: 0, doubtful: 0, isIdSeen: true });
    tab.run({ do: 'undo' });
    expect([await tab.save(), states(tab)]).toEqual([undefined, 'accepted rejected accepted rejected']);
  });

  it('a message is about no file in particular, unless it quotes an id', async () => {
    const { tab, text } = await resent();
    const meant = ['Record 1 rejected', 'Reminder of RUN-77: record 2 rejected', `File ${idOf(text)}.`];
    expect(meant.map((message) => desk.sendingMeantBy(tab.id, message))).toEqual([undefined, 0, 1]);
  });

  it('the same resend warns when it is made again from the reopened batch, while the rejected file does not', async () => {
    const saved = async (tab, name) => {
      const { messageIds } = await tab.plan();
      const { payments: blob } = desk.recordSave(tab.id, tab.state, true);
      desk.close(tab.id);
      return { documentId: tab.id, name, day: dueDay(), confirmed: [], messageIds, payments: blob };
    };
    const resending = async () => {
      const tab = await openBatch();
      await tab.hear(rejecting('RUN-77', 'INV-1002'));
      tab.run({ do: 'resend-failed' });
      return tab;
    };
    const history = [await saved(await openBatch(), 'run.xml')];
    desk.setHistory(history);
    const first = await resending();
    expect(titlesOf(await first.plan())).toEqual(['Rejected by the bank 1']);
    desk.setHistory([...history, await saved(first, 'resend.xml')]);
    const { causes } = await (await resending()).plan();
    expect(causes[1].findings[0].message).toContain('resend.xml');
  });

  it('a statement covers the rows that were accepted before it', async () => {
    const { tab } = await resent();
    await tab.hear(mt940([payments[0], payments[1]]));
    expect(states(tab)).toBe('paid paid accepted sent');
  });
});

describe('statements add up', () => {
  const [first] = payments;
  const entry = (sign, day) => mt940([{ ...first, day }]).replace(/:61:(\d{6})D/, `:61:$1${sign}`);
  const [out, back, again] = [entry('D', dueDay()), entry('RD', addDays(dueDay(), 1)), entry('D', addDays(dueDay(), 2))];

  it('so that a returned payment can be resent, and not one that went out again', async () => {
    const tab = await openBatch();
    await tab.hear(out);
    expect(states(tab)).toMatch(/^paid sent/);
    await tab.hear(out + back);
    expect([states(tab), rulesBroken(tab.document), tab.summary.answer.resendable]).toEqual([
      expect.stringMatching(/^returned sent/),
      ['returned'],
      true,
    ]);
    await tab.hear(out + back + again);
    expect([states(tab), tab.summary.answer.resendable]).toEqual([expect.stringMatching(/^unsure sent/), false]);
    expect(rulesBroken(tab.document)).toEqual(['statement-unsure']);
  });
});

describe('a statement and a resend', () => {
  const [first, second] = payments;
  const debit = (payment, days = 0) => ({ ...payment, amount: `-${payment.amount}`, day: addDays(dueDay(), days) });
  const back = (payment, days) => ({ ...payment, reason: 'AC04', day: addDays(dueDay(), days) });

  it.each([first.iban, germanIban(9)])('an old return does not answer a resend to %s, and a new one does', async (iban) => {
    const [tab, old] = [await openBatch(), [debit(first), back(first, 1)]];
    await tab.hear(camtReport(old));
    tab.type(1, 'creditorIban', iban);
    tab.run({ do: 'resend-failed' });
    await tab.save();
    const resend = { ...first, iban };
    for (const [entries, state] of [
      [old, 'sent'],
      [[...old, debit(resend, 2)], 'paid'],
      [[...old, debit(resend, 2), back(resend, 3)], 'returned'],
    ]) {
      await tab.hear(camtReport(entries));
      expect(states(tab).split(' ')[0]).toBe(state);
    }
  });

  it('an open statement warns of a rejected payment’s debit, and is unsure of it when asked', async () => {
    const tab = await openBatch();
    await tab.hear(rejecting('RUN-77', 'INV-1001', 'INV-1002'));
    tab.run({ do: 'resend-failed' });
    const statement = await TestTab.open('camt.xml', camtReport([debit(second)]));
    expect(titlesOf(await tab.plan())).toContain('Debited after all 1');
    expect(rulesBroken(tab.document)).toEqual(['rejected', 'rejected', 'on-open-statement']);
    const { settlements } = await desk.reconcile(tab.id, [statement.id]);
    expect(settlements[1]).toMatchObject({ status: 'unsure', doubt: 'rejected' });
  });
});

describe('two files of one batch', () => {
  it('leave a rejected payment in doubt while the later one is unanswered', async () => {
    const tab = await openBatch();
    tab.run({ do: 'renew-ids' });
    await tab.save();
    await tab.hear(rejecting('RUN-77', 'INV-1002'));
    expect([states(tab), rulesBroken(tab.document)]).toEqual(['accepted unsure accepted accepted', ['also-sent-later', 'rejected']]);
  });

  it('leave a payment in doubt that only one of them has, where they share an id', async () => {
    const tab = await openBatch();
    tab.run({ do: 'hold', rows: ROW(4) });
    await tab.save();
    await tab.hear(pain002({ status: 'ACCP' }));
    tab.run({ do: 'release', rows: ROW(4) });
    expect([states(tab), rulesBroken(tab.document)]).toEqual(['accepted accepted accepted unsure', ['id-shared']]);
  });
});

describe('a spreadsheet that is saved as a bank file', () => {
  const PAIN = { layout: 'iso.pain001.09', answers: { 'debtor.name': 'Zirbe', 'debtor.account': PAYER_IBAN } };
  const lines = payments.map(({ name, iban, amount, id }) => [name, iban, amount, 'EUR', dueDay(), id].join(';'));
  const openSheet = () => TestTab.open('list.csv', ['Payee;IBAN;Amount;Currency;Date;Reference', ...lines].join('\n'));

  it('takes the bank’s report, and resends what failed', async () => {
    const tab = await openSheet();
    await tab.hear(rejecting(idOf(await tab.save(PAIN)), 'INV-1003'));
    expect(states(tab)).toBe('accepted accepted rejected accepted');
    tab.run({ do: 'resend-failed' });
    vi.useFakeTimers({ now: Date.now() + 60_000, toFake: ['Date'] });
    expect(new Set(paidIn(await tab.save(PAIN)))).toEqual(new Set(['INV-1003']));
  });

  it('is approved by the numbers of the sheet’s rows', async () => {
    const tab = await openSheet();
    tab.run({ do: 'hold', rows: ROW(2) });
    await tab.save(PAIN);
    expect((await desk.approval(tab.id, {}, tab.state)).payments.map(({ row }) => row)).toEqual([1, 3, 4]);
  });

  it('has an approval sheet of that file, and warns of a second one', async () => {
    const tab = await openSheet();
    const text = await tab.save(PAIN);
    const { described, payers } = await desk.approval(tab.id, {}, tab.state);
    expect([await described.files[0].blob.text(), payers]).toEqual([text, [`Zirbe ${PAYER_IBAN}`]]);
    expect(titlesOf(await tab.plan(PAIN))).toEqual(['Exported before 4']);
  });
});

describe('the approval sheet', () => {
  const describedIn = async (tab) => (await desk.approval(tab.id, {}, tab.state)).described?.files[0].blob.text();

  it('describes the opened file, then none, then the saved one, whatever copy is made and through a reload', async () => {
    const tab = await openBatch();
    expect(await describedIn(tab)).toBe(pain001([payments]));
    tab.type(1, 'amount', '5');
    expect(await describedIn(tab)).toBeUndefined();
    const saved = await tab.save();
    await tab.plan({ layout: 'table.xlsx' });
    await tab.reload();
    expect(await describedIn(tab)).toBe(saved);
  });

  it('describes none after another edit, even where the last step is the one that was saved', async () => {
    const tab = await openBatch();
    tab.type(1, 'amount', '5');
    await tab.save();
    tab.type(2, 'creditorIban', germanIban(9));
    tab.type(1, 'amount', '6');
    tab.type(1, 'amount', '5');
    expect(await describedIn(tab)).toBeUndefined();
  });
});

describe('what was saved from the same tab', () => {
  it('is no duplicate of its mended self, but is of a new batch and on another day', async () => {
    const tab = await openBatch();
    await tab.save();
    tab.type(1, 'amount', '5');
    expect(titlesOf(await tab.plan())).toEqual([]);
    tab.run({ do: 'renew-ids' });
    expect(titlesOf(await tab.plan())).toEqual(['Exported before 3']);

    const bare = await TestTab.open('batch.csv', ppfCsv(2));
    await bare.save();
    expect(titlesOf(await bare.plan())).toEqual([]);
    vi.useFakeTimers({ now: Date.now() + 86_400_000, toFake: ['Date'] });
    expect(titlesOf(await bare.plan())).toContain('Exported before 2');
  });
});

it('a draft of version 1 keeps the bank’s answer, and a later report adds to it', async () => {
  const { origin, text, steps } = JSON.parse(readFileSync(new URL('../testing/fixtures/draft-answered.json', import.meta.url), 'utf8'));
  const tab = await TestTab.resume({ ...origin, files: [{ name: origin.name, blob: new Blob([text]) }] }, steps);
  expect([states(tab), tab.document.findings.errors.map(({ rule }) => rule)]).toEqual([
    'rejected rejected accepted accepted',
    ['rejected'],
  ]);
  expect(tab.summary.answer.proof).toMatchObject([
    { original: '411.00', parts: { accepted: { amount: '207.50' }, resent: { amount: '203.50' } } },
  ]);
  await tab.hear(rejecting('RUN-77', 'INV-1004'));
  expect(states(tab)).toBe('rejected rejected accepted rejected');
  await tab.hear(pain002({ messageId: tab.document.root.values.messageId, status: 'ACCP' }));
  await tab.reload();
  expect(states(tab)).toBe('accepted accepted accepted rejected');
});
