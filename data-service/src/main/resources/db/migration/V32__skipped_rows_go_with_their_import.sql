-- Deleting a food bank finds its tables by their column "bank", which this one lacks.
alter table skipped_rows_file
  drop constraint skipped_rows_file_import_id_fkey,
  add foreign key (import_id) references file_import on delete cascade;
