import type { ComponentChildren } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { count, type Words } from "./format";
import { type Sortable, sortedBy } from "./sorting";
import { useWindow } from "./useWindow";

export interface Column<R> {
  title: string;
  /** What the column is sorted by. A column of controls has none. */
  value?: (row: R) => Sortable;
  /** For a column of figures. */
  words?: Words;
  /** For a column of sentences, which may wrap. */
  prose?: boolean;
  cell?: (row: R) => ComponentChildren;
}

interface Props<R> {
  label: string;
  columns: Column<R>[];
  rows: R[];
  /** Off for one page of a longer list, whose order the server sets. */
  sortable?: boolean;
  /** For rows that are read one at a time: each becomes a block, and nothing scrolls sideways. */
  stacksOnAPhone?: boolean;
}

/** A longer table scrolls in a box, and draws only the rows that are in view. */
const MOST_ROWS_AT_ONCE = 300;

export function Table<R>({ label, columns, rows, sortable = true, stacksOnAPhone }: Props<R>) {
  const [order, setOrder] = useState<{ title: string; direction: 1 | -1 }>();
  const [showAll, setShowAll] = useState(false);
  const by = columns.find((column) => column.title === order?.title)?.value;
  const sorted = useMemo(
    () => (order && by ? sortedBy(rows, by, order.direction) : rows),
    [rows, by, order],
  );
  const box = useRef<HTMLDivElement>(null);
  const isLong = !showAll && rows.length > MOST_ROWS_AT_ONCE;
  const inView = useWindow(box, rows.length, isLong);
  const spacer = (height: number) => isLong && <tr aria-hidden="true" style={{ height }} />;

  const header = (column: Column<R>) => {
    const direction = order?.title === column.title ? order.direction : undefined;
    return (
      <th
        key={column.title}
        scope="col"
        class={column.words && "figure"}
        aria-sort={direction && (direction > 0 ? "ascending" : "descending")}
      >
        {sortable && column.value ? (
          <button
            type="button"
            onClick={() => setOrder({ title: column.title, direction: direction === 1 ? -1 : 1 })}
          >
            {column.title}
          </button>
        ) : (
          column.title
        )}
      </th>
    );
  };
  return (
    <>
      <div
        ref={box}
        class={isLong ? "table long" : stacksOnAPhone ? "table stacks" : "table"}
        role="group"
        aria-label={label}
        tabIndex={0}
        onKeyDown={isLong ? inView.jumpToAnEnd : undefined}
      >
        <table aria-rowcount={isLong ? rows.length + 1 : undefined}>
          <thead>
            <tr>{columns.map(header)}</tr>
          </thead>
          <tbody>
            {spacer(inView.above)}
            {(isLong ? inView.indexes : [...sorted.keys()]).map((index) => (
              <tr key={index} data-index={index} aria-rowindex={isLong ? index + 2 : undefined}>
                {columns.map((column) => (
                  <td
                    key={column.title}
                    data-title={column.title}
                    class={column.prose ? "prose" : column.words && "figure"}
                  >
                    {contentOf(column, sorted[index] as R)}
                  </td>
                ))}
              </tr>
            ))}
            {spacer(inView.below)}
          </tbody>
        </table>
      </div>
      {isLong && (
        <button type="button" class="quiet" onClick={() => setShowAll(true)}>
          Lay out all {count(rows.length)} rows, to print them
        </button>
      )}
    </>
  );
}

function contentOf<R>(column: Column<R>, row: R): ComponentChildren {
  if (column.cell) return column.cell(row);
  const value = column.value?.(row);
  return typeof value === "number" && column.words ? column.words(value) : (value ?? "–");
}
