/** A translation that a plugin imports. It supplies no message until it is registered. */
declare module "*.csv" {
  const translation: {
    readonly languages: readonly string[];
    /** The plugins that it translates, for `definePlugin({ overrides })`. */
    readonly overrides: readonly string[];
    /** Registers the messages in one of the languages; by default, the first. */
    register(language?: string): void;
  };
  export default translation;
}

declare module "*.tsv" {
  export { default } from "*.csv";
}

declare module "*.po" {
  export { default } from "*.csv";
}
