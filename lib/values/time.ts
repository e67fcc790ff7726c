const RFC_3339 = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d:\d\d)(?:\.(\d+))?(Z|[+-]\d\d:\d\d)?)?$/i;
const OFFSET = /^([+-])([01]\d|2[0-3]):?([0-5]\d)$/;
const MINUTE = 60_000;

/** Whether a value is a Date, from this realm or another. */
export function isDate(value: unknown): value is Date {
  return Object.prototype.toString.call(value) === '[object Date]';
}

/** RFC 3339, also with a space for the T or as a date alone. Without an offset it is UTC. */
export function parseTime(text: string): Date | undefined {
  const match = RFC_3339.exec(text);
  if (!match) return undefined;
  const [, day, clock = '00:00:00', fraction = '', offset = 'Z'] = match;
  const canonical = `${day}T${clock}.${fraction.slice(0, 3).padEnd(3, '0')}Z`;
  const wallTime = new Date(canonical);
  // Date rolls 30 February over into March, which then prints differently.
  return wallTime.toJSON() === canonical ? atOffset(wallTime, offset) : undefined;
}

/** The moment at which clocks at `offset` (`Z`, `+02:00`, `-0500`) show what `wallTime` shows in UTC. */
export function atOffset(wallTime: Date, offset: string): Date | undefined {
  if (offset === 'Z' || offset === 'z') return wallTime;
  const match = OFFSET.exec(offset);
  if (!match) return undefined;
  const [, sign, hours, minutes] = match;
  const ahead = (Number(hours) * 60 + Number(minutes)) * MINUTE;
  return new Date(wallTime.getTime() + (sign === '-' ? ahead : -ahead));
}

/** A Date as RFC 3339 in UTC, which has only the years 0 to 9999. */
export function formatTime(value: unknown): string | undefined {
  if (!isDate(value)) return undefined;
  const year = value.getUTCFullYear();
  return year >= 0 && year <= 9999 ? value.toISOString().replace('.000Z', 'Z') : undefined;
}
