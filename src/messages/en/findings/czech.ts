import type { FindingTexts } from '../../texts';

export const czech = {} as const satisfies FindingTexts;
