alter table file_import add column skipped_rows bigint not null default 0;

-- The bad rows that an import was told to leave out, as a CSV file to mend.
create table skipped_rows_file (
  import_id bigint primary key references file_import,
  csv text not null
);
