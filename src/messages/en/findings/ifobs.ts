import type { FindingTexts } from '../../texts';

export const ifobs = {} as const satisfies FindingTexts;
