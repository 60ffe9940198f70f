-- For a what-if: the food bank's own outlook of the same records. Older what-ifs have none.
alter table outlook_run add column based_on uuid references outlook_run;
create index outlook_run_by_base on outlook_run (based_on) where based_on is not null;
