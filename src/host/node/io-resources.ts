/** What a program has open, so that none of it outlives the program. */
export class OpenResources {
  private readonly releases = new Set<() => void>();

  /** Returns a function that forgets the resource, for when the program closes it. */
  add(release: () => void): () => void {
    this.releases.add(release);
    return () => this.releases.delete(release);
  }

  releaseAll(): void {
    for (const release of [...this.releases]) release();
    this.releases.clear();
  }
}
