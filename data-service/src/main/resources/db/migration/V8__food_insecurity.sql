alter table place add column food_insecurity jsonb; -- people by year
update place set food_insecurity = '{}' where kind = 'county';
