import { t } from '../../messages/page-texts';
import type { LayoutCard } from '../../protocol';
import type { ChoiceGroup } from '../ui/Picker';

/** By country, and within one by bank. The standards come first. */
export function byCountry(layouts: readonly LayoutCard[], language: string): ChoiceGroup[] {
  const regions = new Intl.DisplayNames(language, { type: 'region' });
  const titleOf = (country: string): string => (country ? (regions.of(country) ?? country) : t('standards'));
  const countries = [...new Set(layouts.map(({ country = '' }) => country))];
  countries.sort((one, other) => Number(one !== '') - Number(other !== '') || titleOf(one).localeCompare(titleOf(other), language));
  return countries.map((country) => ({
    title: titleOf(country),
    choices: layouts
      .filter((layout) => (layout.country ?? '') === country)
      .map(({ id, title, kind }) => ({ id, title, keywords: `${titleOf(country)} ${t(`kind-${kind}`)}` }))
      .sort((one, other) => one.title.localeCompare(other.title, language)),
  }));
}
