-- The copy of the service that has an import's file says so each second, by the database's clock.
-- heard_from is the process of the session in which it did. Zero is no process.
alter table started_import
  alter column heard_at set default now(),
  add column heard_from integer not null default 0;
alter table import_progress
  add column heard_at timestamptz not null default now(),
  add column heard_from integer not null default 0;
