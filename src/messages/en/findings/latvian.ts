import type { FindingTexts } from '../../texts';

export const latvian = {} as const satisfies FindingTexts;
