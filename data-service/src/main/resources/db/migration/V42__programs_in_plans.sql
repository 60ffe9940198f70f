-- "pounds" keeps the entries that name no program.
alter table agency_totals add column by_program jsonb not null default '{}'; -- by program, then by agency

alter table agency_override add column program text; -- of a commitment
alter table agency_override add foreign key (bank, program) references program;
drop index agency_override_subject;
create unique index agency_override_subject
  on agency_override (bank, agency, kind, coalesce(food_type, ''), coalesce(month, ''), coalesce(program, ''));
