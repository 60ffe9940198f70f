create table program (
  bank text not null references food_bank,
  id text not null,
  name text not null,
  kind text not null,
  counts boolean not null,
  county_shares jsonb,
  version bigint not null,
  changed_by text not null,
  changed_at timestamptz not null,
  primary key (bank, id)
);

alter table agency add column programs jsonb;

alter table entry add column program text;
alter table replaced_entry add column program text;
-- The program comes first, so that no query for a month of one food bank takes this index.
create index entry_by_program on entry (program, bank, kind, food_type, date) where program is not null;

create or replace function check_what_entries_name() returns trigger language plpgsql as $$
declare
  named record;
begin
  for named in select distinct bank, source, branch, agency, program from written loop
    if (named.source is not null and not exists (select from place where (bank, id) = (named.bank, named.source)))
      or (named.branch is not null and not exists (select from place where (bank, id) = (named.bank, named.branch)))
      or (named.agency is not null and not exists (select from agency where (bank, id) = (named.bank, named.agency)))
      or (named.program is not null and not exists (select from program where (bank, id) = (named.bank, named.program))) then
      raise foreign_key_violation using message = format('An entry names a record that is not there: %s', named);
    end if;
  end loop;
  return null;
end $$;
