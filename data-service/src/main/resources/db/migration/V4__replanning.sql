-- When the replanner is next to look at the food bank: after a change settles, and each midnight.
alter table food_bank add column review_at timestamptz not null default now();
-- The first change since the last review.
alter table food_bank add column changing_since timestamptz;
create index food_bank_by_review on food_bank (review_at);

update settings set details = details || '{"planningDay": 25}';
