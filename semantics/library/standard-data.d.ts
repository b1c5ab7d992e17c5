/** The `item` records of the index of real std. */
export const itemRecords: string;
/** A line `TRAIT HEAD` for each trait and type head with an impl in real std that the model lacks. */
export const missingImpls: string;
