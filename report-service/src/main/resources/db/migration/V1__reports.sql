-- Both tables hold events as they came. Reports are worked out when they are read.

create table solved_run (
  run_id uuid primary key,
  bank text not null,
  event text not null
);

create table month_actuals (
  bank text not null,
  month text not null,
  food_type text not null,
  revision bigint not null,
  event text not null,
  primary key (bank, month, food_type)
);
