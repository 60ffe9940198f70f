import { Notes } from "../agencies/Notes";
import type { Api } from "../api/types";
import { useResource } from "../api/useResource";
import { Table } from "../ui/Table";
import { Downloads } from "../ui/buttons";
import { Loaded } from "../ui/feedback";
import { monthName, percent, pounds, signed } from "../ui/format";
import { Card } from "../ui/panels";

/** One program's books, as a state asks for those of TEFAP. */
export function ProgramReport({ path }: { path: string }) {
  return (
    <Loaded of={useResource<Api["ProgramReport"]>(path)}>
      {({ name, months, counties, outsiders, sharesAreStated, notes }) => (
        <>
          <Card
            title={`${name}, month by month`}
            tools={<Downloads path={path} name={`The ${name} report`} />}
          >
            <Notes notes={notes} />
            <Table
              label="Months"
              stacksOnAPhone
              rows={months}
              columns={[
                {
                  title: "Month",
                  value: ({ month }) => month,
                  cell: ({ month }) => monthName(month),
                },
                { title: "Received", value: (month) => month.received, words: pounds },
                { title: "Sent", value: (month) => month.sent, words: pounds },
                { title: "Adjusted", value: (month) => month.adjusted, words: signed(pounds) },
                { title: "On hand", value: (month) => month.onHand, words: pounds },
              ]}
            />
          </Card>
          {outsiders.length > 0 && (
            <Card title="Agencies that had some, and are not in the program">
              <Table
                label="Outside the program"
                rows={outsiders}
                columns={[
                  { title: "Agency", prose: true, value: (agency) => agency.name },
                  { title: "Number", value: (agency) => agency.id },
                  { title: "Sent", value: (agency) => agency.pounds, words: pounds },
                ]}
              />
            </Card>
          )}
          <Card
            title="Each county against its share"
            tools={<Downloads path={path} name="The counties by month" table="counties-by-month" />}
          >
            <p class="muted">
              The shares are {sharesAreStated ? "the program’s percentages" : "by need"}. The files
              have each month.
            </p>
            <Table
              label="Counties"
              stacksOnAPhone
              rows={counties}
              columns={[
                { title: "County", value: (county) => county.name },
                { title: "Share", value: (county) => county.share, words: percent },
                { title: "Due", value: (county) => county.due, words: pounds },
                { title: "Sent", value: (county) => county.sent, words: pounds },
                {
                  title: "Difference",
                  value: (county) => county.sent - county.due,
                  words: signed(pounds),
                },
              ]}
            />
          </Card>
        </>
      )}
    </Loaded>
  );
}
