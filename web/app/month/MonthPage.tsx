import type { Page } from "../api/client";
import type { Site } from "../api/records";
import type { MonthReport } from "../api/reports";
import { together, useResource } from "../api/useResource";
import { PageTitle } from "../shell/Frame";
import { useBank } from "../shell/bank";
import { MonthPicker, useMonth, useMonthReport } from "../shell/period";

import { Empty, Loaded } from "../ui/feedback";
import { monthName } from "../ui/format";
import { FoodTypeCards } from "./FoodTypeCard";
import { IsFoodLost } from "./IsFoodLost";
import { IsItFair } from "./IsItFair";
import { SoFarAndPlanned } from "./SoFarAndPlanned";
import { WhatHappened } from "./WhatHappened";
import { WhatNow } from "./WhatNow";

export function MonthPage() {
  const bank = useBank();
  const month = useMonth();
  const report = useMonthReport();
  const counties = useResource<Page<Site>>(bank.api("/counties?size=1"));
  return (
    <>
      <PageTitle title={monthName(month)}>
        <MonthPicker />
      </PageTitle>
      <Loaded of={together({ report, counties })}>
        {({ report: loaded, counties: { total } }) =>
          total === 0 && !loaded.totals ? (
            <Empty title="Let’s get your first plan">
              <p>
                All it takes is your ledger, your list of agencies and a file of people in need.
              </p>
              <a class="button primary" href={bank.view("/setup")}>
                Start the set-up
              </a>
            </Empty>
          ) : (
            <Overview report={loaded} />
          )
        }
      </Loaded>
    </>
  );
}

export function Overview({ report }: { report: MonthReport }) {
  const { month, history, ledger, answers } = report;
  return (
    <>
      {history && ledger ? (
        <WhatHappened report={report} ledger={ledger} />
      ) : (
        <SoFarAndPlanned report={report} />
      )}
      <div class={answers.fairness ? "columns three" : undefined}>
        {answers.fairness && (
          <>
            <IsItFair report={report} />
            <IsFoodLost report={report} />
          </>
        )}
        <WhatNow month={month} />
      </div>
      <FoodTypeCards report={report} />
    </>
  );
}
