import type { FindingTexts } from '../../texts';

export const kazakh = {} as const satisfies FindingTexts;
