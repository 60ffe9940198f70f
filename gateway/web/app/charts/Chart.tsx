import type { EChartsOption } from "echarts";
import { BarChart, BoxplotChart, LineChart } from "echarts/charts";
import {
  GridComponent,
  LegendPlainComponent,
  MarkLineComponent,
  TooltipComponent,
} from "echarts/components";
import * as echarts from "echarts/core";
import { SVGRenderer } from "echarts/renderers";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";

echarts.use([
  BarChart,
  BoxplotChart,
  LineChart,
  GridComponent,
  LegendPlainComponent,
  MarkLineComponent,
  TooltipComponent,
  SVGRenderer,
]);

/** Okabe and Ito's palette, which readers with any colour blindness can tell apart. */
export const COLOURS = {
  blue: "#0072b2",
  orange: "#d55e00",
  green: "#009e73",
  pink: "#cc79a7",
  yellow: "#e69f00",
  grey: "#8b97a3",
};

interface Props {
  /** What the chart shows, for those who cannot see it. */
  label: string;
  option: EChartsOption;
  height?: number;
  onPick?: (series: number, index: number) => void;
}

export function Chart({ label, option, height = 300, onPick }: Props) {
  const box = useRef<HTMLDivElement>(null);
  const chart = useRef<echarts.ECharts>();
  const pick = useRef(onPick);
  pick.current = onPick;

  useLayoutEffect(() => {
    const element = box.current;
    if (!element) return;
    const drawn = echarts.init(element, null, { renderer: "svg" });
    drawn.on("click", (event) => {
      if (event.componentType === "series") pick.current?.(event.seriesIndex ?? 0, event.dataIndex);
    });
    const observer = new ResizeObserver(() => {
      drawn.resize();
      // Paper has another width than the screen, and the chart is not drawn again for it.
      element
        .querySelector("svg")
        ?.setAttribute("viewBox", `0 0 ${drawn.getWidth()} ${drawn.getHeight()}`);
    });
    observer.observe(element);
    chart.current = drawn;
    return () => {
      observer.disconnect();
      drawn.dispose();
    };
  }, []);

  useEffect(() => {
    const base: EChartsOption = {
      animation: false,
      color: Object.values(COLOURS),
      textStyle: { fontFamily: getComputedStyle(document.body).fontFamily },
      grid: {
        left: 8,
        right: 24,
        top: option.legend ? 56 : 28,
        bottom: 8,
        outerBoundsMode: "same",
      },
    };
    chart.current?.setOption({ ...base, ...option }, true);
  }, [option]);

  return <div ref={box} class="chart" style={{ height }} role="img" aria-label={label} />;
}
