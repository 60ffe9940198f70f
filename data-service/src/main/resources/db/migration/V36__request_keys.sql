-- The Idempotency-Key with which a record or an API key was made, and a hash of its request's body.
alter table change add column idempotency_key text, add column request_fingerprint text;
create unique index change_by_request on change (bank, kind, idempotency_key)
  where idempotency_key is not null;

alter table api_key add column idempotency_key text, add column request_fingerprint text;
