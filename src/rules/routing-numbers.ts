/** The check digit of the nine-digit number by which banks in the United States are addressed. */
export const passesAbaCheck = (digits: string): boolean =>
  [...digits].reduce((sum, digit, index) => sum + Number(digit) * ([3, 7, 1][index % 3] ?? 0), 0) % 10 === 0;
