import { error, type Fault } from '../../model/finding';
import { areSameValues, isUntouched, type FileRecord, type Level, type Source, type Values } from '../../model/record';
import type { FileForm, Piece, RowListener, Shape, Syntax } from '../../model/syntax';
import type { XmlReading } from '../../speed/xml-row-patterns';
import { asLatin1, encodingNamed, isUnicode } from '../encoding/code-pages';
import { guessEncoding } from '../encoding/guess';
import { countLineBreaks, encodingFaults, textFile, type TextGrammar, type TextOptions } from '../text-file';
import { PLACEHOLDER } from './element';
import { newRowSpeller } from './new-rows';
import { recordSpansIn, refuseOverTags } from './record-spans';
import { elementPaths, lastStep, XmlLevel, type XmlStructure } from './records';
import { treeOf } from './tree';
import { attributesText, childrenText, elementText, type XmlStyle } from './write';

export type { XmlElement } from './element';
export { findElement, stepsOf } from './element';
export { otherPathFinder } from './found-path';
export { isWithin, TypedPaths } from './paths';
export { OWN_NAME } from './records';
export type { SchemaTypes } from './schema';
export { typeAt, valueFault } from './schema';
export { allBut, at, oneOf, only, subsetOf, type Subset } from './subset';

export interface XmlOptions extends TextOptions, XmlStructure {
  /** The opening tags around the file level's element in a new file, such as `<Document xmlns="…">`. */
  envelope?: string;
}

const DECLARED_ENCODING = /^(\s{0,100}<\?xml[^>]{0,60}?encoding\s*=\s*["'])([^"']{1,40})/;
const PLACEHOLDER_TAG = new RegExp(`<[\\w.:-]+ ${PLACEHOLDER}="here"(?:/>|></[\\w.:-]+>)`);
const RARE = /[\ud800-\uffff]/;
const NOT_XML = /[\ufffe\uffff]|\p{Cs}/u;

const declaredIn = (text: string): string | undefined => encodingNamed(DECLARED_ENCODING.exec(text)?.[2] ?? '');

/** The declaration is believed unless the bytes contradict it. */
function guessXmlEncoding(bytes: Uint8Array, accepted: readonly string[]): string {
  const declared = declaredIn(asLatin1(bytes.subarray(0, 200)));
  if (!declared || isUnicode(declared)) return guessEncoding(bytes, ['utf-8', ...accepted]);
  const guessed = guessEncoding(bytes, [declared]);
  // Latin-1 serves languages whose letters the guess knows too little of.
  return declared === 'windows-1252' && !isUnicode(guessed) ? declared : guessed;
}

function closingTags(opening: string): string[] {
  const open: string[] = [];
  for (const [tag, closing, name] of opening.replace(/<!--[^]*?-->/g, '').matchAll(/<(\/?)([\w.:-]+)[^<>]*>/g)) {
    if (closing) open.pop();
    else if (!tag.endsWith('/>')) open.push(`</${name}>`);
  }
  return open.reverse();
}

/** `skeleton` is the record's text without its children, which take `linesWithin` lines. */
function withLines(faults: XmlReading['faults'], skeleton: string, { line, text }: Omit<Source, 'values'>, linesWithin: number): Fault[] {
  const lineAt = (offset: number): number => line + countLineBreaks(skeleton.slice(0, offset)) + (offset > text.length ? linesWithin : 0);
  return faults.map(({ offset, ...fault }) => ({ ...fault, line: lineAt(offset ?? 0) }));
}

function grammarOf(options: XmlOptions, shape: Shape, openedForm: FileForm, opened: string): TextGrammar {
  const { lineEnd } = openedForm;
  const levels = new Map(shape.levels.map((level) => [level as FileRecord['level'], new XmlLevel(options, shape, level)]));
  const anchor = new RegExp(`<([\\w.-]{1,40}:)?(?:${levels.get('file')?.names.join('|')})(?=[\\s>])`).exec(opened);
  const declaration = `<?xml version="1.0" encoding="${options.encodings[0]?.replace('utf', 'UTF')}"?>`;
  const opening = anchor
    ? opened.slice(opened.indexOf('<'), anchor.index).replaceAll('\u00a0', ' ')
    : declaration + lineEnd + (options.envelope ? `${options.envelope}${lineEnd}  ` : '');
  const oneLine = anchor !== null && !/[\r\n]/.test(opened.slice(anchor.index, anchor.index + 500));
  const indent = oneLine ? '' : (/\n([ \t]{1,8})</.exec(opened.slice(0, 5000))?.[1] ?? '  ');
  const styleOf = (level: XmlLevel): XmlStyle => ({
    prefix: anchor?.[1] ?? '',
    indent,
    lineEnd: oneLine ? '' : lineEnd,
    orderAt: (names) => level.orderAt(names.join('/')),
  });

  const marginOf = (level: FileRecord['level']): string => {
    const way = shape.levels
      .slice(1, shape.levels.indexOf(level as Level) + 1)
      .flatMap((step) => elementPaths(options, step)[0]?.split('/') ?? []);
    return indent.repeat(way.length + closingTags(options.envelope ?? '').length);
  };
  const margins = new Map([...levels.keys()].map((level) => [level, marginOf(level)]));

  /** A record's own text, with a placeholder where its children stand. */
  const skeletonOf = ({ text, tail }: Pick<Source, 'text' | 'tail'>, level: XmlLevel): string =>
    tail === undefined ? text : `${text}<${anchor?.[1] ?? ''}${lastStep(level.childPath ?? '')} ${PLACEHOLDER}="here"/>${tail}`;

  const rowLevel = levels.get('row');
  const spellNewRow =
    rowLevel && newRowSpeller(options, rowLevel, (element) => elementText(element, [], margins.get('row') ?? '', styleOf(rowLevel)));

  function fresh(record: FileRecord, level: XmlLevel, values: Values): string {
    if (record.level === 'row' && spellNewRow) return spellNewRow(values);
    const margin = margins.get(record.level) ?? '';
    const [element, style] = [level.build(values, record.children.length > 0), styleOf(level)];
    if (record.level !== 'file') return elementText(element, [], margin, style);
    const tag = style.prefix + element.name;
    const namespaces = anchor ? (/^<[^<>]*>/.exec(opened.slice(anchor.index))?.[0].match(/\s(?:xmlns|xsi)[\w:]*="[^"]+"/g) ?? []) : [];
    const closing = closingTags(opening).map((closer) => style.lineEnd + closer);
    return `${opening}<${tag}${namespaces.join('')}${attributesText(element)}>${childrenText(element, [], margin, style)}</${tag}>${closing.join('')}${lineEnd}`;
  }

  function spell(record: FileRecord, values: Values): string {
    const { source } = record;
    const level = levels.get(record.level);
    if (!level) return source?.text ?? '';
    if (!source) return fresh(record, level, values);
    const skeleton = skeletonOf(source, level);
    const withChildren = record.children.length > 0;
    if (source.text === '' || (areSameValues(source.values, values) && (source.tail !== undefined || !withChildren))) return skeleton;
    return level.patch(skeleton, source.values, values, withChildren, styleOf(level)) ?? fresh(record, level, values);
  }

  function sourceOf(level: Level, parts: Omit<Source, 'values'>, linesWithin: number): Source {
    const { line, lead, text, tail } = parts;
    const reader = levels.get(level);
    if (!reader || (text === '' && level !== 'file')) return { ...parts, values: {} };
    const skeleton = skeletonOf(parts, reader);
    const { values, faults } = reader.read(skeleton);
    return { line, lead, text, tail, values, faults: faults.length > 0 ? withLines(faults, skeleton, parts, linesWithin) : undefined };
  }

  function parse(text: string, onRow?: RowListener): FileRecord {
    const namesOf = (level: Level): readonly string[] => levels.get(level)?.names ?? [];
    if (!onRow) for (const name of namesOf('row')) refuseOverTags(text, name);
    return treeOf(text, recordSpansIn(text, shape.levels, namesOf), sourceOf, onRow);
  }

  function* pieces(record: FileRecord): Generator<Piece> {
    const [text = '', tail] = spell(record, record.values).split(PLACEHOLDER_TAG);
    yield { record, part: 'text', text };
    const usualLead = oneLine ? '' : lineEnd + (/[ \t]*$/.exec(text.slice(-200))?.[0] ?? '');
    let previous: FileRecord | undefined;
    for (const child of record.children) {
      const afterRecord = previous && previous.level !== 'loose' && child.level !== 'loose';
      if (afterRecord) yield { record: child, part: 'lead', text: child.source?.lead ?? usualLead };
      if (child.level === 'row') yield { record: child, part: 'text', text: spell(child, child.values) };
      else yield* pieces(child);
      previous = child;
    }
    if (tail) yield { record, part: 'tail', text: tail };
  }

  function formFaults(form: FileForm): Fault[] {
    const declared = declaredIn(opened) ?? 'utf-8';
    const lies = opened !== '' && form.encoding === openedForm.encoding && !form.encoding.startsWith(declared.replace(/le$/, ''));
    const needsNoDeclaration = form.encoding.startsWith('utf-16') || (options.encodingAssumed && options.encodings.includes(form.encoding));
    if (!lies || (!DECLARED_ENCODING.test(opened) && needsNoDeclaration)) return encodingFaults(form, { bom: 'accepted', ...options });
    return [
      error('xml-false-encoding', {
        params: { declared, found: form.encoding },
        fix: { safe: true, form: { encoding: declared, bom: false } },
      }),
    ];
  }

  return {
    multiline: true,
    parse,
    pieces,
    formFaults,
    textOf: (record, values) => spell(record, values).replace(PLACEHOLDER_TAG, '…'),
    refuses: (_field, text) => (RARE.test(text) && NOT_XML.test(text) ? error('control-character') : undefined),

    faultsOf(record) {
      const level = levels.get(record.level);
      const opened = record.source?.faults ?? [];
      // Damage stays a finding until its fix is accepted: it may be the only sign that the file was cut off.
      const damaged = opened.some((fault) => fault.rule === 'xml-malformed');
      if (!level || damaged || isUntouched(record) || record.source?.text === '') return opened;
      return level.read(spell(record, record.values)).faults;
    },

    declare(text, form) {
      const name = form.encoding.replace('utf', 'UTF');
      if (form.encoding === openedForm.encoding || declaredIn(text) === form.encoding) return text;
      if (DECLARED_ENCODING.test(text)) return text.replace(DECLARED_ENCODING, `$1${name}`);
      return form.encoding === 'utf-8' ? text : `<?xml version="1.0" encoding="${name}"?>${text.replace(/^<\?xml[^>]*>/, '')}`;
    },
  };
}

/** An XML file whose elements and fields' names depend on the file itself. */
export function adaptiveXml(options: TextOptions, adapt: (shape: Shape, text: string) => [XmlOptions, Shape]): Syntax {
  return textFile('xml', options, (shape, form, text) => grammarOf(...adapt(shape, text), form, text), guessXmlEncoding);
}

/** An XML file. A field's name is its path from its record's element: `Cdtr/Nm`, `PstlAdr/AdrLine[2]`, `Amt/InstdAmt@Ccy`, `@TABNO`. */
export function xml(options: XmlOptions): Syntax {
  return adaptiveXml(options, (shape) => [options, shape]);
}
