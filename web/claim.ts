/** This tab's claim to be the one writer of a saved drawing. It holds one at a time, and ends with the tab. */
export class Claim {
  private held: { id: string; release(): void } | undefined;

  /** Returns whether this tab now holds the drawing. Without Web Locks every tab does; Store.put still guards it. */
  async take(id: string): Promise<boolean> {
    if (this.held?.id === id) return true;
    this.release();
    if (!navigator.locks) return true;
    return new Promise((resolve) => {
      const hold = () =>
        new Promise<void>((release) => {
          this.held = { id, release };
          resolve(true);
        });
      // After a reload, the old page takes a moment to let go.
      navigator.locks
        .request(`flowpaint.${id}`, { signal: AbortSignal.timeout(400) }, hold)
        .catch((error) => resolve(error?.name !== "TimeoutError" && error?.name !== "AbortError"));
    });
  }

  release(): void {
    this.held?.release();
    this.held = undefined;
  }
}
