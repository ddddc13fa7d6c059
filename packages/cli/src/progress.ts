const REDRAW_MILLISECONDS = 100;
const LOG_MILLISECONDS = 5000;

/** Returns a function to call at the start and as each item is done. A terminal gets one line that updates; a log gets a few. */
export function progress(verb: string): (done: number, total: number) => void {
  const { isTTY } = process.stderr;
  let shownAt = 0;
  return (done, total) => {
    if (done === 0) shownAt = Date.now();
    const isLast = done > 0 && done === total;
    if (!isLast && Date.now() - shownAt < (isTTY ? REDRAW_MILLISECONDS : LOG_MILLISECONDS)) return;
    shownAt = Date.now();
    const text = `${verb} ${done} of ${total}`;
    process.stderr.write(isTTY ? `\r${text}${isLast ? "\n" : ""}` : `${text}\n`);
  };
}
