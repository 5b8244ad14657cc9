import { error, NO_FAULTS, type Fault } from '../../model/finding';
import { isUntouched, type FileRecord, type Values } from '../../model/record';
import type { FileForm, Piece, Shape, Syntax } from '../../model/syntax';
import { endingOf, LINE_BREAK, splitLines, textFile, withoutEnding, type TextGrammar, type TextOptions } from '../text-file';
import { isCaption } from './captions';
import { bindParts, contextOf, endOf, type LineGrammar, type Part, type PartCodec, type PartReading, type PartMaker } from './parts';
import { missingParts, partText, readLines, readPart } from './read';

export { isCaption, isTitle, startsWithDigit } from './captions';
export * from './parts';

export function lineGrammar(shape: Shape, form: FileForm, grammar: LineGrammar): TextGrammar {
  const { lineEnd } = form;
  const codecOf = (record: FileRecord, part: 'text' | 'tail'): PartCodec | undefined =>
    record.level === 'loose' ? undefined : grammar.parts[part === 'text' ? record.level : endOf(record.level)];

  /** A part's spelling can depend on its group, so a row may have to be written again although it was not edited. */
  const readsAsBefore = (record: FileRecord, codec: PartCodec, raw: string): boolean => {
    if (!codec.dependsOn) return true;
    const { values } = readPart(codec, raw, contextOf(record.parent, lineEnd));
    return Object.keys({ ...values, ...record.values }).every((key) => values[key] === record.source?.values[key]);
  };

  const spell = (record: FileRecord, part: 'text' | 'tail', values: Values, again = false): string => {
    const { source } = record;
    const [codec, raw] = [codecOf(record, part), source?.[part] ?? ''];
    if (!codec) return raw;
    const context = contextOf(record.parent, lineEnd);
    if (codec.onDemand && raw === '') return codec.write(values, context).replace(/(?<=.)$/, lineEnd);
    if (source && raw === '') return '';
    if (!source || !readsAsBefore(record, codec, raw)) return codec.write(values, context) + lineEnd;
    if (values === source.values && !again) return raw;
    // The file's trailer keeps whatever follows it.
    const [own = '', ...rest] = record.level === 'file' && part === 'tail' ? splitLines(raw) : [raw];
    const previous = partText(own);
    const written = codec.write(values, context, { text: previous, values: source.values });
    if (codec.onDemand && written === '') return '';
    return written === previous ? raw : written + endingOf(own) + rest.join('');
  };

  /** The rows and dividers as the file had them, which stay so until one is added, removed or moved. */
  let asRead: FileRecord['children'] | undefined;
  let parsed: FileRecord | undefined;

  function* childrenOf(record: FileRecord): Generator<FileRecord | string> {
    const { between } = grammar;
    if (!between || record.children === asRead || !record.children.some((child) => child.level === between.level))
      return yield* record.children;
    // Dividers follow the records around them, so that adding or deleting one leaves exactly one between each two.
    const isDivider = (child: FileRecord): boolean => child.level === 'loose' && child.source?.text.trim() === between.line;
    const last = record.children.findLastIndex((child) => child.level === between.level);
    let divided = true;
    for (const [index, child] of record.children.entries()) {
      if (isDivider(child) && (divided || index > last)) continue;
      if (child.level === between.level && !divided) yield between.line + lineEnd;
      if (child.level === between.level || isDivider(child)) divided = isDivider(child);
      yield child;
    }
  }

  function* piecesOf(record: FileRecord, again: boolean): Generator<Piece> {
    if (record.source?.lead) yield { record, part: 'lead', text: record.source.lead };
    yield { record, part: 'text', text: spell(record, 'text', record.values, again) };
    if (record.level === 'row' || record.level === 'loose') return;
    for (const child of childrenOf(record)) {
      if (typeof child === 'string') yield { record, part: 'lead', text: child };
      else yield* piecesOf(child, again);
    }
    yield { record, part: 'tail', text: spell(record, 'tail', record.values) };
  }

  const junction = grammar.splitAt && new RegExp(grammar.splitAt, 'uy');
  const mayShareLine = (left: string, right: string): boolean => {
    if (!junction) return false;
    junction.lastIndex = left.length;
    return junction.test(left + right);
  };

  const leadFaults = (lead: string): Fault[] => {
    const lines = lead.split(LINE_BREAK);
    const place = { index: 0, lines, previous: undefined, previousIndex: -1 };
    const index = lines.findIndex((line) => line.trim() !== '' && grammar.classify(line, place) !== 'ignored');
    if (index < 0) return [];
    return [error('text-above-header', { line: index + 1, value: lines[index], fix: { safe: false, action: 'rewrite-record' } })];
  };

  /** How an edited or a new record would be read. */
  const readingOf = (record: FileRecord): PartReading | undefined => {
    const codec = codecOf(record, 'text');
    if (!codec || isUntouched(record) || record.source?.text === '') return undefined;
    return readPart(codec, spell(record, 'text', record.values), contextOf(record.parent, lineEnd));
  };

  return {
    multiline: grammar.multiline,
    parse(text, onRow) {
      parsed = readLines(text, shape, grammar, form, onRow);
      asRead = parsed.children;
      return parsed;
    },
    handOver(ownOf) {
      parsed &&= ownOf(parsed);
      asRead = parsed?.children;
    },
    textOf: (record, values) => withoutEnding(spell(record, 'text', values)),

    *pieces(root) {
      let pending: Piece | undefined;
      for (const piece of piecesOf(root, grammar.prepare?.(root) ?? false)) {
        if (piece.text === '') continue;
        // The file's last line may have had no ending, and may be last no longer.
        if (pending)
          yield endingOf(pending.text) || mayShareLine(pending.text, piece.text) ? pending : { ...pending, text: pending.text + lineEnd };
        pending = piece;
      }
      if (pending) yield pending;
    },

    faultsOf(record) {
      const { source } = record;
      const faults = (readingOf(record) ?? source)?.faults ?? NO_FAULTS;
      if (!source || record.level === 'row') return faults;
      const fileFaults = record.level === 'file' ? [...(grammar.faults ?? []), ...leadFaults(source.lead ?? '')] : [];
      return [...fileFaults, ...missingParts(record, source, grammar), ...faults];
    },

    readsAs: (record) => readingOf(record)?.values,

    refuses: (field, text) => grammar.parts[field.part === 'trailer' ? endOf(field.level) : field.level]?.refuses?.(field, text),
  };
}

/** A file of lines whose grammar depends on the file itself, as when its first line names the columns. */
export function adaptiveLineFile(
  family: Syntax['family'],
  options: TextOptions,
  grammarOf: (shape: Shape, text: string) => LineGrammar,
): Syntax {
  return textFile(family, options, (shape, form, text) => lineGrammar(shape, form, grammarOf(shape, text)));
}

export interface LineFileOptions extends TextOptions, Omit<LineGrammar, 'parts' | 'classify'> {
  family?: Syntax['family'];
  /** No record starts with a line of a few words, so such a line is a title or a total. */
  oneLineRecords?: boolean;
  parts: Partial<Record<Part, PartMaker>> & { row: PartMaker };
  /** By default the first line is the header, if there is one, and every other is a row. */
  classify?: LineGrammar['classify'];
}

/** A file in which each record is one or more whole lines. */
export function lineFile({ family = 'lines', oneLineRecords = family === 'fixed-width', parts, ...options }: LineFileOptions): Syntax {
  const own: LineGrammar['classify'] = options.classify ?? ((_line, { previous }) => (parts.file && !previous ? 'file' : 'row'));
  const classify: LineGrammar['classify'] = (line, place) => {
    const role = own(line, place);
    return oneLineRecords && role !== 'ignored' && role !== 'continued' && isCaption(line, !place.previous) ? 'unknown' : role;
  };
  return adaptiveLineFile(family, options, (shape) => ({ ...options, classify, parts: bindParts(shape, parts) }));
}
