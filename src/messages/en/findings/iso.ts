import type { FindingTexts } from '../../texts';

export const iso = {} as const satisfies FindingTexts;
