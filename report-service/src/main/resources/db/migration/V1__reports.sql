-- The newest event on each subject, as it came. Reports are worked out when they are read.
create table fact (
  bank text not null,
  type text not null,
  subject text collate "C" not null,
  revision bigint not null,
  event text not null,
  primary key (bank, type, subject)
);
