import { defineRule } from '../../../messages/define-rule';
import { error, type Fault } from '../../../model/finding';
import type { Syntax } from '../../../model/syntax';
import { adaptiveLineFile, bindParts, type PartMaker } from '../../../syntax/lines';
import { linesTag, messageLines, tagNameOf, tagPart, type MessageStructure } from '../../../syntax/tags';
import { LINE_BREAK } from '../../../syntax/text-file';
import { dateAndAmountTag } from '../../swift/fields';
import { bankTag, payeeTag, payerTag, referenceTag } from './party-tags';
import { purposeTags } from './purpose-tags';
import { taxTag } from './tax';
import { DIVIDER, refusesDivider } from './text';

const tags = [
  referenceTag,
  linesTag('26T', 'payerStatus'),
  dateAndAmountTag('valueDate'),
  payerTag,
  bankTag('payer', '52'),
  bankTag('payee', '57'),
  payeeTag,
  purposeTags,
  taxTag,
];

const order: PartMaker = (fields, level) => {
  const part = tagPart({ tags, ignored: true })(fields, level);
  return { ...part, refuses: (field, text) => refusesDivider(field.key, text) ?? part.refuses?.(field, text) };
};

const startOf: MessageStructure['startOf'] = (name, { seen }) =>
  (['20', '32A'].includes(name) && seen.has(name)) || (name === '20' && seen.has('72')) ? 'row' : undefined;

const ELBRUS_DIVIDER_MISSING = defineRule('elbrus-divider-missing', {
  title: 'Orders run together',
  sentence: 'Two orders have no “/M/R” between them, so the bank would read them as one. Add it.',
  concern: 'form',
});

/** Orders with no divider between them open as rows, but the bank would take them for one. */
function undivided(text: string): Fault[] {
  let hasAmount = false;
  for (const [index, line] of text.split(LINE_BREAK).entries()) {
    const isAmount = line.includes(':32') && tagNameOf(line) === '32A';
    if (isAmount && hasAmount) return [error(ELBRUS_DIVIDER_MISSING, { line: index + 1, fix: { safe: true, action: 'rewrite-file' } })];
    hasAmount = isAmount || (hasAmount && !line.includes(DIVIDER));
  }
  return [];
}

export const elbrusSyntax: Syntax = adaptiveLineFile(
  'tags',
  { encodings: ['windows-1251', 'cp866', 'utf-8'], bom: 'accepted' },
  (shape, text) => ({
    ...messageLines({ opening: 'row', firstTags: ['20', '26T', '32A'], startOf, divider: DIVIDER, stray: 'ignored' }),
    between: { level: 'row', line: DIVIDER },
    splitAt: /(?=\/M\/R)|(?<=\/M\/R)(?=[^\r\n])/u,
    parts: bindParts(shape, { row: order }),
    faults: undivided(text),
  }),
);
