/** Each generator's share of a campaign. Apart from the generators, so that the command line can name them cheaply. */
export const shares = {
  ownership: 30,
  behaviour: 20,
  arithmetic: 5,
  traits: 7,
  signatures: 7,
  patterns: 5,
  macros: 3,
  mutation: 14,
  enumeration: 6,
  rewrites: 3,
};

export type GeneratorName = keyof typeof shares;
export const generatorNames = Object.keys(shares) as GeneratorName[];
