create table food_bank (
  id text primary key,
  name text not null,
  -- Counts the changes to its records. Each writer locks this row first.
  revision bigint not null,
  created_at timestamptz not null
);

create table settings (
  bank text primary key references food_bank,
  id text not null,
  details jsonb not null,
  version bigint not null,
  changed_by text not null,
  changed_at timestamptz not null
);

-- Counties, branches and national sources share one table because they share one set of ids.
create table place (
  bank text not null references food_bank,
  id text not null,
  kind text not null,
  name text not null,
  latitude double precision,
  longitude double precision,
  poverty jsonb, -- people by year
  demand jsonb, -- stated pounds by food type
  capacity jsonb, -- stated pounds by food type
  operating_cost double precision,
  existing boolean,
  version bigint not null,
  changed_by text not null,
  changed_at timestamptz not null,
  primary key (bank, id)
);

create table distance (
  bank text not null,
  id text not null,
  from_place text not null,
  to_place text not null,
  miles double precision not null,
  version bigint not null,
  changed_by text not null,
  changed_at timestamptz not null,
  primary key (bank, id),
  unique (bank, from_place, to_place),
  foreign key (bank, from_place) references place,
  foreign key (bank, to_place) references place
);

-- The ledger: donations and distributions.
create table entry (
  bank text not null,
  id text not null,
  kind text not null,
  date date not null,
  food_type text not null,
  pounds double precision not null,
  county text,
  source text,
  branch text,
  status text,
  donor text,
  entry_no text,
  version bigint not null,
  changed_by text not null,
  changed_at timestamptz not null,
  primary key (bank, id),
  foreign key (bank, county) references place,
  foreign key (bank, source) references place,
  foreign key (bank, branch) references place
);
create index entry_by_date on entry (bank, kind, food_type, date);
create index entry_by_number on entry (bank, entry_no) where entry_no is not null;

create table change (
  number bigint generated always as identity primary key,
  bank text not null references food_bank,
  kind text not null,
  record_id text not null,
  before text, -- JSON; null if the record was created
  after text, -- JSON; null if the record was deleted
  changed_by text not null,
  changed_at timestamptz not null
);
create index change_by_record on change (bank, kind, record_id);
