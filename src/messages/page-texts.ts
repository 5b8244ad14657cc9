import { page } from './en/page';
import { translator, type TextKey, type TextParams } from './language';

export type PageText = TextKey<typeof page>;

export const t: (key: PageText, params?: TextParams) => string = translator('page', page);
