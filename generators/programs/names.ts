/** Each generator's share of a campaign. Apart from the generators, so that the command line can name them cheaply. */
export const shares = {
  ownership: 26,
  behaviour: 17,
  arithmetic: 4,
  traits: 6,
  signatures: 6,
  patterns: 4,
  macros: 2,
  items: 6,
  typing: 5,
  unsafe: 3,
  mutation: 14,
  enumeration: 5,
  rewrites: 2,
};

export type GeneratorName = keyof typeof shares;
export const generatorNames = Object.keys(shares) as GeneratorName[];
