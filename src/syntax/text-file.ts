import { error, warning, type Fault } from '../model/finding';
import type { FileRecord } from '../model/record';
import { Refusal } from '../model/refusal';
import type { FileCodec, FileForm, LineEnd, ParsedFile, Piece, Rereading, RowListener, Shape, Syntax } from '../model/syntax';
import { markCutOff } from './cut-off';
import { canEncode, decode, encode, isUnicode, joinBytes } from './encoding/code-pages';
import { BYTE_ORDER_MARKS, guessEncoding, hasBom } from './encoding/guess';
import { refuseOverLines } from './row-limit';

export interface TextOptions {
  /** The encodings that the bank takes; new files get the first. */
  encodings: readonly string[];
  /** The bank's document names no encoding, so another one only warns. */
  encodingAssumed?: boolean;
  /** `written` puts a byte-order mark on new files; `accepted` only tolerates one. */
  bom?: 'written' | 'accepted' | 'refused';
  /** The line end that the bank demands. Without it any will do, and new files get CRLF. */
  lineEnd?: LineEnd;
  /** The bank demands it after the last line too. */
  endsLastLine?: boolean;
}

/** The part of a text syntax that differs: how records are found in text and how they are spelt. */
export interface TextGrammar extends Pick<FileCodec, 'pieces' | 'textOf' | 'faultsOf' | 'readsAs'> {
  parse(text: string, onRow?: RowListener): FileRecord;
  /** For a grammar that remembers the records that it parsed. */
  handOver?: Rereading['handOver'];
  refuses?: FileCodec['refuses'];
  formFaults?: FileCodec['formFaults'];
  /** Values may hold line breaks, because the syntax escapes or quotes them. */
  multiline?: boolean;
  /** A last change to the text's beginning, for a syntax that states its own encoding. */
  declare?(text: string, form: FileForm): string;
}

/** Makes the grammar of one document: of a new one where `text` is empty. */
export type GrammarMaker = (shape: Shape, form: FileForm, text: string) => TextGrammar;

const LINE_END_NAMES: Readonly<Record<LineEnd, string>> = { '\r\n': 'CRLF', '\n': 'LF', '\r': 'CR' };
export const lineEndName = (lineEnd: LineEnd): string => LINE_END_NAMES[lineEnd];

/** A program that writes CRLF to a file opened as text on Windows doubles the CR. */
const DOUBLED = '\r\r\n';
export const LINE_BREAK = /\r{0,2}\n|\r/;

/** The DOS end-of-file mark, with whatever line break an editor put after it. */
export const closingMarkOf = (text: string): string => /\cZ[\cZ\s]*$/.exec(text.slice(-200))?.[0] ?? '';

/** Each line keeps its own ending. */
export const splitLines = (text: string): string[] => text.match(/[^\r\n]*(?:\r{0,2}\n|\r)|[^\r\n]+/g) ?? [];

export function endingOf(text: string): string {
  const last = text[text.length - 1];
  if (last === '\n' && text[text.length - 2] === '\r') return text[text.length - 3] === '\r' ? DOUBLED : '\r\n';
  return last === '\n' || last === '\r' ? last : '';
}

export const withoutEnding = (text: string): string => text.slice(0, text.length - endingOf(text).length);

export function countLineBreaks(text: string): number {
  const mark = text.includes('\n') ? '\n' : '\r';
  let count = 0;
  for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) count++;
  return count;
}

const OTHER_LINE_END: Readonly<Record<LineEnd, RegExp>> = { '\r\n': /\r(?!\n)|(?<!\r)\n/, '\n': /\r/, '\r': /\n/ };

const PRINTABLE_ASCII = /^[ -~]*$/;
const PRINTABLE = /^[ -~\xa0-\u2027\u202a-\uffff]*$/;

/** Refuses what no syntax can carry: control characters, and letters that the code page lacks. */
export function refuseUnwritable(text: string, encoding: string, multiline = false): Fault | undefined {
  if ((isUnicode(encoding) ? PRINTABLE : PRINTABLE_ASCII).test(text)) return undefined;
  const control = text.match(multiline ? /[^\P{Cc}\n\t]/gu : /[\p{Cc}\u2028\u2029]/gu);
  if (control)
    return error('control-character', {
      marks: control.join(''),
      fix: { safe: true, value: text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ').trim() },
    });
  if (canEncode(text.normalize('NFC'), encoding)) return undefined;
  const lacking = [...new Set(text.normalize('NFC'))].filter((character) => !canEncode(character, encoding));
  return error('outside-code-page', { marks: lacking.join(''), params: { characters: lacking.join(' '), encoding } });
}

export function encodingFaults(form: FileForm, options: TextOptions): Fault[] {
  const [wanted = 'utf-8'] = options.encodings;
  const fault = options.encodingAssumed ? warning : error;
  if (!options.encodings.includes(form.encoding)) {
    const fix = { safe: true, form: { encoding: wanted, bom: options.bom === 'written' } };
    return [fault('wrong-encoding', { params: { found: form.encoding, wanted }, fix })];
  }
  const report = options.bom === 'refused' ? error : options.bom ? undefined : warning;
  return form.bom && report ? [report('byte-order-mark', { fix: { safe: true, form: { bom: false } } })] : [];
}

function lineEndFaults(form: FileForm, options: TextOptions, doubled: boolean): Fault[] {
  const wanted = options.lineEnd ?? (form.lineEnd === '\r' || doubled ? '\r\n' : undefined);
  if (!wanted || (form.lineEnd === wanted && !form.mixedLineEnds)) return [];
  const fix = { safe: true, form: { lineEnd: wanted, mixedLineEnds: false } };
  return [warning('wrong-line-ends', { params: { wanted: lineEndName(wanted) }, fix })];
}

const STRETCH = 50_000;

/** A file's text, a few records at a time: as one string, a large file would take twice its size again. There is always one. */
function* stretchesOf(pieces: Iterable<Piece>): Generator<string> {
  let stretch = '';
  for (const { text } of pieces) {
    if (stretch.length > STRETCH && text[0] !== '\n') {
      yield stretch;
      stretch = '';
    }
    stretch += text;
  }
  yield stretch;
}

const endsAlike = (one: FileForm, other: FileForm): boolean => one.lineEnd === other.lineEnd && one.mixedLineEnds === other.mixedLineEnds;

function codecOver(grammar: TextGrammar, options: TextOptions, opened: FileForm, closingMark = '', doubled = false): FileCodec {
  return {
    pieces: grammar.pieces,
    textOf: grammar.textOf,
    faultsOf: grammar.faultsOf,
    readsAs: grammar.readsAs,
    formFaults: (form) => [...(grammar.formFaults?.(form) ?? encodingFaults(form, options)), ...lineEndFaults(form, options, doubled)],
    refuses: (field, text, form) => refuseUnwritable(text, form.encoding, grammar.multiline) ?? grammar.refuses?.(field, text, form),
    write(root, form) {
      const keepsLineEnds = endsAlike(form, opened);
      let isEnded = true;
      const parts = Array.from(stretchesOf(grammar.pieces(root)), (stretch, index) => {
        isEnded = endingOf(stretch) !== '';
        const text = keepsLineEnds ? stretch : stretch.split(LINE_BREAK).join(form.lineEnd);
        return encode(index === 0 ? (form.bom ? '\ufeff' : '') + (grammar.declare?.(text, form) ?? text) : text, form.encoding);
      });
      const lastEnd = options.endsLastLine && !keepsLineEnds && !isEnded ? form.lineEnd : '';
      return [joinBytes([...parts, encode(lastEnd + closingMark, form.encoding)])];
    },
  };
}

export function decodeText(bytes: Uint8Array, encoding: string): { text: string; bom: boolean } {
  const bom = hasBom(bytes, encoding);
  return { text: decode(bytes.subarray(bom ? BYTE_ORDER_MARKS[encoding]?.length : 0), encoding), bom };
}

/** What all text syntaxes share: encodings, byte-order marks, line ends and the DOS end-of-file mark. */
export function textFile(
  family: Syntax['family'],
  options: TextOptions,
  makeGrammar: GrammarMaker,
  guess: (bytes: Uint8Array, accepted: readonly string[]) => string = guessEncoding,
): Syntax {
  const usualLineEnd = options.lineEnd ?? '\r\n';

  function rereading(shape: Shape, opened: FileForm, openedText: string, closingMark = ''): Pick<FileCodec, 'text' | 'reread'> {
    const reread: FileCodec['reread'] = (text, stored) => {
      const reading = parse(text + closingMark, shape, opened);
      // An encoding or a line end that was chosen since the file was opened stays chosen.
      const { lineEnd, mixedLineEnds } = endsAlike(stored, opened) ? reading.form : stored;
      return { ...reading, form: { ...stored, lineEnd, mixedLineEnds } };
    };
    return { text: openedText, reread: family === 'html' ? undefined : reread };
  }

  function parse(whole: string, shape: Shape, { encoding, bom }: Pick<FileForm, 'encoding' | 'bom'>, listener?: RowListener): Rereading {
    const closingMark = closingMarkOf(whole);
    const text = whole.slice(0, whole.length - closingMark.length);
    const firstBreak = LINE_BREAK.exec(text)?.[0];
    const lineEnd = (firstBreak?.slice(-2) as LineEnd | undefined) ?? usualLineEnd;
    const lacksLastEnd = options.endsLastLine === true && !endingOf(text);
    const form = { encoding, bom, lineEnd, mixedLineEnds: !listener && (lacksLastEnd || OTHER_LINE_END[lineEnd].test(text)) };
    const grammar = makeGrammar(shape, form, text);
    const root = grammar.parse(text, listener);
    if (!closingMark) markCutOff(root, text, shape, family);
    const codec = codecOver(grammar, options, form, closingMark, firstBreak === DOUBLED);
    return {
      root,
      codec: { ...codec, ...rereading(shape, form, text, closingMark) },
      form,
      handOver: (ownOf) => grammar.handOver?.(ownOf),
    };
  }

  return {
    family,
    encodings: options.encodings,
    async read(files, shape, chosenEncoding, onRow) {
      const [file] = files;
      if (!file || files.length > 1) throw new Refusal('unrelated-files');
      const encoding = chosenEncoding ?? guess(file.bytes, options.encodings);
      const open = (bytes: Uint8Array, listener?: RowListener): Omit<ParsedFile, 'files'> => {
        const { text, bom } = decodeText(bytes, encoding);
        const { root, codec, form } = parse(text, shape, { encoding, bom }, listener);
        return { root, codec, form };
      };
      if (!encoding.startsWith('utf-16') && family !== 'xml') refuseOverLines(file.bytes, (sample) => open(sample).root);
      return { ...open(file.bytes, onRow), files };
    },
    async create(shape) {
      const form = {
        encoding: options.encodings[0] ?? 'utf-8',
        bom: options.bom === 'written',
        lineEnd: usualLineEnd,
        mixedLineEnds: false,
      };
      return { codec: { ...codecOver(makeGrammar(shape, form, ''), options, form), ...rereading(shape, form, '') }, form };
    },
  };
}
