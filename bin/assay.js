#!/usr/bin/env node
import { enter } from "../dist/cli/launch/bundle.js";

await enter("main");
