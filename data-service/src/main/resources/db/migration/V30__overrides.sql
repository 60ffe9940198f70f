alter table agency add column type text;

alter table place add column active boolean; -- of a branch
update place set active = true where kind = 'branch';

create table agency_override (
  bank text not null references food_bank,
  id text not null,
  agency text not null,
  kind text not null,
  food_type text, -- none for a restart
  month text, -- none for a floor that holds every month
  pounds double precision,
  reason text,
  version bigint not null,
  changed_by text not null,
  changed_at timestamptz not null,
  primary key (bank, id),
  foreign key (bank, agency) references agency
);
create unique index agency_override_subject
  on agency_override (bank, agency, kind, coalesce(food_type, ''), coalesce(month, ''));
