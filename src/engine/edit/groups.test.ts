import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { csobAbo } from '../../formats/cz/csob/abo';
import { pain001v03 } from '../../formats/iso/pain001';
import { LAYOUTS } from '../../testing/catalogue';
import { CONTEXT, openExample, openText, reopened, rowOf, rulesBroken, savedText, typeInto } from '../../testing/documents';
import { czechAccount, dueDay, pain001, sepaPayments } from '../../testing/files';
import { schemaOf, setsGroupApart } from '../document/schema';
import { saveDocument } from '../export/write';
import { changesIn } from './changes';
import { editDocument } from './edit';
import { fixAll, isSafe } from './fixes';
import { Journal } from './journal';
import { revertChange } from './revert';
import { duplicateRows } from './rows';
import { setTyped } from './values';

const orders = (day, ...numbers) => [
  `2 625726952 ${numbers.reduce((sum, number) => sum + number * 100, 0)} ${day}`,
  ...numbers.map((number) => `${czechAccount(number)} ${number * 100} ${number} 01000308`),
  '3 +',
];
const section = (...groups) => ['1 1501 000000 0300', ...groups.flat(), '5 +'];
const abo = (...sections) => ['UHL1211226KOVOVYROBA HRON     0222780978001999000000000000', ...sections.flat(), ''].join('\r\n');

const twoSections = abo(section(orders('291226', 1, 2, 3)), section(orders('301226', 4, 5)));
const twoDates = abo(section(orders('291226', 1, 2), orders('301226', 3), orders('291226', 4), orders('301226', 5)));
const [due, payments] = [dueDay(CONTEXT.clock.today), sepaPayments(5)];
const sepa = (...groups) =>
  pain001(
    groups.map((numbers) => numbers.map((number) => payments[number - 1])),
    { due },
  );

const numberOf = (document, row) => document.view(row).role('amount').replace(/\..*/, '').slice(-1);
const groupsOf = (document) =>
  document.within(document.root, 'group').map((group) => group.children.map((row) => numberOf(document, row)).join(''));
const dateKeyOf = ({ schema }) => schema.keysOf('date').find((key) => setsGroupApart(schema, key));
const dates = (document, numbers, day) =>
  editDocument(document, (edit) =>
    setTyped(
      edit,
      document.rows.filter((row) => numbers.includes(Number(numberOf(document, row)))).map((row) => [row, { [dateKeyOf(document)]: day }]),
    ),
  );

function revertAll(document, pick = 0) {
  const revertible = () => changesIn(document).filter((change) => !document.schema.field(change.key)?.control);
  for (let turns = 0, left; turns < 40 && (left = revertible()).length > 0; turns++)
    editDocument(document, (edit) => revertChange(edit, left[pick % left.length]));
}

describe('two rows that are given the same new date', () => {
  it.each([
    ['from two accounting files', twoSections, csobAbo, [2, 4], ['13', '24', '5']],
    ['from one', twoSections, csobAbo, [1, 3], ['2', '13', '45']],
    ['of which one had a group to itself', sepa([1, 2, 3], [4]), pain001v03, [2, 4], ['13', '24']],
    ['that each had a group to itself', sepa([1], [2], [3]), pain001v03, [1, 3], ['13', '2']],
  ])('share one group: %s', async (_name, text, layout, numbers, groups) => {
    const document = await openText(text, layout);
    for (const number of numbers) dates(document, [number], '19.1.2027');
    const saved = await reopened(document);
    expect([groupsOf(saved), rulesBroken(saved)]).toEqual([groups, []]);
  });

  it('keep the groups that the file had apart, when all change at once', async () => {
    const document = await openText(sepa([1], [2, 3]), pain001v03);
    dates(document, [1, 2, 3], '19.1.2027');
    expect(await savedText(document)).toBe(sepa([1], [2, 3]).replaceAll(due, '2027-01-19'));
  });

  it('do not take a wrong total away with their group', async () => {
    const document = await openText(sepa([1, 2], [3]).replace('<CtrlSum>103.50', '<CtrlSum>903.50'), pain001v03);
    for (const number of [1, 3]) dates(document, [number], '19.1.2027');
    expect(rulesBroken(document)).toEqual(['control-total']);
  });
});

it('has a fix for two dates in one accounting file, which Changes lists and reverts', async () => {
  const document = await openText(twoDates, csobAbo);
  expect(rulesBroken(document)).toEqual(['not-uniform', 'not-uniform']);
  fixAll(document, isSafe);
  expect(await savedText(document)).toBe(
    abo(section(orders('291226', 1, 2), orders('291226', 4)), section(orders('301226', 3), orders('301226', 5))),
  );
  expect([rulesBroken(document), changesIn(document).filter(({ record }) => record.level === 'group')]).toMatchObject([
    [],
    [{ kind: 'moved' }, { kind: 'moved' }],
  ]);
  dates(document, [1], '19.1.2027');
  expect(rulesBroken(document)).toEqual([]);
  revertAll(document);
  expect(await savedText(document)).toBe(twoDates);
});

it('leaves the date of a row that has joined a group when that group’s own is reverted', async () => {
  const document = await openText(twoSections, csobAbo);
  dates(document, [4, 5], '19.1.2027');
  dates(document, [1], '19.1.2027');
  const change = changesIn(document).find(({ record, key }) => record.level === 'group' && key === 'dueDate');
  editDocument(document, (edit) => revertChange(edit, change));
  expect(await savedText(document)).toBe(
    abo(section(orders('291226', 2, 3)), section(orders('190127', 1)), section(orders('301226', 4, 5))),
  );
});

it('puts a row back in its place when its old date is typed again, with the total as it was spelt', async () => {
  const padded = twoSections.replace(' 600 ', ' 00000600 ');
  const document = await openText(padded, csobAbo);
  dates(document, [2], '19.1.2027');
  dates(document, [2], '29.12.2026');
  expect([await savedText(document), changesIn(document)]).toEqual([padded, []]);
});

it.each([
  ['ABO', twoSections, csobAbo],
  ['ABO with two dates in an accounting file', twoDates, csobAbo],
  ['pain.001', sepa([1, 2], [3], [4, 5]), pain001v03],
])('any dates in %s reach their rows alone, are played back, and are reverted to the same bytes', (_name, text, layout) => {
  const days = fc.constantFrom('2026-12-29', '2026-12-30', due, '2027-01-19');
  const runs = fc.array(fc.tuple(fc.subarray([1, 2, 3, 4, 5], { minLength: 1 }), days), { maxLength: 6 });
  const daysOf = (document) => Object.fromEntries(document.rows.map((row) => [numberOf(document, row), document.view(row).role('date')]));
  return fc.assert(
    fc.asyncProperty(runs, fc.nat(5), async (run, pick) => {
      const [document, again] = [await openText(text, layout), await openText(text, layout)];
      const [journal, played, wanted] = [new Journal(document), new Journal(again), daysOf(document)];
      const allowed = new Set(rulesBroken(document));
      for (const [numbers, day] of run) {
        if (dates(document, numbers, day)) played.play(journal.writeLastStep());
        for (const number of numbers) wanted[number] = day;
      }
      const saved = await reopened(again);
      expect([daysOf(saved), saved.rows.length, rulesBroken(saved).filter((rule) => !allowed.has(rule))]).toEqual([wanted, 5, []]);
      revertAll(again, pick);
      expect(await savedText(again)).toBe(text);
    }),
    { seed: 20261225, numRuns: 100 },
  );
});

const withGroups = LAYOUTS.filter((layout) => layout.direction !== 'download' && schemaOf(layout).levels.length > 2);

it.each(withGroups.map((layout) => [layout.id, layout]))(
  '%s is as it was once a group’s value in one row is reverted',
  async (_id, layout) => {
    const example = await openExample(layout);
    editDocument(example, (edit) => duplicateRows(edit, example.rows));
    const document = await reopened(example);
    const [{ schema }, files] = [document, await saveDocument(document)];
    const keys = schema.fields.map(({ key }) => key).filter((key) => setsGroupApart(schema, key));
    for (const key of keys) {
      const row = rowOf(document, 1);
      const { parent } = row;
      if (!typeInto(document, 1, { [key]: schema.field(key).type.kind === 'date' ? '19.1.2027' : '7' })) continue;
      expect(row.parent, key).not.toBe(parent);
      revertAll(document);
      expect(changesIn(document), key).toEqual([]);
    }
    expect(await saveDocument(document)).toEqual(files);
  },
);
