/** The bridge mod. Its hooks fill in the record of record.ts, and hand it to the native library. */
import { locateField } from "../../sdk/game/layout.ts";
import {
  MSGMODE_TEXT_DONE,
  TEXTBOX_ENDTYPE_FADE_NORMAL,
  TEXTBOX_ENDTYPE_PERSISTENT,
  TEXTBOX_ENDTYPE_TWO_CHOICE,
} from "../../sdk/generated/game-constants.ts";
import { MESSAGE_SIZE } from "../../sdk/text/codes.ts";
import { LAST_CUSTOM_ID } from "../../sdk/text/ids.ts";
import type { Mod } from "../nrm/mod.ts";
import { writeNrm } from "../nrm/writer.ts";
import { PROTOCOL_VERSION } from "./protocol.ts";
import { CommandCode, EventKind, RECORD, RECORD_SIZE } from "./record.ts";

/** The mod's id, and the name of its two files. */
export const BRIDGE_NAME = "eztr_ts_bridge";

const NATIVE_FUNCTIONS = ["eztr_poll", "eztr_exchange", "eztr_resume", "eztr_next_command"];

/** The message fields lie too far into `play` for a 16-bit offset, so s1 points this far in. */
const BIAS = 0x1_0000;
const inPlay = (path: string): number => locateField("PlayState", path).offset - BIAS;
const play = (path: string): string => `${inPlay(path)}(s1)`;
const record = (field: keyof typeof RECORD): string => `${RECORD[field]}(s0)`;

/** A function in which s0 is the record, s1 the biased `play` that the record names, and s2 is free. */
const framed = (body: string): string => `
        addiu sp, sp, -32
        sw    ra, 28(sp)
        sw    s0, 24(sp)
        sw    s1, 20(sp)
        sw    s2, 16(sp)
        lui   s0, %hi(record)
        addiu s0, s0, %lo(record)
        lw    s1, ${record("play")}
        lui   t0, ${BIAS >> 16}
        addu  s1, s1, t0
        ${body}
done:   lw    s2, 16(sp)
        lw    s1, 20(sp)
        lw    s0, 24(sp)
        lw    ra, 28(sp)
        jr    ra
        addiu sp, sp, 32`;

/** The same for a function whose first argument is `play`, which moves when the scene changes. */
const givenPlay = (body: string): string => `
        lui   t0, %hi(record + ${RECORD.play})
        sw    a0, %lo(record + ${RECORD.play})(t0)
        ${framed(body)}`;

/** `isExpected` marks a load that belongs to a conversation. Title cards and the ocarina staff have no speaker. */
const enterStart = framed(`
        sw    a2, ${record("speaker")}
        sb    zero, ${record("ownBox")}
        jal   expectLoad
        nop`);

const expectLoad = `
        li    t1, 1
        lui   t0, %hi(isExpected)
        jr    ra
        sb    t1, %lo(isExpected)(t0)`;

/** By the time the loader returns, it has overwritten the last choice and the previous ID. */
const enterLoad = givenPlay(`
        lbu   t1, ${play("msgCtx.choiceIndex")}
        sb    t1, ${record("lastChoice")}
        lhu   t1, ${play("msgCtx.currentTextId")}
        sh    t1, ${record("previousId")}
        lui   t0, %hi(isExpected)
        lbu   t1, %lo(isExpected)(t0)
        bnez  t1, done
        sb    zero, %lo(isExpected)(t0)
        sw    zero, ${record("speaker")}
        sb    zero, ${record("ownBox")}`);

const leaveLoad = (kind: number): string =>
  framed(`
        lhu   t1, ${play("msgCtx.currentTextId")}   # not the ID that was asked for: the game swaps some
        sh    t1, ${record("id")}
        lbu   t1, ${play("pauseCtx.bombersNotebookOpen")}
        sb    t1, ${record("inNotebook")}
        sb    zero, ${record("replaced")}
        sb    zero, ${record("ownChoice")}
        li    t1, 1
        sb    t1, ${record("isOpen")}

        addiu t0, s1, ${inPlay("msgCtx.font.msgBuf")}
        addiu t1, s0, ${RECORD.vanilla}
        addiu t2, t0, ${MESSAGE_SIZE}
copy:   lw    t3, (t0)
        addiu t0, t0, 4
        sw    t3, (t1)
        bne   t0, t2, copy
        addiu t1, t1, 4

        jal   exchange
        li    a0, ${kind}`);

/** Sends the event whose kind is in a0. The library cannot call the game, so it comes back here to allocate. */
const exchange = framed(`
        sb    a0, ${record("kind")}
        li    t0, ${PROTOCOL_VERSION}
        sb    t0, ${record("version")}
        move  a0, s0
        jal   eztr_exchange
        li    a1, ${RECORD_SIZE}
again:  beqz  v0, done
        nop
        jal   recomp_alloc
        move  a0, v0
        jal   eztr_resume
        move  a0, v0
        b     again
        nop`);

/** Sends the event whose kind is in a0, and carries out the reply's commands. v0 is 1 if one acted on the box. */
const takeTurn = framed(`
        jal   exchange
        nop
next:   jal   eztr_next_command     # v0 is its code, a1 an ID and a2 an address
        nop
        beqz  v0, done
        li    t0, ${CommandCode.free}
        bne   v0, t0, onBox
        lw    a0, ${record("play")}
        jal   recomp_free
        move  a0, a2
        b     next
        nop

onBox:  sltiu t1, a1, ${LAST_CUSTOM_ID + 1}   # a higher ID can crash the game
        beqz  t1, next
        li    t0, ${CommandCode.open}
        beq   v0, t0, open
        li    t0, ${CommandCode.continue}
        beq   v0, t0, goOn
        li    t0, ${CommandCode.close}
        bne   v0, t0, next
        nop
        jal   Message_CloseTextbox
        nop
        b     done
        li    v0, 1
goOn:   jal   Message_ContinueTextbox
        nop
        b     done
        li    v0, 1
open:   jal   Message_StartTextbox
        nop
        li    v0, 1
        sb    v0, ${record("ownBox")}`);

/**
 * Runs before the actors do, so it sees a choice while the box still shows it. A box that only a plugin would act
 * on is closed here if none does, or the player would be stuck in it once the host is gone.
 */
const frame = givenPlay(`
        lbu   t0, ${record("isOpen")}
        beqz  t0, idle
        lw    t0, ${play("msgCtx.msgLength")}
        bnez  t0, isOpen
        li    a0, ${EventKind.close}
        b     turn
        sb    zero, ${record("isOpen")}

isOpen: lbu   t0, ${play("msgCtx.msgMode")}
        li    t1, ${MSGMODE_TEXT_DONE}
        bne   t0, t1, idle
        lbu   s2, ${play("msgCtx.textboxEndType")}
        andi  t0, s2, 0xfe                          # two options, or three
        li    t1, ${TEXTBOX_ENDTYPE_TWO_CHOICE}
        beq   t0, t1, choice
        lbu   t0, ${record("ownBox")}
        beqz  t0, idle
        sltiu t0, s2, ${TEXTBOX_ENDTYPE_PERSISTENT} # the engine ends the lower kinds, and fades, by itself
        bnez  t0, idle
        andi  t0, s2, 0xf0
        li    t1, ${TEXTBOX_ENDTYPE_FADE_NORMAL}
        beq   t0, t1, idle
        nop
        jal   Message_ShouldAdvance
        lw    a0, ${record("play")}
        beqz  v0, idle
        nop
        b     close
        nop

choice: jal   Message_ShouldAdvance
        lw    a0, ${record("play")}
        beqz  v0, idle
        lbu   t0, ${play("msgCtx.choiceIndex")}
        sb    t0, ${record("lastChoice")}
        jal   takeTurn
        li    a0, ${EventKind.choice}
        bnez  v0, done
        lbu   t0, ${record("ownChoice")}
        lbu   t1, ${record("ownBox")}
        or    t0, t0, t1
        beqz  t0, done
        nop
close:  jal   Message_CloseTextbox
        lw    a0, ${record("play")}
        b     done
        nop

idle:   jal   eztr_poll
        nop
        beqz  v0, done
        li    a0, ${EventKind.turn}
turn:   jal   takeTurn
        nop`);

const BRIDGE_MOD: Mod = {
  manifest: {
    id: BRIDGE_NAME,
    display_name: "eztr-ts bridge",
    version: `${PROTOCOL_VERSION}.0.0`,
    authors: ["eztr-ts"],
    short_description: "Shows your eztr-ts plugins in the game.",
    description:
      "Shows the text of your eztr-ts plugins while `eztr dev` runs, and does nothing otherwise. Keep it above EZ Text Replacer in this list.",
    native_libraries: { [BRIDGE_NAME]: NATIVE_FUNCTIONS },
  },
  pieces: [
    ...Object.entries({ enterStart, expectLoad, enterLoad, exchange, takeTurn, frame }).map(
      ([name, code]) => ({ name, code }),
    ),
    { name: "leaveText", code: leaveLoad(EventKind.text) },
    { name: "leaveDescription", code: leaveLoad(EventKind.description) },
    { name: "record", bss: RECORD_SIZE },
    { name: "isExpected", bss: 1 },
  ],
  imports: [
    ...NATIVE_FUNCTIONS.map((name) => ({ from: ".", name })),
    { from: "*", name: "recomp_alloc" },
    { from: "*", name: "recomp_free" },
  ],
  callbacks: [{ event: { from: "*", name: "recomp_on_play_update" }, run: "frame" }],
  hooks: [
    { on: "entry", of: "Message_StartTextbox", run: "enterStart" },
    { on: "entry", of: "Message_ContinueTextbox", run: "expectLoad" },
    { on: "entry", of: "Message_OpenText", run: "enterLoad" },
    { on: "return", of: "Message_OpenText", run: "leaveText" },
    { on: "entry", of: "Message_PauseMenu_ShowDescription", run: "enterLoad" },
    { on: "return", of: "Message_PauseMenu_ShowDescription", run: "leaveDescription" },
  ],
};

export const buildBridgeMod = (): Uint8Array => writeNrm(BRIDGE_MOD);
