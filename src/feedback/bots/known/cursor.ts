import type { Bot } from '../bot.ts';

export const cursor: Bot = { name: 'Cursor', apps: ['cursor'], ask: { comment: 'bugbot run' } };
