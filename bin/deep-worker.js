import { enter } from "../dist/cli/launch/bundle.js";

await enter("deepWorker");
