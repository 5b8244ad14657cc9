import { t } from '../../messages/page-texts';
import { LINE_KINDS } from '../../model/definition';
import type { Design } from '../../protocol';

/** What a pasted table left open, for as long as the user has not chosen otherwise. */
export function assumptionsIn({ definition, assumed = [] }: Design): string[] {
  return LINE_KINDS.flatMap((kind) =>
    (definition[kind] ?? []).flatMap(({ label, role, control, amount, date }) => {
      const stands = assumed.some(
        ({ line, field }) =>
          line === kind && field.role === role && field.control === control && field.amount === amount && field.date === date,
      );
      if (!stands) return [];
      return amount ? t('own-assumed-unit', { label, form: t(`own-${amount}`) }) : t('own-assumed-date', { label, pattern: date ?? '' });
    }),
  );
}
