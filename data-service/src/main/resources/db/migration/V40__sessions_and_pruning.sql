-- A browser's session. One that has ended keeps its row, so that its link cannot open it again.
create table browser_session (
  id uuid primary key,
  opened_at timestamptz not null default now(),
  ended boolean not null default false,
  provider_sign_out text
);

-- Whether the task may go if it is automatic and has been superseded. What is stored already stays.
alter table task add column prunable boolean not null default false;
alter table task alter column prunable set default true;
