import type { FindingTexts } from '../../texts';

export const romanian = {} as const satisfies FindingTexts;
