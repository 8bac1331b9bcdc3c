/** The last three are what a bundler makes of a file that is the default. */
const ABSOLUTE = /^((https?|wss?):\/\/[^\s/]|file:\/\/|blob:|data:(?!text\/html))/i;
const LOCAL_SERVER = /^(localhost|\d+(\.\d+){3}|[\w-]+(?=:\d)|[\w.-]+\.local)(:\d+)?([/?#]|$)/i;
const SERVER = /^([^\s/?#.:@]+\.)+[^\s\d/?#.:@][^\s/?#.:@]+(:\d+)?([/?#]|$)/;
/** Tells the file `menu.csv` from the server `example.com`. */
const FILE =
  /^([^\s/?#.:]+\/)*[^\s/?#:]+\.(json|xml|rss|atom|[ct]sv|txt|ics|html?|php|pdf|png|jpe?g|svg|mp4)([?#]|$)/i;
const PATH = /^\.{0,2}\/(?!\/)/;

function withScheme(text: string): string {
  if (LOCAL_SERVER.test(text)) return `http://${text}`;
  if (SERVER.test(text)) return `https://${text}`;
  return text.replace(/^((webcal|feed):)?\/\//i, 'https://');
}

/** An address or a path. A server's name gains the scheme that browsers hide. */
export function parseUrl(text: string): string | undefined {
  if (PATH.test(text) || (FILE.test(text) && !LOCAL_SERVER.test(text))) return text;
  const url = withScheme(text);
  if (!ABSOLUTE.test(url)) return undefined;
  try {
    // Some engines let a space through in a server's name.
    return new URL(url).host.includes('%') ? undefined : url;
  } catch {
    return undefined;
  }
}
