import { red, replace, text } from "eztr-ts";

// Change the words and save: the preview follows at once. Long lines wrap by themselves.
replace(0x061b, text`Hello from ${red("my first mod")}!`);
