-- Agencies have ids of their own, which may equal a county's or a branch's.
create table agency (
  bank text not null references food_bank,
  id text not null,
  name text not null,
  county text not null, -- one of the food bank's, or any other US county
  address text,
  city text,
  zip text,
  latitude double precision,
  longitude double precision,
  approximate boolean not null,
  people_served double precision,
  capacity jsonb not null, -- stated pounds by food type
  receives text,
  visits_per_month integer,
  minutes double precision,
  hours text,
  branch text,
  active boolean not null,
  confidential boolean not null,
  version bigint not null,
  changed_by text not null,
  changed_at timestamptz not null,
  primary key (bank, id),
  foreign key (bank, branch) references place
);
