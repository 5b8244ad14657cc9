import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Refusal } from '../model/refusal';
import { FEW } from '../speed/lists';
import { findingsOf } from '../testing/documents';
import { pain001, ppfCsv, sepaPayments } from '../testing/files';
import { desk } from './desk';
import { deskFileOf } from './desk-files';

const at = (row) => ({ top: row, bottom: row });
const ACTIONS = [
  'copy',
  'copy',
  'type',
  'type',
  'clear',
  'preview',
  'hold',
  'release',
  'add',
  'duplicate',
  'delete',
  'move-down',
  'revert',
  'undo',
  'undo',
  'redo',
];

function commandFor(action, { id, columns, viewCount }, [row, column, other]) {
  const shown = columns.filter(({ folded }) => !folded);
  const range = { ...at(row % viewCount), keys: [shown[column % shown.length].key] };
  const [[text]] = desk.copy(id, { ...range, ...at(other % viewCount) });
  const typed = { copy: text, type: text.replace(/.$/, other % 10), clear: '', preview: '1' }[action];
  if (action === 'revert') return { do: action, change: other };
  // Of a long list, a few rows are followed one by one and many are read afresh.
  const rows = { ...range, bottom: range.top + (viewCount > FEW ? [0, 2, FEW][other % 3] : 0) };
  return typed === undefined ? { do: action, rows } : { do: 'set', range, typed };
}

function verdictOn(id) {
  const { totals, held, clientAccounts, errors, warnings } = desk.summary(id);
  const { document } = deskFileOf(id);
  const text = Array.from(document.storage.codec.pieces(document.root), (piece) => piece.text).join('');
  return { totals, held, clientAccounts, errors, warnings, findings: findingsOf(document), text };
}

const openText = (text, layout) => desk.openAs([{ name: 'batch', blob: new Blob([text]) }], { layout });
const LONG = {
  'a long delimited file': () =>
    openText(
      ppfCsv(250, (number) => number % 9 === 0 && { bank: '1' }),
      'cz.ppf.csv-domestic',
    ),
  'a long pain.001': () => openText(pain001([sepaPayments(2), sepaPayments(250)]), 'iso.pain001.03'),
};
const EXAMPLES = [
  'ua.ibank2.factoring',
  'gb.barclays.mt103',
  'ru.raiffeisen.mt103',
  'cz.ppf.csv-domestic',
  'cz.ppf.gemini-domestic',
  'cz.abo',
  'gb.barclays.bacs18',
  'iso.pain001.03',
  'swift.mt101',
];

it.each([...EXAMPLES, ...Object.keys(LONG)])('keeps nothing stale from one edit of %s to the next', (layout) => {
  const edits = fc.array(fc.tuple(fc.constantFrom(...ACTIONS), fc.tuple(fc.nat(30), fc.nat(30), fc.nat(30))), {
    minLength: 4,
    maxLength: 10,
  });
  const hasVerdictOfDraft = async (run) => {
    const { summary, origin } = await (LONG[layout] ?? desk.openExample)(layout);
    const { id } = summary;
    let steps = [];
    for (const [action, numbers] of run) {
      const before = desk.summary(id);
      if (before.viewCount === 0) break;
      const command = commandFor(action, before, numbers);
      try {
        if (action === 'preview') desk.preview(id, command);
        else {
          const { keep, step } = desk.run(id, command).journal;
          steps = [...steps.slice(0, keep), ...(step ? [step] : [])];
        }
      } catch (cause) {
        if (!(cause instanceof Refusal)) throw cause;
      }
    }
    await desk.resume('draft', origin, steps);
    expect(verdictOn(id)).toEqual(verdictOn('draft'));
    for (const open of [id, 'draft']) desk.close(open);
  };
  return fc.assert(fc.asyncProperty(edits, hasVerdictOfDraft), { seed: 20261224, numRuns: 25 });
});

it('shows a new row after the one that it follows, and moves no other', async () => {
  const { summary } = await openText(ppfCsv(3), 'cz.ppf.csv-domestic');
  const { id } = summary;
  const amountsAfter = (command) => {
    desk.run(id, command);
    return desk.copy(id, { top: 0, bottom: 9, keys: ['amount'] }).join(' ');
  };
  desk.arrange(id, { filters: {}, sort: { key: 'amount', descending: true } });
  expect(amountsAfter({ do: 'duplicate', rows: at(1) })).toBe('103.50 102.00 102.00 101.50');
  expect(amountsAfter({ do: 'set', range: { ...at(0), keys: ['amount'] }, typed: '1' })).toBe('1.00 102.00 102.00 101.50');
  expect(amountsAfter({ do: 'delete', rows: at(1) })).toBe('1.00 102.00 101.50');
  desk.close(id);
});

const putBack = (id) => desk.run(id, { do: 'revert', change: desk.changes(id).lines.find(({ kind }) => kind === 'removed').index });

it('reads a row that is put back by what its group has become', async () => {
  const { id } = (await desk.openExample('cz.abo')).summary;
  const all = { top: 0, bottom: 99 };
  const typesIn = ({ summary }) => summary.totals.map(({ type }) => type);
  expect(typesIn(desk.run(id, { do: 'delete', rows: at(0) }))).toEqual(['transfer']);
  expect(typesIn(desk.run(id, { do: 'set', range: { ...all, keys: ['orderType'] }, typed: '1502' }))).toEqual(['debit']);
  expect(typesIn(putBack(id))).toEqual(['debit']);
  desk.close(id);
});

it('keeps an unknown line once when its group goes and is put back', async () => {
  const lines = [
    'UHL1211226FIRM                1234567890001999000000000000',
    '1 1501 001000 0300',
    '2 19-2000145399 100 120127',
    'stray words',
  ];
  const text = [...lines, '2000145399 100 1 08000000', '3 +', '5 +', ''].join('\r\n');
  const { id } = (await openText(text, 'cz.abo')).summary;
  desk.run(id, { do: 'delete', rows: at(0) });
  expect(verdictOn(id).text).toContain('stray words');
  putBack(id);
  expect(verdictOn(id).text).toBe(text);
  desk.close(id);
});
