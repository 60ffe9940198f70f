-- Dumped from database version 17.12
SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET transaction_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE FUNCTION public.check_no_entry_names_the_agency() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
begin
  if exists (select from entry where bank = old.bank and agency = old.id) then
    raise foreign_key_violation using message = format('An entry names the agency %s', old.id);
  end if;
  return null;
end $$;
CREATE FUNCTION public.check_no_entry_names_the_place() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
begin
  if exists (select from entry where bank = old.bank and old.id in (source, branch)) then
    raise foreign_key_violation using message = format('An entry names the place %s', old.id);
  end if;
  return null;
end $$;
CREATE FUNCTION public.check_what_entries_name() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
declare
  named record;
begin
  for named in select distinct bank, source, branch, agency from written loop
    if (named.source is not null and not exists (select from place where (bank, id) = (named.bank, named.source)))
      or (named.branch is not null and not exists (select from place where (bank, id) = (named.bank, named.branch)))
      or (named.agency is not null and not exists (select from agency where (bank, id) = (named.bank, named.agency))) then
      raise foreign_key_violation using message = format('An entry names a record that is not there: %s', named);
    end if;
  end loop;
  return null;
end $$;
CREATE FUNCTION public.hash_of(document text) RETURNS text
    LANGUAGE sql IMMUTABLE
    RETURN encode(sha256(convert_to(document, 'UTF8'::name)), 'hex'::text);
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public.agency (
    bank text NOT NULL,
    id text NOT NULL,
    name text NOT NULL,
    county text NOT NULL,
    address text,
    city text,
    zip text,
    latitude double precision,
    longitude double precision,
    approximate boolean NOT NULL,
    people_served double precision,
    capacity jsonb NOT NULL,
    receives text,
    visits_per_month integer,
    minutes double precision,
    hours text,
    branch text,
    active boolean NOT NULL,
    confidential boolean NOT NULL,
    version bigint NOT NULL,
    changed_by text NOT NULL,
    changed_at timestamp with time zone NOT NULL,
    contact text,
    notes text
);
ALTER TABLE ONLY public.agency ALTER COLUMN bank SET (pg_attver=31779872);
ALTER TABLE ONLY public.agency ALTER COLUMN id SET (pg_attver=31779872);
ALTER TABLE ONLY public.agency ALTER COLUMN name SET (pg_attver=31779872);
ALTER TABLE ONLY public.agency ALTER COLUMN county SET (pg_attver=31779872);
ALTER TABLE ONLY public.agency ALTER COLUMN address SET (pg_attver=31779872);
ALTER TABLE ONLY public.agency ALTER COLUMN city SET (pg_attver=31779872);
ALTER TABLE ONLY public.agency ALTER COLUMN zip SET (pg_attver=31779872);
ALTER TABLE ONLY public.agency ALTER COLUMN latitude SET (pg_attver=31779872);
ALTER TABLE ONLY public.agency ALTER COLUMN longitude SET (pg_attver=31779872);
ALTER TABLE ONLY public.agency ALTER COLUMN approximate SET (pg_attver=31779872);
ALTER TABLE ONLY public.agency ALTER COLUMN people_served SET (pg_attver=31779872);
ALTER TABLE ONLY public.agency ALTER COLUMN capacity SET (pg_attver=31779872);
ALTER TABLE ONLY public.agency ALTER COLUMN receives SET (pg_attver=31779872);
ALTER TABLE ONLY public.agency ALTER COLUMN visits_per_month SET (pg_attver=31779872);
ALTER TABLE ONLY public.agency ALTER COLUMN minutes SET (pg_attver=31779872);
ALTER TABLE ONLY public.agency ALTER COLUMN hours SET (pg_attver=31779872);
ALTER TABLE ONLY public.agency ALTER COLUMN branch SET (pg_attver=31779872);
ALTER TABLE ONLY public.agency ALTER COLUMN active SET (pg_attver=31779872);
ALTER TABLE ONLY public.agency ALTER COLUMN confidential SET (pg_attver=31779872);
ALTER TABLE ONLY public.agency ALTER COLUMN version SET (pg_attver=31779872);
ALTER TABLE ONLY public.agency ALTER COLUMN changed_by SET (pg_attver=31779872);
ALTER TABLE ONLY public.agency ALTER COLUMN changed_at SET (pg_attver=31779872);
ALTER TABLE ONLY public.agency ALTER COLUMN contact SET (pg_attver=32064992);
ALTER TABLE ONLY public.agency ALTER COLUMN notes SET (pg_attver=32065432);
CREATE TABLE public.agency_totals (
    bank text NOT NULL,
    month text NOT NULL,
    food_type text NOT NULL,
    pounds jsonb NOT NULL
);
ALTER TABLE ONLY public.agency_totals ALTER COLUMN bank SET (pg_attver=31839768);
ALTER TABLE ONLY public.agency_totals ALTER COLUMN month SET (pg_attver=31839768);
ALTER TABLE ONLY public.agency_totals ALTER COLUMN food_type SET (pg_attver=31839768);
ALTER TABLE ONLY public.agency_totals ALTER COLUMN pounds SET (pg_attver=31839768);
CREATE TABLE public.api_key (
    id uuid NOT NULL,
    bank text NOT NULL,
    name text NOT NULL,
    role text NOT NULL,
    hash text NOT NULL,
    created_by text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    revoked_at timestamp with time zone
);
ALTER TABLE ONLY public.api_key ALTER COLUMN id SET (pg_attver=31746032);
ALTER TABLE ONLY public.api_key ALTER COLUMN bank SET (pg_attver=31746032);
ALTER TABLE ONLY public.api_key ALTER COLUMN name SET (pg_attver=31746032);
ALTER TABLE ONLY public.api_key ALTER COLUMN role SET (pg_attver=31746032);
ALTER TABLE ONLY public.api_key ALTER COLUMN hash SET (pg_attver=31746032);
ALTER TABLE ONLY public.api_key ALTER COLUMN created_by SET (pg_attver=31746032);
ALTER TABLE ONLY public.api_key ALTER COLUMN created_at SET (pg_attver=31746032);
ALTER TABLE ONLY public.api_key ALTER COLUMN revoked_at SET (pg_attver=31746032);
CREATE TABLE public.change (
    number bigint NOT NULL,
    bank text NOT NULL,
    kind text NOT NULL,
    record_id text NOT NULL,
    before text,
    after text,
    changed_by text NOT NULL,
    changed_at timestamp with time zone NOT NULL,
    import_id bigint
);
ALTER TABLE ONLY public.change ALTER COLUMN number SET (pg_attver=31382984);
ALTER TABLE ONLY public.change ALTER COLUMN bank SET (pg_attver=31382984);
ALTER TABLE ONLY public.change ALTER COLUMN kind SET (pg_attver=31382984);
ALTER TABLE ONLY public.change ALTER COLUMN record_id SET (pg_attver=31382984);
ALTER TABLE ONLY public.change ALTER COLUMN before SET (pg_attver=31382984);
ALTER TABLE ONLY public.change ALTER COLUMN after SET (pg_attver=31382984);
ALTER TABLE ONLY public.change ALTER COLUMN changed_by SET (pg_attver=31382984);
ALTER TABLE ONLY public.change ALTER COLUMN changed_at SET (pg_attver=31382984);
ALTER TABLE ONLY public.change ALTER COLUMN import_id SET (pg_attver=31529536);
ALTER TABLE public.change ALTER COLUMN number ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.change_number_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.deleted_bank (
    id text NOT NULL,
    deleted_by text NOT NULL,
    deleted_at timestamp with time zone NOT NULL
);
ALTER TABLE ONLY public.deleted_bank ALTER COLUMN id SET (pg_attver=32294896);
ALTER TABLE ONLY public.deleted_bank ALTER COLUMN deleted_by SET (pg_attver=32294896);
ALTER TABLE ONLY public.deleted_bank ALTER COLUMN deleted_at SET (pg_attver=32294896);
CREATE TABLE public.distance (
    bank text NOT NULL,
    id text NOT NULL,
    from_place text NOT NULL,
    to_place text NOT NULL,
    miles double precision NOT NULL,
    version bigint NOT NULL,
    changed_by text NOT NULL,
    changed_at timestamp with time zone NOT NULL
);
ALTER TABLE ONLY public.distance ALTER COLUMN bank SET (pg_attver=31307416);
ALTER TABLE ONLY public.distance ALTER COLUMN id SET (pg_attver=31307416);
ALTER TABLE ONLY public.distance ALTER COLUMN from_place SET (pg_attver=31307416);
ALTER TABLE ONLY public.distance ALTER COLUMN to_place SET (pg_attver=31307416);
ALTER TABLE ONLY public.distance ALTER COLUMN miles SET (pg_attver=31307416);
ALTER TABLE ONLY public.distance ALTER COLUMN version SET (pg_attver=31307416);
ALTER TABLE ONLY public.distance ALTER COLUMN changed_by SET (pg_attver=31307416);
ALTER TABLE ONLY public.distance ALTER COLUMN changed_at SET (pg_attver=31307416);
CREATE TABLE public.document (
    hash text NOT NULL,
    bank text NOT NULL,
    token text DEFAULT gen_random_uuid() NOT NULL,
    "json" text NOT NULL
);
ALTER TABLE ONLY public.document ALTER COLUMN hash SET (pg_attver=31869888);
ALTER TABLE ONLY public.document ALTER COLUMN bank SET (pg_attver=31869888);
ALTER TABLE ONLY public.document ALTER COLUMN token SET (pg_attver=31869888);
ALTER TABLE ONLY public.document ALTER COLUMN "json" SET (pg_attver=31869888);
CREATE TABLE public.donor (
    bank text NOT NULL,
    id text NOT NULL,
    name text NOT NULL,
    address text,
    zip text,
    latitude double precision,
    longitude double precision,
    branch text,
    hours text,
    pounds double precision,
    cold boolean,
    minutes double precision,
    contact text,
    notes text,
    version bigint NOT NULL,
    changed_by text NOT NULL,
    changed_at timestamp with time zone NOT NULL
);
ALTER TABLE ONLY public.donor ALTER COLUMN bank SET (pg_attver=32093896);
ALTER TABLE ONLY public.donor ALTER COLUMN id SET (pg_attver=32093896);
ALTER TABLE ONLY public.donor ALTER COLUMN name SET (pg_attver=32093896);
ALTER TABLE ONLY public.donor ALTER COLUMN address SET (pg_attver=32093896);
ALTER TABLE ONLY public.donor ALTER COLUMN zip SET (pg_attver=32093896);
ALTER TABLE ONLY public.donor ALTER COLUMN latitude SET (pg_attver=32093896);
ALTER TABLE ONLY public.donor ALTER COLUMN longitude SET (pg_attver=32093896);
ALTER TABLE ONLY public.donor ALTER COLUMN branch SET (pg_attver=32093896);
ALTER TABLE ONLY public.donor ALTER COLUMN hours SET (pg_attver=32093896);
ALTER TABLE ONLY public.donor ALTER COLUMN pounds SET (pg_attver=32093896);
ALTER TABLE ONLY public.donor ALTER COLUMN cold SET (pg_attver=32093896);
ALTER TABLE ONLY public.donor ALTER COLUMN minutes SET (pg_attver=32093896);
ALTER TABLE ONLY public.donor ALTER COLUMN contact SET (pg_attver=32093896);
ALTER TABLE ONLY public.donor ALTER COLUMN notes SET (pg_attver=32093896);
ALTER TABLE ONLY public.donor ALTER COLUMN version SET (pg_attver=32093896);
ALTER TABLE ONLY public.donor ALTER COLUMN changed_by SET (pg_attver=32093896);
ALTER TABLE ONLY public.donor ALTER COLUMN changed_at SET (pg_attver=32093896);
CREATE TABLE public.entry (
    bank text NOT NULL,
    id text NOT NULL,
    kind text NOT NULL,
    date date NOT NULL,
    food_type text NOT NULL,
    pounds double precision NOT NULL,
    county text,
    source text,
    branch text,
    status text,
    donor text,
    entry_no text,
    version bigint NOT NULL,
    changed_by text NOT NULL,
    changed_at timestamp with time zone NOT NULL,
    import_id bigint,
    agency text,
    month_total boolean
);
ALTER TABLE ONLY public.entry ALTER COLUMN bank SET (pg_attver=31343448);
ALTER TABLE ONLY public.entry ALTER COLUMN id SET (pg_attver=31343448);
ALTER TABLE ONLY public.entry ALTER COLUMN kind SET (pg_attver=31343448);
ALTER TABLE ONLY public.entry ALTER COLUMN date SET (pg_attver=31343448);
ALTER TABLE ONLY public.entry ALTER COLUMN food_type SET (pg_attver=31343448);
ALTER TABLE ONLY public.entry ALTER COLUMN pounds SET (pg_attver=31343448);
ALTER TABLE ONLY public.entry ALTER COLUMN county SET (pg_attver=31343448);
ALTER TABLE ONLY public.entry ALTER COLUMN source SET (pg_attver=31343448);
ALTER TABLE ONLY public.entry ALTER COLUMN branch SET (pg_attver=31343448);
ALTER TABLE ONLY public.entry ALTER COLUMN status SET (pg_attver=31343448);
ALTER TABLE ONLY public.entry ALTER COLUMN donor SET (pg_attver=31343448);
ALTER TABLE ONLY public.entry ALTER COLUMN entry_no SET (pg_attver=31343448);
ALTER TABLE ONLY public.entry ALTER COLUMN version SET (pg_attver=31343448);
ALTER TABLE ONLY public.entry ALTER COLUMN changed_by SET (pg_attver=31343448);
ALTER TABLE ONLY public.entry ALTER COLUMN changed_at SET (pg_attver=31343448);
ALTER TABLE ONLY public.entry ALTER COLUMN import_id SET (pg_attver=31532208);
ALTER TABLE ONLY public.entry ALTER COLUMN agency SET (pg_attver=31829056);
ALTER TABLE ONLY public.entry ALTER COLUMN month_total SET (pg_attver=31864168);
CREATE TABLE public.file_import (
    id bigint NOT NULL,
    bank text NOT NULL,
    kind text NOT NULL,
    added bigint NOT NULL,
    changed bigint NOT NULL,
    removed bigint NOT NULL,
    imported_by text NOT NULL,
    imported_at timestamp with time zone NOT NULL,
    undone_by text,
    undone_at timestamp with time zone,
    skipped_rows bigint DEFAULT 0 NOT NULL
);
ALTER TABLE ONLY public.file_import ALTER COLUMN id SET (pg_attver=31504608);
ALTER TABLE ONLY public.file_import ALTER COLUMN bank SET (pg_attver=31504608);
ALTER TABLE ONLY public.file_import ALTER COLUMN kind SET (pg_attver=31504608);
ALTER TABLE ONLY public.file_import ALTER COLUMN added SET (pg_attver=31504608);
ALTER TABLE ONLY public.file_import ALTER COLUMN changed SET (pg_attver=31504608);
ALTER TABLE ONLY public.file_import ALTER COLUMN removed SET (pg_attver=31504608);
ALTER TABLE ONLY public.file_import ALTER COLUMN imported_by SET (pg_attver=31504608);
ALTER TABLE ONLY public.file_import ALTER COLUMN imported_at SET (pg_attver=31504608);
ALTER TABLE ONLY public.file_import ALTER COLUMN undone_by SET (pg_attver=31504608);
ALTER TABLE ONLY public.file_import ALTER COLUMN undone_at SET (pg_attver=31504608);
ALTER TABLE ONLY public.file_import ALTER COLUMN skipped_rows SET (pg_attver=31808568);
ALTER TABLE public.file_import ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.file_import_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.flyway_schema_history (
    installed_rank integer NOT NULL,
    version character varying(50),
    description character varying(200) NOT NULL,
    type character varying(20) NOT NULL,
    script character varying(1000) NOT NULL,
    checksum integer,
    installed_by character varying(100) NOT NULL,
    installed_on timestamp without time zone DEFAULT now() NOT NULL,
    execution_time integer NOT NULL,
    success boolean NOT NULL
);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN installed_rank SET (pg_attver=31090360);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN version SET (pg_attver=31090360);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN description SET (pg_attver=31090360);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN type SET (pg_attver=31090360);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN script SET (pg_attver=31090360);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN checksum SET (pg_attver=31090360);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN installed_by SET (pg_attver=31090360);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN installed_on SET (pg_attver=31090360);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN execution_time SET (pg_attver=31090360);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN success SET (pg_attver=31090360);
CREATE TABLE public.food_bank (
    id text NOT NULL,
    name text NOT NULL,
    revision bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    review_at timestamp with time zone DEFAULT now() NOT NULL,
    changing_since timestamp with time zone
);
ALTER TABLE ONLY public.food_bank ALTER COLUMN id SET (pg_attver=31227192);
ALTER TABLE ONLY public.food_bank ALTER COLUMN name SET (pg_attver=31227192);
ALTER TABLE ONLY public.food_bank ALTER COLUMN revision SET (pg_attver=31227192);
ALTER TABLE ONLY public.food_bank ALTER COLUMN created_at SET (pg_attver=31227192);
ALTER TABLE ONLY public.food_bank ALTER COLUMN review_at SET (pg_attver=31638552);
ALTER TABLE ONLY public.food_bank ALTER COLUMN changing_since SET (pg_attver=31640192);
CREATE TABLE public.holiday (
    bank text NOT NULL,
    id text NOT NULL,
    date date NOT NULL,
    name text,
    version bigint NOT NULL,
    changed_by text NOT NULL,
    changed_at timestamp with time zone NOT NULL
);
ALTER TABLE ONLY public.holiday ALTER COLUMN bank SET (pg_attver=32119816);
ALTER TABLE ONLY public.holiday ALTER COLUMN id SET (pg_attver=32119816);
ALTER TABLE ONLY public.holiday ALTER COLUMN date SET (pg_attver=32119816);
ALTER TABLE ONLY public.holiday ALTER COLUMN name SET (pg_attver=32119816);
ALTER TABLE ONLY public.holiday ALTER COLUMN version SET (pg_attver=32119816);
ALTER TABLE ONLY public.holiday ALTER COLUMN changed_by SET (pg_attver=32119816);
ALTER TABLE ONLY public.holiday ALTER COLUMN changed_at SET (pg_attver=32119816);
CREATE TABLE public.import_meaning (
    bank text NOT NULL,
    topic text NOT NULL,
    text_key text NOT NULL,
    meaning text NOT NULL
);
ALTER TABLE ONLY public.import_meaning ALTER COLUMN bank SET (pg_attver=31573936);
ALTER TABLE ONLY public.import_meaning ALTER COLUMN topic SET (pg_attver=31573936);
ALTER TABLE ONLY public.import_meaning ALTER COLUMN text_key SET (pg_attver=31573936);
ALTER TABLE ONLY public.import_meaning ALTER COLUMN meaning SET (pg_attver=31573936);
CREATE UNLOGGED TABLE public.import_progress (
    id uuid NOT NULL,
    bank text NOT NULL,
    kind text NOT NULL,
    phase text NOT NULL,
    rows_done bigint NOT NULL,
    updated_at timestamp with time zone NOT NULL
);
ALTER TABLE ONLY public.import_progress ALTER COLUMN id SET (pg_attver=31600072);
ALTER TABLE ONLY public.import_progress ALTER COLUMN bank SET (pg_attver=31600072);
ALTER TABLE ONLY public.import_progress ALTER COLUMN kind SET (pg_attver=31600072);
ALTER TABLE ONLY public.import_progress ALTER COLUMN phase SET (pg_attver=31600072);
ALTER TABLE ONLY public.import_progress ALTER COLUMN rows_done SET (pg_attver=31600072);
ALTER TABLE ONLY public.import_progress ALTER COLUMN updated_at SET (pg_attver=31600072);
CREATE TABLE public.import_span (
    import_id bigint NOT NULL,
    kind text NOT NULL,
    food_type text NOT NULL,
    first_date date NOT NULL,
    last_date date NOT NULL,
    entries_written bigint NOT NULL
);
ALTER TABLE ONLY public.import_span ALTER COLUMN import_id SET (pg_attver=31555032);
ALTER TABLE ONLY public.import_span ALTER COLUMN kind SET (pg_attver=31555032);
ALTER TABLE ONLY public.import_span ALTER COLUMN food_type SET (pg_attver=31555032);
ALTER TABLE ONLY public.import_span ALTER COLUMN first_date SET (pg_attver=31555032);
ALTER TABLE ONLY public.import_span ALTER COLUMN last_date SET (pg_attver=31555032);
ALTER TABLE ONLY public.import_span ALTER COLUMN entries_written SET (pg_attver=31555032);
CREATE TABLE public.member (
    bank text NOT NULL,
    email text NOT NULL,
    role text NOT NULL,
    changed_by text NOT NULL,
    changed_at timestamp with time zone NOT NULL,
    issuer text,
    subject text,
    bound_at timestamp with time zone
);
ALTER TABLE ONLY public.member ALTER COLUMN bank SET (pg_attver=31725448);
ALTER TABLE ONLY public.member ALTER COLUMN email SET (pg_attver=31725448);
ALTER TABLE ONLY public.member ALTER COLUMN role SET (pg_attver=31725448);
ALTER TABLE ONLY public.member ALTER COLUMN changed_by SET (pg_attver=31725448);
ALTER TABLE ONLY public.member ALTER COLUMN changed_at SET (pg_attver=31725448);
ALTER TABLE ONLY public.member ALTER COLUMN issuer SET (pg_attver=32249984);
ALTER TABLE ONLY public.member ALTER COLUMN subject SET (pg_attver=32250424);
ALTER TABLE ONLY public.member ALTER COLUMN bound_at SET (pg_attver=32250864);
CREATE TABLE public.operator_account (
    email text NOT NULL,
    issuer text NOT NULL,
    subject text NOT NULL
);
ALTER TABLE ONLY public.operator_account ALTER COLUMN email SET (pg_attver=32254808);
ALTER TABLE ONLY public.operator_account ALTER COLUMN issuer SET (pg_attver=32254808);
ALTER TABLE ONLY public.operator_account ALTER COLUMN subject SET (pg_attver=32254808);
CREATE TABLE public.outbox_message (
    id bigint NOT NULL,
    topic text NOT NULL,
    partition integer,
    message_key text NOT NULL,
    payload text NOT NULL,
    trace text DEFAULT ''::text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    failures integer DEFAULT 0 NOT NULL,
    retry_at timestamp with time zone
);
ALTER TABLE ONLY public.outbox_message ALTER COLUMN id SET (pg_attver=31476744);
ALTER TABLE ONLY public.outbox_message ALTER COLUMN topic SET (pg_attver=31476744);
ALTER TABLE ONLY public.outbox_message ALTER COLUMN partition SET (pg_attver=31476744);
ALTER TABLE ONLY public.outbox_message ALTER COLUMN message_key SET (pg_attver=31476744);
ALTER TABLE ONLY public.outbox_message ALTER COLUMN payload SET (pg_attver=31476744);
ALTER TABLE ONLY public.outbox_message ALTER COLUMN trace SET (pg_attver=31773544);
ALTER TABLE ONLY public.outbox_message ALTER COLUMN created_at SET (pg_attver=31774800);
ALTER TABLE ONLY public.outbox_message ALTER COLUMN failures SET (pg_attver=31865680);
ALTER TABLE ONLY public.outbox_message ALTER COLUMN retry_at SET (pg_attver=31867120);
ALTER TABLE public.outbox_message ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.outbox_message_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.outlook_run (
    id uuid NOT NULL,
    bank text NOT NULL,
    first_month text NOT NULL,
    what_if text,
    workings text NOT NULL,
    idempotency_key text,
    request_fingerprint text
);
ALTER TABLE ONLY public.outlook_run ALTER COLUMN id SET (pg_attver=32215792);
ALTER TABLE ONLY public.outlook_run ALTER COLUMN bank SET (pg_attver=32215792);
ALTER TABLE ONLY public.outlook_run ALTER COLUMN first_month SET (pg_attver=32215792);
ALTER TABLE ONLY public.outlook_run ALTER COLUMN what_if SET (pg_attver=32215792);
ALTER TABLE ONLY public.outlook_run ALTER COLUMN workings SET (pg_attver=32215792);
ALTER TABLE ONLY public.outlook_run ALTER COLUMN idempotency_key SET (pg_attver=32215792);
ALTER TABLE ONLY public.outlook_run ALTER COLUMN request_fingerprint SET (pg_attver=32215792);
CREATE TABLE public.place (
    bank text NOT NULL,
    id text NOT NULL,
    kind text NOT NULL,
    name text NOT NULL,
    latitude double precision,
    longitude double precision,
    poverty jsonb,
    demand jsonb,
    capacity jsonb,
    operating_cost double precision,
    existing boolean,
    version bigint NOT NULL,
    changed_by text NOT NULL,
    changed_at timestamp with time zone NOT NULL,
    food_insecurity jsonb
);
ALTER TABLE ONLY public.place ALTER COLUMN bank SET (pg_attver=31279536);
ALTER TABLE ONLY public.place ALTER COLUMN id SET (pg_attver=31279536);
ALTER TABLE ONLY public.place ALTER COLUMN kind SET (pg_attver=31279536);
ALTER TABLE ONLY public.place ALTER COLUMN name SET (pg_attver=31279536);
ALTER TABLE ONLY public.place ALTER COLUMN latitude SET (pg_attver=31279536);
ALTER TABLE ONLY public.place ALTER COLUMN longitude SET (pg_attver=31279536);
ALTER TABLE ONLY public.place ALTER COLUMN poverty SET (pg_attver=31279536);
ALTER TABLE ONLY public.place ALTER COLUMN demand SET (pg_attver=31279536);
ALTER TABLE ONLY public.place ALTER COLUMN capacity SET (pg_attver=31279536);
ALTER TABLE ONLY public.place ALTER COLUMN operating_cost SET (pg_attver=31279536);
ALTER TABLE ONLY public.place ALTER COLUMN existing SET (pg_attver=31279536);
ALTER TABLE ONLY public.place ALTER COLUMN version SET (pg_attver=31279536);
ALTER TABLE ONLY public.place ALTER COLUMN changed_by SET (pg_attver=31279536);
ALTER TABLE ONLY public.place ALTER COLUMN changed_at SET (pg_attver=31279536);
ALTER TABLE ONLY public.place ALTER COLUMN food_insecurity SET (pg_attver=31777088);
CREATE TABLE public.plan_run (
    id uuid NOT NULL,
    bank text NOT NULL,
    month text,
    food_type text,
    what_if boolean NOT NULL,
    fingerprint text NOT NULL,
    idempotency_key text,
    request_fingerprint text,
    plan_status text,
    approved_by text,
    approved_at timestamp with time zone,
    study_id uuid,
    roster text,
    changes text
);
ALTER TABLE ONLY public.plan_run ALTER COLUMN id SET (pg_attver=31418520);
ALTER TABLE ONLY public.plan_run ALTER COLUMN bank SET (pg_attver=31418520);
ALTER TABLE ONLY public.plan_run ALTER COLUMN month SET (pg_attver=31418520);
ALTER TABLE ONLY public.plan_run ALTER COLUMN food_type SET (pg_attver=31418520);
ALTER TABLE ONLY public.plan_run ALTER COLUMN what_if SET (pg_attver=31418520);
ALTER TABLE ONLY public.plan_run ALTER COLUMN fingerprint SET (pg_attver=31418520);
ALTER TABLE ONLY public.plan_run ALTER COLUMN idempotency_key SET (pg_attver=31418520);
ALTER TABLE ONLY public.plan_run ALTER COLUMN request_fingerprint SET (pg_attver=31418520);
ALTER TABLE ONLY public.plan_run ALTER COLUMN plan_status SET (pg_attver=31418520);
ALTER TABLE ONLY public.plan_run ALTER COLUMN approved_by SET (pg_attver=31418520);
ALTER TABLE ONLY public.plan_run ALTER COLUMN approved_at SET (pg_attver=31418520);
ALTER TABLE ONLY public.plan_run ALTER COLUMN study_id SET (pg_attver=31691152);
ALTER TABLE ONLY public.plan_run ALTER COLUMN roster SET (pg_attver=31975728);
ALTER TABLE ONLY public.plan_run ALTER COLUMN changes SET (pg_attver=32249032);
CREATE TABLE public.rebuild_task (
    bank text NOT NULL,
    last_sent uuid
);
ALTER TABLE ONLY public.rebuild_task ALTER COLUMN bank SET (pg_attver=31701528);
ALTER TABLE ONLY public.rebuild_task ALTER COLUMN last_sent SET (pg_attver=31701528);
CREATE TABLE public.replaced_entry (
    bank text NOT NULL,
    id text NOT NULL,
    kind text NOT NULL,
    date date NOT NULL,
    food_type text NOT NULL,
    pounds double precision NOT NULL,
    county text,
    source text,
    branch text,
    status text,
    donor text,
    entry_no text,
    version bigint NOT NULL,
    changed_by text NOT NULL,
    changed_at timestamp with time zone NOT NULL,
    import_id bigint,
    replaced_by bigint NOT NULL,
    agency text,
    month_total boolean
);
ALTER TABLE ONLY public.replaced_entry ALTER COLUMN bank SET (pg_attver=31534344);
ALTER TABLE ONLY public.replaced_entry ALTER COLUMN id SET (pg_attver=31534344);
ALTER TABLE ONLY public.replaced_entry ALTER COLUMN kind SET (pg_attver=31534344);
ALTER TABLE ONLY public.replaced_entry ALTER COLUMN date SET (pg_attver=31534344);
ALTER TABLE ONLY public.replaced_entry ALTER COLUMN food_type SET (pg_attver=31534344);
ALTER TABLE ONLY public.replaced_entry ALTER COLUMN pounds SET (pg_attver=31534344);
ALTER TABLE ONLY public.replaced_entry ALTER COLUMN county SET (pg_attver=31534344);
ALTER TABLE ONLY public.replaced_entry ALTER COLUMN source SET (pg_attver=31534344);
ALTER TABLE ONLY public.replaced_entry ALTER COLUMN branch SET (pg_attver=31534344);
ALTER TABLE ONLY public.replaced_entry ALTER COLUMN status SET (pg_attver=31534344);
ALTER TABLE ONLY public.replaced_entry ALTER COLUMN donor SET (pg_attver=31534344);
ALTER TABLE ONLY public.replaced_entry ALTER COLUMN entry_no SET (pg_attver=31534344);
ALTER TABLE ONLY public.replaced_entry ALTER COLUMN version SET (pg_attver=31534344);
ALTER TABLE ONLY public.replaced_entry ALTER COLUMN changed_by SET (pg_attver=31534344);
ALTER TABLE ONLY public.replaced_entry ALTER COLUMN changed_at SET (pg_attver=31534344);
ALTER TABLE ONLY public.replaced_entry ALTER COLUMN import_id SET (pg_attver=31534344);
ALTER TABLE ONLY public.replaced_entry ALTER COLUMN replaced_by SET (pg_attver=31546976);
ALTER TABLE ONLY public.replaced_entry ALTER COLUMN agency SET (pg_attver=31829608);
ALTER TABLE ONLY public.replaced_entry ALTER COLUMN month_total SET (pg_attver=31864656);
CREATE TABLE public.road_table (
    bank text NOT NULL,
    roads text NOT NULL,
    legs bytea NOT NULL
);
ALTER TABLE ONLY public.road_table ALTER COLUMN bank SET (pg_attver=32148648);
ALTER TABLE ONLY public.road_table ALTER COLUMN roads SET (pg_attver=32148648);
ALTER TABLE ONLY public.road_table ALTER COLUMN legs SET (pg_attver=32148648);
CREATE TABLE public.task (
    id uuid NOT NULL,
    bank text NOT NULL,
    kind text NOT NULL,
    priority text NOT NULL,
    input text NOT NULL,
    result text,
    gap double precision NOT NULL,
    time_limit_seconds double precision NOT NULL,
    trace text NOT NULL,
    created_by text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    state text NOT NULL,
    attempts integer NOT NULL,
    failures integer NOT NULL,
    solver text,
    released_at timestamp with time zone,
    heard_at timestamp with time zone,
    started_at timestamp with time zone,
    finished_at timestamp with time zone,
    cancel_requested boolean NOT NULL,
    progress jsonb,
    reason text,
    result_token text DEFAULT gen_random_uuid() NOT NULL,
    solver_member text
);
ALTER TABLE ONLY public.task ALTER COLUMN id SET (pg_attver=31940152);
ALTER TABLE ONLY public.task ALTER COLUMN bank SET (pg_attver=31940152);
ALTER TABLE ONLY public.task ALTER COLUMN kind SET (pg_attver=31940152);
ALTER TABLE ONLY public.task ALTER COLUMN priority SET (pg_attver=31940152);
ALTER TABLE ONLY public.task ALTER COLUMN input SET (pg_attver=31940152);
ALTER TABLE ONLY public.task ALTER COLUMN result SET (pg_attver=31940152);
ALTER TABLE ONLY public.task ALTER COLUMN gap SET (pg_attver=31940152);
ALTER TABLE ONLY public.task ALTER COLUMN time_limit_seconds SET (pg_attver=31940152);
ALTER TABLE ONLY public.task ALTER COLUMN trace SET (pg_attver=31940152);
ALTER TABLE ONLY public.task ALTER COLUMN created_by SET (pg_attver=31940152);
ALTER TABLE ONLY public.task ALTER COLUMN created_at SET (pg_attver=31940152);
ALTER TABLE ONLY public.task ALTER COLUMN state SET (pg_attver=31940152);
ALTER TABLE ONLY public.task ALTER COLUMN attempts SET (pg_attver=31940152);
ALTER TABLE ONLY public.task ALTER COLUMN failures SET (pg_attver=31940152);
ALTER TABLE ONLY public.task ALTER COLUMN solver SET (pg_attver=31940152);
ALTER TABLE ONLY public.task ALTER COLUMN released_at SET (pg_attver=31940152);
ALTER TABLE ONLY public.task ALTER COLUMN heard_at SET (pg_attver=31940152);
ALTER TABLE ONLY public.task ALTER COLUMN started_at SET (pg_attver=31940152);
ALTER TABLE ONLY public.task ALTER COLUMN finished_at SET (pg_attver=31940152);
ALTER TABLE ONLY public.task ALTER COLUMN cancel_requested SET (pg_attver=31940152);
ALTER TABLE ONLY public.task ALTER COLUMN progress SET (pg_attver=31940152);
ALTER TABLE ONLY public.task ALTER COLUMN reason SET (pg_attver=31940152);
ALTER TABLE ONLY public.task ALTER COLUMN result_token SET (pg_attver=32025704);
ALTER TABLE ONLY public.task ALTER COLUMN solver_member SET (pg_attver=32063176);
CREATE VIEW public.run AS
 SELECT id,
    bank,
    state,
    solver,
    created_at,
    finished_at
   FROM public.task;
CREATE TABLE public.schedule (
    id uuid NOT NULL,
    bank text NOT NULL,
    month text NOT NULL,
    manifest text NOT NULL,
    fingerprint text NOT NULL,
    based_on uuid,
    alternative text,
    description text,
    idempotency_key text,
    request_fingerprint text,
    approved_by text,
    approved_at timestamp with time zone
);
ALTER TABLE ONLY public.schedule ALTER COLUMN id SET (pg_attver=32168832);
ALTER TABLE ONLY public.schedule ALTER COLUMN bank SET (pg_attver=32168832);
ALTER TABLE ONLY public.schedule ALTER COLUMN month SET (pg_attver=32168832);
ALTER TABLE ONLY public.schedule ALTER COLUMN manifest SET (pg_attver=32168832);
ALTER TABLE ONLY public.schedule ALTER COLUMN fingerprint SET (pg_attver=32168832);
ALTER TABLE ONLY public.schedule ALTER COLUMN based_on SET (pg_attver=32168832);
ALTER TABLE ONLY public.schedule ALTER COLUMN alternative SET (pg_attver=32168832);
ALTER TABLE ONLY public.schedule ALTER COLUMN description SET (pg_attver=32168832);
ALTER TABLE ONLY public.schedule ALTER COLUMN idempotency_key SET (pg_attver=32168832);
ALTER TABLE ONLY public.schedule ALTER COLUMN request_fingerprint SET (pg_attver=32168832);
ALTER TABLE ONLY public.schedule ALTER COLUMN approved_by SET (pg_attver=32168832);
ALTER TABLE ONLY public.schedule ALTER COLUMN approved_at SET (pg_attver=32168832);
CREATE TABLE public.settings (
    bank text NOT NULL,
    id text NOT NULL,
    details jsonb NOT NULL,
    version bigint NOT NULL,
    changed_by text NOT NULL,
    changed_at timestamp with time zone NOT NULL
);
ALTER TABLE ONLY public.settings ALTER COLUMN bank SET (pg_attver=31254840);
ALTER TABLE ONLY public.settings ALTER COLUMN id SET (pg_attver=31254840);
ALTER TABLE ONLY public.settings ALTER COLUMN details SET (pg_attver=31254840);
ALTER TABLE ONLY public.settings ALTER COLUMN version SET (pg_attver=31254840);
ALTER TABLE ONLY public.settings ALTER COLUMN changed_by SET (pg_attver=31254840);
ALTER TABLE ONLY public.settings ALTER COLUMN changed_at SET (pg_attver=31254840);
CREATE TABLE public.skipped_rows_file (
    import_id bigint NOT NULL,
    csv text NOT NULL
);
ALTER TABLE ONLY public.skipped_rows_file ALTER COLUMN import_id SET (pg_attver=31811712);
ALTER TABLE ONLY public.skipped_rows_file ALTER COLUMN csv SET (pg_attver=31811712);
CREATE TABLE public.started_import (
    id uuid NOT NULL,
    bank text NOT NULL,
    kind text NOT NULL,
    state text NOT NULL,
    report text,
    problem text,
    started_at timestamp with time zone NOT NULL,
    heard_at timestamp with time zone NOT NULL
);
ALTER TABLE ONLY public.started_import ALTER COLUMN id SET (pg_attver=32270200);
ALTER TABLE ONLY public.started_import ALTER COLUMN bank SET (pg_attver=32270200);
ALTER TABLE ONLY public.started_import ALTER COLUMN kind SET (pg_attver=32270200);
ALTER TABLE ONLY public.started_import ALTER COLUMN state SET (pg_attver=32270200);
ALTER TABLE ONLY public.started_import ALTER COLUMN report SET (pg_attver=32270200);
ALTER TABLE ONLY public.started_import ALTER COLUMN problem SET (pg_attver=32270200);
ALTER TABLE ONLY public.started_import ALTER COLUMN started_at SET (pg_attver=32270200);
ALTER TABLE ONLY public.started_import ALTER COLUMN heard_at SET (pg_attver=32270200);
CREATE TABLE public.study (
    id uuid NOT NULL,
    bank text NOT NULL,
    kind text NOT NULL,
    month text,
    food_type text,
    points jsonb NOT NULL,
    idempotency_key text,
    request_fingerprint text,
    created_by text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    cancelled boolean NOT NULL,
    scenario text NOT NULL
);
ALTER TABLE ONLY public.study ALTER COLUMN id SET (pg_attver=31650688);
ALTER TABLE ONLY public.study ALTER COLUMN bank SET (pg_attver=31650688);
ALTER TABLE ONLY public.study ALTER COLUMN kind SET (pg_attver=31650688);
ALTER TABLE ONLY public.study ALTER COLUMN month SET (pg_attver=31650688);
ALTER TABLE ONLY public.study ALTER COLUMN food_type SET (pg_attver=31650688);
ALTER TABLE ONLY public.study ALTER COLUMN points SET (pg_attver=31650688);
ALTER TABLE ONLY public.study ALTER COLUMN idempotency_key SET (pg_attver=31650688);
ALTER TABLE ONLY public.study ALTER COLUMN request_fingerprint SET (pg_attver=31650688);
ALTER TABLE ONLY public.study ALTER COLUMN created_by SET (pg_attver=31650688);
ALTER TABLE ONLY public.study ALTER COLUMN created_at SET (pg_attver=31650688);
ALTER TABLE ONLY public.study ALTER COLUMN cancelled SET (pg_attver=31650688);
ALTER TABLE ONLY public.study ALTER COLUMN scenario SET (pg_attver=31926840);
CREATE TABLE public.truck (
    bank text NOT NULL,
    id text NOT NULL,
    branch text NOT NULL,
    pounds double precision NOT NULL,
    pallets integer,
    refrigerated boolean NOT NULL,
    cost_per_mile double precision NOT NULL,
    cost_per_hour double precision NOT NULL,
    cost_per_day double precision NOT NULL,
    hours text,
    max_hours double precision,
    max_trips integer NOT NULL,
    out_from date,
    out_until date,
    version bigint NOT NULL,
    changed_by text NOT NULL,
    changed_at timestamp with time zone NOT NULL
);
ALTER TABLE ONLY public.truck ALTER COLUMN bank SET (pg_attver=32067544);
ALTER TABLE ONLY public.truck ALTER COLUMN id SET (pg_attver=32067544);
ALTER TABLE ONLY public.truck ALTER COLUMN branch SET (pg_attver=32067544);
ALTER TABLE ONLY public.truck ALTER COLUMN pounds SET (pg_attver=32067544);
ALTER TABLE ONLY public.truck ALTER COLUMN pallets SET (pg_attver=32067544);
ALTER TABLE ONLY public.truck ALTER COLUMN refrigerated SET (pg_attver=32067544);
ALTER TABLE ONLY public.truck ALTER COLUMN cost_per_mile SET (pg_attver=32067544);
ALTER TABLE ONLY public.truck ALTER COLUMN cost_per_hour SET (pg_attver=32067544);
ALTER TABLE ONLY public.truck ALTER COLUMN cost_per_day SET (pg_attver=32067544);
ALTER TABLE ONLY public.truck ALTER COLUMN hours SET (pg_attver=32067544);
ALTER TABLE ONLY public.truck ALTER COLUMN max_hours SET (pg_attver=32067544);
ALTER TABLE ONLY public.truck ALTER COLUMN max_trips SET (pg_attver=32067544);
ALTER TABLE ONLY public.truck ALTER COLUMN out_from SET (pg_attver=32067544);
ALTER TABLE ONLY public.truck ALTER COLUMN out_until SET (pg_attver=32067544);
ALTER TABLE ONLY public.truck ALTER COLUMN version SET (pg_attver=32067544);
ALTER TABLE ONLY public.truck ALTER COLUMN changed_by SET (pg_attver=32067544);
ALTER TABLE ONLY public.truck ALTER COLUMN changed_at SET (pg_attver=32067544);
INSERT INTO public.agency VALUES ('made-up-deliveries', 'A1', 'Alder Pantry', '39049', '1 Alder St', NULL, NULL, 39.962, -83.001, false, 100, '{}', NULL, NULL, NULL, 'Tu & Th: 1p - 3p', NULL, true, false, 1, 'admin', '2026-12-25 05:04:00.427338+00', 'Desk 555-0101', 'Side door');
INSERT INTO public.agency VALUES ('made-up-deliveries', 'A2', '=1+1 <b>Birch</b>; Kitchen', '39049', '2 Birch St', NULL, NULL, 39.97, -82.99, false, 100, '{}', NULL, NULL, NULL, NULL, NULL, true, false, 1, 'admin', '2026-12-25 05:04:00.427338+00', NULL, NULL);
INSERT INTO public.agency VALUES ('made-up-deliveries', 'A3', 'Cedar Shelter', '39049', '3 Secret Lane', NULL, NULL, 39.98, -83.005, false, 100, '{}', NULL, NULL, NULL, NULL, NULL, true, true, 1, 'admin', '2026-12-25 05:04:00.427338+00', 'Night desk', 'Gate code 77');
INSERT INTO public.agency VALUES ('made-up-deliveries', 'A4', 'Dogwood Pantry', '39049', NULL, NULL, NULL, 39.945, -82.985, false, 100, '{}', NULL, NULL, NULL, 'Please call', NULL, true, false, 1, 'admin', '2026-12-25 05:04:00.427338+00', NULL, NULL);
INSERT INTO public.agency VALUES ('made-up-deliveries', 'A5', 'Elm Pantry', '39049', NULL, NULL, NULL, 39.966, -82.975, false, 100, '{}', NULL, NULL, NULL, NULL, NULL, true, false, 1, 'admin', '2026-12-25 05:04:00.427338+00', NULL, NULL);
INSERT INTO public.agency VALUES ('made-up-deliveries', 'A6', 'Fern Pantry', '39049', NULL, NULL, NULL, 39.985, -82.98, false, 100, '{}', NULL, NULL, NULL, NULL, NULL, true, false, 1, 'admin', '2026-12-25 05:04:00.427338+00', NULL, NULL);
INSERT INTO public.agency VALUES ('made-up-deliveries', 'A7', 'Far Pantry', '39049', NULL, NULL, NULL, 40.11, -82.8, false, 100, '{}', NULL, NULL, NULL, NULL, NULL, true, false, 1, 'admin', '2026-12-25 05:04:00.427338+00', NULL, NULL);
INSERT INTO public.agency VALUES ('made-up-deliveries', 'A8', 'Hazel Pantry', '39049', NULL, NULL, NULL, 39.95, -83, false, 100, '{}', 'PICKUP', NULL, NULL, NULL, NULL, true, false, 1, 'admin', '2026-12-25 05:04:00.427338+00', NULL, NULL);
INSERT INTO public.agency_totals VALUES ('made-up-deliveries', '2026-10', 'DRY', '{"A1": 800.0}');
INSERT INTO public.api_key VALUES ('bd8cb649-29c2-4bc8-b340-caac202f4175', 'made-up', 'A test', 'ADMIN', 'd4c098a788af7002f5932b3168618e030201c5418ca451925459321468ccdb9a', 'admin', '2026-12-25 05:03:57.507874+00', NULL);
INSERT INTO public.api_key VALUES ('2565b73b-1a97-4daa-9b43-00048cb80a7f', 'made-up-deliveries', 'A test', 'ADMIN', '41266c10c2e2975681b4bfb0d8e3bbd0e4b848da7d2b84e5273c813f5d0ba94d', 'admin', '2026-12-25 05:04:13.888596+00', NULL);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (1, 'made-up', 'settings', 'settings', NULL, '{"parameters":{"shippingCostPerMile":0.7235,"wasteCostPerPound":1.85,"truckCapacity":11000.0,"equityCap":0.05,"collectAll":true},"weeklyShortfall":16.9,"mealCost":3.0,"poundsPerMeal":1.2,"shares":{"dry":0.4141,"frozen":0.1869,"refrigerated":0.266,"produce":0.133},"carryOver":{"dry":0.0,"frozen":0.0,"refrigerated":0.0,"produce":0.0},"estimateSupply":true,"capacityHeadroom":0.0,"roadFactor":1.0,"timeZone":"UTC","planningDay":25,"deliveries":{"workingHours":"Mon-Fri 6a-6p","receivingHours":"8a-4p","visitsPerMonth":2,"stopMinutes":20.0,"reloadMinutes":30.0,"poundsPerPallet":1200.0,"roadFactor":1.3,"milesPerHour":38.0},"outlook":{"steersTheMonth":false,"keeps":{"dry":0.98,"frozen":0.95,"refrigerated":0.3,"produce":0.0},"storage":{},"typeWeight":0.5,"catchUp":4.0,"expectedSupply":[]},"plannedFoodTypes":{"dry":true,"frozen":true,"refrigerated":true,"produce":true}}', 'admin', '2026-12-25 05:03:49.561654+00', NULL);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (2, 'made-up', 'counties', '37063', NULL, '{"name":"Durham","latitude":36.0365,"longitude":-78.8759,"poverty":{},"foodInsecurity":{},"demand":{},"capacity":{}}', 'admin', '2026-12-25 05:03:50.3397+00', 1);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (3, 'made-up', 'counties', '37101', NULL, '{"name":"Johnston","latitude":35.5183,"longitude":-78.365,"poverty":{},"foodInsecurity":{},"demand":{},"capacity":{}}', 'admin', '2026-12-25 05:03:50.3397+00', 1);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (4, 'made-up', 'counties', '37135', NULL, '{"name":"Orange","latitude":36.0611,"longitude":-79.1204,"poverty":{},"foodInsecurity":{},"demand":{},"capacity":{}}', 'admin', '2026-12-25 05:03:50.3397+00', 1);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (5, 'made-up', 'counties', '37183', NULL, '{"name":"Wake","latitude":35.7898,"longitude":-78.652,"poverty":{},"foodInsecurity":{},"demand":{},"capacity":{}}', 'admin', '2026-12-25 05:03:50.3397+00', 1);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (6, 'made-up', 'counties', '37063', '{"name":"Durham","latitude":36.0365,"longitude":-78.8759,"poverty":{},"foodInsecurity":{},"demand":{},"capacity":{}}', '{"name":"Durham","latitude":36.0365,"longitude":-78.8759,"poverty":{"2024":3600},"foodInsecurity":{},"demand":{},"capacity":{}}', 'admin', '2026-12-25 05:03:51.390891+00', 2);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (7, 'made-up', 'counties', '37101', '{"name":"Johnston","latitude":35.5183,"longitude":-78.365,"poverty":{},"foodInsecurity":{},"demand":{},"capacity":{}}', '{"name":"Johnston","latitude":35.5183,"longitude":-78.365,"poverty":{"2024":2300},"foodInsecurity":{},"demand":{},"capacity":{}}', 'admin', '2026-12-25 05:03:51.390891+00', 2);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (8, 'made-up', 'counties', '37135', '{"name":"Orange","latitude":36.0611,"longitude":-79.1204,"poverty":{},"foodInsecurity":{},"demand":{},"capacity":{}}', '{"name":"Orange","latitude":36.0611,"longitude":-79.1204,"poverty":{"2024":1500},"foodInsecurity":{},"demand":{},"capacity":{}}', 'admin', '2026-12-25 05:03:51.390891+00', 2);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (9, 'made-up', 'counties', '37183', '{"name":"Wake","latitude":35.7898,"longitude":-78.652,"poverty":{},"foodInsecurity":{},"demand":{},"capacity":{}}', '{"name":"Wake","latitude":35.7898,"longitude":-78.652,"poverty":{"2024":8800},"foodInsecurity":{},"demand":{},"capacity":{}}', 'admin', '2026-12-25 05:03:51.390891+00', 2);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (10, 'made-up', 'branches', 'east', NULL, '{"name":"Made-up East","latitude":35.7898,"longitude":-78.652,"operatingCost":9000.0,"existing":true,"capacity":{"dry":60000.0}}', 'admin', '2026-12-25 05:03:51.875985+00', 3);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (11, 'made-up', 'branches', 'west', NULL, '{"name":"Made-up West","latitude":36.0365,"longitude":-78.8759,"operatingCost":6000.0,"existing":true,"capacity":{"dry":40000.0}}', 'admin', '2026-12-25 05:03:51.875985+00', 3);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (12, 'made-up', 'settings', 'settings', '{"parameters":{"shippingCostPerMile":0.7235,"wasteCostPerPound":1.85,"truckCapacity":11000.0,"equityCap":0.05,"collectAll":true},"weeklyShortfall":16.9,"mealCost":3.0,"poundsPerMeal":1.2,"shares":{"dry":0.4141,"frozen":0.1869,"produce":0.133,"refrigerated":0.266},"carryOver":{"dry":0.0,"frozen":0.0,"produce":0.0,"refrigerated":0.0},"estimateSupply":true,"capacityHeadroom":0.0,"roadFactor":1.0,"timeZone":"UTC","planningDay":25,"deliveries":{"workingHours":"Mon-Fri 6a-6p","receivingHours":"8a-4p","visitsPerMonth":2,"stopMinutes":20.0,"reloadMinutes":30.0,"poundsPerPallet":1200.0,"roadFactor":1.3,"milesPerHour":38.0},"outlook":{"steersTheMonth":false,"keeps":{"dry":0.98,"frozen":0.95,"produce":0.0,"refrigerated":0.3},"storage":{},"typeWeight":0.5,"catchUp":4.0,"expectedSupply":[]},"plannedFoodTypes":{"dry":true,"frozen":true,"refrigerated":true,"produce":true}}', '{"parameters":{"shippingCostPerMile":0.7235,"wasteCostPerPound":1.85,"truckCapacity":11000.0,"equityCap":0.05,"fleet":[{"id":"van","capacity":2000.0,"costPerMile":0.5},{"id":"trailer","capacity":11000.0,"costPerMile":1.0}],"collectAll":true},"weeklyShortfall":16.9,"mealCost":3.0,"poundsPerMeal":1.2,"shares":{"dry":0.4141,"frozen":0.1869,"refrigerated":0.266,"produce":0.133},"carryOver":{"dry":0.5,"frozen":0.0,"refrigerated":0.0,"produce":0.0},"estimateSupply":true,"capacityHeadroom":0.0,"roadFactor":1.0,"timeZone":"UTC","planningDay":25,"deliveries":{"workingHours":"Mon-Fri 6a-6p","receivingHours":"8a-4p","visitsPerMonth":2,"stopMinutes":20.0,"reloadMinutes":30.0,"poundsPerPallet":1200.0,"roadFactor":1.3,"milesPerHour":38.0},"outlook":{"steersTheMonth":false,"keeps":{"dry":0.98,"frozen":0.95,"refrigerated":0.3,"produce":0.0},"storage":{},"typeWeight":0.5,"catchUp":4.0,"expectedSupply":[]},"plannedFoodTypes":{"dry":true,"frozen":true,"refrigerated":true,"produce":true}}', 'admin', '2026-12-25 05:03:52.575635+00', NULL);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (13, 'made-up', 'sources', 'usda', NULL, '{"name":"Doña Ana depot"}', 'admin', '2026-12-25 05:03:52.729611+00', NULL);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (14, 'made-up', 'distances', '0369c22b-ac30-48b6-9fb2-9a139d885c7d', NULL, '{"from":"usda","to":"east","miles":410.0}', 'admin', '2026-12-25 05:03:52.95148+00', NULL);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (15, 'made-up', 'distances', '94e2e2b9-cdc8-40f5-a522-433dea4f2fa6', NULL, '{"from":"usda","to":"west","miles":440.0}', 'admin', '2026-12-25 05:03:53.059093+00', NULL);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (16, 'made-up', 'stock', '915b0564-1091-46e8-a2b0-978673c2404e', NULL, '{"date":"2025-06-01","branch":"east","foodType":"dry","pounds":900.0}', 'admin', '2026-12-25 05:03:53.124583+00', NULL);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (17, 'made-up-deliveries', 'settings', 'settings', NULL, '{"parameters":{"shippingCostPerMile":0.7235,"wasteCostPerPound":1.85,"truckCapacity":11000.0,"equityCap":0.05,"collectAll":true},"weeklyShortfall":16.9,"mealCost":3.0,"poundsPerMeal":1.2,"shares":{"dry":0.4141,"frozen":0.1869,"refrigerated":0.266,"produce":0.133},"carryOver":{"dry":0.0,"frozen":0.0,"refrigerated":0.0,"produce":0.0},"estimateSupply":true,"capacityHeadroom":0.0,"roadFactor":1.0,"timeZone":"UTC","planningDay":25,"deliveries":{"workingHours":"Mon-Fri 6a-6p","receivingHours":"8a-4p","visitsPerMonth":2,"stopMinutes":20.0,"reloadMinutes":30.0,"poundsPerPallet":1200.0,"roadFactor":1.3,"milesPerHour":38.0},"outlook":{"steersTheMonth":false,"keeps":{"dry":0.98,"frozen":0.95,"refrigerated":0.3,"produce":0.0},"storage":{},"typeWeight":0.5,"catchUp":4.0,"expectedSupply":[]},"plannedFoodTypes":{"dry":true,"frozen":true,"refrigerated":true,"produce":true}}', 'admin', '2026-12-25 05:03:59.948524+00', NULL);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (18, 'made-up-deliveries', 'settings', 'settings', '{"parameters":{"shippingCostPerMile":0.7235,"wasteCostPerPound":1.85,"truckCapacity":11000.0,"equityCap":0.05,"collectAll":true},"weeklyShortfall":16.9,"mealCost":3.0,"poundsPerMeal":1.2,"shares":{"dry":0.4141,"frozen":0.1869,"produce":0.133,"refrigerated":0.266},"carryOver":{"dry":0.0,"frozen":0.0,"produce":0.0,"refrigerated":0.0},"estimateSupply":true,"capacityHeadroom":0.0,"roadFactor":1.0,"timeZone":"UTC","planningDay":25,"deliveries":{"workingHours":"Mon-Fri 6a-6p","receivingHours":"8a-4p","visitsPerMonth":2,"stopMinutes":20.0,"reloadMinutes":30.0,"poundsPerPallet":1200.0,"roadFactor":1.3,"milesPerHour":38.0},"outlook":{"steersTheMonth":false,"keeps":{"dry":0.98,"frozen":0.95,"produce":0.0,"refrigerated":0.3},"storage":{},"typeWeight":0.5,"catchUp":4.0,"expectedSupply":[]},"plannedFoodTypes":{"dry":true,"frozen":true,"refrigerated":true,"produce":true}}', '{"parameters":{"shippingCostPerMile":0.7235,"wasteCostPerPound":1.85,"truckCapacity":11000.0,"equityCap":0.05,"collectAll":true},"weeklyShortfall":16.9,"mealCost":3.0,"poundsPerMeal":1.2,"shares":{"dry":0.4141,"frozen":0.1869,"refrigerated":0.266,"produce":0.133},"carryOver":{"dry":0.0,"frozen":0.0,"refrigerated":0.0,"produce":0.0},"estimateSupply":true,"capacityHeadroom":0.0,"roadFactor":1.0,"timeZone":"America/New_York","planningDay":25,"deliveries":{"workingHours":"Mon-Fri 6a-6p","receivingHours":"8a-4p","visitsPerMonth":2,"stopMinutes":20.0,"reloadMinutes":30.0,"poundsPerPallet":1200.0,"roadFactor":1.3,"milesPerHour":38.0},"outlook":{"steersTheMonth":false,"keeps":{"dry":0.98,"frozen":0.95,"refrigerated":0.3,"produce":0.0},"storage":{},"typeWeight":0.5,"catchUp":4.0,"expectedSupply":[]},"plannedFoodTypes":{"dry":true,"frozen":true,"refrigerated":true,"produce":true}}', 'admin', '2026-12-25 05:04:00.057389+00', NULL);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (19, 'made-up-deliveries', 'counties', '39049', NULL, '{"name":"Franklin","latitude":39.9683,"longitude":-83.0079,"poverty":{},"foodInsecurity":{},"demand":{"dry":90000.0,"frozen":90000.0},"capacity":{}}', 'admin', '2026-12-25 05:04:00.179093+00', 7);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (20, 'made-up-deliveries', 'branches', 'main', NULL, '{"name":"Main","latitude":39.955,"longitude":-83.02,"operatingCost":500.0,"existing":true,"capacity":{"dry":90000.0,"frozen":90000.0}}', 'admin', '2026-12-25 05:04:00.303919+00', 8);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (21, 'made-up-deliveries', 'agencies', 'A1', NULL, '{"name":"Alder Pantry","county":"39049","address":"1 Alder St","latitude":39.962,"longitude":-83.001,"approximate":false,"peopleServed":100.0,"capacity":{},"hours":"Tu & Th: 1p - 3p","contact":"Desk 555-0101","notes":"Side door","active":true,"confidential":false}', 'admin', '2026-12-25 05:04:00.427338+00', 9);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (22, 'made-up-deliveries', 'agencies', 'A2', NULL, '{"name":"=1+1 <b>Birch</b>; Kitchen","county":"39049","address":"2 Birch St","latitude":39.97,"longitude":-82.99,"approximate":false,"peopleServed":100.0,"capacity":{},"active":true,"confidential":false}', 'admin', '2026-12-25 05:04:00.427338+00', 9);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (23, 'made-up-deliveries', 'agencies', 'A3', NULL, '{"name":"Cedar Shelter","county":"39049","address":"3 Secret Lane","latitude":39.98,"longitude":-83.005,"approximate":false,"peopleServed":100.0,"capacity":{},"contact":"Night desk","notes":"Gate code 77","active":true,"confidential":true}', 'admin', '2026-12-25 05:04:00.427338+00', 9);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (24, 'made-up-deliveries', 'agencies', 'A4', NULL, '{"name":"Dogwood Pantry","county":"39049","latitude":39.945,"longitude":-82.985,"approximate":false,"peopleServed":100.0,"capacity":{},"hours":"Please call","active":true,"confidential":false}', 'admin', '2026-12-25 05:04:00.427338+00', 9);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (25, 'made-up-deliveries', 'agencies', 'A5', NULL, '{"name":"Elm Pantry","county":"39049","latitude":39.966,"longitude":-82.975,"approximate":false,"peopleServed":100.0,"capacity":{},"active":true,"confidential":false}', 'admin', '2026-12-25 05:04:00.427338+00', 9);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (26, 'made-up-deliveries', 'agencies', 'A6', NULL, '{"name":"Fern Pantry","county":"39049","latitude":39.985,"longitude":-82.98,"approximate":false,"peopleServed":100.0,"capacity":{},"active":true,"confidential":false}', 'admin', '2026-12-25 05:04:00.427338+00', 9);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (27, 'made-up-deliveries', 'agencies', 'A7', NULL, '{"name":"Far Pantry","county":"39049","latitude":40.11,"longitude":-82.8,"approximate":false,"peopleServed":100.0,"capacity":{},"active":true,"confidential":false}', 'admin', '2026-12-25 05:04:00.427338+00', 9);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (28, 'made-up-deliveries', 'agencies', 'A8', NULL, '{"name":"Hazel Pantry","county":"39049","latitude":39.95,"longitude":-83.0,"approximate":false,"peopleServed":100.0,"capacity":{},"receives":"pickup","active":true,"confidential":false}', 'admin', '2026-12-25 05:04:00.427338+00', 9);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (29, 'made-up-deliveries', 'donations', '71926396-1d81-4b90-b1b5-beab96d88dae', NULL, '{"date":"2021-02-01","county":"39049","foodType":"frozen","pounds":4000.0,"status":"received"}', 'admin', '2026-12-25 05:04:00.958912+00', NULL);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (30, 'made-up-deliveries', 'donations', 'c0e6d337-7ecf-4bd7-8d54-6829485f062b', NULL, '{"date":"2021-02-01","county":"39049","foodType":"dry","pounds":24000.0,"status":"received"}', 'admin', '2026-12-25 05:04:01.672865+00', NULL);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (31, 'made-up-deliveries', 'trucks', 'big', NULL, '{"branch":"main","pounds":12000.0,"pallets":10,"refrigerated":true,"costPerMile":0.9,"costPerHour":0.0,"costPerDay":0.0,"maxTrips":3}', 'admin', '2026-12-25 05:04:02.321134+00', 10);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (32, 'made-up-deliveries', 'trucks', 'small', NULL, '{"branch":"main","pounds":1000.0,"pallets":2,"refrigerated":true,"costPerMile":0.5,"costPerHour":0.0,"costPerDay":0.0,"maxTrips":3}', 'admin', '2026-12-25 05:04:02.321134+00', 10);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (33, 'made-up-deliveries', 'counties', '39049', '{"name":"Franklin","latitude":39.9683,"longitude":-83.0079,"poverty":{},"foodInsecurity":{},"demand":{"dry":90000.0,"frozen":90000.0},"capacity":{}}', '{"name":"Franklin","latitude":39.9683,"longitude":-83.0079,"poverty":{},"foodInsecurity":{"2020":5000},"demand":{"dry":90000.0,"frozen":90000.0},"capacity":{}}', 'admin', '2026-12-25 05:04:02.421031+00', 11);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (34, 'made-up-deliveries', 'donors', 'shop', NULL, '{"name":"shop","latitude":39.96,"longitude":-82.99,"hours":"Fri","pounds":300.0}', 'admin', '2026-12-25 05:04:02.481308+00', NULL);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (35, 'made-up-deliveries', 'holidays', '1ffc1bb4-63c6-472c-a45c-0515fbdcc79d', NULL, '{"date":"2021-02-15"}', 'admin', '2026-12-25 05:04:02.560753+00', NULL);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (36, 'made-up-deliveries', 'adjustments', '5caa3743-a8c9-4dbb-8781-f904b41fa2e3', NULL, '{"date":"2020-06-01","branch":"main","foodType":"dry","pounds":-5.0}', 'admin', '2026-12-25 05:04:02.618812+00', NULL);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (37, 'made-up-deliveries', 'transfers', 'f432159c-39ac-477d-bdaa-f39a873f8d2a', NULL, '{"date":"2020-06-01","branch":"main","foodType":"dry","pounds":-5.0}', 'admin', '2026-12-25 05:04:02.706464+00', NULL);
INSERT INTO public.distance VALUES ('made-up', '0369c22b-ac30-48b6-9fb2-9a139d885c7d', 'usda', 'east', 410, 1, 'admin', '2026-12-25 05:03:52.95148+00');
INSERT INTO public.distance VALUES ('made-up', '94e2e2b9-cdc8-40f5-a522-433dea4f2fa6', 'usda', 'west', 440, 1, 'admin', '2026-12-25 05:03:53.059093+00');
INSERT INTO public.document VALUES ('25d5737b2a4da69d362d9de6d04419e845ad654cdc7ab9069a2b14446ce2034c', 'made-up', '53ffd1a0-0592-4896-a720-412637440209', '{"name":"A made-up food bank, 2025-06, dry","counties":[{"id":"37063","name":"Durham","latitude":36.0365,"longitude":-78.8759,"demand":46512.0,"capacity":20520.0,"localSupply":21000.0},{"id":"37101","name":"Johnston","latitude":35.5183,"longitude":-78.365,"demand":29716.0,"capacity":8640.0,"localSupply":6500.0},{"id":"37135","name":"Orange","latitude":36.0611,"longitude":-79.1204,"demand":19380.0,"capacity":10260.0,"localSupply":4000.0},{"id":"37183","name":"Wake","latitude":35.7898,"longitude":-78.652,"demand":113695.0,"capacity":48600.0,"localSupply":48000.0}],"branches":[{"id":"east","name":"Made-up East","latitude":35.7898,"longitude":-78.652,"capacity":60000.0,"operatingCost":9000.0,"existing":true,"openingStock":900.0},{"id":"west","name":"Made-up West","latitude":36.0365,"longitude":-78.8759,"capacity":40000.0,"operatingCost":6000.0,"existing":true}],"nationalSources":[{"id":"usda","name":"Doña Ana depot","supply":4000.0}],"distances":[{"from":"usda","to":"east","miles":410.0},{"from":"usda","to":"west","miles":440.0}],"parameters":{"shippingCostPerMile":0.7235,"wasteCostPerPound":1.85,"truckCapacity":11000.0,"equityCap":0.05,"fleet":[{"id":"van","capacity":2000.0,"costPerMile":0.5},{"id":"trailer","capacity":11000.0,"costPerMile":1.0}],"collectAll":true},"capacitiesFromHistory":["37063","37101","37135","37183"]}');
INSERT INTO public.document VALUES ('07c62d950b42356869d532bba435e3f232e6f4be0231fd6ed68023aa569f9fbe', 'made-up', 'bc6e16d2-c34c-4f97-8e0f-b5bc977ac501', '{"status":"OPTIMAL","openBranches":["east","west"],"shipments":[{"leg":"NATIONAL","from":"usda","to":"east","pounds":4000.0,"trucks":1,"miles":410.0,"cost":820.0,"trucksByType":{"trailer":1}},{"leg":"COLLECTION","from":"37063","to":"west","pounds":21000.0,"trucks":2,"miles":0.0,"cost":0.0,"trucksByType":{"trailer":2}},{"leg":"COLLECTION","from":"37101","to":"east","pounds":6500.0,"trucks":1,"miles":24.73,"cost":49.46,"trucksByType":{"trailer":1}},{"leg":"COLLECTION","from":"37135","to":"west","pounds":4000.0,"trucks":1,"miles":13.76,"cost":27.53,"trucksByType":{"trailer":1}},{"leg":"COLLECTION","from":"37183","to":"east","pounds":48000.0,"trucks":5,"miles":0.0,"cost":0.0,"trucksByType":{"trailer":5}},{"leg":"DELIVERY","from":"east","to":"37101","pounds":8640.0,"trucks":1,"miles":24.73,"cost":49.46,"trucksByType":{"trailer":1}},{"leg":"DELIVERY","from":"east","to":"37183","pounds":38741.85055,"trucks":4,"miles":0.0,"cost":0.0,"trucksByType":{"trailer":4}},{"leg":"DELIVERY","from":"west","to":"37063","pounds":15849.07826,"trucks":2,"miles":0.0,"cost":0.0,"trucksByType":{"trailer":2}},{"leg":"DELIVERY","from":"west","to":"37135","pounds":6603.78261,"trucks":1,"miles":13.76,"cost":27.53,"trucksByType":{"trailer":1}}],"cost":{"operating":15000.0,"transport":973.97,"waste":26945.78,"total":42919.75},"deliveredPounds":69834.71,"wastedPounds":14565.29,"lowerBound":42919.75,"gap":0.0,"solveSeconds":0.122}');
INSERT INTO public.document VALUES ('c360e45fb8129e16ec5e90ff090280bf69c0141fc2933871b72b3a316d855305', 'made-up', '7b7b46a2-6146-40c2-b623-16aed2bab1a7', '{"name":"A made-up food bank, 2025-06, dry","counties":[{"id":"37063","name":"Durham","latitude":36.0365,"longitude":-78.8759,"demand":46512.0,"capacity":20520.0,"localSupply":21000.0},{"id":"37101","name":"Johnston","latitude":35.5183,"longitude":-78.365,"demand":29716.0,"capacity":8640.0,"localSupply":6500.0},{"id":"37135","name":"Orange","latitude":36.0611,"longitude":-79.1204,"demand":19380.0,"capacity":10260.0,"localSupply":4000.0},{"id":"37183","name":"Wake","latitude":35.7898,"longitude":-78.652,"demand":113695.0,"capacity":48600.0,"localSupply":48000.0}],"branches":[{"id":"east","name":"Made-up East","latitude":35.7898,"longitude":-78.652,"capacity":60000.0,"operatingCost":9000.0,"existing":true,"openingStock":900.0},{"id":"west","name":"Made-up West","latitude":36.0365,"longitude":-78.8759,"capacity":40000.0,"operatingCost":6000.0,"existing":true}],"nationalSources":[{"id":"usda","name":"Doña Ana depot","supply":4000.0}],"distances":[{"from":"usda","to":"east","miles":410.0},{"from":"usda","to":"west","miles":440.0}],"parameters":{"shippingCostPerMile":0.7235,"wasteCostPerPound":1.85,"truckCapacity":11000.0,"equityCap":0.0,"fleet":[{"id":"van","capacity":2000.0,"costPerMile":0.5},{"id":"trailer","capacity":11000.0,"costPerMile":1.0}],"collectAll":true},"capacitiesFromHistory":["37063","37101","37135","37183"]}');
INSERT INTO public.document VALUES ('e5d86428adf8dba56f7a82e52f61c919dfd4b27815a9ba6740fb1399115634a6', 'made-up', 'ce958fd8-9c50-409b-93e6-f70a93f3552d', '{"name":"A made-up food bank, 2025-06, dry","counties":[{"id":"37063","name":"Durham","latitude":36.0365,"longitude":-78.8759,"demand":46512.0,"capacity":20520.0,"localSupply":21000.0},{"id":"37101","name":"Johnston","latitude":35.5183,"longitude":-78.365,"demand":29716.0,"capacity":8640.0,"localSupply":6500.0},{"id":"37135","name":"Orange","latitude":36.0611,"longitude":-79.1204,"demand":19380.0,"capacity":10260.0,"localSupply":4000.0},{"id":"37183","name":"Wake","latitude":35.7898,"longitude":-78.652,"demand":113695.0,"capacity":48600.0,"localSupply":48000.0}],"branches":[{"id":"east","name":"Made-up East","latitude":35.7898,"longitude":-78.652,"capacity":60000.0,"operatingCost":9000.0,"existing":true,"openingStock":900.0},{"id":"west","name":"Made-up West","latitude":36.0365,"longitude":-78.8759,"capacity":40000.0,"operatingCost":6000.0,"existing":true}],"nationalSources":[{"id":"usda","name":"Doña Ana depot","supply":4000.0}],"distances":[{"from":"usda","to":"east","miles":410.0},{"from":"usda","to":"west","miles":440.0}],"parameters":{"shippingCostPerMile":0.7235,"wasteCostPerPound":1.85,"truckCapacity":11000.0,"equityCap":0.131105,"fleet":[{"id":"van","capacity":2000.0,"costPerMile":0.5},{"id":"trailer","capacity":11000.0,"costPerMile":1.0}],"collectAll":true},"capacitiesFromHistory":["37063","37101","37135","37183"]}');
INSERT INTO public.document VALUES ('835820b2543c8cd6dbbc1d551897416c1ff6288074bc17108a5ba12caf98f9c3', 'made-up', 'ad8e7053-1dfc-4627-bf09-47d3089bf5e3', '{"status":"OPTIMAL","openBranches":["east","west"],"shipments":[{"leg":"NATIONAL","from":"usda","to":"east","pounds":4000.0,"trucks":1,"miles":410.0,"cost":820.0,"trucksByType":{"trailer":1}},{"leg":"COLLECTION","from":"37063","to":"west","pounds":21000.0,"trucks":2,"miles":0.0,"cost":0.0,"trucksByType":{"trailer":2}},{"leg":"COLLECTION","from":"37101","to":"east","pounds":6500.0,"trucks":1,"miles":24.73,"cost":49.46,"trucksByType":{"trailer":1}},{"leg":"COLLECTION","from":"37135","to":"west","pounds":4000.0,"trucks":1,"miles":13.76,"cost":27.53,"trucksByType":{"trailer":1}},{"leg":"COLLECTION","from":"37183","to":"east","pounds":48000.0,"trucks":5,"miles":0.0,"cost":0.0,"trucksByType":{"trailer":5}},{"leg":"DELIVERY","from":"east","to":"37101","pounds":8640.0,"trucks":1,"miles":24.73,"cost":49.46,"trucksByType":{"trailer":1}},{"leg":"DELIVERY","from":"east","to":"37183","pounds":33057.10055,"trucks":4,"miles":0.0,"cost":0.0,"trucksByType":{"trailer":3,"van":1}},{"leg":"DELIVERY","from":"west","to":"37063","pounds":13523.47826,"trucks":2,"miles":0.0,"cost":0.0,"trucksByType":{"trailer":2}},{"leg":"DELIVERY","from":"west","to":"37135","pounds":5634.78261,"trucks":1,"miles":13.76,"cost":27.53,"trucksByType":{"trailer":1}}],"cost":{"operating":15000.0,"transport":973.97,"waste":43557.58,"total":59531.55},"deliveredPounds":60855.36,"wastedPounds":23544.64,"lowerBound":59531.55,"gap":0.0,"solveSeconds":0.016}');
INSERT INTO public.document VALUES ('39de630b843c80efc31b12a15940bf744344f6312d67b436367d83692e1e632c', 'made-up', '467b43bb-ce4f-4e86-aa02-e890c749827b', '{"status":"OPTIMAL","openBranches":["east","west"],"shipments":[{"leg":"NATIONAL","from":"usda","to":"east","pounds":4000.0,"trucks":1,"miles":410.0,"cost":820.0,"trucksByType":{"trailer":1}},{"leg":"COLLECTION","from":"37063","to":"west","pounds":21000.0,"trucks":2,"miles":0.0,"cost":0.0,"trucksByType":{"trailer":2}},{"leg":"COLLECTION","from":"37101","to":"east","pounds":6500.0,"trucks":1,"miles":24.73,"cost":49.46,"trucksByType":{"trailer":1}},{"leg":"COLLECTION","from":"37135","to":"west","pounds":4000.0,"trucks":1,"miles":13.76,"cost":27.53,"trucksByType":{"trailer":1}},{"leg":"COLLECTION","from":"37183","to":"east","pounds":45203.08353,"trucks":5,"miles":0.0,"cost":0.0,"trucksByType":{"trailer":4,"van":1}},{"leg":"COLLECTION","from":"37183","to":"west","pounds":2796.91647,"trucks":1,"miles":21.16,"cost":42.31,"trucksByType":{"trailer":1}},{"leg":"DELIVERY","from":"east","to":"37101","pounds":8640.0,"trucks":1,"miles":24.73,"cost":49.46,"trucksByType":{"trailer":1}},{"leg":"DELIVERY","from":"east","to":"37183","pounds":47963.08353,"trucks":5,"miles":0.0,"cost":0.0,"trucksByType":{"trailer":5}},{"leg":"DELIVERY","from":"west","to":"37063","pounds":19621.43402,"trucks":2,"miles":0.0,"cost":0.0,"trucksByType":{"trailer":2}},{"leg":"DELIVERY","from":"west","to":"37135","pounds":8175.48245,"trucks":1,"miles":13.76,"cost":27.53,"trucksByType":{"trailer":1}}],"cost":{"operating":15000.0,"transport":1016.28,"waste":0.0,"total":16016.28},"deliveredPounds":84400.0,"wastedPounds":0.0,"lowerBound":16015.27,"gap":9.938206006220908E-4,"solveSeconds":0.356}');
INSERT INTO public.document VALUES ('10127e9713ae3c077696bcc1b16829beffec02cf50d26e105891dce77ee57b1d', 'made-up-deliveries', 'c6aa70da-7a2f-4a06-8d15-bee6cbb5e8f1', '{"name":"A made-up food bank, 2026-12, dry","counties":[{"id":"39049","name":"Franklin","latitude":39.9683,"longitude":-83.0079,"demand":90000.0,"capacity":90000.0,"localSupply":900.0}],"branches":[{"id":"main","name":"Main","latitude":39.955,"longitude":-83.02,"capacity":90000.0,"operatingCost":500.0,"existing":true}],"nationalSources":[],"distances":[],"parameters":{"shippingCostPerMile":0.7235,"wasteCostPerPound":1.85,"truckCapacity":11000.0,"equityCap":0.05,"collectAll":true},"notes":[{"place":"39049","text":"Supply is an estimate: the average of 1 past months. 0 lb are pledged or received so far"}]}');
INSERT INTO public.document VALUES ('9bd32ea4d9d2b87bb92b170cd98ff9246514d52e1fa31a0ff9e7ffb69a479ad7', 'made-up-deliveries', '2ecc41c8-3432-47f7-a585-d0620385ac98', '{"name":"A made-up food bank, 2027-01, dry","counties":[{"id":"39049","name":"Franklin","latitude":39.9683,"longitude":-83.0079,"demand":90000.0,"capacity":90000.0,"localSupply":900.0}],"branches":[{"id":"main","name":"Main","latitude":39.955,"longitude":-83.02,"capacity":90000.0,"operatingCost":500.0,"existing":true}],"nationalSources":[],"distances":[],"parameters":{"shippingCostPerMile":0.7235,"wasteCostPerPound":1.85,"truckCapacity":11000.0,"equityCap":0.05,"collectAll":true},"notes":[{"place":"39049","text":"Supply is an estimate: the average of 1 past months. 0 lb are pledged or received so far"}]}');
INSERT INTO public.document VALUES ('b301f8de7a1fb8295cefe75f25b14ef9059718d42852b5333687ce7fc3ea1e4e', 'made-up-deliveries', 'c34e0156-8a8b-4527-a482-c276bca0de01', '{"status":"OPTIMAL","openBranches":["main"],"shipments":[{"leg":"COLLECTION","from":"39049","to":"main","pounds":900.0,"trucks":1,"miles":1.12,"cost":1.62},{"leg":"DELIVERY","from":"main","to":"39049","pounds":900.0,"trucks":1,"miles":1.12,"cost":1.62}],"cost":{"operating":500.0,"transport":3.24,"waste":0.0,"total":503.24},"deliveredPounds":900.0,"wastedPounds":0.0,"lowerBound":503.24,"gap":0.0,"solveSeconds":0.003}');
INSERT INTO public.document VALUES ('96007a02dd59bb34f19c4cea75a3b1b787b1ad5e712ec8ad0089c6b18479cf16', 'made-up-deliveries', '24636e17-1010-4d9c-ac79-e16bab7fb2ae', '{"name":"A made-up food bank, 2021-02, frozen","counties":[{"id":"39049","name":"Franklin","latitude":39.9683,"longitude":-83.0079,"demand":90000.0,"capacity":90000.0,"localSupply":4000.0}],"branches":[{"id":"main","name":"Main","latitude":39.955,"longitude":-83.02,"capacity":90000.0,"operatingCost":500.0,"existing":true}],"nationalSources":[],"distances":[],"parameters":{"shippingCostPerMile":0.7235,"wasteCostPerPound":1.85,"truckCapacity":11000.0,"equityCap":0.05,"collectAll":true}}');
INSERT INTO public.document VALUES ('06ce8be2081a49af154349477ec1d1e0ff5cdb8bd5f173eb16a3636cad79bf25', 'made-up-deliveries', 'f28550d9-bc9b-4059-a11d-a2d8601244f9', '{"agencies":[{"id":"A1","name":"Alder Pantry","county":"39049","weight":100.0,"weightBasis":"PEOPLE_SERVED"},{"id":"A2","name":"=1+1 <b>Birch</b>; Kitchen","county":"39049","weight":100.0,"weightBasis":"PEOPLE_SERVED"},{"id":"A3","name":"Cedar Shelter","county":"39049","weight":100.0,"weightBasis":"PEOPLE_SERVED"},{"id":"A4","name":"Dogwood Pantry","county":"39049","weight":100.0,"weightBasis":"PEOPLE_SERVED"},{"id":"A5","name":"Elm Pantry","county":"39049","weight":100.0,"weightBasis":"PEOPLE_SERVED"},{"id":"A6","name":"Fern Pantry","county":"39049","weight":100.0,"weightBasis":"PEOPLE_SERVED"},{"id":"A7","name":"Far Pantry","county":"39049","weight":100.0,"weightBasis":"PEOPLE_SERVED"},{"id":"A8","name":"Hazel Pantry","county":"39049","weight":100.0,"weightBasis":"PEOPLE_SERVED"}]}');
INSERT INTO public.document VALUES ('5d01cd2257bbcf993e564f2e079536168915ef1ddf257cf72522f645432cdc3e', 'made-up-deliveries', '198011e1-e902-4ebd-9156-cc2fd13a3822', '{"status":"OPTIMAL","openBranches":["main"],"shipments":[{"leg":"COLLECTION","from":"39049","to":"main","pounds":4000.0,"trucks":1,"miles":1.12,"cost":1.62},{"leg":"DELIVERY","from":"main","to":"39049","pounds":4000.0,"trucks":1,"miles":1.12,"cost":1.62}],"cost":{"operating":500.0,"transport":3.24,"waste":0.0,"total":503.24},"deliveredPounds":4000.0,"wastedPounds":0.0,"lowerBound":503.24,"gap":0.0,"solveSeconds":0.008}');
INSERT INTO public.document VALUES ('d6e4a55eceaa506adb092d204892bd9d931b4fdf071fa69a65caf9bffcbb639e', 'made-up-deliveries', '7c0621e5-f549-421f-b613-39f6a3b97c44', '{"name":"A made-up food bank, 2021-02, dry","counties":[{"id":"39049","name":"Franklin","latitude":39.9683,"longitude":-83.0079,"demand":90000.0,"capacity":90000.0,"localSupply":24000.0}],"branches":[{"id":"main","name":"Main","latitude":39.955,"longitude":-83.02,"capacity":90000.0,"operatingCost":500.0,"existing":true}],"nationalSources":[],"distances":[],"parameters":{"shippingCostPerMile":0.7235,"wasteCostPerPound":1.85,"truckCapacity":11000.0,"equityCap":0.05,"collectAll":true}}');
INSERT INTO public.document VALUES ('a400bf5eb6cd78d0b8284c97500952861af21359fa148b34ea3ab60a0e0b26f1', 'made-up-deliveries', 'a9814cfa-453e-4cd0-8949-5242bca4ec6c', '{"status":"OPTIMAL","openBranches":["main"],"shipments":[{"leg":"COLLECTION","from":"39049","to":"main","pounds":24000.0,"trucks":3,"miles":1.12,"cost":4.86},{"leg":"DELIVERY","from":"main","to":"39049","pounds":24000.0,"trucks":3,"miles":1.12,"cost":4.86}],"cost":{"operating":500.0,"transport":9.73,"waste":0.0,"total":509.73},"deliveredPounds":24000.0,"wastedPounds":0.0,"lowerBound":509.73,"gap":0.0,"solveSeconds":0.008}');
INSERT INTO public.document VALUES ('20ee81ef57c180effe92df72559b41bc0dde061bddf46f65e2d0b93191558573', 'made-up-deliveries', '0c95e556-c6b5-40d2-8b0d-b580471e4f59', '{"problem":{"days":["2021-02-01","2021-02-02","2021-02-03","2021-02-04","2021-02-05","2021-02-08","2021-02-09","2021-02-10","2021-02-11","2021-02-12","2021-02-16","2021-02-17","2021-02-18","2021-02-19","2021-02-22","2021-02-23","2021-02-24","2021-02-25","2021-02-26"],"depots":[{"id":"main","name":"Main","latitude":39.955,"longitude":-83.02,"reloadMinutes":30.0}],"trucks":[{"id":"big","depot":"main","capacity":{"pounds":12000.0,"pallets":10.0},"refrigerated":true,"costPerMile":0.9,"costPerHour":0.0,"costPerDay":0.0,"from":360.0,"until":1080.0,"maxTrips":3,"days":["2021-02-01","2021-02-02","2021-02-03","2021-02-04","2021-02-05","2021-02-08","2021-02-09","2021-02-10","2021-02-11","2021-02-12","2021-02-16","2021-02-17","2021-02-18","2021-02-19","2021-02-22","2021-02-23","2021-02-24","2021-02-25","2021-02-26"]},{"id":"small","depot":"main","capacity":{"pounds":1000.0,"pallets":2.0},"refrigerated":true,"costPerMile":0.5,"costPerHour":0.0,"costPerDay":0.0,"from":360.0,"until":1080.0,"maxTrips":3,"days":["2021-02-01","2021-02-02","2021-02-03","2021-02-04","2021-02-05","2021-02-08","2021-02-09","2021-02-10","2021-02-11","2021-02-12","2021-02-16","2021-02-17","2021-02-18","2021-02-19","2021-02-22","2021-02-23","2021-02-24","2021-02-25","2021-02-26"]}],"stops":[{"id":"A1#1@main","name":"Alder Pantry","latitude":39.962,"longitude":-83.001,"agency":"A1","deliver":{"pounds":1750.0,"pallets":2.0},"collect":{"pounds":0.0,"pallets":0.0},"cold":true,"minutes":20.0,"windows":[{"day":"2021-02-02","from":780.0,"until":880.0},{"day":"2021-02-04","from":780.0,"until":880.0},{"day":"2021-02-09","from":780.0,"until":880.0},{"day":"2021-02-11","from":780.0,"until":880.0}],"depot":"main"},{"id":"A1#2@main","name":"Alder Pantry","latitude":39.962,"longitude":-83.001,"agency":"A1","deliver":{"pounds":1750.0,"pallets":2.0},"collect":{"pounds":0.0,"pallets":0.0},"cold":true,"minutes":20.0,"windows":[{"day":"2021-02-16","from":780.0,"until":880.0},{"day":"2021-02-18","from":780.0,"until":880.0},{"day":"2021-02-23","from":780.0,"until":880.0},{"day":"2021-02-25","from":780.0,"until":880.0}],"depot":"main"},{"id":"A2#1@main","name":"=1+1 <b>Birch</b>; Kitchen","latitude":39.97,"longitude":-82.99,"agency":"A2","deliver":{"pounds":1750.0,"pallets":2.0},"collect":{"pounds":0.0,"pallets":0.0},"cold":true,"minutes":20.0,"windows":[{"day":"2021-02-01","from":480.0,"until":940.0},{"day":"2021-02-02","from":480.0,"until":940.0},{"day":"2021-02-03","from":480.0,"until":940.0},{"day":"2021-02-04","from":480.0,"until":940.0},{"day":"2021-02-05","from":480.0,"until":940.0},{"day":"2021-02-08","from":480.0,"until":940.0},{"day":"2021-02-09","from":480.0,"until":940.0},{"day":"2021-02-10","from":480.0,"until":940.0},{"day":"2021-02-11","from":480.0,"until":940.0},{"day":"2021-02-12","from":480.0,"until":940.0}],"depot":"main"},{"id":"A2#2@main","name":"=1+1 <b>Birch</b>; Kitchen","latitude":39.97,"longitude":-82.99,"agency":"A2","deliver":{"pounds":1750.0,"pallets":2.0},"collect":{"pounds":0.0,"pallets":0.0},"cold":true,"minutes":20.0,"windows":[{"day":"2021-02-16","from":480.0,"until":940.0},{"day":"2021-02-17","from":480.0,"until":940.0},{"day":"2021-02-18","from":480.0,"until":940.0},{"day":"2021-02-19","from":480.0,"until":940.0},{"day":"2021-02-22","from":480.0,"until":940.0},{"day":"2021-02-23","from":480.0,"until":940.0},{"day":"2021-02-24","from":480.0,"until":940.0},{"day":"2021-02-25","from":480.0,"until":940.0},{"day":"2021-02-26","from":480.0,"until":940.0}],"depot":"main"},{"id":"A3#1@main","name":"Cedar Shelter","latitude":39.98,"longitude":-83.005,"agency":"A3","deliver":{"pounds":1750.0,"pallets":2.0},"collect":{"pounds":0.0,"pallets":0.0},"cold":true,"minutes":20.0,"windows":[{"day":"2021-02-01","from":480.0,"until":940.0},{"day":"2021-02-02","from":480.0,"until":940.0},{"day":"2021-02-03","from":480.0,"until":940.0},{"day":"2021-02-04","from":480.0,"until":940.0},{"day":"2021-02-05","from":480.0,"until":940.0},{"day":"2021-02-08","from":480.0,"until":940.0},{"day":"2021-02-09","from":480.0,"until":940.0},{"day":"2021-02-10","from":480.0,"until":940.0},{"day":"2021-02-11","from":480.0,"until":940.0},{"day":"2021-02-12","from":480.0,"until":940.0}],"depot":"main"},{"id":"A3#2@main","name":"Cedar Shelter","latitude":39.98,"longitude":-83.005,"agency":"A3","deliver":{"pounds":1750.0,"pallets":2.0},"collect":{"pounds":0.0,"pallets":0.0},"cold":true,"minutes":20.0,"windows":[{"day":"2021-02-16","from":480.0,"until":940.0},{"day":"2021-02-17","from":480.0,"until":940.0},{"day":"2021-02-18","from":480.0,"until":940.0},{"day":"2021-02-19","from":480.0,"until":940.0},{"day":"2021-02-22","from":480.0,"until":940.0},{"day":"2021-02-23","from":480.0,"until":940.0},{"day":"2021-02-24","from":480.0,"until":940.0},{"day":"2021-02-25","from":480.0,"until":940.0},{"day":"2021-02-26","from":480.0,"until":940.0}],"depot":"main"},{"id":"A4#1@main","name":"Dogwood Pantry","latitude":39.945,"longitude":-82.985,"agency":"A4","deliver":{"pounds":1750.0,"pallets":2.0},"collect":{"pounds":0.0,"pallets":0.0},"cold":true,"minutes":20.0,"windows":[{"day":"2021-02-01","from":480.0,"until":940.0},{"day":"2021-02-02","from":480.0,"until":940.0},{"day":"2021-02-03","from":480.0,"until":940.0},{"day":"2021-02-04","from":480.0,"until":940.0},{"day":"2021-02-05","from":480.0,"until":940.0},{"day":"2021-02-08","from":480.0,"until":940.0},{"day":"2021-02-09","from":480.0,"until":940.0},{"day":"2021-02-10","from":480.0,"until":940.0},{"day":"2021-02-11","from":480.0,"until":940.0},{"day":"2021-02-12","from":480.0,"until":940.0}],"depot":"main"},{"id":"A4#2@main","name":"Dogwood Pantry","latitude":39.945,"longitude":-82.985,"agency":"A4","deliver":{"pounds":1750.0,"pallets":2.0},"collect":{"pounds":0.0,"pallets":0.0},"cold":true,"minutes":20.0,"windows":[{"day":"2021-02-16","from":480.0,"until":940.0},{"day":"2021-02-17","from":480.0,"until":940.0},{"day":"2021-02-18","from":480.0,"until":940.0},{"day":"2021-02-19","from":480.0,"until":940.0},{"day":"2021-02-22","from":480.0,"until":940.0},{"day":"2021-02-23","from":480.0,"until":940.0},{"day":"2021-02-24","from":480.0,"until":940.0},{"day":"2021-02-25","from":480.0,"until":940.0},{"day":"2021-02-26","from":480.0,"until":940.0}],"depot":"main"},{"id":"A5#1@main","name":"Elm Pantry","latitude":39.966,"longitude":-82.975,"agency":"A5","deliver":{"pounds":1750.0,"pallets":2.0},"collect":{"pounds":0.0,"pallets":0.0},"cold":true,"minutes":20.0,"windows":[{"day":"2021-02-01","from":480.0,"until":940.0},{"day":"2021-02-02","from":480.0,"until":940.0},{"day":"2021-02-03","from":480.0,"until":940.0},{"day":"2021-02-04","from":480.0,"until":940.0},{"day":"2021-02-05","from":480.0,"until":940.0},{"day":"2021-02-08","from":480.0,"until":940.0},{"day":"2021-02-09","from":480.0,"until":940.0},{"day":"2021-02-10","from":480.0,"until":940.0},{"day":"2021-02-11","from":480.0,"until":940.0},{"day":"2021-02-12","from":480.0,"until":940.0}],"depot":"main"},{"id":"A5#2@main","name":"Elm Pantry","latitude":39.966,"longitude":-82.975,"agency":"A5","deliver":{"pounds":1750.0,"pallets":2.0},"collect":{"pounds":0.0,"pallets":0.0},"cold":true,"minutes":20.0,"windows":[{"day":"2021-02-16","from":480.0,"until":940.0},{"day":"2021-02-17","from":480.0,"until":940.0},{"day":"2021-02-18","from":480.0,"until":940.0},{"day":"2021-02-19","from":480.0,"until":940.0},{"day":"2021-02-22","from":480.0,"until":940.0},{"day":"2021-02-23","from":480.0,"until":940.0},{"day":"2021-02-24","from":480.0,"until":940.0},{"day":"2021-02-25","from":480.0,"until":940.0},{"day":"2021-02-26","from":480.0,"until":940.0}],"depot":"main"},{"id":"A6#1@main","name":"Fern Pantry","latitude":39.985,"longitude":-82.98,"agency":"A6","deliver":{"pounds":1750.0,"pallets":2.0},"collect":{"pounds":0.0,"pallets":0.0},"cold":true,"minutes":20.0,"windows":[{"day":"2021-02-01","from":480.0,"until":940.0},{"day":"2021-02-02","from":480.0,"until":940.0},{"day":"2021-02-03","from":480.0,"until":940.0},{"day":"2021-02-04","from":480.0,"until":940.0},{"day":"2021-02-05","from":480.0,"until":940.0},{"day":"2021-02-08","from":480.0,"until":940.0},{"day":"2021-02-09","from":480.0,"until":940.0},{"day":"2021-02-10","from":480.0,"until":940.0},{"day":"2021-02-11","from":480.0,"until":940.0},{"day":"2021-02-12","from":480.0,"until":940.0}],"depot":"main"},{"id":"A6#2@main","name":"Fern Pantry","latitude":39.985,"longitude":-82.98,"agency":"A6","deliver":{"pounds":1750.0,"pallets":2.0},"collect":{"pounds":0.0,"pallets":0.0},"cold":true,"minutes":20.0,"windows":[{"day":"2021-02-16","from":480.0,"until":940.0},{"day":"2021-02-17","from":480.0,"until":940.0},{"day":"2021-02-18","from":480.0,"until":940.0},{"day":"2021-02-19","from":480.0,"until":940.0},{"day":"2021-02-22","from":480.0,"until":940.0},{"day":"2021-02-23","from":480.0,"until":940.0},{"day":"2021-02-24","from":480.0,"until":940.0},{"day":"2021-02-25","from":480.0,"until":940.0},{"day":"2021-02-26","from":480.0,"until":940.0}],"depot":"main"},{"id":"A7#1@main","name":"Far Pantry","latitude":40.11,"longitude":-82.8,"agency":"A7","deliver":{"pounds":1750.0,"pallets":2.0},"collect":{"pounds":0.0,"pallets":0.0},"cold":true,"minutes":20.0,"windows":[{"day":"2021-02-01","from":480.0,"until":940.0},{"day":"2021-02-02","from":480.0,"until":940.0},{"day":"2021-02-03","from":480.0,"until":940.0},{"day":"2021-02-04","from":480.0,"until":940.0},{"day":"2021-02-05","from":480.0,"until":940.0},{"day":"2021-02-08","from":480.0,"until":940.0},{"day":"2021-02-09","from":480.0,"until":940.0},{"day":"2021-02-10","from":480.0,"until":940.0},{"day":"2021-02-11","from":480.0,"until":940.0},{"day":"2021-02-12","from":480.0,"until":940.0}],"depot":"main"},{"id":"A7#2@main","name":"Far Pantry","latitude":40.11,"longitude":-82.8,"agency":"A7","deliver":{"pounds":1750.0,"pallets":2.0},"collect":{"pounds":0.0,"pallets":0.0},"cold":true,"minutes":20.0,"windows":[{"day":"2021-02-16","from":480.0,"until":940.0},{"day":"2021-02-17","from":480.0,"until":940.0},{"day":"2021-02-18","from":480.0,"until":940.0},{"day":"2021-02-19","from":480.0,"until":940.0},{"day":"2021-02-22","from":480.0,"until":940.0},{"day":"2021-02-23","from":480.0,"until":940.0},{"day":"2021-02-24","from":480.0,"until":940.0},{"day":"2021-02-25","from":480.0,"until":940.0},{"day":"2021-02-26","from":480.0,"until":940.0}],"depot":"main"},{"id":"shop#2021-02-05","name":"shop","latitude":39.96,"longitude":-82.99,"deliver":{"pounds":0.0,"pallets":0.0},"collect":{"pounds":300.0,"pallets":1.0},"cold":false,"minutes":20.0,"windows":[{"day":"2021-02-05","from":480.0,"until":940.0}]},{"id":"shop#2021-02-12","name":"shop","latitude":39.96,"longitude":-82.99,"deliver":{"pounds":0.0,"pallets":0.0},"collect":{"pounds":300.0,"pallets":1.0},"cold":false,"minutes":20.0,"windows":[{"day":"2021-02-12","from":480.0,"until":940.0}]},{"id":"shop#2021-02-19","name":"shop","latitude":39.96,"longitude":-82.99,"deliver":{"pounds":0.0,"pallets":0.0},"collect":{"pounds":300.0,"pallets":1.0},"cold":false,"minutes":20.0,"windows":[{"day":"2021-02-19","from":480.0,"until":940.0}]},{"id":"shop#2021-02-26","name":"shop","latitude":39.96,"longitude":-82.99,"deliver":{"pounds":0.0,"pallets":0.0},"collect":{"pounds":300.0,"pallets":1.0},"cold":false,"minutes":20.0,"windows":[{"day":"2021-02-26","from":480.0,"until":940.0}]}],"travel":{"roadFactor":1.3,"milesPerHour":38.0}},"start":{"routes":[],"pinned":[],"moveCost":10.0},"preferredDays":{"A1#1@main":["2021-02-02","2021-02-04"],"A1#2@main":["2021-02-16","2021-02-18"],"A2#1@main":["2021-02-01","2021-02-02","2021-02-03","2021-02-04","2021-02-05"],"A2#2@main":["2021-02-16","2021-02-17","2021-02-18","2021-02-19"],"A3#1@main":["2021-02-08","2021-02-09","2021-02-10","2021-02-11","2021-02-12"],"A3#2@main":["2021-02-22","2021-02-23","2021-02-24","2021-02-25","2021-02-26"],"A4#1@main":["2021-02-01","2021-02-02","2021-02-03","2021-02-04","2021-02-05"],"A4#2@main":["2021-02-16","2021-02-17","2021-02-18","2021-02-19"],"A5#1@main":["2021-02-01","2021-02-02","2021-02-03","2021-02-04","2021-02-05"],"A5#2@main":["2021-02-16","2021-02-17","2021-02-18","2021-02-19"],"A6#1@main":["2021-02-08","2021-02-09","2021-02-10","2021-02-11","2021-02-12"],"A6#2@main":["2021-02-22","2021-02-23","2021-02-24","2021-02-25","2021-02-26"],"A7#1@main":["2021-02-08","2021-02-09","2021-02-10","2021-02-11","2021-02-12"],"A7#2@main":["2021-02-22","2021-02-23","2021-02-24","2021-02-25","2021-02-26"]}}');
INSERT INTO public.document VALUES ('94c7c29d1e062e9270106161ff2367066f7790c86968d141fd0188fd2c95db76', 'made-up-deliveries', 'f22f3423-2192-4909-a55f-4203e077e8ac', '{"month":"2021-02","opened":"2021-02-01","from":"2021-02-01","plans":[{"foodType":"dry","runId":"2b465b81-b0b0-4f10-b203-450b91be4c3c","approved":true},{"foodType":"frozen","runId":"e62dfedf-22b5-4baa-b305-814129f3ec4a","approved":true}],"hadBefore":{},"venues":{"agency/A1":{"kind":"agency","id":"A1","name":"Alder Pantry","address":"1 Alder St","latitude":39.962,"longitude":-83.001,"approximate":false,"contact":"Desk 555-0101","notes":"Side door","hours":"Tu & Th: 1p - 3p","confidential":false},"agency/A2":{"kind":"agency","id":"A2","name":"=1+1 <b>Birch</b>; Kitchen","address":"2 Birch St","latitude":39.97,"longitude":-82.99,"approximate":false,"confidential":false},"agency/A3":{"kind":"agency","id":"A3","name":"Cedar Shelter","address":"3 Secret Lane","latitude":39.98,"longitude":-83.005,"approximate":false,"contact":"Night desk","notes":"Gate code 77","confidential":true},"agency/A4":{"kind":"agency","id":"A4","name":"Dogwood Pantry","latitude":39.945,"longitude":-82.985,"approximate":false,"hoursToConfirm":"Please call","confidential":false},"agency/A5":{"kind":"agency","id":"A5","name":"Elm Pantry","latitude":39.966,"longitude":-82.975,"approximate":false,"confidential":false},"agency/A6":{"kind":"agency","id":"A6","name":"Fern Pantry","latitude":39.985,"longitude":-82.98,"approximate":false,"confidential":false},"agency/A7":{"kind":"agency","id":"A7","name":"Far Pantry","latitude":40.11,"longitude":-82.8,"approximate":false,"confidential":false},"agency/A8":{"kind":"agency","id":"A8","name":"Hazel Pantry","latitude":39.95,"longitude":-83.0,"approximate":false,"confidential":false},"branch/main":{"kind":"branch","id":"main","name":"Main","latitude":39.955,"longitude":-83.02,"approximate":false,"confidential":false},"donor/shop":{"kind":"donor","id":"shop","name":"shop","latitude":39.96,"longitude":-82.99,"approximate":false,"hours":"Fri","confidential":false}},"stops":{"A1#1@main":{"consignment":{"id":"A1#1@main","venue":"agency/A1","branch":"main","pounds":{"dry":1500,"frozen":250},"collect":0},"openings":[{"days":["TUESDAY","THURSDAY"],"weeks":[],"time":{"from":780,"until":900}}],"freshDays":["2021-02-02","2021-02-04"]},"A1#2@main":{"consignment":{"id":"A1#2@main","venue":"agency/A1","branch":"main","pounds":{"dry":1500,"frozen":250},"collect":0},"openings":[{"days":["TUESDAY","THURSDAY"],"weeks":[],"time":{"from":780,"until":900}}],"freshDays":["2021-02-16","2021-02-18"]},"A2#1@main":{"consignment":{"id":"A2#1@main","venue":"agency/A2","branch":"main","pounds":{"dry":1500,"frozen":250},"collect":0},"openings":[{"days":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"],"weeks":[],"time":{"from":480,"until":960}}],"freshDays":["2021-02-01","2021-02-02","2021-02-03","2021-02-04","2021-02-05"]},"A2#2@main":{"consignment":{"id":"A2#2@main","venue":"agency/A2","branch":"main","pounds":{"dry":1500,"frozen":250},"collect":0},"openings":[{"days":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"],"weeks":[],"time":{"from":480,"until":960}}],"freshDays":["2021-02-16","2021-02-17","2021-02-18","2021-02-19"]},"A3#1@main":{"consignment":{"id":"A3#1@main","venue":"agency/A3","branch":"main","pounds":{"dry":1500,"frozen":250},"collect":0},"openings":[{"days":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"],"weeks":[],"time":{"from":480,"until":960}}],"freshDays":["2021-02-08","2021-02-09","2021-02-10","2021-02-11","2021-02-12"]},"A3#2@main":{"consignment":{"id":"A3#2@main","venue":"agency/A3","branch":"main","pounds":{"dry":1500,"frozen":250},"collect":0},"openings":[{"days":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"],"weeks":[],"time":{"from":480,"until":960}}],"freshDays":["2021-02-22","2021-02-23","2021-02-24","2021-02-25","2021-02-26"]},"A4#1@main":{"consignment":{"id":"A4#1@main","venue":"agency/A4","branch":"main","pounds":{"dry":1500,"frozen":250},"collect":0},"openings":[{"days":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"],"weeks":[],"time":{"from":480,"until":960}}],"freshDays":["2021-02-01","2021-02-02","2021-02-03","2021-02-04","2021-02-05"]},"A4#2@main":{"consignment":{"id":"A4#2@main","venue":"agency/A4","branch":"main","pounds":{"dry":1500,"frozen":250},"collect":0},"openings":[{"days":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"],"weeks":[],"time":{"from":480,"until":960}}],"freshDays":["2021-02-16","2021-02-17","2021-02-18","2021-02-19"]},"A5#1@main":{"consignment":{"id":"A5#1@main","venue":"agency/A5","branch":"main","pounds":{"dry":1500,"frozen":250},"collect":0},"openings":[{"days":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"],"weeks":[],"time":{"from":480,"until":960}}],"freshDays":["2021-02-01","2021-02-02","2021-02-03","2021-02-04","2021-02-05"]},"A5#2@main":{"consignment":{"id":"A5#2@main","venue":"agency/A5","branch":"main","pounds":{"dry":1500,"frozen":250},"collect":0},"openings":[{"days":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"],"weeks":[],"time":{"from":480,"until":960}}],"freshDays":["2021-02-16","2021-02-17","2021-02-18","2021-02-19"]},"A6#1@main":{"consignment":{"id":"A6#1@main","venue":"agency/A6","branch":"main","pounds":{"dry":1500,"frozen":250},"collect":0},"openings":[{"days":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"],"weeks":[],"time":{"from":480,"until":960}}],"freshDays":["2021-02-08","2021-02-09","2021-02-10","2021-02-11","2021-02-12"]},"A6#2@main":{"consignment":{"id":"A6#2@main","venue":"agency/A6","branch":"main","pounds":{"dry":1500,"frozen":250},"collect":0},"openings":[{"days":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"],"weeks":[],"time":{"from":480,"until":960}}],"freshDays":["2021-02-22","2021-02-23","2021-02-24","2021-02-25","2021-02-26"]},"A7#1@main":{"consignment":{"id":"A7#1@main","venue":"agency/A7","branch":"main","pounds":{"dry":1500,"frozen":250},"collect":0},"openings":[{"days":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"],"weeks":[],"time":{"from":480,"until":960}}],"freshDays":["2021-02-08","2021-02-09","2021-02-10","2021-02-11","2021-02-12"]},"A7#2@main":{"consignment":{"id":"A7#2@main","venue":"agency/A7","branch":"main","pounds":{"dry":1500,"frozen":250},"collect":0},"openings":[{"days":["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"],"weeks":[],"time":{"from":480,"until":960}}],"freshDays":["2021-02-22","2021-02-23","2021-02-24","2021-02-25","2021-02-26"]},"shop#2021-02-05":{"consignment":{"id":"shop#2021-02-05","venue":"donor/shop","pounds":{},"collect":300},"openings":[{"days":["FRIDAY"],"weeks":[],"time":{"from":480,"until":960}}],"freshDays":["2021-02-05"]},"shop#2021-02-12":{"consignment":{"id":"shop#2021-02-12","venue":"donor/shop","pounds":{},"collect":300},"openings":[{"days":["FRIDAY"],"weeks":[],"time":{"from":480,"until":960}}],"freshDays":["2021-02-12"]},"shop#2021-02-19":{"consignment":{"id":"shop#2021-02-19","venue":"donor/shop","pounds":{},"collect":300},"openings":[{"days":["FRIDAY"],"weeks":[],"time":{"from":480,"until":960}}],"freshDays":["2021-02-19"]},"shop#2021-02-26":{"consignment":{"id":"shop#2021-02-26","venue":"donor/shop","pounds":{},"collect":300},"openings":[{"days":["FRIDAY"],"weeks":[],"time":{"from":480,"until":960}}],"freshDays":["2021-02-26"]}},"pinned":[],"pastRoutes":[],"pickups":[{"consignment":{"id":"A8#1@main","venue":"agency/A8","branch":"main","pounds":{"dry":1500,"frozen":250},"collect":0},"day":"2021-02-01"},{"consignment":{"id":"A8#2@main","venue":"agency/A8","branch":"main","pounds":{"dry":1500,"frozen":250},"collect":0},"day":"2021-02-22"}],"unserved":[],"earlier":[],"travel":"Miles and times are estimates: the straight line × 1.3, at 38 miles an hour.","notes":[]}');
INSERT INTO public.document VALUES ('fe357a3acef62ce33bda7c36989f89b412a49a6500630d4696fbe8c36b1840aa', 'made-up-deliveries', '5f38073a-4460-4892-9819-82d28b5c6dfc', '{"routes":[{"truck":"big","day":"2021-02-02","depart":777.708,"back":870.606,"miles":8.169,"cost":7.35,"visits":[{"id":"A1#1@main","start":780.0},{"id":"A2#1@main","start":801.648},{"id":"A5#1@main","start":823.375},{"id":"A4#1@main","start":846.545}]},{"truck":"small","day":"2021-02-05","depart":476.662,"back":503.338,"miles":4.228,"cost":2.11,"visits":[{"id":"shop#2021-02-05","start":480.0}]},{"truck":"big","day":"2021-02-12","depart":476.662,"back":622.731,"miles":41.843,"cost":37.66,"visits":[{"id":"shop#2021-02-12","start":480.0},{"id":"A7#1@main","start":529.635},{"id":"A6#1@main","start":576.02},{"id":"A3#1@main","start":598.828}]},{"truck":"big","day":"2021-02-16","depart":777.708,"back":870.606,"miles":8.169,"cost":7.35,"visits":[{"id":"A1#2@main","start":780.0},{"id":"A2#2@main","start":801.648},{"id":"A5#2@main","start":823.375},{"id":"A4#2@main","start":846.545}]},{"truck":"small","day":"2021-02-19","depart":476.662,"back":503.338,"miles":4.228,"cost":2.11,"visits":[{"id":"shop#2021-02-19","start":480.0}]},{"truck":"big","day":"2021-02-26","depart":476.662,"back":622.731,"miles":41.843,"cost":37.66,"visits":[{"id":"shop#2021-02-26","start":480.0},{"id":"A7#2@main","start":529.635},{"id":"A6#2@main","start":576.02},{"id":"A3#2@main","start":598.828}]}],"unserved":[],"miles":108.48,"cost":94.24,"solveSeconds":0.809}');
INSERT INTO public.document VALUES ('94f7ddecea598e23e6519036f84d30a4b01d498c22641da35f687f384b8c3534', 'made-up-deliveries', '1b9df525-1e6e-4058-8170-931d82c88410', '{"months":[{"month":"2026-12","supply":{"dry":900.0}},{"month":"2027-01","supply":{"dry":900.0},"uncertainty":{"dry":0.25}},{"month":"2027-02","supply":{"dry":900.0},"uncertainty":{"dry":0.25}},{"month":"2027-03","supply":{"dry":900.0},"uncertainty":{"dry":0.25}},{"month":"2027-04","supply":{"dry":900.0},"uncertainty":{"dry":0.25}},{"month":"2027-05","supply":{"dry":900.0},"uncertainty":{"dry":0.25}},{"month":"2027-06","supply":{"dry":900.0},"uncertainty":{"dry":0.25}},{"month":"2027-07","supply":{"dry":900.0},"uncertainty":{"dry":0.25}},{"month":"2027-08","supply":{"dry":900.0},"uncertainty":{"dry":0.25}},{"month":"2027-09","supply":{"dry":900.0},"uncertainty":{"dry":0.25}},{"month":"2027-10","supply":{"dry":900.0},"uncertainty":{"dry":0.25}},{"month":"2027-11","supply":{"dry":900.0},"uncertainty":{"dry":0.25}}],"foodTypes":{"dry":{"keeps":0.98,"storage":45000.0,"openingStock":96.04}},"counties":[{"id":"39049","name":"Franklin","demand":{"dry":90000.0},"capacity":{"dry":90000.0},"pastPounds":800.0,"pastDemand":90000.0}],"parameters":{"typeWeight":0.5,"catchUp":4.0},"futures":{"count":30,"seed":1}}');
INSERT INTO public.document VALUES ('fb20e103263b4576cea065b1d6842295384e203e1dc48f60e056cbf30b98d306', 'made-up-deliveries', '2432b2e3-ea9a-4761-935f-12ee533d8fe5', '{"forecasts":[{"foodType":"dry","method":"AVERAGE","sentence":"It is forecast by the average of the last twelve months, since it takes 18 months of receipts to find a season. There are too few months to know its errors.","uncertainty":0.25,"errors":[],"pastMonths":[]}],"notes":["The outlook leaves out refrigerated food, since this month''s plan for it lacks figures.","The outlook leaves out produce food, since this month''s plan for it lacks figures."]}');
INSERT INTO public.document VALUES ('a561665c13e2b79b8fb5144c5ad7df5a5d2f82f93361006a5310f5662375694e', 'made-up-deliveries', '42e6e7a4-c35e-449b-9e4a-7b39d8ee7c7c', '{"months":[{"month":"2026-12","pounds":{"39049":{"dry":996.04}},"stock":{"dry":0.0},"spoiled":{"dry":0.0},"ranges":{"all":{"supply":{"low":900.0,"high":900.0},"delivered":{"low":996.0,"high":996.0},"stock":{"low":0.0,"high":0.0},"chanceOfNoStock":1.0},"byType":{"dry":{"supply":{"low":900.0,"high":900.0},"delivered":{"low":996.0,"high":996.0},"stock":{"low":0.0,"high":0.0},"chanceOfNoStock":1.0}}}},{"month":"2027-01","pounds":{"39049":{"dry":900.0}},"stock":{"dry":0.0},"spoiled":{"dry":0.0},"ranges":{"all":{"supply":{"low":671.0,"high":1138.0},"delivered":{"low":671.0,"high":1138.0},"stock":{"low":0.0,"high":0.0},"chanceOfNoStock":1.0},"byType":{"dry":{"supply":{"low":671.0,"high":1138.0},"delivered":{"low":671.0,"high":1138.0},"stock":{"low":0.0,"high":0.0},"chanceOfNoStock":1.0}}}},{"month":"2027-02","pounds":{"39049":{"dry":900.0}},"stock":{"dry":0.0},"spoiled":{"dry":0.0},"ranges":{"all":{"supply":{"low":604.0,"high":1261.0},"delivered":{"low":604.0,"high":1261.0},"stock":{"low":0.0,"high":0.0},"chanceOfNoStock":1.0},"byType":{"dry":{"supply":{"low":604.0,"high":1261.0},"delivered":{"low":604.0,"high":1261.0},"stock":{"low":0.0,"high":0.0},"chanceOfNoStock":1.0}}}},{"month":"2027-03","pounds":{"39049":{"dry":900.0}},"stock":{"dry":0.0},"spoiled":{"dry":0.0},"ranges":{"all":{"supply":{"low":609.0,"high":1253.0},"delivered":{"low":609.0,"high":1253.0},"stock":{"low":0.0,"high":0.0},"chanceOfNoStock":1.0},"byType":{"dry":{"supply":{"low":609.0,"high":1253.0},"delivered":{"low":609.0,"high":1253.0},"stock":{"low":0.0,"high":0.0},"chanceOfNoStock":1.0}}}},{"month":"2027-04","pounds":{"39049":{"dry":900.0}},"stock":{"dry":0.0},"spoiled":{"dry":0.0},"ranges":{"all":{"supply":{"low":639.0,"high":1193.0},"delivered":{"low":639.0,"high":1193.0},"stock":{"low":0.0,"high":0.0},"chanceOfNoStock":1.0},"byType":{"dry":{"supply":{"low":639.0,"high":1193.0},"delivered":{"low":639.0,"high":1193.0},"stock":{"low":0.0,"high":0.0},"chanceOfNoStock":1.0}}}},{"month":"2027-05","pounds":{"39049":{"dry":900.0}},"stock":{"dry":0.0},"spoiled":{"dry":0.0},"ranges":{"all":{"supply":{"low":594.0,"high":1285.0},"delivered":{"low":594.0,"high":1285.0},"stock":{"low":0.0,"high":0.0},"chanceOfNoStock":1.0},"byType":{"dry":{"supply":{"low":594.0,"high":1285.0},"delivered":{"low":594.0,"high":1285.0},"stock":{"low":0.0,"high":0.0},"chanceOfNoStock":1.0}}}},{"month":"2027-06","pounds":{"39049":{"dry":900.0}},"stock":{"dry":0.0},"spoiled":{"dry":0.0},"ranges":{"all":{"supply":{"low":644.0,"high":1184.0},"delivered":{"low":644.0,"high":1184.0},"stock":{"low":0.0,"high":0.0},"chanceOfNoStock":1.0},"byType":{"dry":{"supply":{"low":644.0,"high":1184.0},"delivered":{"low":644.0,"high":1184.0},"stock":{"low":0.0,"high":0.0},"chanceOfNoStock":1.0}}}},{"month":"2027-07","pounds":{"39049":{"dry":900.0}},"stock":{"dry":0.0},"spoiled":{"dry":0.0},"ranges":{"all":{"supply":{"low":633.0,"high":1205.0},"delivered":{"low":633.0,"high":1205.0},"stock":{"low":0.0,"high":0.0},"chanceOfNoStock":1.0},"byType":{"dry":{"supply":{"low":633.0,"high":1205.0},"delivered":{"low":633.0,"high":1205.0},"stock":{"low":0.0,"high":0.0},"chanceOfNoStock":1.0}}}},{"month":"2027-08","pounds":{"39049":{"dry":900.0}},"stock":{"dry":0.0},"spoiled":{"dry":0.0},"ranges":{"all":{"supply":{"low":681.0,"high":1119.0},"delivered":{"low":681.0,"high":1119.0},"stock":{"low":0.0,"high":0.0},"chanceOfNoStock":1.0},"byType":{"dry":{"supply":{"low":681.0,"high":1119.0},"delivered":{"low":681.0,"high":1119.0},"stock":{"low":0.0,"high":0.0},"chanceOfNoStock":1.0}}}},{"month":"2027-09","pounds":{"39049":{"dry":900.0}},"stock":{"dry":0.0},"spoiled":{"dry":0.0},"ranges":{"all":{"supply":{"low":600.0,"high":1272.0},"delivered":{"low":600.0,"high":1272.0},"stock":{"low":0.0,"high":0.0},"chanceOfNoStock":1.0},"byType":{"dry":{"supply":{"low":600.0,"high":1272.0},"delivered":{"low":600.0,"high":1272.0},"stock":{"low":0.0,"high":0.0},"chanceOfNoStock":1.0}}}},{"month":"2027-10","pounds":{"39049":{"dry":900.0}},"stock":{"dry":0.0},"spoiled":{"dry":0.0},"ranges":{"all":{"supply":{"low":652.0,"high":1169.0},"delivered":{"low":652.0,"high":1169.0},"stock":{"low":0.0,"high":0.0},"chanceOfNoStock":1.0},"byType":{"dry":{"supply":{"low":652.0,"high":1169.0},"delivered":{"low":652.0,"high":1169.0},"stock":{"low":0.0,"high":0.0},"chanceOfNoStock":1.0}}}},{"month":"2027-11","pounds":{"39049":{"dry":900.0}},"stock":{"dry":0.0},"spoiled":{"dry":0.0},"ranges":{"all":{"supply":{"low":704.0,"high":1086.0},"delivered":{"low":704.0,"high":1086.0},"stock":{"low":0.0,"high":0.0},"chanceOfNoStock":1.0},"byType":{"dry":{"supply":{"low":704.0,"high":1086.0},"delivered":{"low":704.0,"high":1086.0},"stock":{"low":0.0,"high":0.0},"chanceOfNoStock":1.0}}}}],"score":0.9799240215605103,"gap":0.0,"solveSeconds":0.044}');
INSERT INTO public.document VALUES ('f6d8d0b4e6bb83f7608a8693951fd0991d1f62fad023272242cb4af0f64103c3', 'made-up-deliveries', '0921a2da-60e7-4a3a-9b1a-c1c71cd15c10', '{"months":[{"known":{"months":[{"month":"2026-10","supply":{"dry":900.0}},{"month":"2026-11","supply":{"dry":900.0},"uncertainty":{"dry":0.25}},{"month":"2026-12","supply":{"dry":900.0},"uncertainty":{"dry":0.25}},{"month":"2027-01","supply":{"dry":900.0},"uncertainty":{"dry":0.25}},{"month":"2027-02","supply":{"dry":900.0},"uncertainty":{"dry":0.25}},{"month":"2027-03","supply":{"dry":900.0},"uncertainty":{"dry":0.25}},{"month":"2027-04","supply":{"dry":900.0},"uncertainty":{"dry":0.25}},{"month":"2027-05","supply":{"dry":900.0},"uncertainty":{"dry":0.25}},{"month":"2027-06","supply":{"dry":900.0},"uncertainty":{"dry":0.25}},{"month":"2027-07","supply":{"dry":900.0},"uncertainty":{"dry":0.25}},{"month":"2027-08","supply":{"dry":900.0},"uncertainty":{"dry":0.25}},{"month":"2027-09","supply":{"dry":900.0},"uncertainty":{"dry":0.25}}],"foodTypes":{"dry":{"keeps":0.98,"storage":45000.0,"openingStock":0.0}},"counties":[{"id":"39049","name":"Franklin","demand":{"dry":90000.0},"capacity":{"dry":90000.0},"pastPounds":0.0,"pastDemand":0.0}],"parameters":{"typeWeight":0.5,"catchUp":4.0},"futures":{"count":30,"seed":1}},"actual":{"39049":{"dry":800.0}},"outlasted":0.0}]}');
INSERT INTO public.document VALUES ('f4768e69a82400467634896d29e573bcb3ebd978369db0f63eedb13e3a5ca627', 'made-up-deliveries', 'c2555cc4-7ee7-4204-95ea-ee58fd4dad1a', '{"forecasts":[],"notes":["The replay has 1 of the last twelve months. A month needs distributions, and capacities that are stated or follow from three earlier months."]}');
INSERT INTO public.document VALUES ('0a3e6f4290e5223afad037b050372eea699993653117446bacd92dbd7beffe14', 'made-up-deliveries', 'a1e610d3-7c12-45be-961b-3da0f5c4ecc4', '{"outlook":[{"month":"2026-10","pounds":{"39049":{"dry":900.0}},"stock":{"dry":0.0},"spoiled":{"dry":0.0}}],"monthByMonth":[{"month":"2026-10","pounds":{"39049":{"dry":900.0}},"stock":{"dry":0.0},"spoiled":{"dry":0.0}}],"gap":0.0,"solveSeconds":0.062}');
INSERT INTO public.document VALUES ('cb7f2dc038a88620ac16c4979cf537120148a65cc9343aef4c373b0f3a56dab0', 'made-up-deliveries', '73200600-f52d-4968-a6f9-66c8512929f2', '{"status":"OPTIMAL","openBranches":["main"],"shipments":[{"leg":"COLLECTION","from":"39049","to":"main","pounds":900.0,"trucks":1,"miles":1.12,"cost":1.62},{"leg":"DELIVERY","from":"main","to":"39049","pounds":900.0,"trucks":1,"miles":1.12,"cost":1.62}],"cost":{"operating":500.0,"transport":3.24,"waste":0.0,"total":503.24},"deliveredPounds":900.0,"wastedPounds":0.0,"lowerBound":503.24,"gap":0.0,"solveSeconds":0.001}');
INSERT INTO public.donor VALUES ('made-up-deliveries', 'shop', 'shop', NULL, NULL, 39.96, -82.99, NULL, 'Fri', 300, NULL, NULL, NULL, NULL, 1, 'admin', '2026-12-25 05:04:02.481308+00');
INSERT INTO public.entry VALUES ('made-up', '4-1', 'distribution', '2025-03-15', 'DRY', 19000, '37063', NULL, 'west', NULL, NULL, 'L-101', 1, 'admin', '2026-12-25 05:03:52.080752+00', 4, NULL, NULL);
INSERT INTO public.entry VALUES ('made-up', '4-2', 'distribution', '2025-03-15', 'DRY', 8000, '37101', NULL, 'east', NULL, NULL, 'L-102', 1, 'admin', '2026-12-25 05:03:52.080752+00', 4, NULL, NULL);
INSERT INTO public.entry VALUES ('made-up', '4-3', 'distribution', '2025-03-15', 'DRY', 9500, '37135', NULL, 'west', NULL, NULL, 'L-103', 1, 'admin', '2026-12-25 05:03:52.080752+00', 4, NULL, NULL);
INSERT INTO public.entry VALUES ('made-up', '4-4', 'distribution', '2025-03-15', 'DRY', 45000, '37183', NULL, 'east', NULL, NULL, 'L-104', 1, 'admin', '2026-12-25 05:03:52.080752+00', 4, NULL, NULL);
INSERT INTO public.entry VALUES ('made-up', '4-5', 'distribution', '2025-04-15', 'DRY', 20900, '37063', NULL, 'west', NULL, NULL, 'L-105', 1, 'admin', '2026-12-25 05:03:52.080752+00', 4, NULL, NULL);
INSERT INTO public.entry VALUES ('made-up', '4-6', 'distribution', '2025-04-15', 'DRY', 8800, '37101', NULL, 'east', NULL, NULL, 'L-106', 1, 'admin', '2026-12-25 05:03:52.080752+00', 4, NULL, NULL);
INSERT INTO public.entry VALUES ('made-up', '4-7', 'distribution', '2025-04-15', 'DRY', 10450, '37135', NULL, 'west', NULL, NULL, 'L-107', 1, 'admin', '2026-12-25 05:03:52.080752+00', 4, NULL, NULL);
INSERT INTO public.entry VALUES ('made-up', '4-8', 'distribution', '2025-04-15', 'DRY', 49500, '37183', NULL, 'east', NULL, NULL, 'L-108', 1, 'admin', '2026-12-25 05:03:52.080752+00', 4, NULL, NULL);
INSERT INTO public.entry VALUES ('made-up', '4-9', 'distribution', '2025-05-15', 'DRY', 18050, '37063', NULL, 'west', NULL, NULL, 'L-109', 1, 'admin', '2026-12-25 05:03:52.080752+00', 4, NULL, NULL);
INSERT INTO public.entry VALUES ('made-up', '4-10', 'distribution', '2025-05-15', 'DRY', 7600, '37101', NULL, 'east', NULL, NULL, 'L-110', 1, 'admin', '2026-12-25 05:03:52.080752+00', 4, NULL, NULL);
INSERT INTO public.entry VALUES ('made-up', '4-11', 'distribution', '2025-05-15', 'DRY', 9025, '37135', NULL, 'west', NULL, NULL, 'L-111', 1, 'admin', '2026-12-25 05:03:52.080752+00', 4, NULL, NULL);
INSERT INTO public.entry VALUES ('made-up', '4-12', 'distribution', '2025-05-15', 'DRY', 42750, '37183', NULL, 'east', NULL, NULL, 'L-112', 1, 'admin', '2026-12-25 05:03:52.080752+00', 4, NULL, NULL);
INSERT INTO public.entry VALUES ('made-up', '4-13', 'donation', '2025-06-02', 'DRY', 21000, '37063', NULL, 'west', 'RECEIVED', NULL, 'L-113', 1, 'admin', '2026-12-25 05:03:52.080752+00', 4, NULL, NULL);
INSERT INTO public.entry VALUES ('made-up', '4-14', 'donation', '2025-06-02', 'DRY', 6500, '37101', NULL, 'east', 'RECEIVED', NULL, 'L-114', 1, 'admin', '2026-12-25 05:03:52.080752+00', 4, NULL, NULL);
INSERT INTO public.entry VALUES ('made-up', '4-15', 'donation', '2025-06-02', 'DRY', 4000, '37135', NULL, 'west', 'RECEIVED', NULL, 'L-115', 1, 'admin', '2026-12-25 05:03:52.080752+00', 4, NULL, NULL);
INSERT INTO public.entry VALUES ('made-up', '4-16', 'donation', '2025-06-02', 'DRY', 48000, '37183', NULL, 'east', 'RECEIVED', NULL, 'L-116', 1, 'admin', '2026-12-25 05:03:52.080752+00', 4, NULL, NULL);
INSERT INTO public.entry VALUES ('made-up', '915b0564-1091-46e8-a2b0-978673c2404e', 'stock', '2025-06-01', 'DRY', 900, NULL, NULL, 'east', NULL, NULL, NULL, 1, 'admin', '2026-12-25 05:03:53.124583+00', NULL, NULL, NULL);
INSERT INTO public.entry VALUES ('made-up', '6-1', 'donation', '2025-06-03', 'DRY', 4000, NULL, 'usda', NULL, 'RECEIVED', NULL, 'U-1', 1, 'admin', '2026-12-25 05:03:53.413245+00', 6, NULL, NULL);
INSERT INTO public.entry VALUES ('made-up-deliveries', '71926396-1d81-4b90-b1b5-beab96d88dae', 'donation', '2021-02-01', 'FROZEN', 4000, '39049', NULL, NULL, 'RECEIVED', NULL, NULL, 1, 'admin', '2026-12-25 05:04:00.958912+00', NULL, NULL, NULL);
INSERT INTO public.entry VALUES ('made-up-deliveries', 'c0e6d337-7ecf-4bd7-8d54-6829485f062b', 'donation', '2021-02-01', 'DRY', 24000, '39049', NULL, NULL, 'RECEIVED', NULL, NULL, 1, 'admin', '2026-12-25 05:04:01.672865+00', NULL, NULL, NULL);
INSERT INTO public.entry VALUES ('made-up-deliveries', '5caa3743-a8c9-4dbb-8781-f904b41fa2e3', 'adjustment', '2020-06-01', 'DRY', -5, NULL, NULL, 'main', NULL, NULL, NULL, 1, 'admin', '2026-12-25 05:04:02.618812+00', NULL, NULL, NULL);
INSERT INTO public.entry VALUES ('made-up-deliveries', 'f432159c-39ac-477d-bdaa-f39a873f8d2a', 'transfer', '2020-06-01', 'DRY', -5, NULL, NULL, 'main', NULL, NULL, NULL, 1, 'admin', '2026-12-25 05:04:02.706464+00', NULL, NULL, NULL);
INSERT INTO public.entry VALUES ('made-up-deliveries', '12-1', 'donation', '2026-10-25', 'DRY', 900, '39049', NULL, NULL, 'RECEIVED', NULL, '1', 1, 'admin', '2026-12-25 05:04:02.778512+00', 12, NULL, NULL);
INSERT INTO public.entry VALUES ('made-up-deliveries', '12-2', 'distribution', '2026-10-25', 'DRY', 800, '39049', NULL, NULL, NULL, NULL, '2', 1, 'admin', '2026-12-25 05:04:02.778512+00', 12, 'A1', NULL);
INSERT INTO public.file_import OVERRIDING SYSTEM VALUE VALUES (1, 'made-up', 'counties', 4, 0, 0, 'admin', '2026-12-25 05:03:50.3397+00', NULL, NULL, 0);
INSERT INTO public.file_import OVERRIDING SYSTEM VALUE VALUES (2, 'made-up', 'poverty', 0, 4, 0, 'admin', '2026-12-25 05:03:51.390891+00', NULL, NULL, 0);
INSERT INTO public.file_import OVERRIDING SYSTEM VALUE VALUES (3, 'made-up', 'branches', 2, 0, 0, 'admin', '2026-12-25 05:03:51.875985+00', NULL, NULL, 0);
INSERT INTO public.file_import OVERRIDING SYSTEM VALUE VALUES (4, 'made-up', 'ledger', 16, 0, 0, 'admin', '2026-12-25 05:03:52.080752+00', NULL, NULL, 0);
INSERT INTO public.file_import OVERRIDING SYSTEM VALUE VALUES (5, 'made-up', 'donations', 1, 0, 0, 'admin', '2026-12-25 05:03:53.258376+00', NULL, NULL, 0);
INSERT INTO public.file_import OVERRIDING SYSTEM VALUE VALUES (6, 'made-up', 'donations', 0, 1, 0, 'admin', '2026-12-25 05:03:53.413245+00', NULL, NULL, 0);
INSERT INTO public.file_import OVERRIDING SYSTEM VALUE VALUES (7, 'made-up-deliveries', 'counties', 1, 0, 0, 'admin', '2026-12-25 05:04:00.179093+00', NULL, NULL, 0);
INSERT INTO public.file_import OVERRIDING SYSTEM VALUE VALUES (8, 'made-up-deliveries', 'branches', 1, 0, 0, 'admin', '2026-12-25 05:04:00.303919+00', NULL, NULL, 0);
INSERT INTO public.file_import OVERRIDING SYSTEM VALUE VALUES (9, 'made-up-deliveries', 'agencies', 8, 0, 0, 'admin', '2026-12-25 05:04:00.427338+00', NULL, NULL, 0);
INSERT INTO public.file_import OVERRIDING SYSTEM VALUE VALUES (10, 'made-up-deliveries', 'trucks', 2, 0, 0, 'admin', '2026-12-25 05:04:02.321134+00', NULL, NULL, 0);
INSERT INTO public.file_import OVERRIDING SYSTEM VALUE VALUES (11, 'made-up-deliveries', 'need', 0, 1, 0, 'admin', '2026-12-25 05:04:02.421031+00', NULL, NULL, 0);
INSERT INTO public.file_import OVERRIDING SYSTEM VALUE VALUES (12, 'made-up-deliveries', 'ledger', 2, 0, 0, 'admin', '2026-12-25 05:04:02.778512+00', NULL, NULL, 0);
INSERT INTO public.flyway_schema_history VALUES (1, '1', 'records', 'SQL', 'db/migration/V1__records.sql', 450445678, 'data_service', '2026-12-25 05:03:37.310573', 76, true);
INSERT INTO public.flyway_schema_history VALUES (2, '2', 'runs', 'SQL', 'db/migration/V2__runs.sql', -500212994, 'data_service', '2026-12-25 05:03:37.53565', 21, true);
INSERT INTO public.flyway_schema_history VALUES (3, '3', 'imports', 'SQL', 'db/migration/V3__imports.sql', 1767525060, 'data_service', '2026-12-25 05:03:37.597057', 28, true);
INSERT INTO public.flyway_schema_history VALUES (4, '4', 'replanning', 'SQL', 'db/migration/V4__replanning.sql', 1933720583, 'data_service', '2026-12-25 05:03:37.664677', 8, true);
INSERT INTO public.flyway_schema_history VALUES (5, '5', 'studies', 'SQL', 'db/migration/V5__studies.sql', 254931070, 'data_service', '2026-12-25 05:03:37.691282', 30, true);
INSERT INTO public.flyway_schema_history VALUES (6, '6', 'access', 'SQL', 'db/migration/V6__access.sql', -1727959283, 'data_service', '2026-12-25 05:03:37.799731', 20, true);
INSERT INTO public.flyway_schema_history VALUES (7, '7', 'traces', 'SQL', 'db/migration/V7__traces.sql', 1241200486, 'data_service', '2026-12-25 05:03:37.834336', 18, true);
INSERT INTO public.flyway_schema_history VALUES (8, '8', 'food insecurity', 'SQL', 'db/migration/V8__food_insecurity.sql', 1559682414, 'data_service', '2026-12-25 05:03:37.887955', 17, true);
INSERT INTO public.flyway_schema_history VALUES (9, '9', 'agencies', 'SQL', 'db/migration/V9__agencies.sql', 176451315, 'data_service', '2026-12-25 05:03:37.924334', 33, true);
INSERT INTO public.flyway_schema_history VALUES (10, '10', 'skipped rows', 'SQL', 'db/migration/V10__skipped_rows.sql', 1807666533, 'data_service', '2026-12-25 05:03:38.008055', 20, true);
INSERT INTO public.flyway_schema_history VALUES (11, '11', 'ledger by agency', 'SQL', 'db/migration/V11__ledger_by_agency.sql', -1449110066, 'data_service', '2026-12-25 05:03:38.058893', 49, true);
INSERT INTO public.flyway_schema_history VALUES (12, '12', 'rosters', 'SQL', 'db/migration/V12__rosters.sql', 992647256, 'data_service', '2026-12-25 05:03:38.146954', 20, true);
INSERT INTO public.flyway_schema_history VALUES (13, '13', 'month totals', 'SQL', 'db/migration/V13__month_totals.sql', 1397447770, 'data_service', '2026-12-25 05:03:38.197925', 16, true);
INSERT INTO public.flyway_schema_history VALUES (14, '14', 'outbox retries', 'SQL', 'db/migration/V14__outbox_retries.sql', 2114106, 'data_service', '2026-12-25 05:03:38.243819', 8, true);
INSERT INTO public.flyway_schema_history VALUES (15, '15', 'documents', 'SQL', 'db/migration/V15__documents.sql', 1606323267, 'data_service', '2026-12-25 05:03:38.265647', 49, true);
INSERT INTO public.flyway_schema_history VALUES (16, '16', 'tasks', 'SQL', 'db/migration/V16__tasks.sql', 251654338, 'data_service', '2026-12-25 05:03:38.350916', 67, true);
INSERT INTO public.flyway_schema_history VALUES (17, '17', 'result tokens', 'SQL', 'db/migration/V17__result_tokens.sql', 1018386688, 'data_service', '2026-12-25 05:03:38.463386', 20, true);
INSERT INTO public.flyway_schema_history VALUES (18, '18', 'solver members', 'SQL', 'db/migration/V18__solver_members.sql', 164353888, 'data_service', '2026-12-25 05:03:38.505667', 4, true);
INSERT INTO public.flyway_schema_history VALUES (19, '19', 'unproven infeasible', 'SQL', 'db/migration/V19__unproven_infeasible.sql', 1119695506, 'data_service', '2026-12-25 05:03:38.529679', 15, true);
INSERT INTO public.flyway_schema_history VALUES (20, '20', 'delivery records', 'SQL', 'db/migration/V20__delivery_records.sql', -552203071, 'data_service', '2026-12-25 05:03:38.570776', 32, true);
INSERT INTO public.flyway_schema_history VALUES (21, '21', 'road tables', 'SQL', 'db/migration/V21__road_tables.sql', -946177802, 'data_service', '2026-12-25 05:03:38.668279', 4, true);
INSERT INTO public.flyway_schema_history VALUES (22, '22', 'schedules', 'SQL', 'db/migration/V22__schedules.sql', -2071908070, 'data_service', '2026-12-25 05:03:38.704017', 11, true);
INSERT INTO public.flyway_schema_history VALUES (23, '23', 'outlooks', 'SQL', 'db/migration/V23__outlooks.sql', 713274570, 'data_service', '2026-12-25 05:03:38.723506', 10, true);
INSERT INTO public.flyway_schema_history VALUES (24, '24', 'run summaries', 'SQL', 'db/migration/V24__run_summaries.sql', -1340057706, 'data_service', '2026-12-25 05:03:38.739111', 2, true);
INSERT INTO public.flyway_schema_history VALUES (25, '25', 'accounts', 'SQL', 'db/migration/V25__accounts.sql', 1369559085, 'data_service', '2026-12-25 05:03:38.757559', 4, true);
INSERT INTO public.flyway_schema_history VALUES (26, '26', 'started imports', 'SQL', 'db/migration/V26__started_imports.sql', 2021556480, 'data_service', '2026-12-25 05:03:38.784053', 4, true);
INSERT INTO public.flyway_schema_history VALUES (27, '27', 'deleted banks', 'SQL', 'db/migration/V27__deleted_banks.sql', -914053264, 'data_service', '2026-12-25 05:03:38.800026', 9, true);
INSERT INTO public.flyway_schema_history VALUES (28, '28', 'entry references', 'SQL', 'db/migration/V28__entry_references.sql', -266833700, 'data_service', '2026-12-25 05:03:38.819449', 6, true);
INSERT INTO public.food_bank VALUES ('made-up', 'A made-up food bank', 18, '2026-12-25 05:03:49.520288+00', '2026-12-26 00:00:00+00', NULL);
INSERT INTO public.food_bank VALUES ('made-up-deliveries', 'A made-up food bank', 20, '2026-12-25 05:03:59.943623+00', '2026-12-26 05:00:00+00', NULL);
INSERT INTO public.holiday VALUES ('made-up-deliveries', '1ffc1bb4-63c6-472c-a45c-0515fbdcc79d', '2021-02-15', NULL, 1, 'admin', '2026-12-25 05:04:02.560753+00');
INSERT INTO public.import_meaning VALUES ('made-up', 'foodType', 'shelf', 'dry');
INSERT INTO public.import_meaning VALUES ('made-up', 'outgoing', 'c3436da293f5a1d5', 'POSITIVE');
INSERT INTO public.import_meaning VALUES ('made-up-deliveries', 'outgoing', 'b2c3ee4056f0bd33', 'POSITIVE');
INSERT INTO public.import_span VALUES (4, 'distribution', 'DRY', '2025-03-15', '2025-05-15', 12);
INSERT INTO public.import_span VALUES (4, 'donation', 'DRY', '2025-06-02', '2025-06-02', 4);
INSERT INTO public.import_span VALUES (5, 'donation', 'DRY', '2025-06-03', '2025-06-03', 1);
INSERT INTO public.import_span VALUES (6, 'donation', 'DRY', '2025-06-03', '2025-06-03', 1);
INSERT INTO public.import_span VALUES (12, 'distribution', 'DRY', '2026-10-25', '2026-10-25', 1);
INSERT INTO public.import_span VALUES (12, 'donation', 'DRY', '2026-10-25', '2026-10-25', 1);
INSERT INTO public.member VALUES ('made-up', 'planner@example.org', 'PLANNER', 'admin', '2026-12-25 05:03:53.542344+00', NULL, NULL, NULL);
INSERT INTO public.outlook_run VALUES ('8441d2bb-842f-48d7-817c-338540e44133', 'made-up-deliveries', '2026-12', NULL, 'fb20e103263b4576cea065b1d6842295384e203e1dc48f60e056cbf30b98d306', NULL, NULL);
INSERT INTO public.outlook_run VALUES ('80eb162d-cd96-407a-beb5-aa35e5a690d8', 'made-up-deliveries', '2026-10', NULL, 'f4768e69a82400467634896d29e573bcb3ebd978369db0f63eedb13e3a5ca627', NULL, NULL);
INSERT INTO public.place VALUES ('made-up', '37063', 'county', 'Durham', 36.0365, -78.8759, '{"2024": 3600}', '{}', '{}', NULL, NULL, 2, 'admin', '2026-12-25 05:03:51.390891+00', '{}');
INSERT INTO public.place VALUES ('made-up', '37101', 'county', 'Johnston', 35.5183, -78.365, '{"2024": 2300}', '{}', '{}', NULL, NULL, 2, 'admin', '2026-12-25 05:03:51.390891+00', '{}');
INSERT INTO public.place VALUES ('made-up', '37135', 'county', 'Orange', 36.0611, -79.1204, '{"2024": 1500}', '{}', '{}', NULL, NULL, 2, 'admin', '2026-12-25 05:03:51.390891+00', '{}');
INSERT INTO public.place VALUES ('made-up', '37183', 'county', 'Wake', 35.7898, -78.652, '{"2024": 8800}', '{}', '{}', NULL, NULL, 2, 'admin', '2026-12-25 05:03:51.390891+00', '{}');
INSERT INTO public.place VALUES ('made-up', 'east', 'branch', 'Made-up East', 35.7898, -78.652, NULL, NULL, '{"dry": 60000.0}', 9000, true, 1, 'admin', '2026-12-25 05:03:51.875985+00', NULL);
INSERT INTO public.place VALUES ('made-up', 'west', 'branch', 'Made-up West', 36.0365, -78.8759, NULL, NULL, '{"dry": 40000.0}', 6000, true, 1, 'admin', '2026-12-25 05:03:51.875985+00', NULL);
INSERT INTO public.place VALUES ('made-up', 'usda', 'source', 'Doña Ana depot', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 'admin', '2026-12-25 05:03:52.729611+00', NULL);
INSERT INTO public.place VALUES ('made-up-deliveries', 'main', 'branch', 'Main', 39.955, -83.02, NULL, NULL, '{"dry": 90000.0, "frozen": 90000.0}', 500, true, 1, 'admin', '2026-12-25 05:04:00.303919+00', NULL);
INSERT INTO public.place VALUES ('made-up-deliveries', '39049', 'county', 'Franklin', 39.9683, -83.0079, '{}', '{"dry": 90000.0, "frozen": 90000.0}', '{}', NULL, NULL, 2, 'admin', '2026-12-25 05:04:02.421031+00', '{"2020": 5000}');
INSERT INTO public.plan_run VALUES ('99c7433a-098d-4a0c-8067-a6df26cc16b7', 'made-up', '2025-06', 'DRY', false, '2a6c16eb320c1d5d4dcd82418ad7eb0ec199a39389c9d57c4b7ffb2361375c79', NULL, NULL, 'OPTIMAL', 'admin', '2026-12-25 05:03:55.629319+00', NULL, NULL, NULL);
INSERT INTO public.plan_run VALUES ('ddd5eb03-5289-4982-8c54-fef742abd2b9', 'made-up', '2025-06', 'DRY', true, '1bf32e489ee69f9bc9d90c2554b75f3fe8ef6340484d4ef1c57d3fdad9cafb58', NULL, NULL, 'OPTIMAL', NULL, NULL, '3cbe0cfa-f3b9-4b4e-9029-f2fd2ea169c2', NULL, NULL);
INSERT INTO public.plan_run VALUES ('f4e4e673-22f7-44b6-8be0-27e4e1e18bb7', 'made-up', '2025-06', 'DRY', true, 'b3fbb033ac5dcb337487b865f601079fffc9af7f7a38cde443bcb14d1e987a25', NULL, NULL, 'OPTIMAL', NULL, NULL, '3cbe0cfa-f3b9-4b4e-9029-f2fd2ea169c2', NULL, NULL);
INSERT INTO public.plan_run VALUES ('e62dfedf-22b5-4baa-b305-814129f3ec4a', 'made-up-deliveries', '2021-02', 'FROZEN', false, 'c53f00f4f879c5da0959ac973438811f573a1990005cd635d419bfd2f08b83f6', NULL, NULL, 'OPTIMAL', 'admin', '2026-12-25 05:04:01.614057+00', NULL, '06ce8be2081a49af154349477ec1d1e0ff5cdb8bd5f173eb16a3636cad79bf25', NULL);
INSERT INTO public.plan_run VALUES ('2b465b81-b0b0-4f10-b203-450b91be4c3c', 'made-up-deliveries', '2021-02', 'DRY', false, '05a7ca5cc25a9343888c7aa8416a691678609f62894b970d5d240a84fdeb8a0a', NULL, NULL, 'OPTIMAL', 'admin', '2026-12-25 05:04:02.263969+00', NULL, '06ce8be2081a49af154349477ec1d1e0ff5cdb8bd5f173eb16a3636cad79bf25', NULL);
INSERT INTO public.plan_run VALUES ('3ff0c56c-331e-4431-88ff-516655296139', 'made-up-deliveries', '2026-12', 'DRY', false, '98c37a5ff08ffd5e84728b34458fd32b0f587ffcc354029dc38e93c7cd03c3f4', NULL, NULL, 'OPTIMAL', NULL, NULL, NULL, '06ce8be2081a49af154349477ec1d1e0ff5cdb8bd5f173eb16a3636cad79bf25', NULL);
INSERT INTO public.plan_run VALUES ('1ce19411-07af-45ba-90f9-d7f9d403534a', 'made-up-deliveries', '2027-01', 'DRY', false, '98c37a5ff08ffd5e84728b34458fd32b0f587ffcc354029dc38e93c7cd03c3f4', NULL, NULL, 'OPTIMAL', NULL, NULL, NULL, '06ce8be2081a49af154349477ec1d1e0ff5cdb8bd5f173eb16a3636cad79bf25', NULL);
INSERT INTO public.replaced_entry VALUES ('made-up', '5-1', 'donation', '2025-06-03', 'DRY', 3000, NULL, 'usda', NULL, 'RECEIVED', NULL, 'U-1', 1, 'admin', '2026-12-25 05:03:53.258376+00', 5, 6, NULL, NULL);
INSERT INTO public.schedule VALUES ('2bb70b3b-19ac-4ce7-b915-d4d08e911b63', 'made-up-deliveries', '2021-02', '94c7c29d1e062e9270106161ff2367066f7790c86968d141fd0188fd2c95db76', '9ce10c8a32670511167e7376ddc9fa6238df957bab0f3f0b757ccb385be8e547', NULL, NULL, NULL, NULL, NULL, 'admin', '2026-12-25 05:04:04.776369+00');
INSERT INTO public.settings VALUES ('made-up', 'settings', '{"shares": {"dry": 0.4141, "frozen": 0.1869, "produce": 0.133, "refrigerated": 0.266}, "outlook": {"keeps": {"dry": 0.98, "frozen": 0.95, "produce": 0.0, "refrigerated": 0.3}, "catchUp": 4.0, "storage": {}, "typeWeight": 0.5, "expectedSupply": [], "steersTheMonth": false}, "mealCost": 3.0, "timeZone": "UTC", "carryOver": {"dry": 0.5, "frozen": 0.0, "produce": 0.0, "refrigerated": 0.0}, "deliveries": {"roadFactor": 1.3, "stopMinutes": 20.0, "milesPerHour": 38.0, "workingHours": "Mon-Fri 6a-6p", "reloadMinutes": 30.0, "receivingHours": "8a-4p", "visitsPerMonth": 2, "poundsPerPallet": 1200.0}, "parameters": {"hub": null, "fleet": [{"id": "van", "capacity": 2000.0, "costPerMile": 0.5}, {"id": "trailer", "capacity": 11000.0, "costPerMile": 1.0}], "equityCap": 0.05, "collectAll": true, "truckCapacity": 11000.0, "transportBudget": null, "wasteCostPerPound": 1.85, "shippingCostPerMile": 0.7235}, "roadFactor": 1.0, "needMeasure": null, "planningDay": 25, "poundsPerMeal": 1.2, "estimateSupply": true, "weeklyShortfall": 16.9, "capacityHeadroom": 0.0, "plannedFoodTypes": {"dry": true, "frozen": true, "produce": true, "refrigerated": true}, "distributionsNote": null}', 2, 'admin', '2026-12-25 05:03:52.575635+00');
INSERT INTO public.settings VALUES ('made-up-deliveries', 'settings', '{"shares": {"dry": 0.4141, "frozen": 0.1869, "produce": 0.133, "refrigerated": 0.266}, "outlook": {"keeps": {"dry": 0.98, "frozen": 0.95, "produce": 0.0, "refrigerated": 0.3}, "catchUp": 4.0, "storage": {}, "typeWeight": 0.5, "expectedSupply": [], "steersTheMonth": false}, "mealCost": 3.0, "timeZone": "America/New_York", "carryOver": {"dry": 0.0, "frozen": 0.0, "produce": 0.0, "refrigerated": 0.0}, "deliveries": {"roadFactor": 1.3, "stopMinutes": 20.0, "milesPerHour": 38.0, "workingHours": "Mon-Fri 6a-6p", "reloadMinutes": 30.0, "receivingHours": "8a-4p", "visitsPerMonth": 2, "poundsPerPallet": 1200.0}, "parameters": {"hub": null, "equityCap": 0.05, "collectAll": true, "truckCapacity": 11000.0, "transportBudget": null, "wasteCostPerPound": 1.85, "shippingCostPerMile": 0.7235}, "roadFactor": 1.0, "needMeasure": null, "planningDay": 25, "poundsPerMeal": 1.2, "estimateSupply": true, "weeklyShortfall": 16.9, "capacityHeadroom": 0.0, "plannedFoodTypes": {"dry": true, "frozen": true, "produce": true, "refrigerated": true}, "distributionsNote": null}', 2, 'admin', '2026-12-25 05:04:00.057389+00');
INSERT INTO public.study VALUES ('3cbe0cfa-f3b9-4b4e-9029-f2fd2ea169c2', 'made-up', 'FRONTIER', '2025-06', 'DRY', '[{"draw": null, "runId": "ddd5eb03-5289-4982-8c54-fef742abd2b9", "reused": false, "parameters": {"hub": null, "fleet": [{"id": "van", "capacity": 2000.0, "costPerMile": 0.5}, {"id": "trailer", "capacity": 11000.0, "costPerMile": 1.0}], "equityCap": 0.0, "collectAll": true, "truckCapacity": 11000.0, "transportBudget": null, "wasteCostPerPound": 1.85, "shippingCostPerMile": 0.7235}}, {"draw": null, "runId": "f4e4e673-22f7-44b6-8be0-27e4e1e18bb7", "reused": false, "parameters": {"hub": null, "fleet": [{"id": "van", "capacity": 2000.0, "costPerMile": 0.5}, {"id": "trailer", "capacity": 11000.0, "costPerMile": 1.0}], "equityCap": 0.131105, "collectAll": true, "truckCapacity": 11000.0, "transportBudget": null, "wasteCostPerPound": 1.85, "shippingCostPerMile": 0.7235}}]', NULL, NULL, 'admin', '2026-12-25 05:03:55.758492+00', false, '25d5737b2a4da69d362d9de6d04419e845ad654cdc7ab9069a2b14446ce2034c');
INSERT INTO public.task VALUES ('2b465b81-b0b0-4f10-b203-450b91be4c3c', 'made-up-deliveries', 'plan', 'INTERACTIVE', 'd6e4a55eceaa506adb092d204892bd9d931b4fdf071fa69a65caf9bffcbb639e', 'a400bf5eb6cd78d0b8284c97500952861af21359fa148b34ea3ab60a0e0b26f1', 0.001, 60, '00-1939991319b705258473e4e7b557a63e-37330c3d6b0be64d-00', 'admin', '2026-12-25 05:04:01.748212+00', 'SUCCEEDED', 1, 0, 'solver-1', '2026-12-25 05:04:01.874022+00', '2026-12-25 05:04:01.937011+00', '2026-12-25 05:04:01.937011+00', '2026-12-25 05:04:01.970657+00', false, '{"gap": 0.0, "bestTotal": 509.73, "lowerBound": 509.73}', NULL, 'd4bca0cc-c843-4339-b648-bb3fbe205d4d', 'solver-1-bd8e7467-e4f7-45cd-9681-d9d3809b61e9');
INSERT INTO public.task VALUES ('99c7433a-098d-4a0c-8067-a6df26cc16b7', 'made-up', 'plan', 'INTERACTIVE', '25d5737b2a4da69d362d9de6d04419e845ad654cdc7ab9069a2b14446ce2034c', '07c62d950b42356869d532bba435e3f232e6f4be0231fd6ed68023aa569f9fbe', 0.001, 60, '00-4f9a5508ff79d4347d7b33694f325b82-e840bb575c7aeb54-00', 'admin', '2026-12-25 05:03:53.89801+00', 'SUCCEEDED', 1, 0, 'solver-1', '2026-12-25 05:03:54.146104+00', '2026-12-25 05:03:55.101288+00', '2026-12-25 05:03:55.101288+00', '2026-12-25 05:03:55.164491+00', false, '{"gap": 0.0, "bestTotal": 42919.75, "lowerBound": 42919.75}', NULL, '1b71487d-8dd6-45f0-8e5c-ea3ba451d6b4', 'solver-1-bd8e7467-e4f7-45cd-9681-d9d3809b61e9');
INSERT INTO public.task VALUES ('ddd5eb03-5289-4982-8c54-fef742abd2b9', 'made-up', 'plan', 'BACKGROUND', 'c360e45fb8129e16ec5e90ff090280bf69c0141fc2933871b72b3a316d855305', '835820b2543c8cd6dbbc1d551897416c1ff6288074bc17108a5ba12caf98f9c3', 0.001, 15, '00-d3ae455340ae8f1645343f4e46aeb5ab-ad66203c890769d6-00', 'admin', '2026-12-25 05:03:55.782009+00', 'SUCCEEDED', 1, 0, 'solver-1', '2026-12-25 05:03:55.954623+00', '2026-12-25 05:03:56.060383+00', '2026-12-25 05:03:56.060383+00', '2026-12-25 05:03:56.20134+00', false, '{"gap": 0.0, "bestTotal": 59531.55, "lowerBound": 59531.55}', NULL, '4e1f8830-c651-4457-95dc-3d4ca421ea28', 'solver-1-bd8e7467-e4f7-45cd-9681-d9d3809b61e9');
INSERT INTO public.task VALUES ('f4e4e673-22f7-44b6-8be0-27e4e1e18bb7', 'made-up', 'plan', 'BACKGROUND', 'e5d86428adf8dba56f7a82e52f61c919dfd4b27815a9ba6740fb1399115634a6', '39de630b843c80efc31b12a15940bf744344f6312d67b436367d83692e1e632c', 0.001, 15, '00-d3ae455340ae8f1645343f4e46aeb5ab-ad66203c890769d6-00', 'admin', '2026-12-25 05:03:55.790624+00', 'SUCCEEDED', 1, 0, 'solver-1', '2026-12-25 05:03:56.401029+00', '2026-12-25 05:03:56.490736+00', '2026-12-25 05:03:56.490736+00', '2026-12-25 05:03:56.903103+00', false, '{"gap": 0.0009938206006220908, "bestTotal": 16016.28, "lowerBound": 16015.27}', NULL, '860b721a-00b7-443d-9ffd-fe906e7ae027', 'solver-1-bd8e7467-e4f7-45cd-9681-d9d3809b61e9');
INSERT INTO public.task VALUES ('e62dfedf-22b5-4baa-b305-814129f3ec4a', 'made-up-deliveries', 'plan', 'INTERACTIVE', '96007a02dd59bb34f19c4cea75a3b1b787b1ad5e712ec8ad0089c6b18479cf16', '5d01cd2257bbcf993e564f2e079536168915ef1ddf257cf72522f645432cdc3e', 0.001, 60, '00-173b41bd8bd07594f40f11edac8452e3-9325b6394a6db3d5-00', 'admin', '2026-12-25 05:04:01.115687+00', 'SUCCEEDED', 1, 0, 'solver-1', '2026-12-25 05:04:01.24543+00', '2026-12-25 05:04:01.310772+00', '2026-12-25 05:04:01.310772+00', '2026-12-25 05:04:01.352252+00', false, '{"gap": 0.0, "bestTotal": 503.24, "lowerBound": 503.24}', NULL, '5827a16c-b1ce-4ba9-8809-ca5a51df60c3', 'solver-1-bd8e7467-e4f7-45cd-9681-d9d3809b61e9');
INSERT INTO public.task VALUES ('2bb70b3b-19ac-4ce7-b915-d4d08e911b63', 'made-up-deliveries', 'routes', 'INTERACTIVE', '20ee81ef57c180effe92df72559b41bc0dde061bddf46f65e2d0b93191558573', 'fe357a3acef62ce33bda7c36989f89b412a49a6500630d4696fbe8c36b1840aa', 0, 1, '00-51df43fd0753cce257b69359fd38e727-5cb5aeb202e9e345-00', 'admin', '2026-12-25 05:04:03.207261+00', 'SUCCEEDED', 1, 0, 'solver-1', '2026-12-25 05:04:03.354093+00', '2026-12-25 05:04:03.432715+00', '2026-12-25 05:04:03.432715+00', '2026-12-25 05:04:04.52485+00', false, NULL, NULL, '8a73ba27-cb51-4938-b4ab-6473dedb254d', 'solver-1-bd8e7467-e4f7-45cd-9681-d9d3809b61e9');
INSERT INTO public.task VALUES ('8441d2bb-842f-48d7-817c-338540e44133', 'made-up-deliveries', 'outlook', 'INTERACTIVE', '94f7ddecea598e23e6519036f84d30a4b01d498c22641da35f687f384b8c3534', 'a561665c13e2b79b8fb5144c5ad7df5a5d2f82f93361006a5310f5662375694e', 0.001, 60, '00-e38b3cd26d1227e1fc2c1dc2220948ae-6f9a4b0eedebf8f5-00', 'admin', '2026-12-25 05:04:04.944683+00', 'SUCCEEDED', 1, 0, 'solver-1', '2026-12-25 05:04:05.0514+00', '2026-12-25 05:04:05.096895+00', '2026-12-25 05:04:05.096895+00', '2026-12-25 05:04:05.247272+00', false, NULL, NULL, '0337f492-2dd3-4420-87cb-d8de500f3644', 'solver-1-bd8e7467-e4f7-45cd-9681-d9d3809b61e9');
INSERT INTO public.task VALUES ('80eb162d-cd96-407a-beb5-aa35e5a690d8', 'made-up-deliveries', 'replay', 'NORMAL', 'f6d8d0b4e6bb83f7608a8693951fd0991d1f62fad023272242cb4af0f64103c3', '0a3e6f4290e5223afad037b050372eea699993653117446bacd92dbd7beffe14', 0, 600, '00-131d3102d55d8bcdbfe42e68ca97ecc9-f1ebc71db4d77705-00', 'admin', '2026-12-25 05:04:05.565614+00', 'SUCCEEDED', 1, 0, 'solver-1', '2026-12-25 05:04:05.708951+00', '2026-12-25 05:04:05.762225+00', '2026-12-25 05:04:05.762225+00', '2026-12-25 05:04:05.884006+00', false, NULL, NULL, '2096fa39-cc86-46b3-887a-c697594a97f8', 'solver-1-bd8e7467-e4f7-45cd-9681-d9d3809b61e9');
INSERT INTO public.task VALUES ('3ff0c56c-331e-4431-88ff-516655296139', 'made-up-deliveries', 'plan', 'NORMAL', '10127e9713ae3c077696bcc1b16829beffec02cf50d26e105891dce77ee57b1d', 'cb7f2dc038a88620ac16c4979cf537120148a65cc9343aef4c373b0f3a56dab0', 0.001, 60, '00-cca7a7102cecfa163a206447a1e9efd8-c3e49efaacf02b97-00', 'replanner', '2026-12-25 05:04:08.183063+00', 'SUCCEEDED', 1, 0, 'solver-1', '2026-12-25 05:04:08.480497+00', '2026-12-25 05:04:08.540677+00', '2026-12-25 05:04:08.540677+00', '2026-12-25 05:04:08.560676+00', false, '{"gap": 0.0, "bestTotal": 503.24, "lowerBound": 503.24}', NULL, '88dd40eb-2dde-4936-a006-211548d6e9b4', 'solver-1-bd8e7467-e4f7-45cd-9681-d9d3809b61e9');
INSERT INTO public.task VALUES ('1ce19411-07af-45ba-90f9-d7f9d403534a', 'made-up-deliveries', 'plan', 'NORMAL', '9bd32ea4d9d2b87bb92b170cd98ff9246514d52e1fa31a0ff9e7ffb69a479ad7', 'b301f8de7a1fb8295cefe75f25b14ef9059718d42852b5333687ce7fc3ea1e4e', 0.001, 60, '00-d089ecbd26daf333ff4ee265921edf95-49c3ca19d9ed1e3f-00', 'replanner', '2026-12-25 05:04:08.214204+00', 'SUCCEEDED', 1, 0, 'solver-1', '2026-12-25 05:04:08.736247+00', '2026-12-25 05:04:08.815874+00', '2026-12-25 05:04:08.815874+00', '2026-12-25 05:04:08.84395+00', false, '{"gap": 0.0, "bestTotal": 503.24, "lowerBound": 503.24}', NULL, 'a3c3b19f-af8d-4344-b8ec-ef38611ed06a', 'solver-1-bd8e7467-e4f7-45cd-9681-d9d3809b61e9');
INSERT INTO public.truck VALUES ('made-up-deliveries', 'big', 'main', 12000, 10, true, 0.9, 0, 0, NULL, NULL, 3, NULL, NULL, 1, 'admin', '2026-12-25 05:04:02.321134+00');
INSERT INTO public.truck VALUES ('made-up-deliveries', 'small', 'main', 1000, 2, true, 0.5, 0, 0, NULL, NULL, 3, NULL, NULL, 1, 'admin', '2026-12-25 05:04:02.321134+00');
SELECT pg_catalog.setval('public.change_number_seq', 37, true);
SELECT pg_catalog.setval('public.file_import_id_seq', 12, true);
SELECT pg_catalog.setval('public.outbox_message_id_seq', 64, true);
ALTER TABLE ONLY public.agency
    ADD CONSTRAINT agency_pkey PRIMARY KEY (bank, id);
ALTER TABLE ONLY public.agency_totals
    ADD CONSTRAINT agency_totals_pkey PRIMARY KEY (bank, month, food_type);
ALTER TABLE ONLY public.api_key
    ADD CONSTRAINT api_key_hash_key UNIQUE (hash);
ALTER TABLE ONLY public.api_key
    ADD CONSTRAINT api_key_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.change
    ADD CONSTRAINT change_pkey PRIMARY KEY (number);
ALTER TABLE ONLY public.deleted_bank
    ADD CONSTRAINT deleted_bank_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.distance
    ADD CONSTRAINT distance_bank_from_place_to_place_key UNIQUE (bank, from_place, to_place);
ALTER TABLE ONLY public.distance
    ADD CONSTRAINT distance_pkey PRIMARY KEY (bank, id);
ALTER TABLE ONLY public.document
    ADD CONSTRAINT document_pkey PRIMARY KEY (hash, bank);
ALTER TABLE ONLY public.donor
    ADD CONSTRAINT donor_pkey PRIMARY KEY (bank, id);
ALTER TABLE ONLY public.entry
    ADD CONSTRAINT entry_pkey PRIMARY KEY (bank, id);
ALTER TABLE ONLY public.file_import
    ADD CONSTRAINT file_import_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY public.food_bank
    ADD CONSTRAINT food_bank_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.holiday
    ADD CONSTRAINT holiday_bank_date_key UNIQUE (bank, date);
ALTER TABLE ONLY public.holiday
    ADD CONSTRAINT holiday_pkey PRIMARY KEY (bank, id);
ALTER TABLE ONLY public.import_meaning
    ADD CONSTRAINT import_meaning_pkey PRIMARY KEY (bank, topic, text_key);
ALTER TABLE ONLY public.import_progress
    ADD CONSTRAINT import_progress_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.import_span
    ADD CONSTRAINT import_span_pkey PRIMARY KEY (import_id, kind, food_type);
ALTER TABLE ONLY public.member
    ADD CONSTRAINT member_pkey PRIMARY KEY (bank, email);
ALTER TABLE ONLY public.operator_account
    ADD CONSTRAINT operator_account_pkey PRIMARY KEY (email);
ALTER TABLE ONLY public.outbox_message
    ADD CONSTRAINT outbox_message_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.outlook_run
    ADD CONSTRAINT outlook_run_bank_idempotency_key_key UNIQUE (bank, idempotency_key);
ALTER TABLE ONLY public.outlook_run
    ADD CONSTRAINT outlook_run_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.place
    ADD CONSTRAINT place_pkey PRIMARY KEY (bank, id);
ALTER TABLE ONLY public.rebuild_task
    ADD CONSTRAINT rebuild_task_pkey PRIMARY KEY (bank);
ALTER TABLE ONLY public.road_table
    ADD CONSTRAINT road_table_pkey PRIMARY KEY (bank);
ALTER TABLE ONLY public.plan_run
    ADD CONSTRAINT run_bank_idempotency_key_key UNIQUE (bank, idempotency_key);
ALTER TABLE ONLY public.plan_run
    ADD CONSTRAINT run_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.schedule
    ADD CONSTRAINT schedule_bank_idempotency_key_key UNIQUE (bank, idempotency_key);
ALTER TABLE ONLY public.schedule
    ADD CONSTRAINT schedule_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.settings
    ADD CONSTRAINT settings_pkey PRIMARY KEY (bank);
ALTER TABLE ONLY public.skipped_rows_file
    ADD CONSTRAINT skipped_rows_file_pkey PRIMARY KEY (import_id);
ALTER TABLE ONLY public.started_import
    ADD CONSTRAINT started_import_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.study
    ADD CONSTRAINT study_bank_idempotency_key_key UNIQUE (bank, idempotency_key);
ALTER TABLE ONLY public.study
    ADD CONSTRAINT study_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.task
    ADD CONSTRAINT task_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.truck
    ADD CONSTRAINT truck_pkey PRIMARY KEY (bank, id);
CREATE INDEX api_key_by_bank ON public.api_key USING btree (bank, created_at);
CREATE INDEX change_by_import ON public.change USING btree (import_id) WHERE (import_id IS NOT NULL);
CREATE INDEX change_by_record ON public.change USING btree (bank, kind, record_id);
CREATE INDEX entry_by_agency ON public.entry USING btree (agency, bank) WHERE (agency IS NOT NULL);
CREATE INDEX entry_by_date ON public.entry USING btree (bank, kind, food_type, date);
CREATE INDEX entry_by_number ON public.entry USING btree (bank, entry_no) WHERE (entry_no IS NOT NULL);
CREATE INDEX file_import_by_bank ON public.file_import USING btree (bank, id);
CREATE INDEX flyway_schema_history_s_idx ON public.flyway_schema_history USING btree (success);
CREATE INDEX food_bank_by_review ON public.food_bank USING btree (review_at);
CREATE INDEX member_by_email ON public.member USING btree (email);
CREATE INDEX member_by_subject ON public.member USING btree (subject);
CREATE INDEX outlook_run_by_month ON public.outlook_run USING btree (bank, first_month);
CREATE INDEX outlook_run_by_workings ON public.outlook_run USING btree (workings);
CREATE INDEX replaced_entry_by_import ON public.replaced_entry USING btree (replaced_by);
CREATE INDEX run_by_fingerprint ON public.plan_run USING btree (bank, fingerprint);
CREATE INDEX run_by_month ON public.plan_run USING btree (bank, month, food_type);
CREATE INDEX run_by_roster ON public.plan_run USING btree (roster) WHERE (roster IS NOT NULL);
CREATE INDEX run_by_study ON public.plan_run USING btree (study_id) WHERE (study_id IS NOT NULL);
CREATE INDEX schedule_by_base ON public.schedule USING btree (based_on) WHERE (based_on IS NOT NULL);
CREATE INDEX schedule_by_manifest ON public.schedule USING btree (manifest);
CREATE INDEX schedule_by_month ON public.schedule USING btree (bank, month);
CREATE INDEX study_by_age ON public.study USING btree (bank, created_at);
CREATE INDEX study_by_scenario ON public.study USING btree (scenario);
CREATE INDEX task_by_input ON public.task USING btree (input);
CREATE INDEX task_by_release ON public.task USING btree (bank, released_at);
CREATE INDEX task_by_result ON public.task USING btree (result);
CREATE INDEX task_unfinished ON public.task USING btree (created_at) WHERE (finished_at IS NULL);
CREATE TRIGGER agency_deleted AFTER DELETE ON public.agency FOR EACH ROW EXECUTE FUNCTION public.check_no_entry_names_the_agency();
CREATE TRIGGER entries_added AFTER INSERT ON public.entry REFERENCING NEW TABLE AS written FOR EACH STATEMENT EXECUTE FUNCTION public.check_what_entries_name();
CREATE TRIGGER entries_changed AFTER UPDATE ON public.entry REFERENCING NEW TABLE AS written FOR EACH STATEMENT EXECUTE FUNCTION public.check_what_entries_name();
CREATE TRIGGER place_deleted AFTER DELETE ON public.place FOR EACH ROW EXECUTE FUNCTION public.check_no_entry_names_the_place();
ALTER TABLE ONLY public.agency
    ADD CONSTRAINT agency_bank_branch_fkey FOREIGN KEY (bank, branch) REFERENCES public.place(bank, id);
ALTER TABLE ONLY public.agency
    ADD CONSTRAINT agency_bank_fkey FOREIGN KEY (bank) REFERENCES public.food_bank(id);
ALTER TABLE ONLY public.agency_totals
    ADD CONSTRAINT agency_totals_bank_fkey FOREIGN KEY (bank) REFERENCES public.food_bank(id);
ALTER TABLE ONLY public.api_key
    ADD CONSTRAINT api_key_bank_fkey FOREIGN KEY (bank) REFERENCES public.food_bank(id);
ALTER TABLE ONLY public.change
    ADD CONSTRAINT change_bank_fkey FOREIGN KEY (bank) REFERENCES public.food_bank(id);
ALTER TABLE ONLY public.distance
    ADD CONSTRAINT distance_bank_from_place_fkey FOREIGN KEY (bank, from_place) REFERENCES public.place(bank, id);
ALTER TABLE ONLY public.distance
    ADD CONSTRAINT distance_bank_to_place_fkey FOREIGN KEY (bank, to_place) REFERENCES public.place(bank, id);
ALTER TABLE ONLY public.document
    ADD CONSTRAINT document_bank_fkey FOREIGN KEY (bank) REFERENCES public.food_bank(id);
ALTER TABLE ONLY public.donor
    ADD CONSTRAINT donor_bank_branch_fkey FOREIGN KEY (bank, branch) REFERENCES public.place(bank, id);
ALTER TABLE ONLY public.donor
    ADD CONSTRAINT donor_bank_fkey FOREIGN KEY (bank) REFERENCES public.food_bank(id);
ALTER TABLE ONLY public.file_import
    ADD CONSTRAINT file_import_bank_fkey FOREIGN KEY (bank) REFERENCES public.food_bank(id);
ALTER TABLE ONLY public.holiday
    ADD CONSTRAINT holiday_bank_fkey FOREIGN KEY (bank) REFERENCES public.food_bank(id);
ALTER TABLE ONLY public.import_meaning
    ADD CONSTRAINT import_meaning_bank_fkey FOREIGN KEY (bank) REFERENCES public.food_bank(id);
ALTER TABLE ONLY public.import_span
    ADD CONSTRAINT import_span_import_id_fkey FOREIGN KEY (import_id) REFERENCES public.file_import(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.member
    ADD CONSTRAINT member_bank_fkey FOREIGN KEY (bank) REFERENCES public.food_bank(id);
ALTER TABLE ONLY public.outlook_run
    ADD CONSTRAINT outlook_run_bank_fkey FOREIGN KEY (bank) REFERENCES public.food_bank(id);
ALTER TABLE ONLY public.outlook_run
    ADD CONSTRAINT outlook_run_id_fkey FOREIGN KEY (id) REFERENCES public.task(id);
ALTER TABLE ONLY public.outlook_run
    ADD CONSTRAINT outlook_run_workings_bank_fkey FOREIGN KEY (workings, bank) REFERENCES public.document(hash, bank);
ALTER TABLE ONLY public.place
    ADD CONSTRAINT place_bank_fkey FOREIGN KEY (bank) REFERENCES public.food_bank(id);
ALTER TABLE ONLY public.rebuild_task
    ADD CONSTRAINT rebuild_task_bank_fkey FOREIGN KEY (bank) REFERENCES public.food_bank(id);
ALTER TABLE ONLY public.replaced_entry
    ADD CONSTRAINT replaced_entry_replaced_by_fkey FOREIGN KEY (replaced_by) REFERENCES public.file_import(id);
ALTER TABLE ONLY public.road_table
    ADD CONSTRAINT road_table_bank_fkey FOREIGN KEY (bank) REFERENCES public.food_bank(id);
ALTER TABLE ONLY public.plan_run
    ADD CONSTRAINT run_bank_fkey FOREIGN KEY (bank) REFERENCES public.food_bank(id);
ALTER TABLE ONLY public.plan_run
    ADD CONSTRAINT run_id_fkey FOREIGN KEY (id) REFERENCES public.task(id);
ALTER TABLE ONLY public.plan_run
    ADD CONSTRAINT run_roster_bank_fkey FOREIGN KEY (roster, bank) REFERENCES public.document(hash, bank);
ALTER TABLE ONLY public.plan_run
    ADD CONSTRAINT run_study_id_fkey FOREIGN KEY (study_id) REFERENCES public.study(id);
ALTER TABLE ONLY public.schedule
    ADD CONSTRAINT schedule_bank_fkey FOREIGN KEY (bank) REFERENCES public.food_bank(id);
ALTER TABLE ONLY public.schedule
    ADD CONSTRAINT schedule_based_on_fkey FOREIGN KEY (based_on) REFERENCES public.schedule(id);
ALTER TABLE ONLY public.schedule
    ADD CONSTRAINT schedule_id_fkey FOREIGN KEY (id) REFERENCES public.task(id);
ALTER TABLE ONLY public.schedule
    ADD CONSTRAINT schedule_manifest_bank_fkey FOREIGN KEY (manifest, bank) REFERENCES public.document(hash, bank);
ALTER TABLE ONLY public.settings
    ADD CONSTRAINT settings_bank_fkey FOREIGN KEY (bank) REFERENCES public.food_bank(id);
ALTER TABLE ONLY public.skipped_rows_file
    ADD CONSTRAINT skipped_rows_file_import_id_fkey FOREIGN KEY (import_id) REFERENCES public.file_import(id);
ALTER TABLE ONLY public.started_import
    ADD CONSTRAINT started_import_bank_fkey FOREIGN KEY (bank) REFERENCES public.food_bank(id);
ALTER TABLE ONLY public.study
    ADD CONSTRAINT study_bank_fkey FOREIGN KEY (bank) REFERENCES public.food_bank(id);
ALTER TABLE ONLY public.study
    ADD CONSTRAINT study_scenario_bank_fkey FOREIGN KEY (scenario, bank) REFERENCES public.document(hash, bank);
ALTER TABLE ONLY public.task
    ADD CONSTRAINT task_bank_fkey FOREIGN KEY (bank) REFERENCES public.food_bank(id);
ALTER TABLE ONLY public.task
    ADD CONSTRAINT task_input_bank_fkey FOREIGN KEY (input, bank) REFERENCES public.document(hash, bank);
ALTER TABLE ONLY public.task
    ADD CONSTRAINT task_result_bank_fkey FOREIGN KEY (result, bank) REFERENCES public.document(hash, bank);
ALTER TABLE ONLY public.truck
    ADD CONSTRAINT truck_bank_branch_fkey FOREIGN KEY (bank, branch) REFERENCES public.place(bank, id);
ALTER TABLE ONLY public.truck
    ADD CONSTRAINT truck_bank_fkey FOREIGN KEY (bank) REFERENCES public.food_bank(id);
