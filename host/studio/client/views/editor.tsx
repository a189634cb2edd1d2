import { signal } from "@preact/signals";
import type { JSX } from "preact";
import type { SourceLocation } from "../../../../sdk/errors.ts";
import { setup } from "../store.ts";

const STORAGE_KEY = "eztr-editor-1";

type Link = (path: string, line: number, column: number) => string;

const byPath =
  (scheme: string): Link =>
  (path, line, column) =>
    `${scheme}://file${encodeURIComponent(path.replace(/^(?!\/)/, "/")).replace(/%2F|%3A/g, decodeURIComponent)}:${line}:${column}`;

const byQuery =
  (scheme: string): Link =>
  (path, line, column) =>
    `${scheme}://open?file=${encodeURIComponent(path)}&line=${line}&column=${column}`;

/** Editors open their own links, so the host never has to start a program for a page. */
const EDITORS = new Map([
  ["VS Code", byPath("vscode")],
  ["VS Code Insiders", byPath("vscode-insiders")],
  ["VSCodium", byPath("vscodium")],
  ["Cursor", byPath("cursor")],
  ["Zed", byPath("zed")],
  ["WebStorm", byQuery("webstorm")],
]);

const editor = signal(localStorage.getItem(STORAGE_KEY) ?? "VS Code");
editor.subscribe((name) => localStorage.setItem(STORAGE_KEY, name));

const slashed = (path: string): string => path.replaceAll("\\", "/");

export function SourceLink({ file, line, column }: SourceLocation): JSX.Element {
  const path = slashed(file);
  const folder = `${slashed(setup.value?.folder ?? "")}/`;
  const href = EDITORS.get(editor.value)?.(path, line ?? 1, column ?? 1);
  return (
    <a class="link source" href={href} title={`Open ${file} in ${editor.value}`}>
      {path.startsWith(folder) ? path.slice(folder.length) : path}
      {line !== undefined && `:${line}`}
    </a>
  );
}

export const EditorPicker = (): JSX.Element => (
  <label class="inline-field">
    Open files in
    <select value={editor.value} onChange={({ currentTarget }) => (editor.value = currentTarget.value)}>
      {Array.from(EDITORS.keys(), (name) => (
        <option key={name}>{name}</option>
      ))}
    </select>
  </label>
);
