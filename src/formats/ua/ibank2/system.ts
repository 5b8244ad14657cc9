import { required, type Fields } from '../../../model/field';
import type { Layout } from '../../../model/layout';
import type { Sample } from '../../../model/syntax';
import { shareOf } from '../../../rules/recognition';
import { code } from '../../../rules/types';
import { keyValue, nameIn } from '../../../syntax/key-value';

/** iBank 2 is not a bank, but the online banking system that many Ukrainian banks run. */
export const IBANK2 = {
  bank: 'iBank 2 UA',
  takenBy: { banks: [] },
  country: 'UA',
  source: { document: 'Форматы импорта и экспорта данных в системе iBank 2 UA. Техническое описание', edition: '3.0' },
} as const;

export const IBANS_ASSUMED = 'The document predates IBANs. One is accepted wherever an account stands, and its MFO may then be left out.';

interface ImportFile {
  /** The values of `Content-Type`, with their meanings. New files get the first. */
  contentTypes: Readonly<Record<string, string>>;
  /** For a document with a list in it: the prefix of the list's keys, and the document's own fields. */
  list?: string;
  group?: Fields;
  row: Fields;
}

/** `Content-Type` decides. Where it is lost or misspelt, the keys still point to the layout. */
function importFit({ lines }: Sample, { contentTypes, list, group, row }: ImportFile): number {
  const declared = lines.slice(0, 10).map((line) => /^\W*Content-Type\s*=\s*([\w/]+)/i.exec(line)?.[1]?.toLowerCase());
  if (declared.some((type) => type && Object.hasOwn(contentTypes, type))) return 1;
  const found = [...new Set(lines.slice(0, 200).map((line) => nameIn(line).replace(/\.\d+\./, '.')))].filter(Boolean);
  const known = [
    ...Object.values(group ?? {}),
    ...Object.values(row).map((field) => (list ? { ...field, name: `${list}.${field.name}` } : field)),
  ];
  const demanded = known.filter(({ need }) => need === 'required');
  const fit = shareOf(found, (name) => known.some((field) => field.name === name)) * shareOf(demanded, ({ name }) => found.includes(name));
  return fit < 0.5 ? 0 : fit * 0.8;
}

/** What all of the system's own imports share. */
export function importFile(
  file: ImportFile,
): Pick<Layout, keyof typeof IBANK2 | 'direction' | 'syntax' | 'extension' | 'recognise' | 'records'> {
  const { contentTypes, list, group, row } = file;
  const contentType = required('Kind of document', 'Content-Type', code(contentTypes), {
    initial: Object.keys(contentTypes)[0],
    technical: true,
  });
  return {
    ...IBANK2,
    direction: 'upload',
    syntax: keyValue({ encodings: ['windows-1251'], list }),
    extension: '.txt',
    recognise: (sample) => importFit(sample, file),
    records: { file: { contentType }, ...(group && { group }), row },
  };
}
