/** The first remainder below 10. Each attempt starts `step` further along weights that run from 1 to `cycle` and round again. */
function checkDigitOf(digits: string, cycle: number, step: number, attempts: number): number | undefined {
  for (let attempt = 0; attempt < attempts; attempt++) {
    const sum = [...digits.slice(0, 11)].reduce(
      (total, digit, index) => total + Number(digit) * (((index + attempt * step) % cycle) + 1),
      0,
    );
    if (sum % 11 < 10) return sum % 11;
  }
  return undefined;
}

/** The taxpayer's registration number, in use until 2013. */
export const isRnn = (text: string): boolean => /^\d{12}$/.test(text) && checkDigitOf(text, 10, 1, 10) === Number(text[11]);

/** A person's number opens with the birth date and its century, a company's with the month of its founding and its kind. */
const IIN_OR_BIN = /^\d\d(0[1-9]|1[0-2])((0[1-9]|[12]\d|3[01])[1-6]|[4-6][0-3]\d)\d{5}$/;

export const isIinOrBin = (text: string): boolean => IIN_OR_BIN.test(text) && checkDigitOf(text, 11, 2, 2) === Number(text[11]);
