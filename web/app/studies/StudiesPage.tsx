import { isUnderWay, type Study, type StudyKind } from "../api/planning";
import { PageTitle } from "../shell/Frame";
import { useBank } from "../shell/bank";
import { FoodTypePicker, MonthPicker, NoPlanYet, WithPeriod } from "../shell/period";
import { PagedTable } from "../ui/Paged";
import type { Column } from "../ui/Table";
import { capitalized, timeOf } from "../ui/format";
import { Card } from "../ui/panels";
import { periodName, STATE_NAMES } from "../ui/words";
import { StudyForm } from "./StudyForm";
import { STUDY_KINDS } from "./kinds";

export function StudiesPage() {
  const bank = useBank();
  const columns: Column<Study>[] = [
    {
      title: "Study",
      value: (study) => study.kind,
      cell: (study) => (
        <a href={bank.view(`/studies/${study.id}`)}>{STUDY_KINDS[study.kind].title}</a>
      ),
    },
    { title: "Of", value: (study) => capitalized(periodName(study)) },
    {
      title: "Asked for",
      value: (study) => study.createdAt,
      cell: (study) => timeOf(study.createdAt),
    },
    { title: "State", value: (study) => STATE_NAMES[study.state] },
    { title: "Plans", value: ({ progress }) => `${progress.solved} of ${progress.points}` },
  ];
  return (
    <WithPeriod>
      {(period, runId) => (
        <>
          <PageTitle title="Studies">
            <MonthPicker />
            <FoodTypePicker value={period.foodType} />
          </PageTitle>
          {runId ? (
            bank.allows("planner") && (
              <div class="columns three">
                {(Object.keys(STUDY_KINDS) as StudyKind[]).map((kind) => (
                  <StudyForm key={kind} kind={kind} period={period} />
                ))}
              </div>
            )
          ) : (
            <NoPlanYet {...period} />
          )}
          <Card title="Earlier studies">
            <PagedTable
              label="Studies"
              path={bank.api("/studies")}
              columns={columns}
              isLive={isUnderWay}
              empty="There are none yet. A study plans one month many times over, and changes nothing in your records."
            />
          </Card>
        </>
      )}
    </WithPeriod>
  );
}
