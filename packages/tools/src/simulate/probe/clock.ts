/** Moves the page's wall clock by its frame's `data-clock-offset`. Timers and `performance.now()` keep their pace. */
export function followClock(frame: Element): void {
  const realNow = Date.now;
  const now = (): number => realNow() + Number(frame.getAttribute('data-clock-offset'));
  Date.now = now;
  window.Date = Date.prototype.constructor = new Proxy(Date, {
    construct: (RealDate, values, target) =>
      Reflect.construct(RealDate, values.length ? values : [now()], target),
    apply: (RealDate) => String(new RealDate(now())),
  });

  // Without a date, these two ask the engine for the time.
  const { prototype } = Intl.DateTimeFormat;
  const { formatToParts } = prototype;
  const getFormat = Object.getOwnPropertyDescriptor(prototype, 'format')!.get!;
  prototype.formatToParts = function (date = now()) {
    return formatToParts.call(this, date);
  };
  Object.defineProperty(prototype, 'format', {
    get() {
      const format = getFormat.call(this);
      return (date: unknown = now()) => format(date);
    },
  });
}
