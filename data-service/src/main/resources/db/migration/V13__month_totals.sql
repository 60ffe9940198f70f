-- True for an entry that came from a file of monthly totals. It is dated the first of its month.
alter table entry add column month_total boolean;
alter table replaced_entry add column month_total boolean;
