import { EZTR_NO_VALUE, EZTR_STANDARD_TEXT_BOX_I, red, replace, text } from "eztr-ts";

// Change the words and save: the preview follows at once. Long lines wrap by themselves.
replace(0x061b, text`Hello from ${red("my first mod")}!`, {
  // These let the mod build before you have run `eztr extract`. They fit this message only:
  // for any other, write just replace(id, text`...`), which keeps the game's own box and ending.
  box: EZTR_STANDARD_TEXT_BOX_I,
  position: "auto",
  icon: null,
  next: null,
  price: EZTR_NO_VALUE,
  secondPrice: EZTR_NO_VALUE,
  ending: "event2",
});
