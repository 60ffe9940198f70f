-- The W3C traceparent of the request that a row came from.
alter table run add column trace text not null default '';
alter table outbox_message add column trace text not null default '';
alter table outbox_message add column created_at timestamptz not null default now();
