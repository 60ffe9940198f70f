create table file_import (
  id bigint generated always as identity primary key,
  bank text not null references food_bank,
  kind text not null,
  added bigint not null,
  changed bigint not null,
  removed bigint not null,
  imported_by text not null,
  imported_at timestamptz not null,
  undone_by text,
  undone_at timestamptz
);
create index file_import_by_bank on file_import (bank, id);

alter table change add column import_id bigint;
create index change_by_import on change (import_id) where import_id is not null;

-- An entry that came from a file. The ledger's imports write no row to "change" for each entry.
alter table entry add column import_id bigint;

-- The entries that an import took out, for its undo. A column added to "entry" is added here too.
create table replaced_entry (like entry);
alter table replaced_entry add column replaced_by bigint not null references file_import;
create index replaced_entry_by_import on replaced_entry (replaced_by);

-- The dates that an import covered. Imports that overlap are undone newest first.
create table import_span (
  import_id bigint not null references file_import on delete cascade,
  kind text not null,
  food_type text not null,
  first_date date not null,
  last_date date not null,
  entries_written bigint not null,
  primary key (import_id, kind, food_type)
);

-- What a food bank has said that the words in its files mean.
create table import_meaning (
  bank text not null references food_bank,
  topic text not null,
  text_key text not null,
  meaning text not null,
  primary key (bank, topic, text_key)
);

-- Written outside the import's transaction, so that any copy of the service can show it.
create unlogged table import_progress (
  id uuid primary key,
  bank text not null,
  kind text not null,
  phase text not null,
  rows_done bigint not null,
  updated_at timestamptz not null
);
