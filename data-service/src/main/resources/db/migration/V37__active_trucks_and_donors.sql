alter table truck add column active boolean not null default true;
alter table donor add column active boolean not null default true;
