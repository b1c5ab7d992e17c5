import { probes, type Reading } from "./probes.js";

export interface Measurement extends Reading {
  readonly peakMegabytes: number;
}

const [name, ...args] = JSON.parse(process.argv[2]);
const reading: Reading = await Reflect.apply(probes[name as keyof typeof probes], null, args);
const measurement: Measurement = { ...reading, peakMegabytes: process.resourceUsage().maxRSS / 1024 };
process.send?.(measurement, () => process.disconnect());
