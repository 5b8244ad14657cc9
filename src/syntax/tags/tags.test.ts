import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { PartContext } from '../lines';
import { breaksMessage, linesTag, messageLines, partyTag, readBlocks, repeatedTag, runOn, startOfPayment, tagPart } from '.';

const CONTEXT: PartContext = { above: () => '', lineEnd: '\n' };
const part = tagPart({ tags: [linesTag('20', 'reference'), partyTag('59', 'account', 'name'), repeatedTag('71F', 'charges')], end: '-' })(
  [],
  'row',
);

function edited(text: string, changes: Record<string, string>): string {
  const { values } = part.read(text, CONTEXT);
  return part.write({ ...values, ...changes }, CONTEXT, { text, values });
}

describe('a record of tags', () => {
  it('rewrites only the tags that changed', () => {
    expect(edited(':20: A \n:99:kept\n:59:/1\nOld\n-', { name: 'New' })).toBe(':20: A \n:99:kept\n:59:/1\nNew\n-');
  });

  it('puts a new tag in its place, and repeats one for each item', () => {
    expect(edited(':59:/1\n-', { reference: 'A', charges: 'EUR1,; EUR2,' })).toBe(':20:A\n:59:/1\n:71F:EUR1,\n:71F:EUR2,\n-');
  });

  it('keeps and marks unknown tags, repeats and surplus lines', () => {
    const { values, faults = [] } = part.read(':20:A\n:20:B\n:59:/1\nOne\nTwo\n:99:x', CONTEXT);
    expect(values).toEqual({ reference: 'A', 'row+:20:[2]': 'B', account: '1', name: 'One Two', 'row+:99:': 'x' });
    expect(faults.map(({ rule }) => rule)).toEqual(['too-many-lines', 'repeated-field', 'unknown-field']);
  });
});

it('tells messages apart by their blocks, references and amounts', () => {
  const { classify } = messageLines({ opening: 'row', firstTags: ['20'], startOf: startOfPayment, stray: 'unknown' });
  const lines = ['{1:F01}{4:', ':20:A', '', ':32A:1', '-', ':59:B', '-}', '$', 'stray', ':20:B', ':32A:2', ':32A:3'];
  const roles = lines.map((line, index) => classify(line, { index, lines, previous: undefined, previousIndex: -1 }));
  expect(roles).toEqual(['row', ...Array(7).fill('continued'), 'unknown', 'row', 'continued', 'row']);
});

it('finds the sender of a delivered message in its second block', () => {
  const blocks = '{1:F01COBADEFFAXXX0012345678}{2:O1031200261221CHASUS33BNYC00000000002612211800N}{4:';
  expect(readBlocks(blocks)).toEqual({ sender: 'CHASUS33NYC', receiver: 'COBADEFF' });
});

it('breaks a text into lines that join again and start no tag', () => {
  const text = fc.array(fc.constantFrom('word ', ':20:', '12', 'x', 'a- '), { maxLength: 40 }).map((parts) => `a${parts.join('')}`);
  fc.assert(
    fc.property(text, fc.boolean(), (given, betweenWords) => {
      const lines = runOn(given, { widthOf: () => 12, betweenWords });
      expect(lines.join('')).toBe(given);
      expect(lines.filter((line) => line.length > 12 || breaksMessage(line))).toEqual([]);
    }),
    { seed: 20261221 },
  );
});
