import type { Listing } from '../messages.js';

const maxItems = 50;

/** Makes an item if the page has room for it, and otherwise counts it. */
export function addTo<T>(listing: Listing<T>, make: () => T): void {
  if (listing.items.length < maxItems) listing.items.push(make());
  else listing.more++;
}

export const listingOf = <T, Item>(all: readonly T[], make: (one: T) => Item): Listing<Item> => ({
  items: all.slice(0, maxItems).map(make),
  more: Math.max(0, all.length - maxItems),
});
