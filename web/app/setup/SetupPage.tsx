import { RecordTable } from "../data/RecordTable";
import { PageTitle } from "../shell/Frame";
import { useBank } from "../shell/bank";
import { navigate } from "../shell/router";
import { Tabs } from "../ui/panels";
import { Checklist } from "./Checklist";
import { CountyPicker } from "./CountyPicker";
import { FileQueue } from "./FileQueue";
import { FirstPlan } from "./FirstPlan";

const STEPS = {
  files: "Drop your files",
  counties: "Pick counties",
  branches: "Add branches",
  plan: "First plan",
};

export function SetupPage({ step }: { step: string }) {
  const bank = useBank();
  const next = (key: keyof typeof STEPS, label: string) => (
    <p>
      <a class="button primary" href={bank.view(`/setup/${key}`)}>
        Next: {label}
      </a>
    </p>
  );
  return (
    <>
      <PageTitle title="Set-up" />
      <Tabs
        label="Steps"
        links={Object.entries(STEPS).map(([key, label]) => ({
          label,
          href: bank.view(`/setup/${key}`),
          current: key === step,
        }))}
      />
      {step === "counties" && (
        <CountyPicker onDone={() => navigate(bank.view("/setup/branches"))} />
      )}
      {step === "branches" && (
        <>
          <RecordTable name="branches" importView="/setup/files" />
          {next("files", "bring your files")}
        </>
      )}
      {step === "files" && (
        <>
          <FileQueue />
          <Checklist />
        </>
      )}
      {step === "plan" && <FirstPlan />}
    </>
  );
}
