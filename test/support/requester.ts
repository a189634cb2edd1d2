/** Asks for messages through the real library as the mod does, but without an emulator, and so at full speed. */
import { PROTOCOL_VERSION } from "../../host/bridge/protocol.ts";
import { EventKind, RECORD, RECORD_SIZE } from "../../host/bridge/record.ts";
import { SIMULATED } from "../../host/game/rdram.ts";
import { newGame } from "../../host/game/state.ts";
import { locateField } from "../../sdk/game/layout.ts";
import { HEADER_SIZE } from "../../sdk/text/codes.ts";
import { encodeText } from "../../sdk/text/encode.ts";
import { buildMessage, DEFAULT_HEADER, readHeader } from "../../sdk/text/header.ts";
import { readableText } from "../../sdk/text/readable.ts";
import { Driver, step } from "./driver.ts";

const RECORD_ADDRESS = 0x8100_0000;
const BUFFER = SIMULATED.play + locateField("PlayState", "msgCtx.font.msgBuf").offset;
const VANILLA = buildMessage(DEFAULT_HEADER, encodeText("Vanilla\xbf"));
const READ_BACK = 64;
/** The words that the driver gives for one request: two calls and a read. */
const WORDS = 9;

export interface Reply {
  readonly id: number;
  /** The start of the text, or `undefined` if the game's own is still there. */
  readonly text: string | undefined;
  readonly next: number;
  readonly microseconds: number;
}

export class Requester {
  readonly driver: Driver;

  private constructor(driver: Driver) {
    this.driver = driver;
  }

  static async start(gameFolder: string): Promise<Requester> {
    const driver = await Driver.start(gameFolder);
    const record = Buffer.alloc(RECORD_SIZE);
    record[RECORD.version] = PROTOCOL_VERSION;
    record[RECORD.kind] = EventKind.text;
    record.writeUInt32BE(SIMULATED.play, RECORD.play);
    record.set(VANILLA, RECORD.vanilla);
    await driver.write(RECORD_ADDRESS, record);
    await driver.load(newGame());
    return new Requester(driver);
  }

  /** One request after another. `before` gives a step of the driver to take ahead of each. */
  async request(ids: readonly number[], before = (): string => ""): Promise<Reply[]> {
    const words = await this.driver.run(
      ids.flatMap((id) => [
        before(),
        step.write(RECORD_ADDRESS + RECORD.id, Uint8Array.of(id >> 8, id)),
        step.write(BUFFER, VANILLA),
        step.call("eztr_poll"),
        step.call("eztr_exchange", RECORD_ADDRESS, RECORD_SIZE),
        step.read(BUFFER, READ_BACK),
      ]),
    );
    return ids.map((id, index) => {
      const [taken = "", hex = ""] = words.slice((index + 1) * WORDS - 2, (index + 1) * WORDS);
      const bytes = Buffer.from(hex, "hex");
      const isVanilla = bytes.subarray(0, VANILLA.length).equals(VANILLA);
      const text = isVanilla ? undefined : readableText(bytes.subarray(HEADER_SIZE));
      return { id, text, next: readHeader(bytes).next, microseconds: parseInt(taken, 16) };
    });
  }
}
