import type { FindingTexts } from '../../texts';

export const bulgarian = {} as const satisfies FindingTexts;
