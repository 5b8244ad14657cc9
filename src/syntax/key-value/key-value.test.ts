import { describe, expect, it } from 'vitest';
import { editDocument } from '../../engine/edit/edit';
import { fixAll, isFixable } from '../../engine/edit/fixes';
import { duplicateRows, removeRecords } from '../../engine/edit/rows';
import { setSourceText } from '../../engine/edit/source';
import { bankRates } from '../../formats/ua/ibank2/directories/bank-rates';
import { optional, required } from '../../model/field';
import type { Layout } from '../../model/layout';
import { text } from '../../rules/types';
import { openText, rowOf, rulesBroken, savedText, typeInto } from '../../testing/documents';
import { keyValue } from '.';

const field = (name: string) => optional(name, name, text());
const file = { type: required('Type', 'TYPE', text()) };
const row = { a: field('A'), b: field('B'), c: field('C') };
const flat: Layout = { ...bankRates, rules: [], syntax: keyValue({ encodings: ['utf-8'] }), records: { file, row } };
const listed: Layout = {
  ...flat,
  syntax: keyValue({ encodings: ['utf-8'], list: 'L' }),
  records: { file, group: { n: field('N'), z: { ...field('Z'), part: 'trailer' } }, row },
};

/** A bar stands for a line end. */
const lines = (spelt: string): string => spelt.replaceAll('|', '\n');
const open = (spelt: string, layout = flat) => openText(lines(spelt), layout);

const FLAT = 'TYPE=t||A=1|B=2||A=3|B=4|';
const LISTED = 'TYPE=t||N=1|L.0.A=1|L.0.B=2|L.1.A=3|L.1.B=4|Z=9|';

describe('a damaged file gives the same rows, one finding and a fix', () => {
  it.each([
    ['text-above-header', '|TYPE=t||A=1|B=2||A=3|B=4|', flat],
    ['no-blank-after-header', 'TYPE=t|A=1|B=2||A=3|B=4|', flat],
    ['blank-line-missing', 'TYPE=t||A=1|B=2|A=3|B=4|', flat],
    ['blank-line-inside', 'TYPE=t||A=1||B=2||A=3|B=4|', flat],
    ['spaces-around-key', 'TYPE=t||A =1| B=2||A=3|B=4|', flat],
    ['not-a-pair', 'TYPE=t||A=1|rest of it, x=1|B=2||A=3|B=4|', flat],
    ['unknown-line', 'TYPE=t||A=1|B=2||the end||A=3|B=4|', flat],
    ['second-header', 'TYPE=t||A=1|B=2|TYPE=t||A=3|B=4|', flat],
    ['list-numbering', 'TYPE=t||N=1|L.1.A=1|L.1.B=2|L.2.A=3|L.2.B=4|Z=9|', listed],
    ['list-numbering', 'TYPE=t||N=1|L.0.A=1|L.0.B=2|L.0.A=3|L.0.B=4|Z=9|', listed],
    ['blank-line-inside', 'TYPE=t||N=1|L.0.A=1|L.0.B=2||L.1.A=3|L.1.B=4|Z=9|', listed],
  ])('%s in %s', async (rule, spelt, layout) => {
    const document = await open(spelt, layout);
    expect(document.rows.map(({ values }) => values)).toEqual([
      { a: '1', b: '2' },
      { a: '3', b: '4' },
    ]);
    expect(rulesBroken(document)).toEqual([rule]);
    expect(Array.from(document.storage.codec.pieces(document.root), (piece) => piece.text).join('')).toBe(lines(spelt));
    fixAll(document, isFixable);
    expect(await savedText(document)).toBe(lines(layout === flat ? FLAT : LISTED));
  });
});

describe('values', () => {
  it('are split at the first equals sign and unescaped', async () => {
    const document = await open('TYPE=t||A=x=y\\nz\\\\n');
    expect(rowOf(document, 1).values).toEqual({ a: 'x=y\nz\\n' });
    typeInto(document, 1, { b: 'p\\q\nr' });
    expect(await savedText(document)).toBe(lines('TYPE=t||A=x=y\\nz\\\\n|B=p\\\\q\\nr|'));
  });

  it('keep a lone backslash, which a fix doubles', async () => {
    const document = await open('TYPE=t||A=12\\3|');
    expect(rulesBroken(document)).toEqual(['lone-backslash']);
    fixAll(document, isFixable);
    expect(await savedText(document)).toBe(lines('TYPE=t||A=12\\\\3|'));
  });

  it('are both kept where a key is given twice', async () => {
    const document = await open('TYPE=t||A=1|A=2|B=3|');
    expect(document.rows.map(({ values }) => Object.values(values))).toEqual([['1', '2', '3']]);
    expect(rulesBroken(document)).toEqual(['repeated-field']);
  });
});

describe('listed rows', () => {
  it('are numbered again when one is removed or added', async () => {
    const document = await open(LISTED, listed);
    editDocument(document, (edit) => duplicateRows(edit, [rowOf(document, 2)]));
    editDocument(document, (edit) => removeRecords(edit, [rowOf(document, 1)]));
    expect(await savedText(document)).toBe(lines('TYPE=t||N=1|L.0.A=3|L.0.B=4|L.1.A=3|L.1.B=4|Z=9|'));
  });

  it('are judged again when a number is mended in the source, and when that is undone', async () => {
    const document = await open(LISTED.replaceAll('L.1.', 'L.2.'), listed);
    expect(rulesBroken(document)).toEqual(['list-numbering']);
    const pieces = [...document.storage.codec.pieces(document.root)];
    setSourceText(
      document,
      pieces,
      pieces.find(({ record }) => record === rowOf(document, 2)),
      lines('L.1.A=3|L.1.B=4|'),
    );
    expect(rulesBroken(document)).toEqual([]);
    document.history.undo();
    expect(rulesBroken(document)).toEqual(['list-numbering']);
  });

  it('stay interleaved through an edit', async () => {
    const woven = 'TYPE=t||L.1.A=3|N=1|L.0.A=1|L.1.B=4|Z=9|L.0.B=2';
    const document = await open(woven, listed);
    typeInto(document, 1, { b: '5' });
    expect(await savedText(document)).toBe(lines(woven.replace('B=4', 'B=5')));
  });

  it('are missed in a block that has none', async () => {
    expect(rulesBroken(await open(`${LISTED}|N=2|Z=0|`, listed))).toEqual(['empty-list']);
  });
});
