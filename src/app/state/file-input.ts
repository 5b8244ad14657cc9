export const FILE_INPUT = 'file-input';

export const pickFiles = (): void => document.getElementById(FILE_INPUT)?.click();

/** For a file with a purpose of its own. The page keeps its one file input for those that are simply opened. */
export function pickOneFile(take: (file: File) => void): void {
  const input = Object.assign(document.createElement('input'), { type: 'file' });
  input.addEventListener('change', () => input.files?.[0] && take(input.files[0]));
  input.click();
}
