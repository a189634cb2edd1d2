/** The hover text of EZTR's constants, by name. */

export const CONSTANT_DOCS: Record<string, string> = {
  EZTR_MSG_HIGHEST_ID:
    "The last ID that the unmodified game uses for dialogue. Custom messages get higher ones.",
  EZTR_MSG_BUFFER_SIZE: "The bytes in a message buffer, header and content together.",
  EZTR_MSG_BUFFER_WIDE_SIZE: "The size of a message buffer in 16-bit units.",
  EZTR_MSG_HEADER_SIZE:
    "The bytes before a message's text: box type, position, icon, next ID, prices, padding.",
  EZTR_MSG_CONTENT_SIZE: "The most bytes that a message's content can take, terminator included.",
  EZTR_NO_VALUE: "Marks a header's next message or price as unused.",
  EZTR_MSG_ENDING_CHAR: "The byte that ends a message, as a number. In a string, write `EZTR_CC_END`.",
  EZTR_PIPE_CHAR: "The byte of `|`, which starts a pipe escape such as `|11`.",
  EZTR_MOD_ID_STR: "The mod ID of the original EZTR, which C mods name as a dependency.",
};

export const BOX_TYPE_DOCS: Record<string, string> = {
  EZTR_STANDARD_TEXT_BOX_I: "The usual black dialogue box. Its text is typed out.",
  EZTR_WOODEN_SIGN_BACKGROUND: "A wooden sign. Its text appears at once.",
  EZTR_TRANSLUSCENT_BLUE_TEXT_BOX: "A faded blue box. Its text is typed out.",
  EZTR_OCARINA_STAFF: "The red music staff. It starts ocarina input, so it is not for dialogue.",
  EZTR_INVISIBLE_TEXT_BOX_I: "No box: white text, always at the bottom of the screen.",
  EZTR_INVISIBLE_TEXT_BOX_II: "No box: black text.",
  EZTR_STANDARD_TEXT_BOX_II: "The black dialogue box, with text that appears at once.",
  EZTR_INVISIBLE_TEXT_BOX: "No box: white text, typed out.",
  EZTR_BLUE_TEXT_BOX: "A blue box. Its text appears at once.",
  EZTR_RED_TEXT_BOX_I:
    "The box of pause menu descriptions: black there, red elsewhere. Its text appears at once.",
  EZTR_INVISIBLE_TEXT_BOX_III: "White text on a low black strip, whose width the game does not set.",
  EZTR_INVISIBLE_TEXT_BOX_IV: "No box: white text that appears at once.",
  EZTR_INVISIBLE_TEXT_BOX_V: "No box: the type that title cards use.",
  EZTR_BOMBERS_NOTEBOOK: "The pale box of a notebook notice, with black text.",
  EZTR_INVISIBLE_TEXT_BOX_VI: "No box: the type used while the ocarina is played freely.",
  EZTR_RED_TEXT_BOX_II: "A red box. Its text is typed out.",
};

const WAITS =
  "Ends the text and leaves the box open until the speaker's code acts. The next ID is not followed.";

const family = (prefix: string, members: Record<string, string>, doc: (member: string) => string): object =>
  Object.fromEntries(Object.entries(members).map(([suffix, member]) => [prefix + suffix, doc(member)]));

const DAYS = { 1: "first", 2: "second", 3: "third" };

/** By the name after `EZTR_CC_`. */
export const CODE_DOCS: Record<string, string> = {
  COLOR_DEFAULT:
    "Goes back to the box's own text colour. It also ends a `%s` argument, so pass such text to `%M`.",
  ...family(
    "COLOR_",
    {
      RED: "red",
      GREEN: "green",
      BLUE: "blue",
      YELLOW: "yellow",
      LIGHTBLUE: "light blue",
      PINK: "pink",
      SILVER: "silver",
      ORANGE: "orange",
    },
    (colour) => `Makes the text after it ${colour}, up to the next colour code.`,
  ),
  TEXT_SPEED:
    'Changes the typing speed to an unpredictable value. `"\\n"` is this byte, and not a line break.',
  BOX_BREAK: "Waits for a button, then goes on in a new box.",
  BOX_BREAK2:
    "As `EZTR_CC_BOX_BREAK`, for a box that ends in a line break: the empty last line takes no room.",
  BOX_BREAK_DELAYED: "Goes on in a new box by itself. The argument is the wait, 1 to 255 frames.",
  NEWLINE: "Starts a new line. A box holds four, and the game never wraps text itself.",
  CARRIAGE_RETURN:
    "Goes back to the start of the line without moving down. It counts as one of the box's lines.",
  SHIFT: "Moves right. The argument is a number of spaces, 6 pixels each.",
  CONTINUE: "Ends the text with a triangle marker. A button opens the next message, or closes the box.",
  NAME: "Shows the player's name.",
  QUICKTEXT_ENABLE: "Shows the text at once, up to `EZTR_CC_QUICKTEXT_DISABLE` or the end of the box.",
  QUICKTEXT_DISABLE: "Goes back to typing the text out.",
  EVENT: `${WAITS} Shows a triangle marker.`,
  EVENT2: `${WAITS} Shows a square marker.`,
  PERSISTENT: `${WAITS} Shows no marker.`,
  FADE: "Ends the text, and closes the box or opens the next message by itself. The argument is the wait, 1 to 255 frames.",
  FADE_SKIPPABLE: "As `EZTR_CC_FADE`, but a button cuts the wait short.",
  SFX: "Plays a sound. The argument is the sound effect's ID.",
  DELAY: "Pauses the typing. The argument is a number of frames.",
  END: "The terminator. A button then opens the next message, or closes the box. A string without it gets one.",
  ...family(
    "BTN_",
    {
      A: "A",
      B: "B",
      C: "C",
      L: "L",
      R: "R",
      Z: "Z",
      CUP: "C-Up",
      CDOWN: "C-Down",
      CLEFT: "C-Left",
      CRIGHT: "C-Right",
    },
    (button) => `Draws the ${button} button, in its own colour.`,
  ),
  Z_TARGET: "Draws the targeting arrow.",
  CONTROL_PAD: "Draws the control pad.",
  BACKGROUND: "Draws a large red cross behind the text, and lays the box out as three centred lines.",
  TWO_CHOICE: "Makes the last two lines of the last box a choice. The speaker's code must act on the answer.",
  THREE_CHOICE:
    "Makes the last three lines of the last box a choice. The speaker's code must act on the answer.",
  PAUSE_MENU: "Waits for the player to pick an item. `EZTR_CC_END` must come right after it.",

  INPUT_BANK: "Lets the player enter three digits, as an amount for the bank.",
  INPUT_DOGGY_RACETRACK_BET: "Lets the player enter two digits, as a bet on the dog race.",
  INPUT_BOMBER_CODE: "Lets the player enter five digits, as the Bombers' code.",
  INPUT_LOTTERY_CODE: "Lets the player enter three digits, as a lottery ticket.",

  STRAY_FAIRIES: "Shows the count of stray fairies found in this dungeon, as an ordinal such as 3rd.",
  TOKENS: "Shows the count of Gold Skulltula tokens, as an ordinal such as 3rd.",
  POINTS_TENS: "Shows the minigame score, which must be below 100.",
  POINTS_THOUSANDS: "Shows the minigame score, in up to four digits.",
  POINTS_BOAT_ARCHERY: "Shows the minigame score, as the boat archery does.",
  TIMER_POSTMAN: "Shows the timer of the postman's game, in seconds and hundredths.",
  TIMER_MINIGAME_1: "Shows the first minigame timer.",
  TIMER_2: "Shows the game's timer number 2.",
  TIMER_MOON_CRASH: "Shows the timer of the final countdown.",
  TIMER_MINIGAME_2: "Shows the second minigame timer.",
  TIMER_ENV_HAZARD: "Shows the timer of an environmental hazard.",
  TIME: "Shows the time of day, on a 24-hour clock.",
  TIME_SPEED: "Shows a label for the speed at which time passes. It also sets the choice cursor.",
  TIME_UNTIL_MOON_CRASH: "Shows the time until the moon falls, as HH:MM.",
  HOURS_UNTIL_MOON_CRASH: "Shows the whole hours until the moon falls, with the word for them.",
  TIME_UNTIL_NEW_DAY: "Shows the time until the next day starts, as HH:MM.",
  CHEST_FLAGS: "Shows the scene's chest flags as a number.",
  RUPEES_SELECTED: "Shows the amount that the player entered, with the word for rupees.",
  RUPEES_TOTAL: "Shows the amount in `msgCtx.rupeesTotal`, with the word for rupees.",
  HELD_ITEM_PRICE: "Shows the price of the item that the player holds, with the word for rupees.",
  OWL_WARP: "Shows the name of the place chosen on the warp map.",
  LOTTERY_CODE: "Shows today's winning lottery number.",
  LOTTERY_CODE_GUESS: "Shows the number on the player's lottery ticket.",
  BOMBER_CODE: "Shows the five digits of the Bombers' code. It can shift the box's text up or down.",
  SPIDER_HOUSE_MASK_CODE:
    "Shows the digits 1 to 6, each in the colour of that mask in the spider house's order.",
  ...family(
    "SPIDER_HOUSE_MASK_CODE_",
    { ...DAYS, 4: "fourth", 5: "fifth", 6: "sixth" },
    (place) => `Names the colour of the ${place} mask in the spider house's order, in that colour.`,
  ),
  ...family(
    "STRAY_FAIRIES_LEFT_",
    { WOODFALL: "Woodfall", SNOWHEAD: "Snowhead", GREAT_BAY: "Great Bay", STONE_TOWER: "Stone Tower" },
    (temple) => `Shows how many stray fairies are left in ${temple} Temple, followed by a leftover byte.`,
  ),

  HS_BOAT_ARCHERY: "Shows the boat archery record.",
  HS_POINTS_BANK_RUPEES: "Shows the bank balance, as a bare number.",
  HS_POINTS_UNK_1: "Shows high score 1 as a number.",
  HS_POINTS_FISHING: "Shows a number from beyond the table of high scores.",
  HS_TIME_BOAT_ARCHERY: "Shows the low half of the boat archery's high score, as minutes and seconds.",
  HS_TIME_HORSE_BACK_BALLOON: "Shows the horseback balloon record, as minutes and seconds.",
  HS_TIME_LOTTERY_GUESS: "Shows the slot that stores the lottery guess, as minutes and seconds.",
  HS_TOWN_SHOOTING_GALLERY: "Shows the record of the town's shooting gallery.",
  HS_UNK_1: "Shows high score 1 as a time, with hundredths.",
  HS_UNK_3_LOWER: "Shows the low half of high score 3 as a number.",
  HS_HORSE_BACK_BALLOON: "Shows the horseback balloon record, with hundredths.",
  ...family(
    "HS_DEKU_PLAYGROUND_DAY_",
    DAYS,
    (day) => `Shows the Deku playground's best time on the ${day} day.`,
  ),
  ...family(
    "DEKU_PLAYGROUND_NAME_DAY_",
    DAYS,
    (day) => `Shows who holds the Deku playground's record for the ${day} day.`,
  ),
};
