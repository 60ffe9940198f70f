import { useBank } from "../shell/bank";
import { Downloads } from "../ui/buttons";

export function MonthFiles({ month, table }: { month: string; table?: string }) {
  const path = useBank().api(`/reports/months/${month}`);
  return (
    <span class="downloads">
      <a download href={`${path}/board`}>
        Board report (PDF)
      </a>
      <Downloads path={path} name="The month" table={table} />
    </span>
  );
}
