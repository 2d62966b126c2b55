import type { Bot } from '../bot.ts';
import { codeRabbit } from './coderabbit.ts';
import { copilot } from './copilot.ts';
import { cursor } from './cursor.ts';

export const BOTS: Bot[] = [codeRabbit, copilot, cursor];
