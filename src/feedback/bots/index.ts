import type { FeedbackSettings, Reading, Surface } from '../../model/feedback.ts';
import type { Post, Pull } from '../../model/pull.ts';
import { remarkOf } from '../remark.ts';

export { displayName, isBot, isReviewBot } from './identity.ts';

export function readBotPost(post: Post, surface: Surface, settings: FeedbackSettings): Reading {
  if (surface !== 'thread') return { noise: 'summary or status' };
  return { remarks: [remarkOf(post.body, { markers: settings.markers })] };
}

export function supersededPosts(_pull: Pull, _settings: FeedbackSettings): Set<string> {
  return new Set();
}

export function botReplyStance(post: Post): 'addressed' | 'withdrawn' | 'insists' | 'none' {
  return post.body.includes('review_comment_addressed') ? 'addressed' : 'none';
}
