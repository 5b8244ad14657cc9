import type { FindingTexts } from '../../texts';

export const british = {} as const satisfies FindingTexts;
