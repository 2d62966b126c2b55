import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';

const THEMES = {
  light: { page: '#ffffff', bar: '#f6f8fa', border: '#d1d9e0' },
  dark: { page: '#0d1117', bar: '#151b23', border: '#3d444d' },
};

/** A comment as a web page that looks as it does on GitHub. */
export function pageOf(markdown, theme = 'light') {
  const { page, bar, border } = THEMES[theme];
  const sheet = createRequire(import.meta.url).resolve(
    `github-markdown-css/github-markdown-${theme}.css`,
  );
  const html = micromark(markdown, {
    allowDangerousHtml: true,
    extensions: [gfm()],
    htmlExtensions: [gfmHtml()],
  });
  return `<!doctype html>
<meta charset="utf-8">
<title>pr-triage</title>
<style>
  ${readFileSync(sheet, 'utf8')}
  body { margin: 0; padding: 8px; background: ${page}; }
  .markdown-body { max-width: 830px; font-size: 14px; border: 1px solid ${border}; border-radius: 6px; }
  header { padding: 8px 16px; background: ${bar}; border-bottom: 1px solid ${border}; border-radius: 6px 6px 0 0; }
  main { padding: 0 16px; }
  .markdown-body main h3 { margin-top: 16px; }
  li:has(> input) { list-style: none; }
  .markdown-body li > input { margin: 0 0.2em 0.25em -1.4em; vertical-align: middle; }
</style>
<article class="markdown-body">
  <header><b>github-actions</b> commented</header>
  <main>${html}</main>
</article>`;
}
