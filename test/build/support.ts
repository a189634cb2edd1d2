import { expect, onTestFinished } from "vitest";
import { RunningMod } from "../support/mips.ts";

const OFFER = 0x8010_0000;
const FIRST_CUSTOM_ID = 0x354d;

/** Starts a mod beside a stand-in for EZTR, and gives what EZTR then holds, as hex by ID. */
export async function startMod(nrm: Uint8Array, firstFreeId = FIRST_CUSTOM_ID) {
  const messages = new Map<number, string>();
  let freeId = firstFreeId;

  async function store(id, address, callback, mod) {
    const buffer = await mod.read(address, 1280);
    expect([callback, messages.has(id)]).toEqual([0, false]);
    messages.set(id, buffer.toString("hex", 0, buffer.indexOf(0xbf, 11) + 1));
  }

  async function offer(handle, id) {
    await mod.write(OFFER, Buffer.from([id >> 8, id & 0xff, 0xee]));
    const held = await mod.call(handle, OFFER);
    return { held, answer: (await mod.read(OFFER + 2, 1))[0] };
  }

  const mod = await RunningMod.load(nrm, {
    functions: {
      EZTR_Basic_ReplaceBuffer([id, address, callback], mod) {
        expect(id).toBeLessThan(FIRST_CUSTOM_ID);
        return store(id, address, callback, mod);
      },
      async EZTR_Basic_AddCustomBuffer([handle, address, callback], mod) {
        await store(freeId, address, callback, mod);
        expect(await offer(handle, freeId)).toEqual({ held: freeId++, answer: 1 });
      },
    },
  });
  onTestFinished(() => mod.close());
  await mod.raise("EZTR_OnInit");
  const handle = (name: string) => mod.exported(`EZTR_CustomMsgHandle_${name}`);
  return { mod, messages, offer, handle, idOf: (name: string) => mod.call(handle(name), 0) };
}

/** What EZTR should hold, given `eztr list`: the same, with the IDs that the game gave to the handles. */
export async function asInGame(listed, idOf) {
  const ids = new Map<number, number>();
  for (const { id, handle } of listed) if (handle) ids.set(id, await idOf(handle));
  return new Map(
    listed.map(({ id, hex }) => {
      const bytes = Buffer.from(hex, "hex");
      bytes.writeUInt16BE(ids.get(bytes.readUInt16BE(3)) ?? bytes.readUInt16BE(3), 3);
      return [ids.get(id) ?? id, bytes.toString("hex")];
    }),
  );
}
