/** An item's two pages. They are tiny, so that the cost of joining them shows. `tokens` is the content of its cost. */
export function tinyPagesOf(id: number, name: string, tokens = ''): string {
  const cost = tokens ? `<cost sellPrice="5">${tokens}</cost>` : '<cost sellPrice="5"/>';
  const info = `<page><itemInfo><item id="${id}" name="${name}">${cost}</item></itemInfo></page>`;
  return `${info}\n<itemTooltip><id>${id}</id><name>${name}</name></itemTooltip>\n`;
}
