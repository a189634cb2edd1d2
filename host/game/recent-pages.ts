/** As many as the game sends with one event. */
export const MAX_RECENT_PAGES = 32;

/** The addresses of the pages that callbacks read lately, oldest first. The next one will likely want the same. */
export class RecentPages {
  addresses: readonly number[] = [];

  /** `addresses` becomes a new array only if a page is new. */
  add(pagesRead: readonly number[]): void {
    const read = pagesRead.slice(0, MAX_RECENT_PAGES);
    if (read.every((address) => this.addresses.includes(address))) return;
    const others = this.addresses.filter((address) => !read.includes(address));
    this.addresses = [...others, ...read].slice(-MAX_RECENT_PAGES);
  }
}
