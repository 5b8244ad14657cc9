import type { Catalogue } from '../../model/catalogue';
import type { Layout } from '../../model/layout';
import { Refusal } from '../../model/refusal';
import type { NamedBytes, Sample } from '../../model/syntax';
import { columnsOf } from '../../syntax/dbf';
import { asLatin1 } from '../../syntax/encoding/code-pages';
import { guessEncoding } from '../../syntax/encoding/guess';
import { isTitle } from '../../syntax/lines';
import { closingMarkOf, decodeText, LINE_BREAK } from '../../syntax/text-file';
import { isWorkbook, sampleSheets } from '../../syntax/workbook';
import { weighedAgainstTable } from './bank-or-table';
import { lackingFormat, refuseUnreadable } from './unreadable';

export interface Candidate {
  layout: Layout;
  score: number;
}

const SAMPLE_BYTES = 32_768;
const MOST_TITLE_LINES = 5;
const LEAST_SCORE = 0.25;
/** A layout that fits so well has marks of its own, which count for more than those of a format that we lack. */
const SURE_SCORE = 0.7;
const EQUAL_WITHIN = 0.001;
const XML_START = /^(ï»¿)?\s*<(\?xml|(\w+:)?Document)\s/;

/** Gives the beginning of a file as each layout would see it, or nothing for a layout of another kind of file. */
export async function samplerOf(file: NamedBytes, encoding?: string): Promise<(layout: Layout) => Sample | undefined> {
  const empty: Sample = { name: file.name, text: '', lines: [], sheets: [], columns: [] };
  const onlyFor = (family: string, sample: Sample) => (layout: Layout) => (layout.syntax.family === family ? sample : undefined);
  if (isWorkbook(file.bytes)) return onlyFor('workbook', { ...empty, sheets: await sampleSheets(file) });
  const columns = columnsOf(file.bytes).map((column) => column.name);
  if (columns.length > 0) return onlyFor('dbf', { ...empty, columns });

  const head = file.bytes.subarray(0, SAMPLE_BYTES);
  const guesses = new Map<string, string>();
  const samples = new Map<string, Sample>();
  return ({ syntax }) => {
    if (syntax.family === 'workbook' || syntax.family === 'dbf') return undefined;
    const accepted = syntax.encodings.join();
    const guess = encoding ?? guesses.get(accepted) ?? guessEncoding(head, syntax.encodings);
    guesses.set(accepted, guess);
    if (!samples.has(guess)) {
      const whole = decodeText(head, guess).text.normalize('NFC');
      const text = whole.slice(0, whole.length - closingMarkOf(whole).length);
      const lines = text.split(LINE_BREAK);
      if (head.length < file.bytes.length && lines.length > 1) lines.pop();
      samples.set(guess, { ...empty, text, lines: lines.filter((line) => line.trim() !== '') });
    }
    return samples.get(guess);
  };
}

/** A title hides the first line, by which many layouts are told. */
function readingsOf(sample: Sample): Sample[] {
  const first = sample.lines.slice(0, MOST_TITLE_LINES + 1).findIndex((line) => !isTitle(line));
  return first > 0 ? [sample, { ...sample, lines: sample.lines.slice(first) }] : [sample];
}

type Sampler = Awaited<ReturnType<typeof samplerOf>>;

/** The layouts that recognise a file, the likeliest first. Its extension decides only between those that fit equally. */
function recognising(catalogue: Catalogue, file: NamedBytes, sampleFor: Sampler): Candidate[] {
  const readings = new Map<Sample, Sample[]>();
  const fitOf = (layout: Layout, sample: Sample): number => {
    if (layout.table) return layout.recognise(sample);
    if (layout.syntax.family === 'xml' && !sample.text.includes('<')) return 0;
    if (!readings.has(sample)) readings.set(sample, readingsOf(sample));
    return Math.max(0, ...(readings.get(sample) ?? []).map((reading) => layout.recognise(reading)));
  };
  const rate = (layout: Layout): Candidate => {
    const sample = sampleFor(layout);
    const score = sample ? fitOf(layout, sample) : 0;
    // A plain table is the last resort, whatever the file is called.
    const isNamedSo = !layout.table && file.name.toLowerCase().endsWith(layout.extension.toLowerCase());
    return { layout, score: score + (isNamedSo ? 2 * EQUAL_WITHIN : 0) };
  };
  const rank = (isTried: (layout: Layout) => boolean, found: readonly Candidate[] = []): Candidate[] =>
    [...found, ...catalogue.layouts.filter(isTried).map(rate)]
      .filter(({ score }) => score >= LEAST_SCORE)
      .sort((one, other) => other.score - one.score);
  // XML that a layout knows is nothing else, and trying its lines as every bank's table takes longer than checking a small file.
  const isXml = XML_START.test(asLatin1(file.bytes.subarray(0, 100)));
  const comesFirst = ({ syntax }: Layout): boolean => isXml && syntax.family === 'xml';
  const asXml = rank(comesFirst);
  if (asXml.length > 0) return asXml;
  const atBanks = rank((layout) => !layout.table && !comesFirst(layout));
  // Where a bank's layout fits, only a table that we exported can fit as well.
  const fitsBank = (atBanks[0]?.score ?? 0) >= LEAST_SCORE + 2 * EQUAL_WITHIN;
  return rank((layout) => {
    const sample = layout.table && sampleFor(layout);
    return sample !== undefined && (!fitsBank || layout.table?.mayBeExported(sample) === true);
  }, atBanks);
}

const MOST_WEIGHED = 4;

/** A bank's layout stays a candidate only if the file reads better as that than as a plain table. Where it is close, both fit equally. */
async function besideTable(catalogue: Catalogue, candidates: readonly Candidate[], sampleFor: Sampler): Promise<Candidate[]> {
  for (const [index, { layout, score }] of candidates.slice(0, MOST_WEIGHED).entries()) {
    const [sample, rest] = [sampleFor(layout), candidates.slice(index)];
    const weighing = sample && !layout.table ? await weighedAgainstTable(layout, sample) : 'bank';
    if (weighing === 'bank') return rest;
    const [table, banks] = [{ layout: catalogue.withId('table.csv'), score }, rest.filter((other) => !other.layout.table)];
    if (weighing !== 'table') return banks.toSpliced(weighing === 'rather-bank' ? 1 : 0, 0, table);
  }
  return candidates.length > 0 ? [{ layout: catalogue.withId('table.csv'), score: LEAST_SCORE }] : [];
}

/** The layouts that a file may be in, the likeliest first. One in a well-known format that we lack is refused by that name. */
export async function detect(catalogue: Catalogue, file: NamedBytes, encoding?: string): Promise<Candidate[]> {
  refuseUnreadable(file);
  const refuseLacking = (): void => {
    const refusal = lackingFormat(file);
    if (refusal) throw refusal;
  };
  if (isWorkbook(file.bytes)) refuseLacking();
  const sampleFor = await samplerOf(file, encoding);
  const candidates = await besideTable(catalogue, recognising(catalogue, file, sampleFor), sampleFor);
  if ((candidates[0]?.score ?? 0) < SURE_SCORE) refuseLacking();
  return candidates;
}

/** The candidates that fit as well as the best one, itself included. */
export const equallyLikely = (candidates: readonly Candidate[]): Layout[] =>
  candidates.filter(({ score }) => score > (candidates[0]?.score ?? 0) - EQUAL_WITHIN).map(({ layout }) => layout);

/** The layouts that fit a file best. One who says how to read a table has settled a doubt, or knows better than we do. */
export async function likelyLayouts(catalogue: Catalogue, file: NamedBytes, encoding?: string, isTable = false): Promise<Layout[]> {
  if (!isTable) return equallyLikely(await detect(catalogue, file, encoding));
  const isText = !isWorkbook(file.bytes);
  const candidates = await detect(catalogue, file, encoding).catch((cause: unknown) => {
    if (isText && cause instanceof Refusal && cause.id === 'lacking-format') return [];
    throw cause;
  });
  const likely = equallyLikely(candidates);
  return likely.length === 0 || likely.some(({ table }) => table) ? [catalogue.withId(isText ? 'table.csv' : 'table.xlsx')] : likely;
}

export interface FileSet {
  files: NamedBytes[];
  /** Known where the files were found to belong together. */
  layout?: Layout;
}

/** Puts together the files that make one document, in whichever order they came. */
export async function fileSetsOf(catalogue: Catalogue, files: readonly NamedBytes[]): Promise<FileSet[]> {
  const sets: FileSet[] = files.map((file) => ({ files: [file] }));
  if (files.length < 2) return sets;
  // A file that cannot be sampled is refused when it is opened, with its own reason.
  const samplers = await Promise.all(files.map((file) => samplerOf(file).catch(() => undefined)));
  for (const layout of catalogue.layouts.filter(({ companion }) => companion)) {
    const samples = samplers.map((sampleFor) => sampleFor?.(layout));
    const isFree = (index: number): boolean => sets[index]?.files.length === 1;
    samples.forEach((main, index) => {
      if (!main || !isFree(index) || layout.recognise(main) < LEAST_SCORE) return;
      const fits = samples.map((other, at) => (other && at !== index && isFree(at) ? (layout.companion?.(main, other) ?? 0) : 0));
      const best = fits.indexOf(Math.max(...fits));
      if ((fits[best] ?? 0) < LEAST_SCORE) return;
      sets[index] = { layout, files: [index, best].flatMap((at) => files[at] ?? []) };
      sets[best] = { files: [] };
    });
  }
  return sets.filter((set) => set.files.length > 0);
}
