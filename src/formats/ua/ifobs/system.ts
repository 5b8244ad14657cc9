import type { Layout } from '../../../model/layout';
import type { Sample } from '../../../model/syntax';
import { shareOf } from '../../../rules/recognition';

/** iFOBS.eSalary is the payroll module of an internet banking system that several Ukrainian banks run. */
export const IFOBS = {
  bank: 'iFOBS.eSalary',
  takenBy: { banks: [] },
  country: 'UA',
  source: { document: 'iFOBS.eSalary. Описание форматов файлов импорта и экспорта. Функциональная спецификация' },
} as const satisfies Partial<Layout>;

export const PAYS_HRYVNIAS = { type: 'transfer', currency: 'UAH' } as const;

/** The document's names for the two code pages. */
export const ANSI = { encodings: ['windows-1251'] } as const;
export const DOS = { encodings: ['cp866'] } as const;

/** For an export whose encoding the document does not name. */
export const EXPORTED = { encodings: ['windows-1251', 'utf-8'], encodingAssumed: true, bom: 'accepted' } as const;

export const CELLS = { separator: ';', quotes: 'never' } as const;

/** How well a DBF table fits: `telling` are columns that no other layout has all of. */
export function columnFit({ columns }: Sample, telling: readonly string[]): number {
  const share = shareOf(telling, (name) => columns.includes(name));
  return share > 0.5 ? share : 0;
}
