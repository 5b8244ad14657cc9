import type { FindingTexts } from '../../texts';

export const russian = {} as const satisfies FindingTexts;
