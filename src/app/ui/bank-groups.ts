import { countryInWords } from '../../messages/labels';
import { t } from '../../messages/page-texts';
import type { BankCard } from '../../protocol';
import type { ChoiceGroup } from './Picker';

function titleOf({ name, country, others }: BankCard): string {
  const where = countryInWords(country);
  return `${others > 0 ? t('bank-and-others', { name, others }) : name} · ${where}`;
}

/** A group for each bank, with those of a picker's choices that it takes, each with how we know. Those that fit poorly come last. */
export function bankGroups(banks: readonly BankCard[], groups: readonly ChoiceGroup[]): ChoiceGroup[] {
  const offered = new Map(
    groups.flatMap(({ choices, dimmed, onSearch }) =>
      onSearch ? [] : choices.map((choice) => [choice.id, { ...choice, dimmed }] as const),
    ),
  );
  return banks.flatMap((bank) => {
    const choices = bank.formats
      .flatMap(({ id, basis }) => {
        const choice = offered.get(id);
        return choice ? { ...choice, note: choice.note ? `${basis}. ${choice.note}` : basis } : [];
      })
      .sort((one, other) => Number(one.dimmed ?? false) - Number(other.dimmed ?? false));
    return { title: titleOf(bank), note: choices.length > 0 ? bank.closed : t('no-known-format'), choices };
  });
}
