// A shopkeeper who reacts to the player's form, written against EZTR's own API as a C mod would be.
import {
  CURRENT_DAY,
  EZTR_Basic_ReplaceText,
  EZTR_CC_END,
  EZTR_CC_EVENT,
  EZTR_CC_NEWLINE,
  EZTR_ICON_NO_ICON,
  EZTR_MSG_CALLBACK,
  EZTR_MsgSContent_Sprintf,
  EZTR_NO_VALUE,
  EZTR_ON_INIT,
  EZTR_STANDARD_TEXT_BOX_I,
  GET_PLAYER,
  PLAYER_FORM_DEKU,
  PLAYER_FORM_GORON,
} from "eztr-ts";

const ENDING = EZTR_CC_EVENT + EZTR_CC_END;

const greet = EZTR_MSG_CALLBACK((buf, _textId, play) => {
  const form = GET_PLAYER(play).transformation;
  if (form === PLAYER_FORM_DEKU) {
    EZTR_MsgSContent_Sprintf(
      buf.data.content,
      "Day %d, and no scrub has" + EZTR_CC_NEWLINE + "caught fire yet." + ENDING,
      CURRENT_DAY(),
    );
  } else if (form === PLAYER_FORM_GORON) {
    EZTR_MsgSContent_Sprintf(buf.data.content, "Please, no rolling indoors." + ENDING);
  }
});

EZTR_ON_INIT(() => {
  EZTR_Basic_ReplaceText(
    0x064b,
    EZTR_STANDARD_TEXT_BOX_I,
    0,
    EZTR_ICON_NO_ICON,
    EZTR_NO_VALUE,
    EZTR_NO_VALUE,
    EZTR_NO_VALUE,
    false,
    "Come in, and mind the powder." + ENDING,
    greet,
  );
});
