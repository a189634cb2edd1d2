// TypeScript hands bytes of the save file to Python, which takes them apart with `struct`.
import { addressOf, gSaveContext, readMemory, red, replace, text } from "eztr-ts";
import { importPython } from "eztr-ts/python";

interface Status {
  hearts: number;
  containers: number;
  rupees: number;
}

const save = importPython<{ SIZE: number; status: (data: Uint8Array) => Status }>("./save.py");

replace(0x061e, () => {
  const data = readMemory(addressOf(gSaveContext.save.saveInfo.playerData), save.SIZE);
  const { hearts, containers, rupees } = save.status(data);
  return text`You have ${red(hearts)} of ${containers} hearts, and ${rupees} rupees.`;
});
