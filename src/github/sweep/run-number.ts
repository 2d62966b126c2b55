import { context } from '@actions/github';

/** A workflow's runs are numbered in sequence. Outside one, the clock stands in. */
export const runNumber = (): number => context.runNumber || Math.floor(Date.now() / 1000);
