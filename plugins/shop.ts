// A callback runs each time its message opens, so the text can depend on the game.
import { blue, close, message, pause, playerName, replace, text } from "eztr-ts";

const secret = message("secret", text`The fuses are${pause(15)} ${blue("liquorice")}. Tell no one.`);

const offer = message("offer", text`Care to hear a trade secret?`, {
  choices: { "Go on": secret, "Not now": close },
});

replace(0x064b, ({ form, rupees }) => {
  if (form === "deku") return text`Nothing that burns for you, little sprout.`;
  return text`Welcome, ${playerName}! I can hear ${rupees} Rupees jingling from here.`;
});

replace(0x064c, text`One more thing before you go...`, { next: offer });
