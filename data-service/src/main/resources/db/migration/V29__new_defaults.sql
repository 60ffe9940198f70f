-- Each food bank takes the new defaults, except for the values that someone had set. A value was
-- set if any version of the settings has another than its old default.

-- True until the data service has told the report service of what a migration changed.
alter table settings add column unpublished boolean not null default false;

-- A run's reports go by the part of its food that kept when it was made.
alter table plan_run add column carry_over double precision;
update plan_run run
set carry_over = coalesce((details -> 'carryOver' ->> lower(run.food_type))::float8, 0)
from settings
where settings.bank = run.bank and run.food_type is not null;

create temporary table was_set on commit drop as
select distinct version.bank, old.path
from (
  select bank, details from settings
  union all
  select bank, after::jsonb from change where kind = 'settings' and after is not null
) version
join (values
  ('parameters.equityCap', '0.05'),
  ('parameters.exemptFullCounties', 'false'),
  ('carryOver.dry', '0'),
  ('carryOver.frozen', '0'),
  ('carryOver.refrigerated', '0'),
  ('carryOver.produce', '0'),
  ('outlook.keeps.dry', '0.98'),
  ('outlook.keeps.frozen', '0.95'),
  ('outlook.keeps.refrigerated', '0.3'),
  ('outlook.keeps.produce', '0'),
  ('roadFactor', '1'),
  ('deliveries.roadFactor', '1.3'),
  ('timeZone', '"UTC"')
) old (path, value)
  on version.details #> string_to_array(old.path, '.') <> old.value::jsonb;

-- The paper's example keeps the paper's values.
insert into was_set
select bank, path
from settings, unnest(array[
  'parameters.exemptFullCounties', 'roadFactor',
  'carryOver.dry', 'carryOver.frozen', 'carryOver.refrigerated', 'carryOver.produce'
]) path
where details ->> 'distributionsNote'
  = 'These distributions are made up. The food bank''s real ones are not public.';

create index on was_set (bank);

-- The value at a path if someone had set it, else null. Only a false flag is ever left out.
create function pg_temp.if_set(settings, text) returns jsonb language sql as $$
  select coalesce($1.details #> string_to_array($2, '.'), 'false')
  where exists (select from was_set where bank = $1.bank and path = $2)
$$;

-- Where both names were set, the one that the plans used comes first.
update settings s set unpublished = true, details = details || jsonb_build_object(
  'parameters', details -> 'parameters' || jsonb_build_object(
    'equityCap', coalesce(pg_temp.if_set(s, 'parameters.equityCap'), '0'),
    'exemptFullCounties', coalesce(pg_temp.if_set(s, 'parameters.exemptFullCounties'), 'true')),
  'carryOver', (
    select jsonb_object_agg(type, coalesce(
      case when details #> '{outlook,steersTheMonth}' = 'true'
        then pg_temp.if_set(s, 'outlook.keeps.' || type) end,
      pg_temp.if_set(s, 'carryOver.' || type),
      pg_temp.if_set(s, 'outlook.keeps.' || type),
      keeps::jsonb))
    from (values ('dry', '0.98'), ('frozen', '0.95'), ('refrigerated', '0.3'), ('produce', '0'))
      new_default (type, keeps)),
  'roadFactor', coalesce(
    pg_temp.if_set(s, 'roadFactor'), pg_temp.if_set(s, 'deliveries.roadFactor'), '1.3'),
  -- An implied zone is found again whenever the settings are read.
  'impliedTimeZone', case when pg_temp.if_set(s, 'timeZone') is null then 'UTC' end);

drop function pg_temp.if_set;
