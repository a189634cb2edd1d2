/** The child's side of supervision. See supervisor.ts. */
import type { Suspect } from "../plugins/manager.ts";

export const STATE_VARIABLE = "EZTR_SUPERVISED";

/** What a restarted host needs to know of the one that died. */
export interface InheritedState {
  readonly suspects: readonly Suspect[];
  /** The port that was served, so that open pages find the new host. */
  readonly port?: number;
}

export type Report = { readonly suspect: Suspect | null } | { readonly port: number };

const inherited = process.env[STATE_VARIABLE];
// A command that a plugin starts must not take itself for the supervised one.
Reflect.deleteProperty(process.env, STATE_VARIABLE);

export const isSupervised = inherited !== undefined;

export const inheritedState = (): InheritedState =>
  JSON.parse(inherited ?? '{ "suspects": [] }') as InheritedState;

/** A failure to send means that the supervisor has gone, which "disconnect" deals with. */
export function tellSupervisor(report: Report): void {
  if (isSupervised && process.connected) process.send?.(report, undefined, undefined, () => undefined);
}

/** The first request to stop: a signal, or the supervisor letting go. Until this is called, either ends the process. */
export function stopRequested(): Promise<void> {
  process.removeAllListeners("disconnect");
  return new Promise((resolve) => {
    for (const event of ["SIGINT", "SIGTERM", "SIGHUP", "disconnect"]) process.on(event, () => resolve());
    if (isSupervised && !process.connected) resolve();
  });
}
