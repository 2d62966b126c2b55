#!/usr/bin/env node
import { createRequire } from 'node:module';
import { runCli } from './index.js';

await runCli(createRequire(import.meta.url)('../package.json').version);
