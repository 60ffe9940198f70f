-- Files that repeat each other's entries, as a nightly export does, are one series. This is the id
-- of the import that began it, or null if that is this one.
alter table file_import add column series bigint;

-- What a user has chosen to keep although a series of files lacks it. No foreign key names the
-- import, since one that changes nothing is not stored.
create table kept_entry (
  bank text not null references food_bank,
  series bigint not null,
  mark text not null, -- an entry's id, or "series 7" for all the entries of another series
  import_id bigint not null,
  primary key (bank, series, mark)
);

-- For an entry that was typed in or posted: the id of the file's entry that counts in its place.
alter table replaced_entry add column copy_id text;

create index entry_typed_in on entry (bank, date) where import_id is null;
