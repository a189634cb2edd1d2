/** The text that value codes stand for: in a given game, and at its widest. */
import { decodePlayerName } from "../../sdk/game/player-name.ts";
import { SCENE_KINSTA1 } from "../../sdk/generated/game-constants.ts";
import { Code, type ControlCode } from "../../sdk/text/codes.ts";
import * as format from "./formats.ts";
import { ADDRESS, type GameView, Reader } from "./reader.ts";

/** The text of a value or input code. Each character is a byte: a glyph, a space or a colour code. */
export type Values = (code: ControlCode) => string;

const FAIRIES_PER_TEMPLE = 15;
const NAME_LENGTH = 8;
const FAST_TIME = 18;

type Read<Result> = (game: Reader) => Result;

interface Value {
  readonly text: Read<string>;
  /** As wide as the value gets in normal play. No digit is wider than 0, and no letter than W. */
  readonly widest: string;
}

const formatted =
  (write: (value: number) => string, widest: string) =>
  (read: Read<number>): Value => ({ text: (game) => write(read(game)), widest });

const twoDigits = formatted(String, "00");
const fourDigits = formatted(String, "0000");
const ordinal = formatted(format.ordinal, "22nd");
const countdown = formatted(format.countdown, "00:00");
const minutesSeconds = formatted(format.minutesSeconds, `00"00'`);
const timer = formatted(format.timer, `00'00"00`);
const timerFull = formatted(format.timerFull, `00'00"00`);
const fixed = (text: string): Value => ({ text: () => text, widest: text });

const at =
  (address: number, size: number): Read<number> =>
  (game) =>
    game.number(address, size);

const minigameScore = at(ADDRESS.minigameScore, 2);
const score = (slot: number): Read<number> => at(ADDRESS.highScores + 4 * slot, 4);
const scoreHigh = (slot: number): Read<number> => at(ADDRESS.highScores + 4 * slot, 2);
const scoreLow = (slot: number): Read<number> => at(ADDRESS.highScores + 4 * slot + 2, 2);
const timerTime = (slot: number): Read<number> => at(ADDRESS.timerCurTimes + 8 * slot + 4, 4);
const playgroundTime = (day: number): Value => timerFull(at(ADDRESS.dekuPlaygroundHighScores + 4 * day, 4));

const fairiesLeft = (temple: number): Value =>
  twoDigits((game) => Math.max(FAIRIES_PER_TEMPLE - game.number(ADDRESS.strayFairies + temple, 1), 0));

const digits = (count: number, read: Read<number[]>): Value => ({
  text: (game) => read(game).reduce((text, digit) => text + String(digit % 10), ""),
  widest: "0".repeat(count),
});

const name = (address: number): Value => ({
  text: (game) => decodePlayerName(game.bytes(address, NAME_LENGTH)),
  widest: "W".repeat(NAME_LENGTH),
});

const MASKS = [
  { colour: Code.COLOR_RED, word: "RED" },
  { colour: Code.COLOR_BLUE, word: "BLUE" },
  { colour: Code.COLOR_YELLOW, word: "YELLOW" },
  { colour: Code.COLOR_GREEN, word: "GREEN" },
] as const;
const PLAIN = String.fromCharCode(Code.COLOR_DEFAULT);

/** `text`, or else the colour's name, in the colour of one of the spider house's masks. */
function inMaskColour(game: Reader, place: number, text?: string): string {
  const { colour, word } = MASKS[game.number(ADDRESS.spiderHouseMaskOrder + place, 1)] ?? MASKS[0];
  return String.fromCharCode(colour) + (text ?? word);
}

const maskWord = (place: number): Value => ({
  text: (game) => inMaskColour(game, place) + PLAIN,
  widest: `YELLOW${PLAIN}`,
});

function timeSpeed(game: Reader): string {
  const offset = game.number(ADDRESS.timeSpeedOffset, 4);
  if (offset === 0) return "----";
  return offset === FAST_TIME ? "Fast" : "Slow";
}

const VALUES: Partial<Record<ControlCode["name"], Value>> = {
  NAME: name(ADDRESS.playerName),
  DEKU_PLAYGROUND_NAME_DAY_1: name(ADDRESS.dekuPlaygroundPlayerName),
  DEKU_PLAYGROUND_NAME_DAY_2: name(ADDRESS.dekuPlaygroundPlayerName + NAME_LENGTH),
  DEKU_PLAYGROUND_NAME_DAY_3: name(ADDRESS.dekuPlaygroundPlayerName + 2 * NAME_LENGTH),
  // The place under the warp map's cursor. No map is open in a preview, so this is the longest.
  OWL_WARP: fixed("Mountain Village"),

  TIME: formatted(format.clock, `00"00'`)((game) => game.time),
  TIME_SPEED: { text: timeSpeed, widest: "Slow" },
  TIME_UNTIL_NEW_DAY: countdown((game) => game.untilNewDay),
  TIME_UNTIL_MOON_CRASH: countdown((game) => game.untilMoonCrash),
  HOURS_UNTIL_MOON_CRASH: formatted(format.hours, "00 hours")((game) => game.untilMoonCrash),
  TIMER_POSTMAN: formatted(format.timerSeconds, '00"00')(timerTime(0)),
  TIMER_MINIGAME_1: timer(timerTime(1)),
  TIMER_2: timer(timerTime(2)),
  TIMER_MOON_CRASH: timer(timerTime(3)),
  TIMER_MINIGAME_2: timer(timerTime(4)),
  TIMER_ENV_HAZARD: timer(timerTime(5)),

  RUPEES_SELECTED: formatted(format.rupees, "000 Rupees")((game) => game.play("msgCtx.rupeesSelected", 4)),
  RUPEES_TOTAL: formatted(format.rupees, "0000 Rupees")((game) => game.play("msgCtx.rupeesTotal", 4)),
  HELD_ITEM_PRICE: { text: (game) => `${game.heldItemPrice} Rupees`, widest: "0000 Rupees" },

  STRAY_FAIRIES: ordinal((game) =>
    game.number(ADDRESS.strayFairies + game.number(ADDRESS.dungeonSceneSharedIndex, 2), 1),
  ),
  STRAY_FAIRIES_LEFT_WOODFALL: fairiesLeft(0),
  STRAY_FAIRIES_LEFT_SNOWHEAD: fairiesLeft(1),
  STRAY_FAIRIES_LEFT_GREAT_BAY: fairiesLeft(2),
  STRAY_FAIRIES_LEFT_STONE_TOWER: fairiesLeft(3),
  TOKENS: ordinal((game) =>
    game.number(ADDRESS.skullTokenCount + (game.play("sceneId", 2) === SCENE_KINSTA1 ? 0 : 2), 2),
  ),
  CHEST_FLAGS: fourDigits((game) => game.chestFlags),

  POINTS_TENS: twoDigits(minigameScore),
  POINTS_THOUSANDS: fourDigits(minigameScore),
  POINTS_BOAT_ARCHERY: fourDigits(minigameScore),
  HS_POINTS_BANK_RUPEES: fourDigits(scoreLow(0)),
  HS_POINTS_UNK_1: fourDigits(scoreLow(1)),
  // The game reads past its table of scores here.
  HS_POINTS_FISHING: fourDigits(() => 0),
  HS_BOAT_ARCHERY: fourDigits(scoreHigh(3)),
  HS_UNK_3_LOWER: fourDigits(scoreLow(3)),
  HS_TOWN_SHOOTING_GALLERY: fourDigits(scoreLow(6)),
  HS_TIME_BOAT_ARCHERY: minutesSeconds(scoreLow(3)),
  HS_TIME_HORSE_BACK_BALLOON: minutesSeconds(scoreLow(4)),
  HS_TIME_LOTTERY_GUESS: minutesSeconds(scoreLow(5)),
  HS_UNK_1: timerFull(score(1)),
  HS_HORSE_BACK_BALLOON: timerFull(score(4)),
  HS_DEKU_PLAYGROUND_DAY_1: playgroundTime(0),
  HS_DEKU_PLAYGROUND_DAY_2: playgroundTime(1),
  HS_DEKU_PLAYGROUND_DAY_3: playgroundTime(2),

  BOMBER_CODE: digits(5, (game) => game.bytes(ADDRESS.bomberCode, 5)),
  LOTTERY_CODE: digits(3, (game) => game.bytes(ADDRESS.lotteryCodes + 3 * (game.day - 1), 3)),
  LOTTERY_CODE_GUESS: digits(3, (game) => [8, 4, 0].map((shift) => (scoreLow(5)(game) >> shift) & 0xf)),
  SPIDER_HOUSE_MASK_CODE: {
    text: (game) => Array.from("123456", (digit, place) => inMaskColour(game, place, digit)).join("") + PLAIN,
    widest: `123456${PLAIN}`,
  },
  SPIDER_HOUSE_MASK_CODE_1: maskWord(0),
  SPIDER_HOUSE_MASK_CODE_2: maskWord(1),
  SPIDER_HOUSE_MASK_CODE_3: maskWord(2),
  SPIDER_HOUSE_MASK_CODE_4: maskWord(3),
  SPIDER_HOUSE_MASK_CODE_5: maskWord(4),
  SPIDER_HOUSE_MASK_CODE_6: maskWord(5),

  // Inputs, as they stand before the player has touched them.
  INPUT_BANK: fixed("000 Rupee(s)"),
  INPUT_DOGGY_RACETRACK_BET: fixed("00 Rupees"),
  INPUT_BOMBER_CODE: fixed("11111"),
  INPUT_LOTTERY_CODE: fixed("000"),
};

export const widestValues: Values = (code) => VALUES[code.name]?.widest ?? "";

export function gameValues(game: GameView): Values {
  const reader = new Reader(game);
  return (code) => VALUES[code.name]?.text(reader) ?? "";
}
