// In the page: a list that shows the plain array `items`, and ways to read what it shows.

/** `size` is an item's length, if the list measures its rows. */
export function itemList({ count = 100, horizontal = false, ...options } = {}) {
  window.nextId = count;
  window.items = Array.from({ length: count }, (_, id) => ({ id, size: 50 }));
  window.list = new V.ListView({
    label: 'List',
    count,
    axis: horizontal ? 'horizontal' : 'vertical',
    rowHeight: 50,
    rowWidth: 50,
    createRow: () => new V.Label({ fontSize: 9 }),
    bindRow: (row, index) => {
      row.text = String(items[index].id);
      if ((horizontal ? list.rowWidth : list.rowHeight) === 'auto')
        row[horizontal ? 'width' : 'height'] = items[index].size;
    },
    ...options,
  });
  return list;
}

export const newItems = (count, size = 50) => Array.from({ length: count }, () => ({ id: nextId++, size }));

/** The rows that are drawn inside the list, with their places along it from its start. */
export function shownRows() {
  const horizontal = list.axis === 'horizontal';
  const own = rectOf(list);
  const rows = list.getChildrenByLabel('Row', true).filter((cell) => cell.visible);
  return rows
    .map((cell) => {
      const { x, y, width, height } = rectOf(cell);
      const start = !horizontal ? y - own.y : list.direction === 'rtl' ? own.x + own.width - x - width : x - own.x;
      const text = cell.getChildByLabel('Label', true)?.text;
      return {
        id: Number(text),
        start,
        length: horizontal ? width : height,
        across: horizontal ? y : x,
        alpha: cell.alpha,
      };
    })
    .filter(({ start, length }) => start + length > 0 && start < (horizontal ? own.width : own.height))
    .sort((a, b) => a.start - b.start || a.length - b.length || a.id - b.id);
}

export const startOf = (id) => shownRows().find((row) => row.id === id)?.start;
