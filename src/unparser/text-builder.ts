const LONGEST_UNREAD = 1 << 16;

/** `+=` keeps an object for each piece until the text is read, which for a large file takes as much room as its tree. */
export class TextBuilder {
  length = 0;
  private earlier = "";
  private latest = "";

  append(piece: string): void {
    const latest = (this.latest += piece);
    this.length = this.earlier.length + latest.length;
    if (latest.length < LONGEST_UNREAD) return;
    // Reading a character joins the pieces.
    latest.charCodeAt(0);
    this.earlier += latest;
    this.latest = "";
  }

  toString(): string {
    return this.earlier + this.latest;
  }
}
