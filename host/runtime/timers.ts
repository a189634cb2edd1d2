/** Timers that run as the plugin that set them, and end when it unloads. */
import timers from "node:timers";
import timerPromises from "node:timers/promises";
import { promisify } from "node:util";
import { captureSite } from "../../sdk/plugin/registry.ts";
import { checkIn } from "./dispatch.ts";
import { currentInstance } from "./instances.ts";

type Callback = (...args: unknown[]) => void;

function owned<Timer>(
  start: (callback: Callback, ...rest: never[]) => Timer,
  cancel: (timer: Timer) => void,
  repeats = false,
): (callback: Callback, ...rest: never[]) => Timer {
  return (callback, ...rest) => {
    const instance = currentInstance();
    if (!instance) return start(callback, ...rest);
    const site = captureSite(2);
    const timer = start(
      (...args) => {
        checkIn();
        if (!repeats) instance.timers.delete(timer);
        instance.lastTimerSite = site;
        instance.run(() => callback(...args));
      },
      ...rest,
    );
    if (instance.alive) instance.timers.set(timer, () => cancel(timer));
    else cancel(timer);
    return timer;
  };
}

function disowning<Timer>(cancel: (timer: Timer) => void): (timer: Timer) => void {
  return (timer) => {
    currentInstance()?.timers.delete(timer);
    cancel(timer);
  };
}

const setOwnedTimeout = owned<NodeJS.Timeout>(timers.setTimeout, timers.clearTimeout);

/** A sleep never ends once its plugin has unloaded, which ends a loop around it. */
const sleep: typeof timerPromises.setTimeout = (...args) =>
  new Promise((resolve, reject) => {
    const instance = currentInstance();
    const whileAlive =
      <Value>(settle: (value: Value) => void) =>
      (value: Value) => {
        if (instance?.alive ?? true) settle(value);
      };
    timerPromises.setTimeout(...args).then(whileAlive(resolve), whileAlive(reject));
  });

export const pluginTimers = {
  setTimeout: Object.assign(setOwnedTimeout, { [promisify.custom]: sleep }),
  setInterval: owned<NodeJS.Timeout>(timers.setInterval, timers.clearInterval, true),
  setImmediate: owned<NodeJS.Immediate>(timers.setImmediate, timers.clearImmediate),
  clearTimeout: disowning(timers.clearTimeout),
  clearInterval: disowning(timers.clearInterval),
  clearImmediate: disowning(timers.clearImmediate),
};

export const pluginTimerPromises = { ...timerPromises, setTimeout: sleep };
