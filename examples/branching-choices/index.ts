// A conversation that branches. An option leads to a message, closes the box, or runs code that picks where to go.
import { close, gSaveContext, handle, message, pink, red, replace, text } from "eztr-ts";

const PRICE = 10;

const fortune = message("fortune", ({ night }) =>
  night
    ? text`I see... ${pink("very little")}. It is dark.`
    : text`I see ${pink("a long walk")}, and grass in your boots.`,
);
const tooPoor = message("too_poor", text`I see... an empty wallet.`);
const proof = message("proof", text`I knew that you would ask that.`, { next: handle("offer") });

const offer = message("offer", text`Your fortune, for ${red(`${PRICE} Rupees`)}?`, {
  choices: {
    "Tell me": ({ rupees }) => {
      if (rupees < PRICE) return tooPoor;
      gSaveContext.save.saveInfo.playerData.rupees -= PRICE;
      return fortune;
    },
    "Are you any good?": proof,
    "No, thanks": close,
  },
});

replace(0x1c10, text`A face hides in this notice board. It clears its throat.`, { next: offer });
