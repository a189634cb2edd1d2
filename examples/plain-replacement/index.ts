// The smallest mod: the import and the call. The message keeps its box, its ending and any price.
import { red, replace, text } from "eztr-ts";

replace(
  0x061c,
  text`Measure twice, ${red("saw once")}. I did it the other way round, and now we have two doors.`,
);
