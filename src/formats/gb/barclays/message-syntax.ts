import { defineRule } from '../../../messages/define-rule';
import { numberedKeys } from '../../../model/field';
import { error, type Fault } from '../../../model/finding';
import type { Sample, Syntax } from '../../../model/syntax';
import { looksLikeIban } from '../../../rules/iban';
import { adaptiveLineFile, bindParts, filled, type LineGrammar, type PartMaker } from '../../../syntax/lines';
import { END_OF_MESSAGE, linesInto, partyTag, tagNameOf, tagPart, textsOf, type Tag, type TagCodec } from '../../../syntax/tags';
import { LINE_BREAK } from '../../../syntax/text-file';
import { countryIn } from './countries';
import { ASCII_FILE } from './guide';

const BANK_LINES = ['bankName', 'bankAddress1', 'bankAddress2', 'bankCountry'];

const BARCLAYS_SLASH = defineRule('barclays-slash', {
  title: 'Slash missing',
  sentence: 'In the file the {{field}} must have “{{slashes}}” before it. Let Batchdesk rewrite it.',
  concern: 'form',
});

const slashesMissing = (field: string, slashes: string): Fault =>
  error(BARCLAYS_SLASH, { field, params: { slashes }, fix: { safe: true, action: 'rewrite-record' } });

/** A party whose account is read as one even where its slash is missing, lest it pass for the name. */
export function accountTag(names: readonly string[], accountKey: string, lineKeys: readonly string[]): TagCodec {
  const plain = partyTag(names, accountKey, ...lineKeys);
  return {
    ...plain,
    read(tags) {
      const [first = '', ...rest] = tags.flatMap((tag) => tag.lines).filter(Boolean);
      if (!/^\d+$/.test(first) && !looksLikeIban(first)) return plain.read(tags);
      const { values, faults = [] } = plain.read([{ name: tags[0]?.name ?? '', lines: [`/${first}`, ...rest] }]);
      return { values, faults: [slashesMissing(accountKey, '/'), ...faults] };
    },
  };
}

/** `/account` or `//bank/account`, and lines that the bank does not read. */
export function correspondentTag(bankKey: string, accountKey: string, restKey: string): TagCodec {
  return {
    names: ['53B', '53A', '53D'],
    keys: [bankKey, accountKey, restKey],
    read(tags) {
      const [first = '', ...rest] = tags.flatMap((tag) => tag.lines);
      const [, slash, bank, account] = /^(\/(?:\/([^/]*)\/?)?|(?=\d+$))(.*)$/.exec(first) ?? [];
      const others = slash === undefined ? [first, ...rest] : rest;
      const values = filled({ [bankKey]: bank, [accountKey]: account, [restKey]: others.join(' ') });
      return { values, faults: slash === '' ? [slashesMissing(accountKey, '/')] : [] };
    },
    write(values, [previous]) {
      const [bank, account, rest = ''] = textsOf([bankKey, accountKey, restKey], values);
      return [{ name: previous?.name ?? '53B', lines: [(bank ? `//${bank}` : '') + (account ? `/${account}` : ''), rest] }];
    },
  };
}

const routingIn = (tag: Tag): RegExpExecArray | null => /^(\/+|(?=SC ?\d{6}$))(.*)$/.exec(tag.lines[0] ?? '');

/** The BIC goes in 57A and the bank's name and address in 57D. Either may start with the routing code. */
export const payeeBankTag: TagCodec = {
  names: ['57A', '57D'],
  keys: ['routingCode', 'bic', ...BANK_LINES],
  read(tags) {
    const [, slashes = '//', routingCode] = tags.map(routingIn).find(Boolean) ?? [];
    const linesOf = (name: string): string[] =>
      tags.flatMap((tag) => (tag.name === name ? tag.lines.slice(routingIn(tag) ? 1 : 0) : [])).filter(Boolean);
    const lines = linesOf('57D');
    // A tag has no empty lines, so the country comes third where the address has only one.
    if (lines.length === 3 && countryIn(lines[2] ?? '')) lines.splice(2, 0, '');
    const { values, faults = [] } = linesInto(BANK_LINES, lines, '57D');
    return {
      values: { ...filled({ routingCode, bic: linesOf('57A').join(' ') }), ...values },
      faults: slashes === '//' ? faults : [slashesMissing('routingCode', '//'), ...faults],
    };
  },
  write(values, previous) {
    const [routing, bic = ''] = [values.routingCode ? `//${values.routingCode}` : '', values.bic];
    const withBic = bic !== '' && (previous.find(routingIn)?.name ?? (values.bankName ? '57D' : '57A')) === '57A';
    return [
      { name: '57A', lines: [withBic ? routing : '', bic] },
      { name: '57D', lines: [withBic ? '' : routing, ...textsOf(BANK_LINES, values)] },
    ];
  },
};

export const payeeTag: TagCodec = accountTag(['59'], 'account', ['name', ...numberedKeys('address', 4)]);

export const dealTag: TagCodec = {
  names: ['72'],
  keys: ['dealNumber', 'dealRate', 'otherInformation'],
  read([tag]) {
    const [first = '', ...rest] = tag?.lines ?? [];
    const [deal, dealNumber, dealRate] = /^\/REC\/DEAL(.*?)(?:-RATE(.*))?$/.exec(first) ?? [];
    return { values: filled({ dealNumber, dealRate, otherInformation: (deal ? rest : [first, ...rest]).join(' ') }) };
  },
  write({ dealNumber = '', dealRate = '', otherInformation = '' }) {
    const deal = dealNumber || dealRate ? `/REC/DEAL${dealNumber}${dealRate && `-RATE${dealRate}`}` : '';
    return [{ name: '72', lines: [deal, otherInformation] }];
  },
};

function splitEndMark(text: string, lineEnd: string): { body: string; endMark: string | undefined } {
  const lines = text.split(LINE_BREAK);
  const last = lines.at(-1)?.trim() ?? '';
  return END_OF_MESSAGE.test(last) ? { body: lines.slice(0, -1).join(lineEnd), endMark: last } : { body: text, endMark: undefined };
}

/** The closing line is the field `endMark`, since the last record may lack it and no other may. */
const withEndMark =
  (makePart: PartMaker): PartMaker =>
  (fields, level) => {
    const part = makePart(fields, level);
    return {
      read(text, context) {
        const { body, endMark } = splitEndMark(text, context.lineEnd);
        const { values, faults } = part.read(body, context);
        return { values: { ...values, ...filled({ endMark }) }, faults };
      },
      write(values, context, previous) {
        const body = part.write(values, context, previous && { ...previous, text: splitEndMark(previous.text, context.lineEnd).body });
        return values.endMark ? body + context.lineEnd + values.endMark : body;
      },
      refuses: (field, text) => (field.key === 'endMark' ? undefined : part.refuses?.(field, text)),
    };
  };

function classifier(): LineGrammar['classify'] {
  let open = false;
  return (line, { index }) => {
    const [tag, wasOpen] = [tagNameOf(line), open && index > 0];
    open = tag !== undefined || (wasOpen && !END_OF_MESSAGE.test(line.trim()));
    if (tag === '20' || (tag && !wasOpen)) return 'row';
    if (wasOpen) return 'continued';
    return line.trim() === '' ? 'blank' : 'unknown';
  };
}

/** Bare messages with no SWIFT header blocks. `ignored` matches the tags that the bank steps over. */
export function messageFile(tags: readonly TagCodec[], ignored: RegExp): Syntax {
  const row = withEndMark(tagPart({ tags, ignored }));
  return adaptiveLineFile('tags', ASCII_FILE, (shape) => ({
    parts: bindParts(shape, { row }),
    classify: classifier(),
    seesBlankLines: true,
  }));
}

/** How sure it is that these are BusinessMaster's messages, of either type, and not another bank's or SWIFT's own. */
export function messageFit({ text }: Sample): number {
  if (!/^[ \t]*:32A:/im.test(text) || !/^[ \t]*:(20|59):/m.test(text) || /^[ \t]*:0[23]:/m.test(text)) return 0;
  if (/^[ \t]*\{1:/m.test(text)) return 0.1;
  if (/\/REC\/(SCT|DEAL)|^[ \t]*:57[AD]: ?\/\/SC|^[ \t]*:50A:.*\s+BARC|^[ \t]*:5[03].:\/GB\d\d(BARC|BUKB)/im.test(text)) return 0.9;
  const isFullSwift = /^[ \t]*:23B:/m.test(text);
  if (/^[ \t]*:5[03][ABDK]: ?(\/\/\w+)?\/?\d{8}\s*$/im.test(text)) return isFullSwift ? 0.7 : 0.85;
  return isFullSwift || /^[ \t]*:32A:\d{6}RU[BR]/m.test(text) ? 0.2 : 0.55;
}
