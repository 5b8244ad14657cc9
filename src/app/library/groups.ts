import { countryInWords } from '../../messages/labels';
import { t } from '../../messages/page-texts';
import type { LayoutCard } from '../../protocol';
import type { ChoiceGroup } from '../ui/Picker';

/** By country, and within one by bank. The user's own come first, and then the standards. */
export function byCountry(all: readonly LayoutCard[], language: string): ChoiceGroup[] {
  const [own, layouts] = [all.filter(({ isOwn }) => isOwn), all.filter(({ isOwn }) => !isOwn)];
  const titleOf = (country: string): string => (country ? countryInWords(country) : t('standards'));
  const countries = [...new Set(layouts.map(({ country = '' }) => country))];
  countries.sort((one, other) => Number(one !== '') - Number(other !== '') || titleOf(one).localeCompare(titleOf(other), language));
  const groups = countries.map((country) => ({
    title: titleOf(country),
    choices: layouts
      .filter((layout) => (layout.country ?? '') === country)
      .map(({ id, title, kind }) => ({ id, title, keywords: `${titleOf(country)} ${t(`kind-${kind}`)}` }))
      .sort((one, other) => one.title.localeCompare(other.title, language)),
  }));
  return own.length > 0 ? [{ title: t('own-formats'), choices: own }, ...groups] : groups;
}
