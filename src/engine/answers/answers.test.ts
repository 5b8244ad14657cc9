import { describe, expect, it } from 'vitest';
import { CONTEXT, findingsOf, openText, reopened, rulesBroken, typeInto } from '../../testing/documents';
import { czechAccount, dueDay, germanIban, pain001, pain002, ppfCsv, sepaPayments } from '../../testing/files';
import { editDocument } from '../edit/edit';
import { fixAll, isFixable } from '../edit/fixes';
import { holdRows, removeRecords } from '../edit/rows';
import { dossierOf } from '../sent/dossier';
import { hearMessage, hearReport, sentFile } from './entering';
import { understand } from './message';
import { holdAllButFailed, keepOnlyRejected, proofOf, repeatsIn } from './resend';

const due = dueDay(CONTEXT.clock.today);
const payments = sepaPayments(4);
const statuses = (batch) => batch.rows.map((row) => dossierOf(batch).fateOf(row).state).join(' ');
const marks = (batch) => findingsOf(batch).map(({ rule, row, field }) => [rule, row, field]);

async function answered(file, groups, sent = [payments.slice(0, 2), payments.slice(2)]) {
  const batch = await openText(pain001(sent, { due }));
  await hearReport(batch, await openText(pain002(file, groups)));
  return batch;
}
const partly = (...listed) => answered({ status: 'PART' }, [{ id: 'G1', status: 'PART', payments: listed }]);

describe('a status report', () => {
  it('marks a rejected payment at the likely cell, and takes the others as accepted', async () => {
    const batch = await partly({ id: 'INV-1002', status: 'RJCT', reason: 'AC04', remark: 'Closed in May' });
    expect(statuses(batch)).toBe('accepted rejected accepted accepted');
    expect(findingsOf(batch)).toMatchObject([
      { severity: 'error', row: 2, value: germanIban(2), message: expect.stringMatching(/AC04.*closed.*Closed in May/) },
    ]);
  });

  it.each([
    ['the file rejected', { status: 'RJCT', reason: 'DU01' }, [], 'rejected rejected rejected rejected'],
    ['the file accepted', { status: 'ACCP' }, [], 'accepted accepted accepted accepted'],
    ['the file pending', { status: 'PDNG' }, [], 'pending pending pending pending'],
    ['a group rejected', { status: 'PART' }, [{ id: 'G2', status: 'RJCT', reason: 'AM04' }], 'accepted accepted rejected rejected'],
    ['one payment named and nothing else', {}, [{ id: 'G2', payments: [{ id: 'INV-1003', status: 'RJCT' }] }], 'sent sent rejected sent'],
    ['a part accepted, and none named', { status: 'PART' }, [], 'sent sent sent sent'],
  ])('handles %s', async (_what, file, groups, wanted) => {
    const batch = await answered(file, groups);
    expect(statuses(batch)).toBe(wanted);
    expect(batch.findings.errors).toHaveLength(wanted.match(/rejected/g)?.length ?? 0);
  });

  it('is refused when it answers another message, even with the same payments', async () => {
    const foreign = answered({ messageId: 'RUN-12', status: 'PART' }, [{ id: 'G1', payments: [{ id: 'INV-1001', status: 'RJCT' }] }]);
    await expect(foreign).rejects.toMatchObject({ id: 'status-other-batch', params: { reported: 'RUN-12', own: 'RUN-77' } });
  });

  it('doubts a payment whose amount differs, and names one that is not there', async () => {
    const batch = await partly({ id: 'INV-1001', status: 'RJCT', amount: '999.00' }, { id: 'INV-9', status: 'RJCT' });
    expect(statuses(batch)).toBe('unsure sent sent sent');
    expect(rulesBroken(batch)).toEqual(['rejection-unmatched', 'rejection-differs']);
    expect(() => keepOnlyRejected(batch)).toThrow('status-unsure');
  });

  describe('with repeated NOTPROVIDED ids', () => {
    const unnamed = payments.map((payment, index) => ({ ...payment, id: 'NOTPROVIDED', amount: index < 2 ? '50.00' : payment.amount }));
    const rejecting = (...amounts) =>
      answered(
        { status: 'PART' },
        [{ id: 'G1', status: 'PART', payments: amounts.map((amount) => ({ id: 'NOTPROVIDED', status: 'RJCT', reason: 'AC01', amount })) }],
        [unnamed],
      );

    it('goes by the amount', async () => expect(statuses(await rejecting('104.00'))).toBe('accepted accepted accepted rejected'));
    it('marks all of one amount when all are rejected', async () =>
      expect(statuses(await rejecting('50.00', '50.00'))).toBe('rejected rejected accepted accepted'));

    it('says so where it cannot tell', async () => {
      const batch = await rejecting('50.00');
      expect(statuses(batch)).toBe('unsure unsure accepted accepted');
      expect(findingsOf(batch)[0].message).toContain('rows 1, 2');
      expect(statuses(await rejecting(undefined))).toBe('unsure unsure unsure unsure');
    });
  });

  it('offers the bank’s spelling of a name', async () => {
    const batch = await answered({ status: 'RVCM' }, [
      {
        id: 'G1',
        payments: [
          { id: 'INV-1001', status: 'RVMC', remark: 'Supplier One Ltd' },
          { id: 'INV-1002', status: 'RVNM' },
        ],
      },
    ]);
    expect(marks(batch)).toEqual([
      ['name-close', 1, 'creditorName'],
      ['name-differs', 2, 'creditorName'],
    ]);
    fixAll(batch, isFixable);
    expect([batch.view(batch.rows[0]).role('creditor.name'), rulesBroken(batch)]).toEqual(['Supplier One Ltd', ['name-differs']]);
  });
});

describe('resending', () => {
  const twoRejected = () => partly({ id: 'INV-1001', status: 'RJCT', reason: 'AC01' }, { id: 'INV-1002', status: 'RJCT', reason: 'AM04' });

  it('clears a rejection by an edit of its own row, or by the choice to resend', async () => {
    const batch = await twoRejected();
    typeInto(batch, 1, { amount: '1' });
    editDocument(batch, holdAllButFailed);
    expect(marks(batch)).toEqual([['rejected', 2, 'amount']]);
    fixAll(batch, isFixable);
    expect([rulesBroken(batch), repeatsIn(batch)]).toEqual([[], { taken: 0, doubtful: 0 }]);
  });

  it('proves where each payment went', async () => {
    const batch = await twoRejected();
    expect(repeatsIn(batch).taken).toBe(2);
    editDocument(batch, holdAllButFailed);
    typeInto(batch, 1, { amount: '1' });
    editDocument(batch, (edit) => holdRows(edit, [batch.rows[1]], true));
    editDocument(batch, (edit) => removeRecords(edit, [batch.rows[3]]));
    const [{ original, parts, exported }] = proofOf(batch);
    expect(Object.values(parts).map(({ amount }) => amount)).toEqual(['207.50', '0.00', '101.50', '102.00', '0.00']);
    expect([original, exported]).toEqual(['411.00', '1.00']);
  });

  it('keeps only the rejected rows, under a new id and with no findings', async () => {
    const batch = await twoRejected();
    keepOnlyRejected(batch);
    const saved = await reopened(batch);
    expect([saved.view(saved.root).total, rulesBroken(batch), rulesBroken(saved)]).toEqual(['203.50', [], []]);
    expect(saved.root.values.messageId).not.toBe('RUN-77');
  });
});

describe('a pasted message', () => {
  const paste = async (batch, text) => hearMessage(batch, 0, understand(text, await sentFile(batch, 0)));
  const pasted = async (
    message,
    text = ppfCsv(9, (number) => ({ symbol: `5500${number}`, ...(number > 7 && { account: czechAccount(8) }) }), due),
  ) => {
    const batch = await openText(text);
    await paste(batch, message);
    return statuses(batch)
      .split(' ')
      .flatMap((state, index) => (state === 'sent' ? [] : `${index + 1} ${state}`));
  };

  it.each([
    ['Error in line 3: bad amount 104.00', ['2 rejected']],
    ['Помилка в рядку 4', ['3 rejected']],
    ['Record no. 5 was refused\nPayment #6 too', ['5 rejected', '6 rejected']],
    [`Účet ${czechAccount(2)}/0100 neexistuje.`, ['2 rejected']],
    ['VS 0000055007 zamítnut', ['7 rejected']],
    [`Account ${czechAccount(8)} is closed`, ['8 unsure', '9 unsure']],
    [`Line 10: account ${czechAccount(8)} is closed`, ['9 rejected']],
  ])('finds the rows in %j', async (message, rows) => expect(await pasted(message)).toEqual(rows));

  it('reads an IBAN in groups, a line within an element, and a reason on the next line', async () => {
    const batch = await openText(pain001([payments], { due }));
    await paste(batch, `To ${germanIban(3).replace(/.{4}/g, '$& ')}\nReason: AC04\nline 15`);
    expect(marks(batch).map(([rule, row]) => [rule, row])).toEqual([
      ['rejected-in-message', 1],
      ['rejected', 3],
    ]);
  });

  it('says so when nothing leads to a row', () =>
    expect(pasted('Payment 104.00 of 21.12.2026 failed')).rejects.toMatchObject({ id: 'no-mention' }));
});
