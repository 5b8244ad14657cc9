// Random keys, pastes, undos and reloads, as fast as they can be sent, against a plain list of rows.
import fc from 'fast-check';
import { amountNumber, czechAccount, ppfCsv } from '../src/testing/files';
import { expect, test } from './desk';

const KEYS = ['creditorName', 'creditAccount', 'creditBank', 'amount'];
const MOST_ROWS = 14;

const cellsOf = (number) => [`Dodavatel ${number}`, czechAccount(number), ['0100', '0300', '0800'][number % 3], amountNumber(number)];
const paymentOf = ({ cells: [name, account, bank, amount], symbol, message }) => ({ name, account, bank, amount, symbol, message });
const blankRow = () => ({ cells: ['', '', '', ''], symbol: '', message: '' });
const csvOf = (rows) => ppfCsv(rows.length, (number) => paymentOf(rows[number - 1]));

/** The cursor may be in the blank line beneath the rows. */
class Model {
  rows = [1, 2, 3, 4].map((number) => ({ cells: cellsOf(number), symbol: String(number), message: `Faktura ${number}` }));
  done = [];
  undone = [];
  row = 0;
  column = 0;
  lastNumber = 4;

  get isOnRow() {
    return this.row < this.rows.length;
  }

  edit(change) {
    const rows = structuredClone(this.rows);
    change(rows);
    if (JSON.stringify(rows) === JSON.stringify(this.rows)) return;
    this.done.push(this.rows);
    [this.rows, this.undone] = [rows, []];
  }

  fill(block) {
    this.edit((rows) =>
      block.forEach((cells, down) => (rows[this.row + down] ??= blankRow()).cells.splice(this.column, cells.length, ...cells)),
    );
  }

  travel(from, to) {
    if (from.length > 0) {
      to.push(this.rows);
      this.rows = from.pop();
    }
    this.row = this.column = 0;
  }

  nextCells = (count) => cellsOf(++this.lastNumber).slice(this.column, this.column + count);
}

async function expectRows(desk, model) {
  // The editor opens only once the keys before it have done their work.
  await desk.press('Control+Home', 'F2');
  await expect(desk.grid.getByRole('textbox')).toBeFocused();
  await desk.press('Escape');
  model.row = model.column = 0;
  for (const [column, key] of KEYS.entries()) await expect(desk.column(key)).toHaveText(model.rows.map(({ cells }) => cells[column]));
}

const hasRoom = (model, more) => model.rows.length + more <= MOST_ROWS;

/** Each does the same to the page and to the model. `pick` is a random number. */
const ACTIONS = {
  async type(desk, model, pick) {
    if (!hasRoom(model, 1) && !model.isOnRow) return;
    const cells = model.nextCells(1 + (pick % 3));
    await desk.typeRow(...cells);
    const { column } = model;
    for (const cell of cells) {
      model.fill([[cell]]);
      model.column++;
    }
    [model.row, model.column] = [model.row + 1, column];
  },
  async abandon(desk) {
    await desk.type('99');
    await desk.press('Escape');
  },
  async enter(desk, model) {
    await desk.press('Enter');
    model.row = Math.min(model.row + 1, model.rows.length);
  },
  async up(desk, model) {
    await desk.press('ArrowUp');
    model.row = Math.max(0, model.row - 1);
  },
  async toColumn(desk, model, pick) {
    model.column = pick % KEYS.length;
    await desk.press('Home', ...Array(model.column).fill('ArrowRight'));
  },
  async toLastRow(desk, model) {
    await desk.press('Control+End', 'Home');
    [model.row, model.column] = [model.rows.length - 1, 0];
  },
  async clear(desk, model) {
    await desk.press('Delete');
    if (model.isOnRow) model.fill([['']]);
  },
  async fillDown(desk, model) {
    if (!model.isOnRow) return;
    await desk.press('Control+d');
    if (model.row > 0) model.fill([[model.rows[model.row - 1].cells[model.column]]]);
  },
  async paste(desk, model, pick) {
    if (!hasRoom(model, 3)) return;
    const block = Array.from({ length: 1 + (pick % 3) }, () => model.nextCells(1 + (pick % 4)));
    await desk.page.evaluate((text) => navigator.clipboard.writeText(text), block.map((cells) => `${cells.join('\t')}\r\n`).join(''));
    await desk.press('Control+v', 'Home');
    model.fill(block);
    model.column = 0;
  },
  async insert(desk, model, pick) {
    if (!hasRoom(model, 1) || !model.isOnRow) return;
    await desk.press(pick % 2 ? 'Insert' : 'Control+Shift+d');
    model.edit((rows) => rows.splice(model.row + 1, 0, pick % 2 ? blankRow() : structuredClone(rows[model.row])));
    model.row++;
  },
  async remove(desk, model) {
    if (model.rows.length < 3) return;
    await desk.press('Control+Delete');
    if (!model.isOnRow) return;
    model.edit((rows) => rows.splice(model.row, 1));
    model.row = Math.min(model.row, model.rows.length - 1);
  },
  async moveUp(desk, model) {
    const { row, rows } = model;
    if (row === 0 || !model.isOnRow || JSON.stringify(rows[row]) === JSON.stringify(rows[row - 1])) return;
    await desk.press('Alt+Shift+ArrowUp');
    model.edit((moved) => moved.splice(row - 1, 0, ...moved.splice(row, 1)));
    model.row--;
  },
  async undo(desk, model, pick) {
    for (let times = 0; times <= pick % 3; times++) {
      await desk.press('Control+z');
      model.travel(model.done, model.undone);
    }
    if (pick % 2) {
      await desk.press('Control+y');
      model.travel(model.undone, model.done);
    }
    await desk.press('Control+Home');
  },
  async reload(desk, model) {
    await expectRows(desk, model);
    await desk.reload();
    await expect(desk.grid).toBeFocused();
    model.undone = [];
  },
};

const { reload, type, undo, paste, ...others } = ACTIONS;
const actions = fc.oneof(
  { weight: 1, arbitrary: fc.constant(reload) },
  { weight: 14, arbitrary: fc.constantFrom(type, type, paste, undo) },
  { weight: 16, arbitrary: fc.constantFrom(...Object.values(others)) },
);

test('random editing saves the bytes that a plain list of rows gives', async ({ desk }) => {
  const model = new Model();
  await desk.openCsv(model.rows.length, (number) => paymentOf(model.rows[number - 1]));
  const run = fc.sample(fc.noBias(fc.tuple(actions, fc.nat(11))), { seed: 1, numRuns: 70 });
  // One reload is certain, with steps to undo after it.
  for (const [action, pick] of run.toSpliced(run.length / 2, 0, [reload], [undo, 2])) await action(desk, model, pick);
  await expectRows(desk, model);

  for (const [row, { cells }] of model.rows.entries()) {
    for (const column of [1, 2, 3].filter((empty) => cells[empty] === '')) {
      [model.row, model.column] = [row, column];
      const [text] = model.nextCells(1);
      await desk.enter(row + 1, KEYS[column], text);
      model.fill([[text]]);
    }
  }
  await expectRows(desk, model);
  expect((await desk.exported()).buffer.toString()).toBe(csvOf(model.rows));
});
