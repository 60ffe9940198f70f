create table study (
  id uuid primary key,
  bank text not null references food_bank,
  kind text not null,
  month text,
  food_type text,
  points jsonb not null, -- each with its run, which may be older than the study
  idempotency_key text,
  request_fingerprint text,
  created_by text not null,
  created_at timestamptz not null,
  cancelled boolean not null,
  unique (bank, idempotency_key)
);
create index study_by_age on study (bank, created_at);

create table study_scenario (
  study_id uuid primary key references study,
  scenario text not null
);

-- The study that asked for the run; null for a single run.
alter table run add column study_id uuid references study;
create index run_by_study on run (study_id) where study_id is not null;
create index run_by_fingerprint on run (bank, fingerprint);

create table rebuild_task (
  bank text primary key references food_bank,
  last_sent uuid
);
