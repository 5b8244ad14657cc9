import { describe, expect, it } from 'vitest';
import { convert } from '../../engine/convert/convert';
import { fixAll, isFixable } from '../../engine/edit/fixes';
import { exampleText, openText, rulesBroken, savedText } from '../../testing/documents';
import { austrianTransfers } from '../at/pain001';
import { swissTransfers } from '../ch/pain001';
import { germanTransfers } from '../de/pain001';
import { pain001v09 } from './pain001';

const UETR = '<UETR>3f1c2a9e-5b7d-4c1e-9a2b-7d6e5f4a3b21</UETR>';
const withUetr = async (layout) => (await exampleText(layout)).replace('</EndToEndId>', `$&${UETR}`);

describe('an element that only the standard has', () => {
  it('is an error, and its removal is offered', async () => {
    const document = await openText(await withUetr(germanTransfers), germanTransfers);
    expect(document.findings.all).toMatchObject([{ rule: 'xml-withdrawn-element', severity: 'error', fix: { safe: false } }]);
    fixAll(document, isFixable);
    expect(await savedText(document)).toBe(await exampleText(germanTransfers));
  });

  it('is left out of a conversion and listed, where the profile lacks it', async () => {
    const source = await openText(await withUetr(pain001v09));
    const { document, report } = await convert(source, germanTransfers);
    expect([rulesBroken(document), report.filter(({ outcome }) => outcome === 'left-out').map(({ name }) => name)]).toEqual([
      [],
      ['row+PmtId/UETR'],
    ]);
    expect(await savedText((await convert(source, austrianTransfers)).document)).toContain(UETR);
  });
});

it('refuses a byte-order mark in Switzerland', async () => {
  const document = await openText(`\ufeff${await exampleText(swissTransfers)}`, swissTransfers);
  expect(document.findings.errors.map(({ rule }) => rule)).toEqual(['byte-order-mark']);
});

it.each([germanTransfers, swissTransfers])('offers to structure a reference that came as free text, in $id', async (layout) => {
  const xml = (await exampleText(pain001v09)).replace(/<RmtInf>.*?<\/RmtInf>/s, '<RmtInf><Ustrd>RF18 5390 0754 7034</Ustrd></RmtInf>');
  const { document } = await convert(await openText(xml), layout);
  expect(await savedText(document)).toContain('<Ustrd>RF18 5390 0754 7034</Ustrd>');
  fixAll(document, (finding) => isFixable(finding) && finding.rule === 'reference-as-text');
  expect(await savedText(document)).toContain('<Ref>RF18539007547034</Ref>');
});
