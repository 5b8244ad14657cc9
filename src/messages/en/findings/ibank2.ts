import type { FindingTexts } from '../../texts';

export const ibank2 = {} as const satisfies FindingTexts;
