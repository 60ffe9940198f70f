create table surge (
  bank text not null references food_bank,
  id text not null,
  counties jsonb not null,
  first_day date not null,
  last_day date not null,
  factor double precision not null,
  name text,
  version bigint not null,
  changed_by text not null,
  changed_at timestamptz not null,
  primary key (bank, id)
);
