import { enter } from "../dist/cli/launch/bundle.js";

export default (await enter("modelWorker")).default;
