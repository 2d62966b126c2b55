import type { Bot } from '../bot.ts';

export const codeRabbit: Bot = {
  name: 'CodeRabbit',
  apps: ['coderabbitai'],
  ask: { comment: '@coderabbitai review' },
};
