import { describe, expect, it } from 'vitest';
import { convert } from '../../engine/convert/convert';
import { withStatedVersion } from '../../engine/document/stated-version';
import { fixAll, isFixable } from '../../engine/edit/fixes';
import { exportBatch } from '../../engine/export/export';
import { exampleText, openText, rulesBroken, savedText, typeInto } from '../../testing/documents';
import { pain001v03, pain001v09 } from './pain001';
import { pain008v02, pain008v08 } from './pain008';

const same = (text) => text;
const plainDate = (text) => text.replace(/(<ReqdExctnDt>)\s*<Dt>(.*)<\/Dt>\s*/, '$1$2');
const textIn = async (layout, version, reshape = same) => reshape(await exampleText(layout)).replace(layout.edition.message.id, version);
const exported = async (document, order) => new TextDecoder().decode((await exportBatch(document, order)).parts[0].files[0].bytes);

describe.each([
  ['pain.001.002.03', pain001v03, same],
  ['pain.001.003.03', pain001v03, same],
  ['pain.001.001.05', pain001v09, plainDate],
  ['pain.001.001.08', pain001v09, same],
  ['pain.001.001.12', pain001v09, same],
  ['pain.008.003.02', pain008v02, same],
  ['pain.008.001.03', pain008v08, same],
  ['pain.008.001.10', pain008v08, same],
])('%s', (version, layout, reshape) => {
  it('is named truly, has only a warning, and is upgraded by its fix or by a conversion', async () => {
    const text = await textIn(layout, version, reshape);
    const document = await openText(text);
    expect([document.layout.id, ...rulesBroken(document)]).toEqual([layout.id, 'other-version']);
    expect(withStatedVersion(layout.title, document)).toContain(version);
    expect(await savedText(document)).toBe(text);
    expect(await exported(document, { target: layout, afresh: true })).toBe(await exampleText(layout));
    fixAll(document, isFixable);
    expect([await savedText(document), withStatedVersion(layout.title, document)]).toEqual([await exampleText(layout), layout.title]);
  });
});

it('holds a file to its own version’s schema, and edits it in that shape', async () => {
  expect((await openText(await textIn(pain001v09, 'pain.001.001.05'))).findings.errors).not.toEqual([]);
  const document = await openText(await textIn(pain001v09, 'pain.001.001.05', plainDate));
  for (const row of [1, 2]) typeInto(document, row, { executionDate: '2026-12-23' });
  expect(await savedText(document)).toContain('<ReqdExctnDt>2026-12-23</ReqdExctnDt>');
  expect(await exported(document, { target: pain001v09 })).toMatch(/pain\.001\.001\.09[^]*<Dt>2026-12-23/);
});

it('reads the first generation, and converts it', async () => {
  const reshape = (text) =>
    text
      .replaceAll('CstmrCdtTrfInitn', 'pain.001.001.02')
      .replace('<InitgPty>', '<Grpg>MIXD</Grpg>$&')
      .replace(
        /<Ustrd>.*/,
        '<Strd><CdtrRefInf><CdtrRefTp><Cd>SCOR</Cd></CdtrRefTp><CdtrRef>RF18539007547034</CdtrRef></CdtrRefInf></Strd>',
      );
  const document = await openText(await textIn(pain001v03, 'pain.001.001.02', reshape));
  expect([document.layout.id, ...rulesBroken(document)]).toEqual([pain001v03.id, 'other-version']);
  for (const target of [pain001v03, pain001v09]) {
    const result = (await convert(document, target)).document;
    expect(rulesBroken(result)).toEqual([]);
    expect(await savedText(result)).toContain('<Ref>RF18539007547034</Ref>');
  }
});
