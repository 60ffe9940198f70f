alter table file_import add column file_name text;

-- Each import keeps the answers that it gave, so that its undo brings the earlier ones back.
alter table import_meaning rename to import_answer;
alter table import_answer
  -- No foreign key: an import that changes no record is not kept, and its answers are.
  -- Answers from before this column have 0.
  add column import_id bigint not null default 0,
  add column written text,
  drop constraint import_meaning_pkey,
  add primary key (bank, topic, text_key, import_id);
alter table import_answer alter column import_id drop default;

-- For each word, the newest answer holds.
create view import_meaning as
  select distinct on (bank, topic, text_key) bank, topic, text_key, written, meaning
  from import_answer order by bank, topic, text_key, import_id desc;
