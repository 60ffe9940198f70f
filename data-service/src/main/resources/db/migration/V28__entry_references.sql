-- A foreign key is checked row by row, which took half of the time of storing a large ledger.
-- These triggers make the same checks once for each statement. They need no locks of their own,
-- since each write to a food bank first locks its row.
alter table entry
  drop constraint entry_bank_source_fkey,
  drop constraint entry_bank_branch_fkey,
  drop constraint entry_bank_agency_fkey;

create function check_what_entries_name() returns trigger language plpgsql as $$
declare
  named record;
begin
  for named in select distinct bank, source, branch, agency from written loop
    if (named.source is not null and not exists (select from place where (bank, id) = (named.bank, named.source)))
      or (named.branch is not null and not exists (select from place where (bank, id) = (named.bank, named.branch)))
      or (named.agency is not null and not exists (select from agency where (bank, id) = (named.bank, named.agency))) then
      raise foreign_key_violation using message = format('An entry names a record that is not there: %s', named);
    end if;
  end loop;
  return null;
end $$;

create trigger entries_added after insert on entry
  referencing new table as written for each statement execute function check_what_entries_name();
create trigger entries_changed after update on entry
  referencing new table as written for each statement execute function check_what_entries_name();

create function check_no_entry_names_the_place() returns trigger language plpgsql as $$
begin
  if exists (select from entry where bank = old.bank and old.id in (source, branch)) then
    raise foreign_key_violation using message = format('An entry names the place %s', old.id);
  end if;
  return null;
end $$;

create trigger place_deleted after delete on place
  for each row execute function check_no_entry_names_the_place();

create function check_no_entry_names_the_agency() returns trigger language plpgsql as $$
begin
  if exists (select from entry where bank = old.bank and agency = old.id) then
    raise foreign_key_violation using message = format('An entry names the agency %s', old.id);
  end if;
  return null;
end $$;

create trigger agency_deleted after delete on agency
  for each row execute function check_no_entry_names_the_agency();
