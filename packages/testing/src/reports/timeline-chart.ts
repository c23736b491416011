import { CHART } from '../base/limits';
import { groupBy } from './group-by';
import { plainText } from './misuse';
import { formatMs } from './work-list';

/** One moment in the life of a virtual timer. */
export interface TimelineEvent {
  /** Virtual milliseconds since the clock began. */
  at: number;
  /** What happened to it. */
  event: 'scheduled' | 'ran' | 'cancelled';
  /** The function that set it, such as `setTimeout`. */
  source: string;
  /** The same for all events of one timer. */
  id: number;
  /** The virtual milliseconds that it was set for. */
  delay: number;
  /** Whether it is an interval. */
  periodic: boolean;
  /** The callback's name, or `''`. */
  name: string;
}

const { width: WIDTH, rows: ROWS, times: TIMES_SHOWN } = CHART;
const MARKS = { scheduled: '+', ran: '*', cancelled: 'x' };

function label({ source, delay, name }: TimelineEvent): string {
  return plainText(`${source} ${formatMs(delay)} ms ${name}`)
    .trimEnd()
    .slice(0, 40);
}

function summary(events: TimelineEvent[]): string {
  const phrases = Object.keys(MARKS).flatMap((kind) => {
    const times = events.filter(({ event }) => event === kind).map(({ at }) => formatMs(at));
    if (times.length === 0) return [];
    const shown =
      times.length > TIMES_SHOWN
        ? `${times[0]} to ${times.at(-1)} (${times.length} times)`
        : times.join(', ');
    return [`${kind} ${shown}`];
  });
  return phrases.join('; ');
}

function track(events: TimelineEvent[], column: (at: number) => number): string {
  const cells = Array<string>(WIDTH).fill(' ');
  for (const life of groupBy(events, ({ id }) => id)) {
    const last = life.at(-1)!;
    const pending = last.event === 'scheduled' || (last.periodic && last.event === 'ran');
    cells.fill('-', column(life[0]!.at), pending ? WIDTH : column(last.at));
  }
  for (const { at, event } of events) {
    // Where events share a column, an outcome says more than a start.
    if (event !== 'scheduled' || ' -'.includes(cells[column(at)]!)) cells[column(at)] = MARKS[event];
  }
  return cells.join('');
}

/** Draws a row for each timer, or for each kind of timer where there are many. `now` is the chart's right edge. */
export function drawTimeline(events: TimelineEvent[], now = events.at(-1)?.at ?? 0): string {
  if (events.length === 0) return 'Timeline: no timer was scheduled.';
  const start = events[0]!.at;
  const column = (at: number): number =>
    now > start ? Math.round(((at - start) / (now - start)) * (WIDTH - 1)) : 0;

  const timers = groupBy(events, ({ id }) => id);
  const rows = timers.length > ROWS ? groupBy(events, label) : timers;
  const shown = rows.slice(-ROWS);
  const labelWidth = Math.max(...shown.map((row) => label(row[0]!).length));
  return [
    `Timeline, ${formatMs(start)} to ${formatMs(now)} ms (+ scheduled, * ran, x cancelled):`,
    ...(rows.length > ROWS ? [`  (${rows.length - ROWS} earlier rows left out)`] : []),
    ...shown.map((row) => `  ${label(row[0]!).padEnd(labelWidth)} |${track(row, column)}| ${summary(row)}`),
  ].join('\n');
}
