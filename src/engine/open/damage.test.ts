import { describe, expect, it } from 'vitest';
import { Refusal } from '../../model/refusal';
import { LAYOUTS } from '../../testing/catalogue';
import { DAMAGES, fileOf, originalOf } from '../../testing/damage';
import { complaintAbout } from '../../testing/damage-verdict';
import { CONTEXT, openExample, reopened, rulesBroken, typeInto } from '../../testing/documents';
import { openDocument } from './open';

/** What no reader can undo, by layout and damage. */
const BEYOND_REPAIR = {
  // The bank prescribes the extension, and the finding says so.
  'bg.ubb.txt: another extension': 'after the fixes: file-name-signs',
  'bg.ubb.xml: another extension': 'after the fixes: file-name-signs',
  // These have no fixed length, so nothing shows that they had zeros.
  'ua.ifobs.employees-csv: lost zeros': 'misread: staffNumber=41, staffNumber=57, staffNumber=63',
  'cz.ppf.history-csv: lost zeros': 'misread: bank=800, bank=100',
};

const LINE_BREAKS = ['A\nB', 'A\r\nB', 'A\rB', 'A\n:32A:261222EUR9,\n-\n:20:B', 'A\n\nAMOUNT=9', 'A\u2028B'];
const MARKUP = ['A;B,C|D#E·F', 'A\tB\x04C', 'A","B', '"A', "A','B", ':59:B', '-', '-}', 'A/M/R', 'A\\nB', '</Nm><Nm>&amp;]]>', "=1+$&$'"];

const moneyIn = (document) =>
  document.rows.map((row) => ['amount', 'currency', 'debtor.account', 'creditor.account'].map((role) => document.view(row).role(role)));

const valuesIn = (document) =>
  document.rows.map((row) => Object.fromEntries(document.schema.fields.map(({ key }) => [key, document.view(row).value(key)])));

/** A field that lists the repeats of one tag comes back with a space after each semicolon. */
const tight = (value) => value.replaceAll('; ', ';');

function unlessRefused(cause) {
  if (!(cause instanceof Refusal)) throw cause;
}

/** Opens the example with the bytes of its last file changed. */
const openChanged = ({ files, layout }, change) =>
  openDocument(files.with(-1, { ...files.at(-1), bytes: change(files.at(-1).bytes) }), { ...CONTEXT, layout }).catch(unlessRefused);

/** The numbered lines of one text close up where one is empty. */
function withLinesJoined(row) {
  const joined = {};
  for (const [key, value] of Object.entries(row)) joined[key.replace(/\d+$/, '')] = `${joined[key.replace(/\d+$/, '')] ?? ''}${value}`;
  return joined;
}

describe.each(LAYOUTS.map((layout) => [layout.id, layout]))('%s', (id, layout) => {
  const { family } = layout.syntax;
  const isText = family !== 'workbook' && family !== 'dbf';

  it.runIf(isText)('gives the clean rows after ordinary damage, and a clean file after the fixes', async () => {
    const clean = await openExample(layout);
    const original = originalOf(clean);
    for (const damage of DAMAGES.filter(({ families }) => families?.includes(family) ?? true)) {
      // A table of the user's own tells its total by the sum, and has tests of its own for that.
      const made = layout.table && damage.shows ? undefined : damage.apply(original);
      const complaint = made && (await complaintAbout(fileOf(original, made), clean, damage));
      expect.soft(complaint, damage.name).toBe(BEYOND_REPAIR[`${id}: ${damage.name}`]);
    }
  });

  it('never passes as complete when it is cut off in the middle of a payment', async () => {
    const clean = await openExample(layout);
    const { bytes } = clean.files.at(-1);
    for (const tenths of [5, 6, 7, 8, 9]) {
      const length = Math.floor((bytes.length * tenths) / 10);
      const cut = await openChanged(clean, () => bytes.subarray(0, length));
      if (!cut || cut.findings.all.length > 0) continue;
      // Cut between two records or in the last text of one, a file with no totals is a sound shorter file.
      expect(moneyIn(cut)).toEqual(moneyIn(clean).slice(0, cut.rows.length));
      if (!isText || family === 'xml' || family === 'html') expect(valuesIn(cut)).toEqual(valuesIn(clean));
    }
  });

  it.runIf(family !== 'workbook').each(['', '\ufeff'])('gives the rows of two joined files, or an error (%j between)', async (mark) => {
    const clean = await openExample(layout);
    const between = Buffer.from(clean.storage.form.encoding === 'utf-8' ? mark : mark && '\x1a');
    const joined = await openChanged(clean, (bytes) => Buffer.concat([bytes, between, bytes]));
    if (family === 'dbf') expect(joined.findings.errors).not.toEqual([]);
    else expect(moneyIn(joined).map(([amount]) => amount)).toEqual([...moneyIn(clean), ...moneyIn(clean)].map(([amount]) => amount));
    if (family === 'xml') expect(rulesBroken(joined).join()).toMatch(/xml-/);
  });

  it.runIf(layout.direction !== 'download')('keeps a typed line break or separator within its field, or refuses to save', async () => {
    const document = await openExample(layout);
    const keys = document.schema.fields.filter(({ type, part }) => type.kind === 'text' && part !== 'file-name').map(({ key }) => key);
    const blocked = () => document.findings.all.filter(({ blocking }) => blocking).map(({ field }) => field);
    const changedBySaving = async (typed) => {
      const typeIn = (chosen) => typeInto(document, 1, Object.fromEntries(chosen.map((key) => [key, typed])));
      // A row has one misread field marked at a time.
      for (let chosen = keys; ; document.history.undo()) {
        if (!typeIn(chosen)) return [];
        const refused = blocked();
        if (refused.length === 0) break;
        chosen = chosen.some((key) => refused.includes(key)) ? chosen.filter((key) => !refused.includes(key)) : [];
      }
      const again = await reopened(document);
      const [before, after] = [document, again].map((read) => valuesIn(read).map(withLinesJoined));
      const strangers = Object.keys(again.rows[0].values).filter((key) => !document.schema.field(key));
      document.history.undo();
      return [
        ...strangers,
        ...before.flatMap((row, index) => Object.keys(row).filter((key) => tight(row[key]) !== tight(after[index][key]))),
      ];
    };
    // Some fields exclude each other, so filling them all is an error that a forced save settles, whatever the text.
    const excluding = await changedBySaving('AB');
    for (const typed of [...LINE_BREAKS, ...MARKUP])
      expect.soft(excluding, typed).toEqual(expect.arrayContaining(await changedBySaving(typed)));
  });
});
