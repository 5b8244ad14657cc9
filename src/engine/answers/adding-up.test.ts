import { describe, expect, it } from 'vitest';
import { CONTEXT, findingsOf, openText, rulesBroken } from '../../testing/documents';
import { dueDay, pain001, pain002, sepaPayments } from '../../testing/files';
import { editDocument } from '../edit/edit';
import { duplicateRows } from '../edit/rows';
import { exportBatch } from '../export/export';
import { dossierOf } from '../sent/dossier';
import { hearMessage, hearReport, sentFile } from './entering';
import { understand } from './message';
import { holdAllButFailed, keepOnlyRejected, repeatsIn } from './resend';

const payments = sepaPayments(6);
const states = (batch) => batch.rows.map((row) => dossierOf(batch).fateOf(row).state[0]).join('');
const listing = (status, ...numbers) =>
  ['G1', 'G2'].flatMap((id, group) => {
    const own = numbers.filter((number) => number > 3 === (group === 1));
    return own.length > 0
      ? { id, payments: own.map((number) => ({ id: `INV-100${number}`, status, reason: status === 'RJCT' ? 'AC04' : undefined })) }
      : [];
  });
const rejecting = (numbers, file = {}) => pain002({ status: 'PART', ...file }, listing('RJCT', ...numbers));
const LATER = { created: '2026-12-03T09:00:00' };

async function heard(...answers) {
  const batch = await openText(pain001([payments.slice(0, 3), payments.slice(3)], { due: dueDay(CONTEXT.clock.today) }));
  for (const answer of answers) {
    if (answer.startsWith('<')) await hearReport(batch, await openText(answer));
    else await hearMessage(batch, 0, understand(answer, await sentFile(batch, 0)));
  }
  return batch;
}

// A letter for each payment: accepted, rejected, pending, sent or unsure.
describe('answers add up in any order', () => {
  it.each([
    ['two partial rejections', [rejecting([2]), rejecting([5], LATER)], 'araara'],
    ['a late receipt', [rejecting([2]), pain002({ status: 'ACTC', ...LATER })], 'araaaa'],
    ['a receipt alone', [pain002({ status: 'ACTC' })], 'pppppp'],
    ['the rest settled', [rejecting([2]), pain002({ status: 'ACSC', ...LATER })], 'araaaa'],
    ['a payment accepted, and rejected later', [pain002({}, listing('ACCP', 2)), rejecting([2], LATER)], 'araaaa'],
    ['a payment rejected, and accepted later', [pain002(LATER, listing('ACCP', 2)), rejecting([2])], 'auaaaa'],
    ['a payment settled, and rejected later', [pain002({}, listing('ACSC', 2)), rejecting([2], LATER)], 'auaaaa'],
    [
      'a file accepted, and refused as a duplicate',
      [pain002({ status: 'ACCP' }), pain002({ status: 'RJCT', reason: 'DU01', ...LATER })],
      'uuuuuu',
    ],
    ['a payment held up', [pain002({ status: 'PART' }, listing('PDNG', 1)), rejecting([2], LATER)], 'praaaa'],
    ['counts that run on', [rejecting([2], { counts: { ACCP: 5, RJCT: 1 } }), rejecting([5], { counts: { ACCP: 4, RJCT: 2 } })], 'araara'],
    ['a report and a message', [rejecting([2]), 'INV-1004 Rejected AM04'], 'araraa'],
    ['a message that denies a report', [rejecting([2]), 'INV-1002 Accepted'], 'auaaaa'],
    ['a message that refuses the file', ['The file was rejected.\nRecord 2 is invalid'], 'rrrrrr'],
  ])('%s', async (_what, answers, wanted) => {
    expect([states(await heard(...answers)), states(await heard(...answers.toReversed()))]).toEqual([wanted, wanted]);
  });

  it('counts a report once, and forgets one on request', async () => {
    const batch = await heard(rejecting([2]), rejecting([2]));
    expect(dossierOf(batch).evidence).toHaveLength(1);
    dossierOf(batch).forget(dossierOf(batch).evidence[0].id);
    expect([dossierOf(batch).isAnswered, rulesBroken(batch)]).toEqual([false, []]);
  });
});

describe('an answer that does not hold together is never resent by itself', () => {
  const inGroup = (status, ...listed) => [{ id: 'G1', status, payments: listed }];
  it.each([
    [
      'counts-contradict',
      pain002({ status: 'PART', counts: { ACCP: 5, RJCT: 1 } }, inGroup('RJCT', { id: 'INV-1002', status: 'RJCT' })),
      'uruaaa',
    ],
    ['counts-unlisted', rejecting([2], { counts: { ACCP: 4, RJCT: 2 } }), 'uruuuu'],
    ['counts-unlisted', pain002({ status: 'PART' }, [{ ...listing('RJCT', 2)[0], status: 'PART', counts: { RJCT: 2 } }]), 'uruaaa'],
    [
      'status-unknown',
      pain002({ status: 'PART' }, inGroup('PART', { id: 'INV-1001', status: 'XXXX' }, { id: 'INV-1002', status: 'RJCT' })),
      'uruuuu',
    ],
    ['answers-contradict', pain002({ status: 'RJCT' }, listing('ACCP', 2)), 'rurrrr'],
    ['unsure-in-message', 'INV-1001 Accepted\nINV-1002 Rejected\nINV-1003 call us', 'arusss'],
  ])('%s', async (rule, answer, wanted) => {
    const batch = await heard(answer);
    expect([states(batch), rulesBroken(batch)]).toEqual([wanted, expect.arrayContaining([rule])]);
    expect(() => keepOnlyRejected(batch)).toThrow('status-unsure');
    editDocument(batch, holdAllButFailed);
    expect(batch.rows.map(({ held }) => !held)).toEqual([...wanted].map((state) => state === 'r'));
  });
});

describe('a second time', () => {
  it('needs consent for the rows of which a report says nothing, and for an id that the bank has seen', async () => {
    expect((await exportBatch(await heard(pain002({}, listing('RJCT', 2))), { force: true })).withheld.id).toBe('accepted-remain');
    const refused = await heard(pain002({ status: 'RJCT', reason: 'FF01' }));
    expect((await exportBatch(refused, { force: true })).withheld.id).toBe('id-seen');
    editDocument(refused, holdAllButFailed);
    expect((await exportBatch(refused, { force: true })).withheld).toBeUndefined();
  });

  it('needs consent for a copy of an accepted row', async () => {
    const batch = await heard(rejecting([2]));
    editDocument(batch, (edit) => duplicateRows(edit, batch.rows.slice(0, 1)));
    editDocument(batch, holdAllButFailed);
    expect(repeatsIn(batch)).toEqual({ taken: 1, doubtful: 0 });
  });
});

it('a report by itself says that the bank rejected the whole file or a group, and why', async () => {
  const said = async (...report) => findingsOf(await openText(pain002(...report)));
  expect(await said({ status: 'RJCT', reason: 'DU01' })).toMatchObject([
    { rule: 'file-rejected', message: expect.stringMatching(/whole file RUN-77 \(DU01\)\. \w/) },
  ]);
  expect(await said({ status: 'PART' }, [{ id: 'G2', status: 'RJCT' }])).toMatchObject([{ rule: 'group-rejected' }]);
});
