/** Keeps `latest` up to date until it is stopped. */
export class Poller<T> {
  latest: T | undefined;
  private readonly interval: ReturnType<typeof setInterval>;

  constructor(read: () => Promise<T>, ms: number) {
    this.interval = setInterval(async () => {
      this.latest = await read();
    }, ms);
  }

  stop(): void {
    clearInterval(this.interval);
  }
}
