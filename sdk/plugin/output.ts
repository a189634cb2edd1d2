import type { EztrError } from "../errors.ts";

/** Where the SDK's warnings and console output go. A host sends both to the running plugin's log. */
export interface Output {
  warn(error: EztrError): void;
  print(text: string): void;
}

let output: Output = {
  warn: (error) => console.warn(`${error.message} ${error.remedy}`),
  print: (text) => process.stdout.write(text),
};

export function setOutput(next: Output): void {
  output = next;
}

export const warn = (error: EztrError): void => output.warn(error);
export const print = (text: string): void => output.print(text);
