import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { checkedCompany } from '../engine/company/file';
import { dossierOf } from '../engine/sent/dossier';
import { emptyCompany } from '../model/company';
import { withOutcomes } from '../model/saved-payment';
import { germanIban, mt940, pain002, PAYER_IBAN } from '../testing/files';
import { camtReport } from '../testing/statements';
import { TestTab } from '../testing/tab';
import { catalogue } from './catalogue';
import { desk } from './desk';
import { deskFiles } from './desk-files';

const [MONDAY, NEXT_MONDAY] = ['2026-11-02', '2026-11-09'];
const item = (number, amount, payee = number, due = MONDAY) => ({
  ...{ id: `INV-${number}`, name: `Supplier ${'ABCDEF'[payee]}`, iban: germanIban(payee) },
  ...{ amount, due },
});
const ITEMS = [item(1, '100.00'), item(2, '200.00'), item(3, '300.00')];
const debit = ({ amount, ...facts }, day = MONDAY) => ({ ...facts, amount: `-${amount}`, day });

/** What the page stores. */
let company, files;

const setDay = (day) => vi.setSystemTime(new Date(`${day}T10:00:00`));
const setCompany = (changed) =>
  desk.setCompanies([(company = { ...checkedCompany(JSON.parse(JSON.stringify(changed)), catalogue), id: 'z' })]);

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['Date'] });
  setDay(MONDAY);
  files = [];
  setCompany({ ...emptyCompany('Zirbe GmbH'), accounts: [{ account: PAYER_IBAN, currency: 'EUR', formats: ['iso.pain001.09'] }] });
});
afterEach(() => {
  vi.useRealTimers();
  deskFiles.clear();
});

function keep(answered) {
  for (const { file, outcomes } of answered) {
    files = files.map((old) => (old.id === file.id ? file : old));
    const answer = (save) => ({ ...save, payments: withOutcomes(save.payments, { first: file.first, outcomes }) });
    setCompany({ ...company, history: company.history.map((save) => (save.id === file.save ? answer(save) : save)) });
  }
}

async function run(items, { saves = true, confirmedAccounts = [] } = {}) {
  const lines = items.map(({ name, iban, amount, due, id }) => [name, iban, amount, 'EUR', due, id].join(';'));
  const { id } = await TestTab.open('list.csv', ['Payee;IBAN;Amount;Currency;Due date;Reference', ...lines].join('\n'));
  desk.chooseCompany(id, 'z');
  const plan = await desk.planRun(id, { others: [], dueBy: '', combine: false, choices: {}, answers: {}, confirmedAccounts });
  const saved = saves && desk.companyAfterRun(id, true);
  if (saved) setCompany(saved.company);
  files = [...files, ...(saved ? saved.recent : [])];
  desk.close(id);
  return plan;
}

const nextRun = async (items = ITEMS) =>
  (await run(items, { saves: false })).items.map(({ outcome, findings }) => [outcome, ...findings.map(({ rule }) => rule)].join(' '));

const rejection = (id, reason = 'AM04', { messageId } = files[0]) =>
  pain002({ status: 'PART', messageId }, [{ id: 'NOTPROVIDED', status: 'PART', payments: [{ id, status: 'RJCT', reason }] }]);

async function drop(text, among = files) {
  const { id, summary } = await TestTab.open('answer.xml', text);
  keep(summary.layout.kind === 'status' ? (await desk.reportOnRecent(id, among)).answered : await desk.statementsOnRecent([id], among));
  desk.close(id);
}

async function reopen(file = files[0]) {
  const tab = await TestTab.open(file.name, await file.saved.files[0].blob.text());
  const share = async (forgotten) => keep((await desk.shareAnswers(tab.id, files, file.id, forgotten)).answered);
  await share();
  return { tab, share };
}

const states = () => files.map((file) => file.states);

describe('the week after a run', () => {
  it('a report and a statement find the closed file in either order, and the rejected item is taken again', async () => {
    await run(ITEMS);
    const [sent, before] = [files, company];
    expect(await nextRun()).toEqual(['sent', 'sent', 'sent']);
    const answers = [rejection('INV-2'), camtReport([debit(ITEMS[0]), debit(ITEMS[2])])];
    for (const inTurn of [answers, answers.toReversed()]) {
      files = sent;
      setCompany(before);
      for (const answer of [...inTurn, ...inTurn]) await drop(answer);
      expect([states(), files[0].evidence.length]).toEqual([[{ paid: 2, rejected: 1 }], 2]);
      expect(await nextRun()).toEqual(['sent', 'paid item-rejected', 'sent']);
    }
    setDay(NEXT_MONDAY);
    expect((await run(ITEMS)).findings.map(({ message }) => message)).toEqual([
      expect.stringMatching(/2 Nov 2026.*enough money.*\(AM04\)$/),
    ]);
    expect(await nextRun()).toEqual(['sent', 'sent', 'sent']);
    await drop(camtReport([debit(ITEMS[1], NEXT_MONDAY)]));
    expect(states()).toEqual([{ paid: 2, rejected: 1 }, { paid: 1 }]);
  });

  it('a payment that came back is taken again, and its old return does not free the resend', async () => {
    await run(ITEMS);
    const week = [...ITEMS.map((one) => debit(one)), { ...ITEMS[0], day: '2026-11-04', reason: 'MS03' }];
    await drop(camtReport(week.slice(0, 3)));
    await drop(camtReport(week.slice(3)));
    expect([states(), await nextRun()]).toEqual([[{ returned: 1, paid: 2 }], ['paid item-returned', 'sent', 'sent']]);
    setDay(NEXT_MONDAY);
    await run(ITEMS);
    await drop(camtReport(week));
    expect([states()[1], await nextRun()]).toEqual([{ sent: 1 }, ['sent', 'sent', 'sent']]);
  });

  it.each([
    ['one statement', [[1, 2]]],
    ['two', [[1], [2]]],
  ])('a payment that came back and went out again is not taken again, from %s', async (_, statements) => {
    await run(ITEMS);
    const entries = [debit(ITEMS[0]), { ...ITEMS[0], day: '2026-11-04', reason: 'AC04' }, debit(ITEMS[0], '2026-11-06')];
    for (const places of [[0], ...statements]) await drop(camtReport(places.map((place) => entries[place])));
    expect(await nextRun()).toEqual(['sent', 'sent', 'sent']);
  });

  it('a rejected payment that was debited all the same is unsure, and stays out', async () => {
    await run(ITEMS);
    await drop(rejection('INV-2'));
    await drop(camtReport([debit(ITEMS[1])]));
    expect([states(), await nextRun()]).toEqual([[{ accepted: 2, unsure: 1 }], ['sent', 'sent', 'sent']]);
  });

  it.each([
    ['rejected', () => drop(rejection('INV-2', 'AC01'))],
    ['returned', () => drop(camtReport([debit(ITEMS[1]), { ...ITEMS[1], day: '2026-11-04', reason: 'AC04' }]))],
  ])('an item that was %s for its account waits until it has another', async (state, answer) => {
    await run(ITEMS);
    await answer();
    const { items } = await run(ITEMS, { saves: false });
    expect(items[1]).toMatchObject({ outcome: 'held', findings: [{ message: expect.stringMatching(/account.*still the same/) }] });
    expect((await nextRun(ITEMS.with(1, { ...ITEMS[1], iban: germanIban(5) })))[1]).toMatch(`paid item-${state}`);
  });

  it('so does one whose account a message calls closed, while its credit note is carried forward', async () => {
    const items = [item(1, '100.00'), item(2, '200.00'), item(3, '-30.00', 2)];
    await run(items);
    const { tab, share } = await reopen();
    await tab.hear('INV-2 was rejected: account closed');
    await share();
    expect(await nextRun(items)).toEqual(['sent', 'held item-rejected', 'carried-forward item-rejected']);
  });

  it('what the bank refused as a duplicate waits for the user’s word', async () => {
    await run(ITEMS);
    await drop(pain002({ status: 'RJCT', reason: 'DU01', messageId: files[0].messageId }));
    expect([states(), await nextRun()]).toEqual([[{ rejected: 3 }], ITEMS.map(() => 'held item-rejected')]);
  });

  it('a rejected payment frees its credit note too, unless it was resent by hand', async () => {
    const items = [item(1, '100.00'), item(2, '200.00'), item(3, '-30.00', 2)];
    await run(items);
    await drop(rejection('INV-2'));
    expect(await nextRun(items)).toEqual(['sent', 'paid item-rejected', 'set-off item-rejected']);
    const { tab } = await reopen();
    tab.run({ do: 'resend-failed' });
    await tab.plan();
    setCompany(desk.companyAfterExport(tab.id, 'resend.xml', [], 'resend'));
    expect((await nextRun(items)).slice(1)).toEqual(items.slice(1).map(() => 'held item-rejected item-sent-before'));
  });

  it('the same payment every week is paid by its own week’s debit, and a look-alike pays nothing', async () => {
    const [first, second] = [item(1, '100.00'), item(1, '100.00', 1, NEXT_MONDAY)];
    await run([first]);
    await drop(camtReport([{ amount: '-100.00', day: MONDAY }]));
    expect(states()).toEqual([{ sent: 1 }]);
    await drop(camtReport([debit(first, '2026-11-03')]));
    setDay(NEXT_MONDAY);
    await run([second]);
    await drop(camtReport([debit(second, '2026-11-10')]));
    expect(states()).toEqual([{ paid: 1 }, { paid: 1 }]);
  });

  it('a report is not entered where it names a payment that the file lacks, or fits different files with one id', async () => {
    await run(ITEMS);
    await run([item(4, '400.00')]);
    expect(files[1].messageId).toBe(files[0].messageId);
    await drop(rejection('INV-9'));
    await drop(pain002({ status: 'RJCT', reason: 'AM04', messageId: files[0].messageId }));
    expect(states()).toEqual([{ sent: 3 }, { sent: 1 }]);
    await drop(rejection('INV-2'));
    expect(states()).toEqual([{ accepted: 2, rejected: 1 }, { sent: 1 }]);
  });

  it('a file that is opened again has its answers, and passes on a message and its forgetting', async () => {
    await run(ITEMS);
    await drop(camtReport([debit(ITEMS[0])]));
    const { tab, share } = await reopen();
    expect(dossierOf(tab.document).fateOf(tab.document.rows[0]).state).toBe('paid');
    await tab.hear('INV-3 was rejected');
    await share();
    expect([states(), await nextRun()]).toEqual([[{ paid: 1, sent: 1, rejected: 1 }], ['sent', 'sent', 'paid item-rejected']]);
    const { id } = tab.summary.answer.heard[1];
    desk.forgetAnswer(tab.id, id);
    await share(id);
    expect([states(), await nextRun()]).toEqual([[{ paid: 1, sent: 2 }], ['sent', 'sent', 'sent']]);
  });

  it('a run whose items name no payment, as earlier releases wrote it, counts as sent', async () => {
    await run(ITEMS);
    setCompany({
      ...company,
      history: company.history.map((save) => ({ ...save, items: save.items.map(({ payment: _, ...old }) => old) })),
    });
    expect(await nextRun()).toEqual(['sent', 'sent', 'sent']);
  });
});

describe('a second debit', () => {
  const week = ITEMS.map((one) => debit(one));
  const again = debit(ITEMS[1], '2026-11-05');

  it.each([
    ['on a later statement', [week, [again]]],
    ['on a statement that is dropped first', [[again], week]],
    ['on one that overlaps the first', [week, [...week, again]]],
    ['on the same one', [[...week, again]]],
    ['after two weeks', [week, [debit(ITEMS[1], '2026-11-17')]]],
    ['on the same day', [week.map((one) => ({ ...one, bankReference: `A${one.id}` })), [{ ...week[1], bankReference: 'B77' }]]],
  ])('is told %s, however often they are dropped', async (_, statements) => {
    await run(ITEMS);
    for (const entries of [...statements, ...statements]) await drop(camtReport(entries));
    expect([states(), await nextRun()]).toEqual([[{ paid: 2, twice: 1 }], ['sent', 'sent', 'sent']]);
    expect(company.history[0].payments[1].outcome).toMatchObject({ state: 'paid', twice: true });
    const { document } = (await reopen()).tab;
    expect(dossierOf(document).faultsOn(document.rows[1])).toMatchObject([{ rule: 'debited-twice' }]);
  });

  it('is told of a whole file that is booked as a sum', async () => {
    await run(ITEMS);
    for (const day of [MONDAY, '2026-11-04']) await drop(camtReport([{ amount: '-600.00', day, batch: { count: 3 } }]));
    expect(states()).toEqual([{ twice: 3 }]);
  });

  it('is told after a first that an earlier release entered', async () => {
    await run(ITEMS);
    await drop(camtReport(week));
    const [{ id, blob }] = files[0].evidence;
    const old = JSON.stringify(JSON.parse(await blob.text()), (key, value) => (key === 'debit' ? undefined : value));
    files = [{ ...files[0], evidence: [{ id, blob: new Blob([old]) }] }];
    await drop(mt940(ITEMS, MONDAY));
    expect(states()).toEqual([{ paid: 3 }]);
    await drop(camtReport([again]));
    expect(states()).toEqual([{ paid: 2, twice: 1 }]);
  });

  it('is not an entry that statements repeat, or another invoice’s', async () => {
    await run(ITEMS);
    const other = { ...again, id: 'INV-7' };
    for (const entries of [week, week, [week[1], other], [other], [{ ...again, status: 'PDNG' }]]) await drop(camtReport(entries));
    await drop(mt940(ITEMS, MONDAY));
    expect(states()).toEqual([{ paid: 3 }]);
  });

  it('that comes back does not free the item', async () => {
    await run(ITEMS);
    for (const entries of [week, [again], [{ ...ITEMS[1], day: '2026-11-06', reason: 'MS03' }]]) await drop(camtReport(entries));
    expect([states(), await nextRun()]).toEqual([[{ paid: 2, unsure: 1 }], ['sent', 'sent', 'sent']]);
  });
});

describe('the resend of an old file', () => {
  const rejectAll = (file = files[0]) => drop(pain002({ status: 'RJCT', reason: 'AM04', messageId: file.messageId }), [file]);
  const resent = (tab) => {
    tab.run({ do: 'resend-failed' });
    return tab.document.rows.map(({ held }) => !held);
  };

  it.each([
    ['as it was', [ITEMS[1]]],
    ['to another account', [{ ...ITEMS[1], iban: germanIban(5) }]],
    ['less a credit note', [ITEMS[1], item(4, '-30.00', 2)]],
  ])('leaves out what a later run has sent %s, and says why', async (_, later) => {
    await run(ITEMS);
    await rejectAll();
    setDay(NEXT_MONDAY);
    await run(later, { confirmedAccounts: [germanIban(5)] });
    const { tab } = await reopen();
    const why = [expect.stringMatching(/^Not to be resent, because list-EUR.* 9 Nov 2026 .* row 2\.$/)];
    expect(desk.summary(tab.id).answer).toMatchObject({ failed: 2, sentSince: why, resendable: true });
    expect((await tab.plan()).isElsewhereToo).toBe(true);
    expect(desk.preview(tab.id, { do: 'resend-failed' }).notes).toEqual(why);
    expect(resent(tab)).toEqual([true, false, true]);
  });

  it('is not offered once all is sent, and is again when that fails too', async () => {
    await run(ITEMS);
    await rejectAll();
    setDay(NEXT_MONDAY);
    await run(ITEMS);
    const { tab } = await reopen();
    expect(desk.summary(tab.id).answer).toMatchObject({ failed: 0, resendable: false });
    expect(() => resent(tab)).toThrow(/all-sent-since|nothing to resend/);
    await rejectAll(files[1]);
    expect(resent(tab)).toEqual([true, true, true]);
  });

  it('does not take the next week’s like payment for it', async () => {
    await run(ITEMS);
    await rejectAll();
    setDay(NEXT_MONDAY);
    await run([{ ...ITEMS[1], due: NEXT_MONDAY }]);
    expect(resent((await reopen()).tab)).toEqual([true, true, true]);
  });

  it('leaves out what was resent from a tab that is closed since', async () => {
    await run(ITEMS);
    await drop(rejection('INV-2'));
    const { tab } = await reopen();
    resent(tab);
    await tab.plan();
    setCompany(desk.companyAfterExport(tab.id, 'resend.xml', [], 'resend'));
    desk.close(tab.id);
    const { answer } = desk.summary((await reopen()).tab.id);
    expect(answer).toMatchObject({ resendable: false, sentSince: [expect.stringContaining('resend.xml')] });
  });
});
