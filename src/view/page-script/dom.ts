/// <reference lib="dom" />
/// <reference lib="dom.iterable" />

type Elements = HTMLElementTagNameMap;

export function first<Tag extends keyof Elements>(tag: Tag): Elements[Tag] {
  return document.querySelector(tag) as Elements[Tag];
}

export const header: HTMLElement = first('header');
export const main: HTMLElement = first('main');

export function create<Tag extends keyof Elements>(tag: Tag, ...content: (Node | string)[]): Elements[Tag] {
  const element = document.createElement(tag);
  element.append(...content);
  return element;
}

export function withCommas(count: number): string {
  return count.toLocaleString('en');
}
