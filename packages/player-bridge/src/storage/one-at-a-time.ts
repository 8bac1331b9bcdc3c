/**
 * Keeps writes from overtaking each other. Of the texts that arrive during a write only the last is written,
 * and all of them share its outcome.
 */
export function oneAtATime(write: (text: string) => Promise<void>): (text: string) => Promise<void> {
  let running: Promise<void> | undefined;
  let next: Promise<void> | undefined;
  let nextText: string;

  const start = (text: string): Promise<void> => {
    const writing = write(text);
    const finish = (): void => (running = undefined);
    running = writing.then(finish, finish);
    return writing;
  };
  return (text) => {
    if (!running && !next) return start(text);
    nextText = text;
    return (next ||= running!.then(() => {
      next = undefined;
      return start(nextText);
    }));
  };
}
