// Options are typed, and changing one loads the plugin again: try --config config-option.mood=grumpy.
import { definePlugin, orange, replace, text } from "eztr-ts";

const { config } = definePlugin({
  config: {
    mood: { type: "enum", name: "The guard's mood", options: ["cheerful", "grumpy"] },
    nickname: { type: "string", name: "What he calls you", default: "traveller" },
  },
});

const nickname = orange(config.nickname);

replace(
  0x0514,
  config.mood === "grumpy" ? text`Move along, ${nickname}.` : text`Fine day for a walk, ${nickname}!`,
);
