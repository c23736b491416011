// Everything that depends on the time zone, for a list of cases. It runs on a clock, and in a process with `TZ`.
const FIELDS = ['FullYear', 'Month', 'Date', 'Hours', 'Minutes', 'Seconds', 'Milliseconds'];
const READERS = [...FIELDS, 'Day', 'Year', 'TimezoneOffset'].map((field) => `get${field}`);

const atImport = new Intl.DateTimeFormat('en-GB', { dateStyle: 'full', timeStyle: 'full' });
const { format } = atImport;
const inUtc = new Intl.DateTimeFormat('en-GB', { timeStyle: 'full', timeZone: 'UTC' });

/** V8 takes the name in brackets from the rules of today, and after 2037 from those of another year. */
const withoutOldName = (text, date) => (date.getUTCFullYear() === 2030 ? text : text.replace(/ \(.*/, ''));

function read({ time, setter, values, fields, text }) {
  const date = new Date(time);
  const changed = new Date(time);
  return {
    fields: READERS.map((name) => date[name]()),
    texts: [`${date}`, date.toDateString(), date.toTimeString()].map((each) => withoutOldName(each, date)),
    formats: [format(date), atImport.formatToParts(date), inUtc.format(date)],
    set: [changed[setter](...values), changed.getTime(), new Date(NaN)[setter](...values)],
    made: [+new Date(...fields), +new Date(text), Date.parse(text), +new Date([text]), +new Date(date)],
  };
}

/** These make a formatter for each call, which is slow. */
function readSlowly({ time }) {
  const date = new Date(time);
  return [
    date.toLocaleString('en-GB'),
    date.toLocaleDateString('de', { weekday: 'long' }),
    date.toLocaleTimeString('en-US', { timeZoneName: 'short' }),
    date.toLocaleString('en-GB', { timeZone: 'Europe/Paris' }),
    [date].toLocaleString('en-GB'),
    atImport.formatRange(date, new Date(time + 7_200_000)),
    Intl.DateTimeFormat('en').resolvedOptions(),
  ];
}

const readAll = (cases) => JSON.stringify([...cases.map(read), ...cases.slice(0, 5).map(readSlowly)]);

if (require.main === module) console.log(readAll(JSON.parse(require('node:fs').readFileSync(0, 'utf8'))));
module.exports = { FIELDS, readAll };
