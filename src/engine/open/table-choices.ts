import type { Layout, TableChoices } from '../../model/layout';
import { Refusal } from '../../model/refusal';

const SEPARATOR_NAMES = new Map([
  ['tab', '\t'],
  ['\\t', '\t'],
  ['space', ' '],
]);

/** A letter, a digit or a quote would split the values themselves. */
export const isSeparator = (text: string): boolean => text.length === 1 && !/[\p{L}\d"\r\n]/u.test(text);

/** The choices among a call's options. Gives nothing where none is made, since any choice says that the file is a table. */
export function tableChoicesFrom({ separator: given, ...choices }: TableChoices): TableChoices | undefined {
  const { sheet, roles = {}, headed, minorUnits } = choices;
  const separator = SEPARATOR_NAMES.get(given ?? '') ?? given;
  if (separator !== undefined && !isSeparator(separator))
    throw new Refusal('bad-option', { option: 'The separator', value: separator, wanted: 'one sign such as ; or |, “tab” or “space”' });
  const isMade = [sheet, separator, headed, minorUnits].some((choice) => choice !== undefined) || Object.keys(roles).length > 0;
  return isMade ? { ...choices, separator } : undefined;
}

/** A choice that had no effect must not pass for one that had. */
export function refuseUnfitChoices(layout: Layout, { sheet, roles = {}, separator, minorUnits }: TableChoices): void {
  const headings = layout.table?.reading?.columns.map(({ heading }) => heading);
  const heading = Object.keys(roles).find((name) => !headings?.includes(name));
  if (!headings && (heading !== undefined || minorUnits || !layout.table))
    throw new Refusal('not-own-table', { layout: layout.table?.home?.id ?? layout.id });
  if (heading !== undefined) throw new Refusal('unknown-column', { heading, headings: headings?.join(', ') ?? '' });
  const isWorkbook = layout.syntax.family === 'workbook';
  if (sheet !== undefined && !isWorkbook) throw new Refusal('no-sheets', { sheet });
  if (separator !== undefined && isWorkbook) throw new Refusal('no-separator');
}
