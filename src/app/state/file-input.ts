export const FILE_INPUT = 'file-input';

export const pickFiles = (): void => document.getElementById(FILE_INPUT)?.click();
