import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { LAYOUTS } from '../testing/catalogue';
import { czechAccount, germanIban, pain001, PAYER_IBAN, ppfCsv, sepaPayments } from '../testing/files';
import { desk } from './desk';

const shownKeys = ({ columns }) => columns.filter(({ folded }) => !folded).map(({ key }) => key);
const ALL = { top: 0, bottom: 9 };
const valuesIn = (summary) =>
  desk.rows(summary.id, ALL, shownKeys(summary)).map(({ cells }) => Object.values(cells).map(({ value }) => value));

describe.each(LAYOUTS.map((layout) => [layout.id, layout]))('%s on the page', (id, layout) => {
  it('shows its example, with each text highlighted where the source has it', async () => {
    const { summary } = await desk.openExample(id);
    expect([summary.errors, summary.warnings]).toEqual([0, 0]);
    const [{ cells }] = desk.rows(summary.id, ALL, shownKeys(summary));
    const plain = summary.columns.filter(
      ({ key, kind, level }) =>
        kind === 'text' && level === 'row' && !key.startsWith('=') && /^[\p{L} ]{5,30}$/u.test(cells[key]?.value ?? ''),
    );
    for (const { key } of plain) {
      const cell = { row: 0, key };
      const line = desk.lineOfCell(summary.id, cell);
      const [{ text, highlight }] = desk.source(summary.id, { top: line, bottom: line }, cell).lines;
      expect([key, text.slice(...highlight)]).toEqual([key, cells[key].value]);
    }
    expect(desk.form(summary.id, 0).fields.length).toBeGreaterThanOrEqual(shownKeys(summary).length);
    desk.close(summary.id);
  });

  it.runIf(layout.direction !== 'download')(
    'takes its own cells pasted into an empty batch, and brings them back from a draft',
    async () => {
      const { summary: example } = await desk.openExample(id);
      const keys = shownKeys(example).filter((key) => example.columns.find((column) => column.key === key).level === 'row');
      const cells = desk.copy(example.id, { ...ALL, keys });
      const { summary, origin } = await desk.openEmpty(id);
      const pasted = desk.run(summary.id, { do: 'paste', range: { top: 0, bottom: 0, keys: keys.slice(0, 1) }, room: keys, cells });
      expect(desk.copy(summary.id, { ...ALL, keys })).toEqual(cells);

      const resumed = await desk.resume('again', origin, [pasted.journal.step]);
      expect([valuesIn({ ...pasted.summary, id: 'again' }), resumed.errors]).toEqual([valuesIn(pasted.summary), pasted.summary.errors]);
      for (const open of [example.id, summary.id, 'again']) desk.close(open);
    },
  );
});

async function openBatch(text) {
  const { summary } = await desk.openAs([{ name: 'batch.csv', blob: new Blob([text]) }], { layout: 'cz.ppf.csv-domestic' });
  while (desk.checkSome(summary.id) < 1);
  return summary.id;
}

const setting = (row, key, typed) => ({ do: 'set', range: { top: row, bottom: row, keys: [key] }, typed });

describe('the answer to an edit', () => {
  it('brings the rows in view as the edit left them', async () => {
    const id = await openBatch(ppfCsv(30));
    const inView = { blocks: [ALL, { top: 25, bottom: 25 }], keys: ['amount'] };
    const { blocks } = desk.run(id, setting(25, 'amount', '-5'), inView);
    expect(blocks[1].rows[0].cells.amount).toMatchObject({ value: '-5.00', mark: { rule: 'negative-amount' } });
    expect(blocks).toEqual(desk.blocks(id, inView));
    desk.close(id);
  });

  it('names the client’s accounts, however far down a second one stands', async () => {
    const id = await openBatch(ppfCsv(5100));
    const after = (command) => desk.run(id, command).summary.clientAccounts;
    const [one, both] = [['5873414774'], ['5873414774', '3208107740']];
    expect(desk.summary(id).clientAccounts).toEqual(one);
    expect(after(setting(5050, 'debitAccount', '3208107740'))).toEqual(both);
    expect(after(setting(5050, 'amount', '7'))).toEqual(both);
    expect(after({ do: 'undo' })).toEqual(both);
    expect(after({ do: 'undo' })).toEqual(one);
    expect(after({ do: 'redo' })).toEqual(both);
    expect(after({ do: 'delete', rows: { top: 5050, bottom: 5050 } })).toEqual(one);
    desk.close(id);
  });

  it('follows a group’s account when its edit is undone', async () => {
    const [{ summary }] = await desk.open([{ name: 'batch.xml', blob: new Blob([pain001([sepaPayments(1)])]) }]);
    const after = (command) => desk.run(summary.id, command).summary.clientAccounts;
    expect(after(setting(0, 'debtorIban', germanIban(9)))).toEqual([germanIban(9)]);
    expect(after({ do: 'undo' })).toEqual([PAYER_IBAN]);
    desk.close(summary.id);
  });
});

describe('the search for duplicates', () => {
  const asFirst = { amount: '101.50', account: czechAccount(1), symbol: '7001', message: 'Faktura 1' };
  let id;
  const lastSlice = () => {
    let slice = desk.screenSome(id);
    while (!slice.isDone) slice = desk.screenSome(id);
    return slice;
  };

  beforeEach(async () => {
    id = await openBatch(ppfCsv(1000, (number) => (number === 900 ? asFirst : undefined)));
    // Each look at the clock takes a second, so that a slice is one step on any machine.
    let now = 0;
    vi.spyOn(performance, 'now').mockImplementation(() => (now += 1000));
    await desk.startScreening(id, {});
  });
  afterEach(() => {
    vi.restoreAllMocks();
    desk.close(id);
  });

  it('goes in slices, and brings a summary only when its warnings change', async () => {
    expect(desk.screenSome(id)).toEqual({ isDone: false });
    expect(lastSlice().summary.warnings).toBe(1);
    desk.run(id, setting(5, 'amount', '7'));
    await desk.startScreening(id, {});
    expect(lastSlice()).toEqual({ isDone: true });
    desk.run(id, setting(899, 'amount', '8'));
    await desk.startScreening(id, {});
    expect(lastSlice().summary.warnings).toBe(0);
  });

  it('sees an edit to a row that it has passed', () => {
    desk.screenSome(id);
    desk.run(id, {
      do: 'paste',
      range: { top: 1, bottom: 1, keys: ['amount'] },
      room: ['amount', 'creditAccount', 'variableSymbol', 'message'],
      cells: [Object.values(asFirst)],
    });
    expect(lastSlice().summary.warnings).toBe(2);
  });

  it('is not waited for by an export, which screens the batch itself', async () => {
    desk.screenSome(id);
    expect((await desk.planExport(id, { layout: 'cz.ppf.csv-domestic', answers: {}, screening: {} })).warnings).toBe(1);
    expect(lastSlice().summary.warnings).toBe(1);
  });

  it('is not waited for by an approval sheet either', async () => {
    expect((await desk.approval(id, {})).findings.map(({ rule }) => rule)).toEqual(['paid-twice']);
  });
});
