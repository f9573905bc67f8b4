export class Poll {
  id = "p";
  reopen(): void {
    // @ts-expect-error It takes no argument.
    this.reopen(1);
  }
  close = () => encodeURI(this.id as string);
}
