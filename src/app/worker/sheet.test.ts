import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Refusal } from '../../model/refusal';
import { findingsOf } from '../../testing/documents';
import { ppfCsv } from '../../testing/files';
import { desk } from './desk';
import { sheetOf } from './sheets';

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
  'undo',
  'undo',
  'redo',
];

function commandFor(action, { id, columns, viewCount }, [row, column, other]) {
  const shown = columns.filter(({ folded }) => !folded);
  const range = { ...at(row % viewCount), keys: [shown[column % shown.length].key] };
  const [[text]] = desk.copy(id, { ...range, ...at(other % viewCount) });
  const typed = { copy: text, type: text.replace(/.$/, other % 10), clear: '', preview: '1' }[action];
  return typed === undefined ? { do: action, rows: range } : { do: 'set', range, typed };
}

function verdictOn(id) {
  const { totals, held, clientAccounts, errors, warnings } = desk.summary(id);
  return { totals, held, clientAccounts, errors, warnings, findings: findingsOf(sheetOf(id).document) };
}

it.each(['cz.ppf.csv-domestic', 'cz.ppf.gemini-domestic', 'cz.abo', 'gb.barclays.bacs18', 'iso.pain001.03', 'swift.mt101'])(
  'keeps nothing stale from one edit of %s to the next',
  (layout) => {
    const edits = fc.array(fc.tuple(fc.constantFrom(...ACTIONS), fc.tuple(fc.nat(30), fc.nat(30), fc.nat(30))), {
      minLength: 4,
      maxLength: 10,
    });
    const hasVerdictOfDraft = async (run) => {
      const { summary, origin } = await desk.openExample(layout);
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
  },
);

it('shows a new row after the one that it follows, and moves no other', async () => {
  const { summary } = await desk.openAs([{ name: 'batch.csv', blob: new Blob([ppfCsv(3)]) }], { layout: 'cz.ppf.csv-domestic' });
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
