create table run (
  id uuid primary key,
  bank text not null references food_bank,
  month text,
  food_type text,
  what_if boolean not null,
  fingerprint text not null,
  gap double precision not null,
  time_limit_seconds double precision not null,
  idempotency_key text,
  request_fingerprint text,
  created_by text not null,
  created_at timestamptz not null,
  state text not null,
  attempts integer not null,
  failures integer not null,
  solver text, -- null while the run waits in the queue
  released_at timestamptz,
  heard_at timestamptz,
  started_at timestamptz,
  finished_at timestamptz,
  cancel_requested boolean not null,
  progress jsonb,
  plan_status text,
  reason text,
  approved_by text,
  approved_at timestamptz,
  unique (bank, idempotency_key)
);
create index run_by_age on run (bank, created_at);
create index run_by_month on run (bank, month, food_type, created_at);
create index run_by_release on run (bank, released_at);
create index run_unfinished on run (created_at) where finished_at is null;

-- The bulky JSON, kept apart so that lists and heartbeats do not carry it.
create table run_documents (
  run_id uuid primary key references run,
  scenario text not null,
  plan text
);

create table outbox_message (
  id bigint generated always as identity primary key,
  topic text not null,
  partition integer,
  message_key text not null,
  payload text not null
);
