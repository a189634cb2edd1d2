import { Code, HEADER_SIZE, MESSAGE_SIZE } from "../text/codes.ts";
import { buildMessage, DEFAULT_HEADER } from "../text/header.ts";

/** A box's look: a constant such as `EZTR_STANDARD_TEXT_BOX_I`. Add 0x10 to centre every line. */
export type EZTR_TextBoxType = number;

/** The picture beside the text: an `EZTR_ICON_*` constant, which is not an item ID. */
export type EZTR_TextBoxIcon = number;

/** A message as one run of bytes. */
export interface EZTR_MsgBuffer_Raw {
  /** All 1280 bytes, header first. */
  readonly schar: Uint8Array;
}

/** A message as its two regions. */
export interface EZTR_MsgBuffer_Partition {
  /** The first 11 bytes. */
  readonly header: Uint8Array;
  /** The other 1269 bytes: text and control codes up to a terminator. */
  readonly content: Uint8Array;
}

/** A message as named fields. As in C, a number too big for its field keeps its low bits. */
export interface EZTR_MsgBuffer_Data {
  /** The box's look, such as `EZTR_STANDARD_TEXT_BOX_I`. Add 0x10 to centre every line. */
  text_box_type: EZTR_TextBoxType;
  /** Where the box is: 0 automatic, 0x10 upper, 0x20 middle, 0x30 lower. Add 1 to forbid skipping the text. */
  text_box_y_pos: number;
  /** The picture beside the text, or `EZTR_ICON_NO_ICON`. */
  display_icon: EZTR_TextBoxIcon;
  /** The message that opens after this one, or `EZTR_NO_VALUE`. */
  next_message_id: number;
  /** A number that the speaker's code reads, mostly a price; or `EZTR_NO_VALUE`. */
  first_item_rupees: number;
  /** A second such number, or `EZTR_NO_VALUE`. */
  second_item_rupees: number;
  /** Two bytes with no known use. */
  padding: number;
  /** The text and control codes. Write them with `EZTR_MsgSContent_Sprintf` or `EZTR_MsgSContent_Copy`. */
  readonly content: Uint8Array;
}

/** One message, in three views of the same 1280 bytes: a change to one shows in the others. */
export interface EZTR_MsgBuffer {
  /** The message as one run of bytes. */
  readonly raw: EZTR_MsgBuffer_Raw;
  /** The message as header and content. */
  readonly partition: EZTR_MsgBuffer_Partition;
  /** The header's fields by name, and the content. */
  readonly data: EZTR_MsgBuffer_Data;
}

class Fields implements EZTR_MsgBuffer_Data {
  readonly content: Uint8Array;
  readonly #header: DataView;

  constructor(bytes: Uint8Array) {
    this.content = bytes.subarray(HEADER_SIZE);
    this.#header = new DataView(bytes.buffer, bytes.byteOffset, HEADER_SIZE);
    // Assigning text to `content` must fail, rather than part it from the buffer.
    Object.freeze(this);
  }

  get text_box_type(): number {
    return this.#header.getUint8(0);
  }
  set text_box_type(value: number) {
    this.#header.setUint8(0, value);
  }

  get text_box_y_pos(): number {
    return this.#header.getUint8(1);
  }
  set text_box_y_pos(value: number) {
    this.#header.setUint8(1, value);
  }

  get display_icon(): number {
    return this.#header.getUint8(2);
  }
  set display_icon(value: number) {
    this.#header.setUint8(2, value);
  }

  get next_message_id(): number {
    return this.#header.getUint16(3);
  }
  set next_message_id(value: number) {
    this.#header.setUint16(3, value);
  }

  get first_item_rupees(): number {
    return this.#header.getUint16(5);
  }
  set first_item_rupees(value: number) {
    this.#header.setUint16(5, value);
  }

  get second_item_rupees(): number {
    return this.#header.getUint16(7);
  }
  set second_item_rupees(value: number) {
    this.#header.setUint16(7, value);
  }

  get padding(): number {
    return this.#header.getUint16(9);
  }
  set padding(value: number) {
    this.#header.setUint16(9, value);
  }
}

const EMPTY_MESSAGE = buildMessage(DEFAULT_HEADER, [Code.END]);

/** A buffer that holds a copy of `message`, which has at most 1280 bytes. The rest is zeros. */
export function createBuffer(message: Uint8Array = EMPTY_MESSAGE): EZTR_MsgBuffer {
  const schar = new Uint8Array(MESSAGE_SIZE);
  schar.set(message);
  const data = new Fields(schar);
  return {
    raw: { schar },
    partition: { header: schar.subarray(0, HEADER_SIZE), content: data.content },
    data,
  };
}
