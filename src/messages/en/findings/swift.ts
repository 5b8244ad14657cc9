import type { FindingTexts } from '../../texts';

export const swift = {} as const satisfies FindingTexts;
