/** Sixteen digits that end in the Luhn check digit. */
export function isCardNumber(text: string): boolean {
  if (!/^\d{16}$/.test(text)) return false;
  const weighted = [...text].map((digit, index) => Number(digit) * (index % 2 ? 1 : 2));
  return weighted.reduce((sum, product) => sum + (product > 9 ? product - 9 : product), 0) % 10 === 0;
}
