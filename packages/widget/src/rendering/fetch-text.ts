/** What may stand before a page's first tag that a template would not start with. */
const PREAMBLE = /^(\s|<!--[^]*?-->|<\?[^>]*>|<script\b[^]*?<\/script>)*/i;
const PAGE_START = /^<(!doctype|html|head|body|meta\s[^>]*http-equiv)[\s>=]/i;
const PATIENCE_SECONDS = 30;

async function request(url: string, fresh: boolean): Promise<[text: string, address: string]> {
  const response = await (fresh ? fetch(url, { cache: 'reload' }) : fetch(url));
  if (!response.ok) throw `status ${response.status}`;
  return [await response.text(), response.url || url];
}

/**
 * The text of a template or a stylesheet, and the address that it came from after redirects.
 * `fresh` passes the browser's cache by, which may have kept a wrong answer.
 */
export async function fetchText(url: string, fresh: boolean): Promise<[text: string, address: string]> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let file: [string, string];
  try {
    file = await new Promise((resolve, reject) => {
      timer = setTimeout(reject, PATIENCE_SECONDS * 1000, `no answer in ${PATIENCE_SECONDS} seconds`);
      request(url, fresh).then(resolve, reject);
    });
  } catch (reason) {
    const error = new Error(`cannot load ${url} (${reason}). Check the URL, which is relative to the page.`);
    throw Object.assign(error, { cause: reason });
  } finally {
    clearTimeout(timer);
  }
  if (!PAGE_START.test(file[0].replace(PREAMBLE, ''))) return file;
  throw new Error(
    `a whole page came back for ${url}, as from a dev server that lacks the file, or a network's login. ` +
      "Add Vitrine's Vite plugin, which inlines the file, or check the URL, which is relative to the page.",
  );
}
