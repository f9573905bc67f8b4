export class Lazy {
  private failure: Error | undefined;
  run(job: () => void): void {
    try {
      job();
    } catch (error) {
      this.failure = error as Error; // left: from-unknown
    }
    if (this.failure) throw this.failure;
  }
}
