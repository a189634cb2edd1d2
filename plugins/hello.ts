// Change any text here and save. The preview, and the game if it is running, follow at once.
import { button, red, replace, text } from "eztr-ts";

replace(0x061b, text`Back to work, ${red("apprentice")}! That tower will not build itself.`);

replace(0x0c01, text`The owl looks half asleep. Press ${button("A")} to wake it, gently.`);
