-- Where each food bank's journal ends. A change locks this row just before it commits. The column is
-- not called "bank", so that a deletion takes that lock last too, through the cascade.
create table journal (
  food_bank text primary key references food_bank on delete cascade,
  length bigint not null default 0,
  stamp uuid not null default gen_random_uuid(),
  token text not null default gen_random_uuid(), -- lets its holder read this journal, and no other
  broken_off_at bigint -- its length when a rebuild began, until that has ended
);

-- The entries of the last few days.
create table journal_entry (
  food_bank text not null references journal on delete cascade,
  number bigint not null,
  event text not null,
  created_at timestamptz not null default clock_timestamp(),
  primary key (food_bank, number)
);

create index journal_entry_by_age on journal_entry (created_at);

drop table rebuild_task;
