import type { Page, PageRequest } from "../../db/documents.js";
import { requestInvalid } from "../errors.js";

interface PageQuery {
  readonly cursor?: string;
  readonly limit?: number;
  readonly order?: "oldest" | "newest";
}

export interface Paged<T> {
  items: T[];
  nextCursor?: string;
}

const DEFAULT_LIMIT = 100;

const cursorOf = (position: number | string) => Buffer.from(JSON.stringify(position)).toString("base64url");

function positionOf<T extends number | string>(cursor: string | undefined, start: T): T {
  if (cursor === undefined) return start;
  try {
    const position: unknown = JSON.parse(Buffer.from(cursor, "base64url").toString());
    if (typeof position === typeof start) return position as T;
  } catch {
    // Refused below.
  }
  throw requestInvalid("query.cursor", "The cursor is not one of this list.", "Use the nextCursor of the page before.");
}

/** A page of a stored list, in the order its items were made or the reverse. */
export async function storedPage<T>(
  query: PageQuery,
  read: (page: PageRequest) => Promise<Page<T>>,
): Promise<Paged<T>> {
  const { items, next } = await read({
    after: positionOf<number>(query.cursor, 0),
    limit: query.limit ?? DEFAULT_LIMIT,
    newestFirst: query.order === "newest",
  });
  return { items, nextCursor: next === undefined ? undefined : cursorOf(next) };
}

/** A page of named items, in the order of their names. */
export function namedPage<T extends { readonly name: string }>(query: PageQuery, all: readonly T[]): Paged<T> {
  const after = positionOf<string>(query.cursor, "");
  const rest = all.filter(({ name }) => name > after).sort((a, b) => (a.name < b.name ? -1 : 1));
  const items = rest.slice(0, query.limit ?? DEFAULT_LIMIT);
  return { items, nextCursor: rest.length > items.length ? cursorOf(items[items.length - 1].name) : undefined };
}

export async function mapPage<T, U>(page: Paged<T>, view: (item: T) => U | Promise<U>): Promise<Paged<U>> {
  return { ...page, items: await Promise.all(page.items.map(view)) };
}
