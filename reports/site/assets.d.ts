/** Made at build time from browser/, by scripts/generate/site.ts. */
export const script: string;
export const style: string;
