import { enter } from "../dist/cli/launch/bundle.js";

export const { judge, round, rules } = await enter("fuzzWorker");
export default judge;
