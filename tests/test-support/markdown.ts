import GithubSlugger from 'github-slugger';
import { marked, type Token } from 'marked';
import { readFileSync } from 'node:fs';

const fileComment = /^(?:\/\/|<!--|\/\*) ([\w./-]+\.[a-z]+)(?: -->| \*\/)?\n/;

const plainText = (token: Token): string =>
  token.type === 'html' ? '' : ((token as any).tokens?.map(plainText).join('') ?? (token as any).text ?? '');

/** A page's code blocks, links and anchors. A block whose first line is a comment with a file name has `file`. */
export function readMarkdown(path: string) {
  const source = readFileSync(path, 'utf8');
  const blocks: { language: string; file?: string; code: string; line: number }[] = [];
  const links: string[] = [];
  const anchors = new Set<string>();
  const slugger = new GithubSlugger();
  let position = 0;

  marked.walkTokens(marked.lexer(source), (token) => {
    if (token.type === 'heading') anchors.add(slugger.slug(plainText(token)));
    if (token.type === 'link' || token.type === 'image') links.push(token.href);
    if (token.type === 'html') {
      for (const [, name, value] of token.text.matchAll(/\b(href|src|srcset|id)="([^"]+)"/g)) {
        if (name === 'id') anchors.add(value);
        else links.push(value);
      }
    }
    if (token.type === 'code') {
      const opening = token.raw.trim().split('\n')[0];
      position = source.indexOf(`${opening}\n`, position) + opening.length;
      const line = source.slice(0, position).split('\n').length + 1;
      const file = fileComment.exec(token.text)?.[1];
      blocks.push({ language: token.lang?.split(' ')[0] ?? '', file, code: `${token.text}\n`, line });
      if (source.startsWith(token.text, position + 1)) position += token.text.length + 4;
    }
  });
  return { blocks, links, anchors };
}
