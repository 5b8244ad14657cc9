import { titleInWords } from '../../messages/layout-title';
import type { Catalogue } from '../../model/catalogue';
import { warning } from '../../model/finding';
import type { Layout, TableChoices } from '../../model/layout';
import { Refusal } from '../../model/refusal';
import type { NamedBytes, RowListener } from '../../model/syntax';
import { isWorkbook, sampleSheets } from '../../syntax/workbook';
import { checkedDocument } from '../check/checked-document';
import type { BankDocument, Context } from '../document/document';
import { schemaOf } from '../document/schema';
import { spellValue } from '../document/spelling';
import { initialOf } from '../edit/control-totals';
import { likelyLayouts, samplerOf } from './detect';
import { refuseUnreadable } from './unreadable';

export interface OpenOptions extends Context {
  catalogue: Catalogue;
  /** Instead of detecting. */
  layout?: Layout;
  encoding?: string;
  /** For a table of the user's own. With it, a file that is in no known layout opens as a table. */
  table?: TableChoices;
}

export function refuseUnknownSettings(layouts: readonly Layout[], settings: Context['settings'] = {}): void {
  for (const [key, value] of Object.entries(settings)) {
    if (layouts.some((layout) => Object.hasOwn(layout.settings?.[key]?.choices ?? {}, value))) continue;
    throw new Refusal('unknown-setting', { layout: layouts[0]?.id ?? '', key, value });
  }
}

/** The parts of a prescribed file name are header fields. Those that the name lacks start as in a new file. */
function readFileName(document: BankDocument): void {
  const { root, layout, schema, storage } = document;
  const parts = schema.fieldsAt.file.filter((field) => field.part === 'file-name');
  if (parts.length === 0) return;
  const [view, read] = [document.view(root), layout.naming?.read?.(storage.name) ?? {}];
  const texts = parts.map((field) => [field.key, read[field.key] ?? spellValue(field, initialOf(field, view), view)] as const);
  root.values = { ...root.values, ...Object.fromEntries(texts.filter(([, text]) => text)) };
  if (root.source) root.source.values = root.values;
}

function settleShownSettings(document: BankDocument): void {
  for (const [key, setting] of Object.entries(document.layout.settings ?? {})) {
    const { context } = document;
    const shown = context.settings?.[key] === undefined ? setting.shownBy?.(document.view(document.root)) : undefined;
    if (shown) document.changeContext({ settings: { ...context.settings, [key]: shown } });
  }
}

/** Reads files whose layout is known in every detail. */
export async function readDocument(
  files: readonly NamedBytes[],
  layout: Layout,
  context: Context,
  encoding?: string,
  onRow?: RowListener,
): Promise<BankDocument> {
  const { shape } = schemaOf(layout);
  const syntax = (context.asStored && layout.syntax.asStored) || layout.syntax;
  const parsed = await syntax.read(files, shape, encoding, onRow);
  const name = parsed.files[0]?.name ?? '';
  const forRows = layout.table?.forRows;
  const settled = forRows?.(parsed.root) ?? layout;
  const document = checkedDocument(
    settled,
    { ...parsed, name, forRows, blank: await layout.syntax.create(shape, context.clock.today) },
    context,
  );
  readFileName(document);
  settleShownSettings(document);
  return document;
}

/** A table has the columns that its first rows show. Any other layout is the same for every file. */
export async function layoutForFile(
  found: Layout,
  file: NamedBytes,
  { encoding, asStored, table }: Pick<OpenOptions, 'encoding' | 'asStored' | 'table'> = {},
): Promise<Layout> {
  const sample = found.table && (await samplerOf(file, encoding))(found);
  const stored = sample && asStored ? { sheets: isWorkbook(file.bytes) ? await sampleSheets(file, true) : [], asStored } : {};
  return (sample && found.table?.forFile({ ...sample, ...stored }, table)) ?? found;
}

/** Opens one document from its file, or from its two. */
export async function openDocument(files: readonly NamedBytes[], options: OpenOptions): Promise<BankDocument> {
  const { catalogue, encoding, clock, settings, asStored } = options;
  const [file] = files;
  if (!file) throw new Refusal('unrelated-files');
  files.forEach(refuseUnreadable);
  const [found, ...rivals] = options.layout
    ? [options.layout]
    : await likelyLayouts(catalogue, file, encoding, options.table !== undefined);
  if (!found) throw new Refusal('unrecognised', { name: file.name });

  const document = await readDocument(files, await layoutForFile(found, file, options), { clock, settings, asStored }, encoding);
  if (rivals.length > 0) {
    const doubt = warning('ambiguous-layout', { params: { others: rivals.map(titleInWords).join(', ') } });
    document.findings.note('detection', [{ ...doubt, record: document.root }]);
  }
  return document;
}
