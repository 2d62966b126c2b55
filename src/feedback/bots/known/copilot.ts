import type { Bot } from '../bot.ts';

export const copilot: Bot = {
  name: 'Copilot',
  apps: ['copilot-pull-request-reviewer', 'copilot'],
  ask: { reviewer: 'copilot-pull-request-reviewer[bot]' },
};
