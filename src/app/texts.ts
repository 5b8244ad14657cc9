import { page } from '../messages/en/page';
import { translator, type TextKey, type TextParams } from '../messages/language';

export type PageText = TextKey<typeof page>;

export const t: (key: PageText, params?: TextParams) => string = translator('page', page);
