interface Holding {
  id: string;
  since: number;
}

/**
 * Tells a tab that another one had its drawing open first. Only a living tab can answer, so no clock is involved and a
 * reload is never taken for a second tab. One that does not answer loses nothing: Store.save makes a copy.
 */
export class Claim {
  private readonly channel = new BroadcastChannel("flowpaint.claims");
  private held: Holding | undefined;

  constructor(onTaken: (id: string) => void) {
    this.channel.onmessage = ({ data: other }: MessageEvent<Holding>) => {
      const { held } = this;
      if (!held || held.id !== other.id) return;
      if (held.since < other.since) this.channel.postMessage(held);
      if (held.since <= other.since) return;
      this.held = undefined;
      onTaken(held.id);
    };
  }

  /** A tab holds one drawing at a time, or none. */
  hold(id: string | undefined): void {
    if (this.held?.id === id) return;
    this.held = id === undefined ? undefined : { id, since: Date.now() };
    if (this.held) this.channel.postMessage(this.held);
  }
}
