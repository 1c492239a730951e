// A number with its noun, as in "1 byte" and "1,024 bytes".

export const count = (number: number, noun: string): string =>
  `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
