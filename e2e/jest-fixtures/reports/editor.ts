// A comment that names a test marks the line that its report must blame.
import { debounce } from 'lodash';
import { delay, map, of } from 'rxjs';

interface Draft {
  text: string;
}

export function startAutosave(draft: Draft, save: (text: string) => void): void {
  const autosave = (): void => save(draft.text);
  setTimeout(autosave, 900); // a leak
}

export function greetLater(): void {
  const greetings = of('hello').pipe(
    map((text) => text.toUpperCase()),
    delay(300),
    map((text) => text.length),
  );
  greetings.subscribe(); // a leak inside RxJS
}

export function search(): void {
  const run = debounce(() => {}, 200);
  run(); // a leak inside lodash
}

export function poll(): void {
  setTimeout(poll, 50); // a runaway loop
}

export async function waitForReply(): Promise<void> {
  await new Promise(() => {}); // a stall
}
