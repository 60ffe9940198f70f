alter table entry add column agency text;
alter table replaced_entry add column agency text;
alter table entry add foreign key (bank, agency) references agency;
-- The agency comes first, so that no query for a month of one food bank takes this index.
create index entry_by_agency on entry (agency, bank) where agency is not null;

-- An agency can lie in a county that the food bank does not have, and its entries count for that one.
alter table entry drop constraint entry_bank_county_fkey;

-- Each month's distributions by agency, summed when they change, since every plan reads a year of them.
create table agency_totals (
  bank text not null references food_bank,
  month text not null,
  food_type text not null,
  pounds jsonb not null, -- by agency
  primary key (bank, month, food_type)
);
