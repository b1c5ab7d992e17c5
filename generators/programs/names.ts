/** Each generator's share of a campaign. Apart from the generators, so that the command line can name them cheaply. */
export const shares = {
  ownership: 30,
  behaviour: 20,
  arithmetic: 6,
  traits: 8,
  signatures: 8,
  patterns: 6,
  macros: 4,
  mutation: 8,
  enumeration: 7,
  rewrites: 3,
};

export type GeneratorName = keyof typeof shares;
export const generatorNames = Object.keys(shares) as GeneratorName[];
