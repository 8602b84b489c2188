// The parts of the 'synth' dialect that are written by hand. This file is yours: regeneration never changes it.
// `odsgen generate --report` lists the hooks that are missing.
import type { Hooks } from "./hook-types.js";

export const hooks: Hooks = {};
