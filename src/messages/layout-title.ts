import { titleOf, type Layout } from '../model/layout';
import { phrase } from './language';

/** In the language that is in force. */
export const titleInWords = ({ bank, title }: Pick<Layout, 'bank' | 'title'>): string =>
  titleOf({ bank: phrase(bank), title: phrase(title) });
