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
import { type Step, stepFrom } from "./stepping";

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

/** Okabe and Ito's palette, which readers with any color blindness can tell apart. */
export const COLORS = {
  blue: "#0072b2",
  orange: "#d55e00",
  green: "#009e73",
  pink: "#cc79a7",
  yellow: "#e69f00",
  gray: "#8b97a3",
};

/** In pixels, what fits under a heading on both Letter and A4. */
const PAPER = { width: 680, height: 700 };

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
  const step = useRef<Step>();
  const pick = useRef(onPick);
  pick.current = onPick;

  useLayoutEffect(() => {
    const element = box.current;
    if (!element) return;
    const drawn = echarts.init(element, null, { renderer: "svg" });
    drawn.on("click", (event) => {
      if (event.componentType === "series") pick.current?.(event.seriesIndex ?? 0, event.dataIndex);
    });
    const fitScreen = () => drawn.resize({ width: "auto", height: "auto" });
    const fitPaper = () =>
      drawn.resize({ width: PAPER.width, height: Math.min(PAPER.height, drawn.getHeight()) });
    const observer = new ResizeObserver(() => matchMedia("print").matches || fitScreen());
    addEventListener("beforeprint", fitPaper);
    addEventListener("afterprint", fitScreen);
    observer.observe(element);
    chart.current = drawn;
    return () => {
      observer.disconnect();
      removeEventListener("beforeprint", fitPaper);
      removeEventListener("afterprint", fitScreen);
      drawn.dispose();
    };
  }, []);

  useEffect(() => {
    const base: EChartsOption = {
      animation: false,
      color: Object.values(COLORS),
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
    // Drawing anew drops the tooltip of the point that the keyboard is on.
    if (step.current) pointAt(chart.current, step.current);
  }, [option]);

  function show(next?: Step) {
    pointAt(chart.current, next);
    step.current = next;
  }
  function onKeyDown(event: KeyboardEvent) {
    if (event.key === "Enter" && step.current)
      onPick?.(step.current.seriesIndex, step.current.dataIndex);
    const lengths = [option.series ?? []]
      .flat()
      .map(({ data }) => (Array.isArray(data) ? data.length : 0));
    const next = stepFrom(step.current, event.key, lengths);
    if (!next || event.altKey || event.metaKey) return;
    event.preventDefault();
    show(next);
  }

  return (
    <div
      ref={box}
      class="chart"
      style={{ height }}
      role="img"
      aria-label={`${label}. The arrow keys go through its points${onPick ? ", and Enter picks one" : ""}.`}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onBlur={() => step.current && show()}
    />
  );
}

function pointAt(chart: echarts.ECharts | undefined, step: Step | undefined): void {
  chart?.dispatchAction({ type: "downplay" });
  chart?.dispatchAction(step ? { type: "showTip", ...step } : { type: "hideTip" });
  if (step) chart?.dispatchAction({ type: "highlight", ...step });
}
