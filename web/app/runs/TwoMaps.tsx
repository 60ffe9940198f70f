import type { FlowMap } from "../api/reports";
import { together } from "../api/useResource";
import { CountyMap } from "../map/CountyMap";
import { FillKey, type FillRange, fillRangeOf, shadeOf } from "../map/shades";
import { useRunReport } from "../plan/useRunReport";
import { useBank } from "../shell/bank";
import { Loaded } from "../ui/feedback";
import { Card } from "../ui/panels";

type Pair = [string, string];

/** The deliveries of two plans, shaded on one scale. */
export function TwoMaps({ runs, names }: { runs: Pair; names: Pair }) {
  const maps = together({
    before: useRunReport<FlowMap>(runs[0], "map"),
    after: useRunReport<FlowMap>(runs[1], "map"),
  });
  return (
    <Loaded of={maps}>
      {({ before, after }) => {
        const range = fillRangeOf([...before.places, ...after.places]);
        return (
          <div class="columns">
            <OneMap run={runs[0]} name={names[0]} map={before} range={range} />
            <OneMap run={runs[1]} name={names[1]} map={after} range={range} />
          </div>
        );
      }}
    </Loaded>
  );
}

function OneMap({
  run,
  name,
  map,
  range,
}: {
  run: string;
  name: string;
  map: FlowMap;
  range: FillRange;
}) {
  const bank = useBank();
  const why = useRunReport<{ sentences: string[] }>(run, "why");
  return (
    <Card
      title={name}
      tools={
        <a href={bank.view(`/plan/${run}`)} aria-label={`Open: ${name}`}>
          Open
        </a>
      }
    >
      <CountyMap
        label={`${name}: a map of the deliveries`}
        places={map.places}
        flows={map.flows.filter((flow) => flow.leg === "DELIVERY")}
        colorOf={(county) => shadeOf(county.fill, range)}
      />
      <FillKey range={range}>
        <span>
          <i class="delivery" />
          Delivery, thicker for more pounds
        </span>
      </FillKey>
      <Loaded of={why}>{({ sentences }) => <p>{sentences[0]}</p>}</Loaded>
    </Card>
  );
}
