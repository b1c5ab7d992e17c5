import { peakMegabytes } from "./clock.js";
import { probes, type Reading } from "./probes.js";

export interface Measurement extends Reading {
  readonly peakMegabytes: number;
}

const [name, ...args] = JSON.parse(process.argv[2]);
const reading: Reading = await Reflect.apply(probes[name as keyof typeof probes], null, args);
const measurement: Measurement = { ...reading, peakMegabytes: peakMegabytes() };
process.send?.(measurement, () => process.disconnect());
