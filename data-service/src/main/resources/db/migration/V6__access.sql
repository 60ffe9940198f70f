create table member (
  bank text not null references food_bank,
  email text not null, -- in lower case
  role text not null,
  changed_by text not null,
  changed_at timestamptz not null,
  primary key (bank, email)
);
create index member_by_email on member (email);

create table api_key (
  id uuid primary key,
  bank text not null references food_bank,
  name text not null,
  role text not null,
  hash text not null unique,
  created_by text not null,
  created_at timestamptz not null,
  revoked_at timestamptz
);
create index api_key_by_bank on api_key (bank, created_at);
