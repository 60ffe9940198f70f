import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";

const USUAL_ROW_PIXELS = 36;
const PIXELS_BEYOND_THE_VIEW = 15 * USUAL_ROW_PIXELS;

/**
 * The rows that are in or near view in a box that scrolls, and the room that the others take up.
 * Each row that is drawn must carry its place in `data-index`.
 */
export function useWindow(box: RefObject<HTMLElement>, count: number, enabled: boolean) {
  const [heights] = useState(() => new Map<number, number>());
  const [, redraw] = useState({});
  useLayoutEffect(() => {
    const scroller = box.current;
    if (!enabled || !scroller) return;
    const onScroll = () => redraw({});
    scroller.addEventListener("scroll", onScroll, { passive: true });
    return () => scroller.removeEventListener("scroll", onScroll);
  }, [box, enabled]);
  useLayoutEffect(() => {
    if (!enabled) return;
    for (const row of box.current?.querySelectorAll<HTMLElement>("tr[data-index]") ?? [])
      heights.set(Number(row.dataset.index), row.offsetHeight || USUAL_ROW_PIXELS);
  });
  // The browser's own glide to an end stops short, since rows are measured as they pass.
  function jumpToAnEnd(event: KeyboardEvent) {
    if (event.target !== box.current || !["Home", "End"].includes(event.key)) return;
    event.preventDefault();
    const jump = () =>
      box.current?.scrollTo({ top: event.key === "End" ? box.current.scrollHeight : 0 });
    jump();
    // The last rows have their real heights only once they are drawn.
    requestAnimationFrame(() => requestAnimationFrame(jump));
  }
  const heightOf = (index: number) => heights.get(index) ?? USUAL_ROW_PIXELS;
  const top = box.current?.scrollTop ?? 0;
  return { ...rowsBetween(top, top + innerHeight, enabled ? count : 0, heightOf), jumpToAnEnd };
}

function rowsBetween(
  top: number,
  bottom: number,
  count: number,
  heightOf: (index: number) => number,
) {
  const rows = { indexes: [] as number[], above: 0, below: 0 };
  for (let index = 0, start = 0; index < count; start += heightOf(index++)) {
    if (start < top - PIXELS_BEYOND_THE_VIEW) rows.above += heightOf(index);
    else if (start > bottom + PIXELS_BEYOND_THE_VIEW) rows.below += heightOf(index);
    else rows.indexes.push(index);
  }
  return rows;
}
