import { Char } from "../../lexer/characters.js";
import { State } from "../../lexer/states.js";
import { BYTE_ORDER_MARK } from "../../source/encoding/bytes.js";
import type { EventList } from "./events.js";

/** A place in the text, and the state that Ripper's lexer has there. */
export class Cursor {
  position: number;
  state: number = State.Beg;
  /** Where the next line starts when heredoc bodies follow the current one, otherwise 0. */
  afterHeredocs = 0;
  readonly origin: number;

  constructor(
    readonly text: string,
    readonly events: EventList,
  ) {
    this.position = this.origin = text.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
  }

  /** Makes an event of the text from here to `end`. */
  emit(event: number, end: number): void {
    this.events.add(event, this.position, end, this.state);
    this.moveTo(end);
  }

  emitIn(state: number, event: number, end: number): void {
    this.state = state;
    this.emit(event, end);
  }

  /** Adds the text from here to `end` to the last event. */
  extend(end: number): void {
    this.events.extendLast(end);
    this.moveTo(end);
  }

  moveTo(end: number): void {
    this.position = end;
    if (this.afterHeredocs === 0 || this.text.charCodeAt(end - 1) !== Char.LineFeed) return;
    this.position = Math.max(end, this.afterHeredocs);
    this.afterHeredocs = 0;
  }

  /** The offset after the line feed of the line around `offset`. */
  lineEnd(offset: number): number {
    return this.text.indexOf("\n", offset) + 1 || this.text.length;
  }

  lastEvent(): number {
    return this.events.event(this.events.length - 1);
  }
}
