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
SET default_tablespace = '';
SET default_table_access_method = heap;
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
ALTER TABLE ONLY public.api_key ALTER COLUMN id SET (pg_attver=33600744);
ALTER TABLE ONLY public.api_key ALTER COLUMN bank SET (pg_attver=33600744);
ALTER TABLE ONLY public.api_key ALTER COLUMN name SET (pg_attver=33600744);
ALTER TABLE ONLY public.api_key ALTER COLUMN role SET (pg_attver=33600744);
ALTER TABLE ONLY public.api_key ALTER COLUMN hash SET (pg_attver=33600744);
ALTER TABLE ONLY public.api_key ALTER COLUMN created_by SET (pg_attver=33600744);
ALTER TABLE ONLY public.api_key ALTER COLUMN created_at SET (pg_attver=33600744);
ALTER TABLE ONLY public.api_key ALTER COLUMN revoked_at SET (pg_attver=33600744);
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
ALTER TABLE ONLY public.change ALTER COLUMN number SET (pg_attver=33259360);
ALTER TABLE ONLY public.change ALTER COLUMN bank SET (pg_attver=33259360);
ALTER TABLE ONLY public.change ALTER COLUMN kind SET (pg_attver=33259360);
ALTER TABLE ONLY public.change ALTER COLUMN record_id SET (pg_attver=33259360);
ALTER TABLE ONLY public.change ALTER COLUMN before SET (pg_attver=33259360);
ALTER TABLE ONLY public.change ALTER COLUMN after SET (pg_attver=33259360);
ALTER TABLE ONLY public.change ALTER COLUMN changed_by SET (pg_attver=33259360);
ALTER TABLE ONLY public.change ALTER COLUMN changed_at SET (pg_attver=33259360);
ALTER TABLE ONLY public.change ALTER COLUMN import_id SET (pg_attver=33397384);
ALTER TABLE public.change ALTER COLUMN number ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.change_number_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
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
ALTER TABLE ONLY public.distance ALTER COLUMN bank SET (pg_attver=33189688);
ALTER TABLE ONLY public.distance ALTER COLUMN id SET (pg_attver=33189688);
ALTER TABLE ONLY public.distance ALTER COLUMN from_place SET (pg_attver=33189688);
ALTER TABLE ONLY public.distance ALTER COLUMN to_place SET (pg_attver=33189688);
ALTER TABLE ONLY public.distance ALTER COLUMN miles SET (pg_attver=33189688);
ALTER TABLE ONLY public.distance ALTER COLUMN version SET (pg_attver=33189688);
ALTER TABLE ONLY public.distance ALTER COLUMN changed_by SET (pg_attver=33189688);
ALTER TABLE ONLY public.distance ALTER COLUMN changed_at SET (pg_attver=33189688);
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
    import_id bigint
);
ALTER TABLE ONLY public.entry ALTER COLUMN bank SET (pg_attver=33216984);
ALTER TABLE ONLY public.entry ALTER COLUMN id SET (pg_attver=33216984);
ALTER TABLE ONLY public.entry ALTER COLUMN kind SET (pg_attver=33216984);
ALTER TABLE ONLY public.entry ALTER COLUMN date SET (pg_attver=33216984);
ALTER TABLE ONLY public.entry ALTER COLUMN food_type SET (pg_attver=33216984);
ALTER TABLE ONLY public.entry ALTER COLUMN pounds SET (pg_attver=33216984);
ALTER TABLE ONLY public.entry ALTER COLUMN county SET (pg_attver=33216984);
ALTER TABLE ONLY public.entry ALTER COLUMN source SET (pg_attver=33216984);
ALTER TABLE ONLY public.entry ALTER COLUMN branch SET (pg_attver=33216984);
ALTER TABLE ONLY public.entry ALTER COLUMN status SET (pg_attver=33216984);
ALTER TABLE ONLY public.entry ALTER COLUMN donor SET (pg_attver=33216984);
ALTER TABLE ONLY public.entry ALTER COLUMN entry_no SET (pg_attver=33216984);
ALTER TABLE ONLY public.entry ALTER COLUMN version SET (pg_attver=33216984);
ALTER TABLE ONLY public.entry ALTER COLUMN changed_by SET (pg_attver=33216984);
ALTER TABLE ONLY public.entry ALTER COLUMN changed_at SET (pg_attver=33216984);
ALTER TABLE ONLY public.entry ALTER COLUMN import_id SET (pg_attver=33400056);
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
    undone_at timestamp with time zone
);
ALTER TABLE ONLY public.file_import ALTER COLUMN id SET (pg_attver=33376984);
ALTER TABLE ONLY public.file_import ALTER COLUMN bank SET (pg_attver=33376984);
ALTER TABLE ONLY public.file_import ALTER COLUMN kind SET (pg_attver=33376984);
ALTER TABLE ONLY public.file_import ALTER COLUMN added SET (pg_attver=33376984);
ALTER TABLE ONLY public.file_import ALTER COLUMN changed SET (pg_attver=33376984);
ALTER TABLE ONLY public.file_import ALTER COLUMN removed SET (pg_attver=33376984);
ALTER TABLE ONLY public.file_import ALTER COLUMN imported_by SET (pg_attver=33376984);
ALTER TABLE ONLY public.file_import ALTER COLUMN imported_at SET (pg_attver=33376984);
ALTER TABLE ONLY public.file_import ALTER COLUMN undone_by SET (pg_attver=33376984);
ALTER TABLE ONLY public.file_import ALTER COLUMN undone_at SET (pg_attver=33376984);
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
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN installed_rank SET (pg_attver=33115944);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN version SET (pg_attver=33115944);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN description SET (pg_attver=33115944);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN type SET (pg_attver=33115944);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN script SET (pg_attver=33115944);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN checksum SET (pg_attver=33115944);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN installed_by SET (pg_attver=33115944);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN installed_on SET (pg_attver=33115944);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN execution_time SET (pg_attver=33115944);
ALTER TABLE ONLY public.flyway_schema_history ALTER COLUMN success SET (pg_attver=33115944);
CREATE TABLE public.food_bank (
    id text NOT NULL,
    name text NOT NULL,
    revision bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    review_at timestamp with time zone DEFAULT now() NOT NULL,
    changing_since timestamp with time zone
);
ALTER TABLE ONLY public.food_bank ALTER COLUMN id SET (pg_attver=33135832);
ALTER TABLE ONLY public.food_bank ALTER COLUMN name SET (pg_attver=33135832);
ALTER TABLE ONLY public.food_bank ALTER COLUMN revision SET (pg_attver=33135832);
ALTER TABLE ONLY public.food_bank ALTER COLUMN created_at SET (pg_attver=33135832);
ALTER TABLE ONLY public.food_bank ALTER COLUMN review_at SET (pg_attver=33491648);
ALTER TABLE ONLY public.food_bank ALTER COLUMN changing_since SET (pg_attver=33493328);
CREATE TABLE public.import_meaning (
    bank text NOT NULL,
    topic text NOT NULL,
    text_key text NOT NULL,
    meaning text NOT NULL
);
ALTER TABLE ONLY public.import_meaning ALTER COLUMN bank SET (pg_attver=33449584);
ALTER TABLE ONLY public.import_meaning ALTER COLUMN topic SET (pg_attver=33449584);
ALTER TABLE ONLY public.import_meaning ALTER COLUMN text_key SET (pg_attver=33449584);
ALTER TABLE ONLY public.import_meaning ALTER COLUMN meaning SET (pg_attver=33449584);
CREATE UNLOGGED TABLE public.import_progress (
    id uuid NOT NULL,
    bank text NOT NULL,
    kind text NOT NULL,
    phase text NOT NULL,
    rows_done bigint NOT NULL,
    updated_at timestamp with time zone NOT NULL
);
ALTER TABLE ONLY public.import_progress ALTER COLUMN id SET (pg_attver=33468368);
ALTER TABLE ONLY public.import_progress ALTER COLUMN bank SET (pg_attver=33468368);
ALTER TABLE ONLY public.import_progress ALTER COLUMN kind SET (pg_attver=33468368);
ALTER TABLE ONLY public.import_progress ALTER COLUMN phase SET (pg_attver=33468368);
ALTER TABLE ONLY public.import_progress ALTER COLUMN rows_done SET (pg_attver=33468368);
ALTER TABLE ONLY public.import_progress ALTER COLUMN updated_at SET (pg_attver=33468368);
CREATE TABLE public.import_span (
    import_id bigint NOT NULL,
    kind text NOT NULL,
    food_type text NOT NULL,
    first_date date NOT NULL,
    last_date date NOT NULL,
    entries_written bigint NOT NULL
);
ALTER TABLE ONLY public.import_span ALTER COLUMN import_id SET (pg_attver=33430496);
ALTER TABLE ONLY public.import_span ALTER COLUMN kind SET (pg_attver=33430496);
ALTER TABLE ONLY public.import_span ALTER COLUMN food_type SET (pg_attver=33430496);
ALTER TABLE ONLY public.import_span ALTER COLUMN first_date SET (pg_attver=33430496);
ALTER TABLE ONLY public.import_span ALTER COLUMN last_date SET (pg_attver=33430496);
ALTER TABLE ONLY public.import_span ALTER COLUMN entries_written SET (pg_attver=33430496);
CREATE TABLE public.member (
    bank text NOT NULL,
    email text NOT NULL,
    role text NOT NULL,
    changed_by text NOT NULL,
    changed_at timestamp with time zone NOT NULL
);
ALTER TABLE ONLY public.member ALTER COLUMN bank SET (pg_attver=33580272);
ALTER TABLE ONLY public.member ALTER COLUMN email SET (pg_attver=33580272);
ALTER TABLE ONLY public.member ALTER COLUMN role SET (pg_attver=33580272);
ALTER TABLE ONLY public.member ALTER COLUMN changed_by SET (pg_attver=33580272);
ALTER TABLE ONLY public.member ALTER COLUMN changed_at SET (pg_attver=33580272);
CREATE TABLE public.outbox_message (
    id bigint NOT NULL,
    topic text NOT NULL,
    partition integer,
    message_key text NOT NULL,
    payload text NOT NULL,
    trace text DEFAULT ''::text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY public.outbox_message ALTER COLUMN id SET (pg_attver=33351368);
ALTER TABLE ONLY public.outbox_message ALTER COLUMN topic SET (pg_attver=33351368);
ALTER TABLE ONLY public.outbox_message ALTER COLUMN partition SET (pg_attver=33351368);
ALTER TABLE ONLY public.outbox_message ALTER COLUMN message_key SET (pg_attver=33351368);
ALTER TABLE ONLY public.outbox_message ALTER COLUMN payload SET (pg_attver=33351368);
ALTER TABLE ONLY public.outbox_message ALTER COLUMN trace SET (pg_attver=33629216);
ALTER TABLE ONLY public.outbox_message ALTER COLUMN created_at SET (pg_attver=33630472);
ALTER TABLE public.outbox_message ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.outbox_message_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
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
    changed_at timestamp with time zone NOT NULL
);
ALTER TABLE ONLY public.place ALTER COLUMN bank SET (pg_attver=33167960);
ALTER TABLE ONLY public.place ALTER COLUMN id SET (pg_attver=33167960);
ALTER TABLE ONLY public.place ALTER COLUMN kind SET (pg_attver=33167960);
ALTER TABLE ONLY public.place ALTER COLUMN name SET (pg_attver=33167960);
ALTER TABLE ONLY public.place ALTER COLUMN latitude SET (pg_attver=33167960);
ALTER TABLE ONLY public.place ALTER COLUMN longitude SET (pg_attver=33167960);
ALTER TABLE ONLY public.place ALTER COLUMN poverty SET (pg_attver=33167960);
ALTER TABLE ONLY public.place ALTER COLUMN demand SET (pg_attver=33167960);
ALTER TABLE ONLY public.place ALTER COLUMN capacity SET (pg_attver=33167960);
ALTER TABLE ONLY public.place ALTER COLUMN operating_cost SET (pg_attver=33167960);
ALTER TABLE ONLY public.place ALTER COLUMN existing SET (pg_attver=33167960);
ALTER TABLE ONLY public.place ALTER COLUMN version SET (pg_attver=33167960);
ALTER TABLE ONLY public.place ALTER COLUMN changed_by SET (pg_attver=33167960);
ALTER TABLE ONLY public.place ALTER COLUMN changed_at SET (pg_attver=33167960);
CREATE TABLE public.rebuild_task (
    bank text NOT NULL,
    last_sent uuid
);
ALTER TABLE ONLY public.rebuild_task ALTER COLUMN bank SET (pg_attver=33552720);
ALTER TABLE ONLY public.rebuild_task ALTER COLUMN last_sent SET (pg_attver=33552720);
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
    replaced_by bigint NOT NULL
);
ALTER TABLE ONLY public.replaced_entry ALTER COLUMN bank SET (pg_attver=33406000);
ALTER TABLE ONLY public.replaced_entry ALTER COLUMN id SET (pg_attver=33406000);
ALTER TABLE ONLY public.replaced_entry ALTER COLUMN kind SET (pg_attver=33406000);
ALTER TABLE ONLY public.replaced_entry ALTER COLUMN date SET (pg_attver=33406000);
ALTER TABLE ONLY public.replaced_entry ALTER COLUMN food_type SET (pg_attver=33406000);
ALTER TABLE ONLY public.replaced_entry ALTER COLUMN pounds SET (pg_attver=33406000);
ALTER TABLE ONLY public.replaced_entry ALTER COLUMN county SET (pg_attver=33406000);
ALTER TABLE ONLY public.replaced_entry ALTER COLUMN source SET (pg_attver=33406000);
ALTER TABLE ONLY public.replaced_entry ALTER COLUMN branch SET (pg_attver=33406000);
ALTER TABLE ONLY public.replaced_entry ALTER COLUMN status SET (pg_attver=33406000);
ALTER TABLE ONLY public.replaced_entry ALTER COLUMN donor SET (pg_attver=33406000);
ALTER TABLE ONLY public.replaced_entry ALTER COLUMN entry_no SET (pg_attver=33406000);
ALTER TABLE ONLY public.replaced_entry ALTER COLUMN version SET (pg_attver=33406000);
ALTER TABLE ONLY public.replaced_entry ALTER COLUMN changed_by SET (pg_attver=33406000);
ALTER TABLE ONLY public.replaced_entry ALTER COLUMN changed_at SET (pg_attver=33406000);
ALTER TABLE ONLY public.replaced_entry ALTER COLUMN import_id SET (pg_attver=33406000);
ALTER TABLE ONLY public.replaced_entry ALTER COLUMN replaced_by SET (pg_attver=33422440);
CREATE TABLE public.run (
    id uuid NOT NULL,
    bank text NOT NULL,
    month text,
    food_type text,
    what_if boolean NOT NULL,
    fingerprint text NOT NULL,
    gap double precision NOT NULL,
    time_limit_seconds double precision NOT NULL,
    idempotency_key text,
    request_fingerprint text,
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
    plan_status text,
    reason text,
    approved_by text,
    approved_at timestamp with time zone,
    study_id uuid,
    trace text DEFAULT ''::text NOT NULL
);
ALTER TABLE ONLY public.run ALTER COLUMN id SET (pg_attver=33293752);
ALTER TABLE ONLY public.run ALTER COLUMN bank SET (pg_attver=33293752);
ALTER TABLE ONLY public.run ALTER COLUMN month SET (pg_attver=33293752);
ALTER TABLE ONLY public.run ALTER COLUMN food_type SET (pg_attver=33293752);
ALTER TABLE ONLY public.run ALTER COLUMN what_if SET (pg_attver=33293752);
ALTER TABLE ONLY public.run ALTER COLUMN fingerprint SET (pg_attver=33293752);
ALTER TABLE ONLY public.run ALTER COLUMN gap SET (pg_attver=33293752);
ALTER TABLE ONLY public.run ALTER COLUMN time_limit_seconds SET (pg_attver=33293752);
ALTER TABLE ONLY public.run ALTER COLUMN idempotency_key SET (pg_attver=33293752);
ALTER TABLE ONLY public.run ALTER COLUMN request_fingerprint SET (pg_attver=33293752);
ALTER TABLE ONLY public.run ALTER COLUMN created_by SET (pg_attver=33293752);
ALTER TABLE ONLY public.run ALTER COLUMN created_at SET (pg_attver=33293752);
ALTER TABLE ONLY public.run ALTER COLUMN state SET (pg_attver=33293752);
ALTER TABLE ONLY public.run ALTER COLUMN attempts SET (pg_attver=33293752);
ALTER TABLE ONLY public.run ALTER COLUMN failures SET (pg_attver=33293752);
ALTER TABLE ONLY public.run ALTER COLUMN solver SET (pg_attver=33293752);
ALTER TABLE ONLY public.run ALTER COLUMN released_at SET (pg_attver=33293752);
ALTER TABLE ONLY public.run ALTER COLUMN heard_at SET (pg_attver=33293752);
ALTER TABLE ONLY public.run ALTER COLUMN started_at SET (pg_attver=33293752);
ALTER TABLE ONLY public.run ALTER COLUMN finished_at SET (pg_attver=33293752);
ALTER TABLE ONLY public.run ALTER COLUMN cancel_requested SET (pg_attver=33293752);
ALTER TABLE ONLY public.run ALTER COLUMN progress SET (pg_attver=33293752);
ALTER TABLE ONLY public.run ALTER COLUMN plan_status SET (pg_attver=33293752);
ALTER TABLE ONLY public.run ALTER COLUMN reason SET (pg_attver=33293752);
ALTER TABLE ONLY public.run ALTER COLUMN approved_by SET (pg_attver=33293752);
ALTER TABLE ONLY public.run ALTER COLUMN approved_at SET (pg_attver=33293752);
ALTER TABLE ONLY public.run ALTER COLUMN study_id SET (pg_attver=33538296);
ALTER TABLE ONLY public.run ALTER COLUMN trace SET (pg_attver=33627888);
CREATE TABLE public.run_documents (
    run_id uuid NOT NULL,
    scenario text NOT NULL,
    plan text
);
ALTER TABLE ONLY public.run_documents ALTER COLUMN run_id SET (pg_attver=33330624);
ALTER TABLE ONLY public.run_documents ALTER COLUMN scenario SET (pg_attver=33330624);
ALTER TABLE ONLY public.run_documents ALTER COLUMN plan SET (pg_attver=33330624);
CREATE TABLE public.settings (
    bank text NOT NULL,
    id text NOT NULL,
    details jsonb NOT NULL,
    version bigint NOT NULL,
    changed_by text NOT NULL,
    changed_at timestamp with time zone NOT NULL
);
ALTER TABLE ONLY public.settings ALTER COLUMN bank SET (pg_attver=33149816);
ALTER TABLE ONLY public.settings ALTER COLUMN id SET (pg_attver=33149816);
ALTER TABLE ONLY public.settings ALTER COLUMN details SET (pg_attver=33149816);
ALTER TABLE ONLY public.settings ALTER COLUMN version SET (pg_attver=33149816);
ALTER TABLE ONLY public.settings ALTER COLUMN changed_by SET (pg_attver=33149816);
ALTER TABLE ONLY public.settings ALTER COLUMN changed_at SET (pg_attver=33149816);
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
    cancelled boolean NOT NULL
);
ALTER TABLE ONLY public.study ALTER COLUMN id SET (pg_attver=33498144);
ALTER TABLE ONLY public.study ALTER COLUMN bank SET (pg_attver=33498144);
ALTER TABLE ONLY public.study ALTER COLUMN kind SET (pg_attver=33498144);
ALTER TABLE ONLY public.study ALTER COLUMN month SET (pg_attver=33498144);
ALTER TABLE ONLY public.study ALTER COLUMN food_type SET (pg_attver=33498144);
ALTER TABLE ONLY public.study ALTER COLUMN points SET (pg_attver=33498144);
ALTER TABLE ONLY public.study ALTER COLUMN idempotency_key SET (pg_attver=33498144);
ALTER TABLE ONLY public.study ALTER COLUMN request_fingerprint SET (pg_attver=33498144);
ALTER TABLE ONLY public.study ALTER COLUMN created_by SET (pg_attver=33498144);
ALTER TABLE ONLY public.study ALTER COLUMN created_at SET (pg_attver=33498144);
ALTER TABLE ONLY public.study ALTER COLUMN cancelled SET (pg_attver=33498144);
CREATE TABLE public.study_scenario (
    study_id uuid NOT NULL,
    scenario text NOT NULL
);
ALTER TABLE ONLY public.study_scenario ALTER COLUMN study_id SET (pg_attver=33522968);
ALTER TABLE ONLY public.study_scenario ALTER COLUMN scenario SET (pg_attver=33522968);
INSERT INTO public.api_key VALUES ('b0a25cb6-3247-4bc8-9ae5-1903bd8cdb68', 'made-up', 'A test', 'ADMIN', '21cfb8c888bbadf6f102786719b7cc99f98616e95b0ae934d6b0d41e65f07fd9', 'admin', '2026-12-23 17:56:57.46895+00', NULL);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (1, 'made-up', 'settings', 'settings', NULL, '{"parameters":{"shippingCostPerMile":0.7235,"wasteCostPerPound":1.85,"truckCapacity":11000.0,"equityCap":0.05,"collectAll":true},"weeklyShortfall":16.9,"mealCost":3.0,"poundsPerMeal":1.2,"shares":{"dry":0.4141,"frozen":0.1869,"refrigerated":0.266,"produce":0.133},"carryOver":{"dry":0.0,"frozen":0.0,"refrigerated":0.0,"produce":0.0},"estimateSupply":true,"roadFactor":1.0,"timeZone":"UTC","planningDay":25}', 'admin', '2026-12-23 17:56:52.838766+00', NULL);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (2, 'made-up', 'counties', '37063', NULL, '{"name":"Durham","latitude":36.0365,"longitude":-78.8759,"poverty":{},"demand":{},"capacity":{}}', 'admin', '2026-12-23 17:56:53.394372+00', 1);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (3, 'made-up', 'counties', '37101', NULL, '{"name":"Johnston","latitude":35.5183,"longitude":-78.365,"poverty":{},"demand":{},"capacity":{}}', 'admin', '2026-12-23 17:56:53.394372+00', 1);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (4, 'made-up', 'counties', '37135', NULL, '{"name":"Orange","latitude":36.0611,"longitude":-79.1204,"poverty":{},"demand":{},"capacity":{}}', 'admin', '2026-12-23 17:56:53.394372+00', 1);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (5, 'made-up', 'counties', '37183', NULL, '{"name":"Wake","latitude":35.7898,"longitude":-78.652,"poverty":{},"demand":{},"capacity":{}}', 'admin', '2026-12-23 17:56:53.394372+00', 1);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (6, 'made-up', 'counties', '37063', '{"name":"Durham","latitude":36.0365,"longitude":-78.8759,"poverty":{},"demand":{},"capacity":{}}', '{"name":"Durham","latitude":36.0365,"longitude":-78.8759,"poverty":{"2024":3600},"demand":{},"capacity":{}}', 'admin', '2026-12-23 17:56:54.034279+00', 2);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (7, 'made-up', 'counties', '37101', '{"name":"Johnston","latitude":35.5183,"longitude":-78.365,"poverty":{},"demand":{},"capacity":{}}', '{"name":"Johnston","latitude":35.5183,"longitude":-78.365,"poverty":{"2024":2300},"demand":{},"capacity":{}}', 'admin', '2026-12-23 17:56:54.034279+00', 2);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (8, 'made-up', 'counties', '37135', '{"name":"Orange","latitude":36.0611,"longitude":-79.1204,"poverty":{},"demand":{},"capacity":{}}', '{"name":"Orange","latitude":36.0611,"longitude":-79.1204,"poverty":{"2024":1500},"demand":{},"capacity":{}}', 'admin', '2026-12-23 17:56:54.034279+00', 2);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (9, 'made-up', 'counties', '37183', '{"name":"Wake","latitude":35.7898,"longitude":-78.652,"poverty":{},"demand":{},"capacity":{}}', '{"name":"Wake","latitude":35.7898,"longitude":-78.652,"poverty":{"2024":8800},"demand":{},"capacity":{}}', 'admin', '2026-12-23 17:56:54.034279+00', 2);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (10, 'made-up', 'branches', 'east', NULL, '{"name":"Made-up East","latitude":35.7898,"longitude":-78.652,"operatingCost":9000.0,"existing":true,"capacity":{"dry":60000.0}}', 'admin', '2026-12-23 17:56:54.235906+00', 3);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (11, 'made-up', 'branches', 'west', NULL, '{"name":"Made-up West","latitude":36.0365,"longitude":-78.8759,"operatingCost":6000.0,"existing":true,"capacity":{"dry":40000.0}}', 'admin', '2026-12-23 17:56:54.235906+00', 3);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (12, 'made-up', 'settings', 'settings', '{"parameters":{"shippingCostPerMile":0.7235,"wasteCostPerPound":1.85,"truckCapacity":11000.0,"equityCap":0.05,"collectAll":true},"weeklyShortfall":16.9,"mealCost":3.0,"poundsPerMeal":1.2,"shares":{"dry":0.4141,"frozen":0.1869,"produce":0.133,"refrigerated":0.266},"carryOver":{"dry":0.0,"frozen":0.0,"produce":0.0,"refrigerated":0.0},"estimateSupply":true,"roadFactor":1.0,"timeZone":"UTC","planningDay":25}', '{"parameters":{"shippingCostPerMile":0.7235,"wasteCostPerPound":1.85,"truckCapacity":11000.0,"equityCap":0.05,"fleet":[{"id":"van","capacity":2000.0,"costPerMile":0.5},{"id":"trailer","capacity":11000.0,"costPerMile":1.0}],"collectAll":true},"weeklyShortfall":16.9,"mealCost":3.0,"poundsPerMeal":1.2,"shares":{"dry":0.4141,"frozen":0.1869,"refrigerated":0.266,"produce":0.133},"carryOver":{"dry":0.5,"frozen":0.0,"refrigerated":0.0,"produce":0.0},"estimateSupply":true,"roadFactor":1.0,"timeZone":"UTC","planningDay":25}', 'admin', '2026-12-23 17:56:54.688102+00', NULL);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (13, 'made-up', 'sources', 'usda', NULL, '{"name":"Doña Ana depot"}', 'admin', '2026-12-23 17:56:54.802042+00', NULL);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (14, 'made-up', 'distances', 'b809b5ea-c7c5-42d6-9177-f32404fd587b', NULL, '{"from":"usda","to":"east","miles":410.0}', 'admin', '2026-12-23 17:56:54.888855+00', NULL);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (15, 'made-up', 'distances', '75638d0a-50e4-4430-84f3-634285d517cf', NULL, '{"from":"usda","to":"west","miles":440.0}', 'admin', '2026-12-23 17:56:54.961796+00', NULL);
INSERT INTO public.change OVERRIDING SYSTEM VALUE VALUES (16, 'made-up', 'stock', '6d5a70b2-41c5-4588-a353-1e43a7cfaadd', NULL, '{"date":"2025-06-01","branch":"east","foodType":"dry","pounds":900.0}', 'admin', '2026-12-23 17:56:55.013108+00', NULL);
INSERT INTO public.distance VALUES ('made-up', 'b809b5ea-c7c5-42d6-9177-f32404fd587b', 'usda', 'east', 410, 1, 'admin', '2026-12-23 17:56:54.888855+00');
INSERT INTO public.distance VALUES ('made-up', '75638d0a-50e4-4430-84f3-634285d517cf', 'usda', 'west', 440, 1, 'admin', '2026-12-23 17:56:54.961796+00');
INSERT INTO public.entry VALUES ('made-up', '4-1', 'distribution', '2025-03-15', 'DRY', 19000, '37063', NULL, 'west', NULL, NULL, 'L-101', 1, 'admin', '2026-12-23 17:56:54.474138+00', 4);
INSERT INTO public.entry VALUES ('made-up', '4-2', 'distribution', '2025-03-15', 'DRY', 8000, '37101', NULL, 'east', NULL, NULL, 'L-102', 1, 'admin', '2026-12-23 17:56:54.474138+00', 4);
INSERT INTO public.entry VALUES ('made-up', '4-3', 'distribution', '2025-03-15', 'DRY', 9500, '37135', NULL, 'west', NULL, NULL, 'L-103', 1, 'admin', '2026-12-23 17:56:54.474138+00', 4);
INSERT INTO public.entry VALUES ('made-up', '4-4', 'distribution', '2025-03-15', 'DRY', 45000, '37183', NULL, 'east', NULL, NULL, 'L-104', 1, 'admin', '2026-12-23 17:56:54.474138+00', 4);
INSERT INTO public.entry VALUES ('made-up', '4-5', 'distribution', '2025-04-15', 'DRY', 20900, '37063', NULL, 'west', NULL, NULL, 'L-105', 1, 'admin', '2026-12-23 17:56:54.474138+00', 4);
INSERT INTO public.entry VALUES ('made-up', '4-6', 'distribution', '2025-04-15', 'DRY', 8800, '37101', NULL, 'east', NULL, NULL, 'L-106', 1, 'admin', '2026-12-23 17:56:54.474138+00', 4);
INSERT INTO public.entry VALUES ('made-up', '4-7', 'distribution', '2025-04-15', 'DRY', 10450, '37135', NULL, 'west', NULL, NULL, 'L-107', 1, 'admin', '2026-12-23 17:56:54.474138+00', 4);
INSERT INTO public.entry VALUES ('made-up', '4-8', 'distribution', '2025-04-15', 'DRY', 49500, '37183', NULL, 'east', NULL, NULL, 'L-108', 1, 'admin', '2026-12-23 17:56:54.474138+00', 4);
INSERT INTO public.entry VALUES ('made-up', '4-9', 'distribution', '2025-05-15', 'DRY', 18050, '37063', NULL, 'west', NULL, NULL, 'L-109', 1, 'admin', '2026-12-23 17:56:54.474138+00', 4);
INSERT INTO public.entry VALUES ('made-up', '4-10', 'distribution', '2025-05-15', 'DRY', 7600, '37101', NULL, 'east', NULL, NULL, 'L-110', 1, 'admin', '2026-12-23 17:56:54.474138+00', 4);
INSERT INTO public.entry VALUES ('made-up', '4-11', 'distribution', '2025-05-15', 'DRY', 9025, '37135', NULL, 'west', NULL, NULL, 'L-111', 1, 'admin', '2026-12-23 17:56:54.474138+00', 4);
INSERT INTO public.entry VALUES ('made-up', '4-12', 'distribution', '2025-05-15', 'DRY', 42750, '37183', NULL, 'east', NULL, NULL, 'L-112', 1, 'admin', '2026-12-23 17:56:54.474138+00', 4);
INSERT INTO public.entry VALUES ('made-up', '4-13', 'donation', '2025-06-02', 'DRY', 21000, '37063', NULL, 'west', 'RECEIVED', NULL, 'L-113', 1, 'admin', '2026-12-23 17:56:54.474138+00', 4);
INSERT INTO public.entry VALUES ('made-up', '4-14', 'donation', '2025-06-02', 'DRY', 6500, '37101', NULL, 'east', 'RECEIVED', NULL, 'L-114', 1, 'admin', '2026-12-23 17:56:54.474138+00', 4);
INSERT INTO public.entry VALUES ('made-up', '4-15', 'donation', '2025-06-02', 'DRY', 4000, '37135', NULL, 'west', 'RECEIVED', NULL, 'L-115', 1, 'admin', '2026-12-23 17:56:54.474138+00', 4);
INSERT INTO public.entry VALUES ('made-up', '4-16', 'donation', '2025-06-02', 'DRY', 48000, '37183', NULL, 'east', 'RECEIVED', NULL, 'L-116', 1, 'admin', '2026-12-23 17:56:54.474138+00', 4);
INSERT INTO public.entry VALUES ('made-up', '6d5a70b2-41c5-4588-a353-1e43a7cfaadd', 'stock', '2025-06-01', 'DRY', 900, NULL, NULL, 'east', NULL, NULL, NULL, 1, 'admin', '2026-12-23 17:56:55.013108+00', NULL);
INSERT INTO public.entry VALUES ('made-up', '6-1', 'donation', '2025-06-03', 'DRY', 4000, NULL, 'usda', NULL, 'RECEIVED', NULL, 'U-1', 1, 'admin', '2026-12-23 17:56:55.250757+00', 6);
INSERT INTO public.file_import OVERRIDING SYSTEM VALUE VALUES (1, 'made-up', 'counties', 4, 0, 0, 'admin', '2026-12-23 17:56:53.394372+00', NULL, NULL);
INSERT INTO public.file_import OVERRIDING SYSTEM VALUE VALUES (2, 'made-up', 'poverty', 0, 4, 0, 'admin', '2026-12-23 17:56:54.034279+00', NULL, NULL);
INSERT INTO public.file_import OVERRIDING SYSTEM VALUE VALUES (3, 'made-up', 'branches', 2, 0, 0, 'admin', '2026-12-23 17:56:54.235906+00', NULL, NULL);
INSERT INTO public.file_import OVERRIDING SYSTEM VALUE VALUES (4, 'made-up', 'ledger', 16, 0, 0, 'admin', '2026-12-23 17:56:54.474138+00', NULL, NULL);
INSERT INTO public.file_import OVERRIDING SYSTEM VALUE VALUES (5, 'made-up', 'donations', 1, 0, 0, 'admin', '2026-12-23 17:56:55.127712+00', NULL, NULL);
INSERT INTO public.file_import OVERRIDING SYSTEM VALUE VALUES (6, 'made-up', 'donations', 0, 1, 0, 'admin', '2026-12-23 17:56:55.250757+00', NULL, NULL);
INSERT INTO public.flyway_schema_history VALUES (1, '1', 'records', 'SQL', 'db/migration/V1__records.sql', 450445678, 'data_service', '2026-12-23 17:56:47.433221', 25, true);
INSERT INTO public.flyway_schema_history VALUES (2, '2', 'runs', 'SQL', 'db/migration/V2__runs.sql', -500212994, 'data_service', '2026-12-23 17:56:47.530617', 14, true);
INSERT INTO public.flyway_schema_history VALUES (3, '3', 'imports', 'SQL', 'db/migration/V3__imports.sql', 1767525060, 'data_service', '2026-12-23 17:56:47.573405', 17, true);
INSERT INTO public.flyway_schema_history VALUES (4, '4', 'replanning', 'SQL', 'db/migration/V4__replanning.sql', 1933720583, 'data_service', '2026-12-23 17:56:47.617186', 6, true);
INSERT INTO public.flyway_schema_history VALUES (5, '5', 'studies', 'SQL', 'db/migration/V5__studies.sql', 254931070, 'data_service', '2026-12-23 17:56:47.642301', 15, true);
INSERT INTO public.flyway_schema_history VALUES (6, '6', 'access', 'SQL', 'db/migration/V6__access.sql', -1727959283, 'data_service', '2026-12-23 17:56:47.696801', 11, true);
INSERT INTO public.flyway_schema_history VALUES (7, '7', 'traces', 'SQL', 'db/migration/V7__traces.sql', 1241200486, 'data_service', '2026-12-23 17:56:47.722121', 18, true);
INSERT INTO public.food_bank VALUES ('made-up', 'A made-up food bank', 18, '2026-12-23 17:56:52.809544+00', '2026-12-23 17:57:00.30352+00', '2026-12-23 17:56:52.838766+00');
INSERT INTO public.import_meaning VALUES ('made-up', 'foodType', 'shelf', 'dry');
INSERT INTO public.import_meaning VALUES ('made-up', 'outgoing', 'c3436da293f5a1d5', 'POSITIVE');
INSERT INTO public.import_span VALUES (4, 'distribution', 'DRY', '2025-03-15', '2025-05-15', 12);
INSERT INTO public.import_span VALUES (4, 'donation', 'DRY', '2025-06-02', '2025-06-02', 4);
INSERT INTO public.import_span VALUES (5, 'donation', 'DRY', '2025-06-03', '2025-06-03', 1);
INSERT INTO public.import_span VALUES (6, 'donation', 'DRY', '2025-06-03', '2025-06-03', 1);
INSERT INTO public.member VALUES ('made-up', 'planner@example.org', 'PLANNER', 'admin', '2026-12-23 17:56:55.351441+00');
INSERT INTO public.place VALUES ('made-up', '37063', 'county', 'Durham', 36.0365, -78.8759, '{"2024": 3600}', '{}', '{}', NULL, NULL, 2, 'admin', '2026-12-23 17:56:54.034279+00');
INSERT INTO public.place VALUES ('made-up', '37101', 'county', 'Johnston', 35.5183, -78.365, '{"2024": 2300}', '{}', '{}', NULL, NULL, 2, 'admin', '2026-12-23 17:56:54.034279+00');
INSERT INTO public.place VALUES ('made-up', '37135', 'county', 'Orange', 36.0611, -79.1204, '{"2024": 1500}', '{}', '{}', NULL, NULL, 2, 'admin', '2026-12-23 17:56:54.034279+00');
INSERT INTO public.place VALUES ('made-up', '37183', 'county', 'Wake', 35.7898, -78.652, '{"2024": 8800}', '{}', '{}', NULL, NULL, 2, 'admin', '2026-12-23 17:56:54.034279+00');
INSERT INTO public.place VALUES ('made-up', 'east', 'branch', 'Made-up East', 35.7898, -78.652, NULL, NULL, '{"dry": 60000.0}', 9000, true, 1, 'admin', '2026-12-23 17:56:54.235906+00');
INSERT INTO public.place VALUES ('made-up', 'west', 'branch', 'Made-up West', 36.0365, -78.8759, NULL, NULL, '{"dry": 40000.0}', 6000, true, 1, 'admin', '2026-12-23 17:56:54.235906+00');
INSERT INTO public.place VALUES ('made-up', 'usda', 'source', 'Doña Ana depot', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1, 'admin', '2026-12-23 17:56:54.802042+00');
INSERT INTO public.replaced_entry VALUES ('made-up', '5-1', 'donation', '2025-06-03', 'DRY', 3000, NULL, 'usda', NULL, 'RECEIVED', NULL, 'U-1', 1, 'admin', '2026-12-23 17:56:55.127712+00', 5, 6);
INSERT INTO public.run VALUES ('23cfdde4-be5f-43da-84b5-2c51ab4b0dc6', 'made-up', '2025-06', 'DRY', false, '2a6c16eb320c1d5d4dcd82418ad7eb0ec199a39389c9d57c4b7ffb2361375c79', 0.001, 60, NULL, NULL, 'admin', '2026-12-23 17:56:55.51735+00', 'SUCCEEDED', 1, 0, 'solver-1', '2026-12-23 17:56:55.720015+00', '2026-12-23 17:56:55.879257+00', '2026-12-23 17:56:55.879257+00', '2026-12-23 17:56:55.905604+00', false, '{"gap": 0.0, "bestTotal": 42919.75, "lowerBound": 42919.75}', 'OPTIMAL', NULL, 'admin', '2026-12-23 17:56:56.322028+00', NULL, '00-358a45112e4e493cbbff4216f51d53e0-35147ecdab7215f3-00');
INSERT INTO public.run VALUES ('2cefec2f-dc43-48b8-b34d-26ad197337ca', 'made-up', '2025-06', 'DRY', true, '1bf32e489ee69f9bc9d90c2554b75f3fe8ef6340484d4ef1c57d3fdad9cafb58', 0.001, 15, NULL, NULL, 'admin', '2026-12-23 17:56:56.498911+00', 'SUCCEEDED', 1, 0, 'solver-1', '2026-12-23 17:56:56.693586+00', '2026-12-23 17:56:56.783894+00', '2026-12-23 17:56:56.783894+00', '2026-12-23 17:56:56.798826+00', false, '{"gap": 0.0, "bestTotal": 59531.55, "lowerBound": 59531.55}', 'OPTIMAL', NULL, NULL, NULL, '5ea8fec5-bed8-4349-a39c-4d0abf579640', '00-910fa7569cc3379c09f26c96b2c2d88c-3654ff6c27d196fb-00');
INSERT INTO public.run VALUES ('434ab593-2f1c-47e9-9c79-1dae2185994c', 'made-up', '2025-06', 'DRY', true, 'b3fbb033ac5dcb337487b865f601079fffc9af7f7a38cde443bcb14d1e987a25', 0.001, 15, NULL, NULL, 'admin', '2026-12-23 17:56:56.514044+00', 'SUCCEEDED', 1, 0, 'solver-1', '2026-12-23 17:56:56.981961+00', '2026-12-23 17:56:57.057422+00', '2026-12-23 17:56:57.057422+00', '2026-12-23 17:56:57.105896+00', false, '{"gap": 0.0009938206006220908, "bestTotal": 16016.28, "lowerBound": 16015.27}', 'OPTIMAL', NULL, NULL, NULL, '5ea8fec5-bed8-4349-a39c-4d0abf579640', '00-910fa7569cc3379c09f26c96b2c2d88c-3654ff6c27d196fb-00');
INSERT INTO public.run_documents VALUES ('23cfdde4-be5f-43da-84b5-2c51ab4b0dc6', '{"name":"A made-up food bank, 2025-06, dry","counties":[{"id":"37063","name":"Durham","latitude":36.0365,"longitude":-78.8759,"demand":46512.0,"capacity":20520.0,"localSupply":21000.0},{"id":"37101","name":"Johnston","latitude":35.5183,"longitude":-78.365,"demand":29716.0,"capacity":8640.0,"localSupply":6500.0},{"id":"37135","name":"Orange","latitude":36.0611,"longitude":-79.1204,"demand":19380.0,"capacity":10260.0,"localSupply":4000.0},{"id":"37183","name":"Wake","latitude":35.7898,"longitude":-78.652,"demand":113695.0,"capacity":48600.0,"localSupply":48000.0}],"branches":[{"id":"east","name":"Made-up East","latitude":35.7898,"longitude":-78.652,"capacity":60000.0,"operatingCost":9000.0,"existing":true,"openingStock":900.0},{"id":"west","name":"Made-up West","latitude":36.0365,"longitude":-78.8759,"capacity":40000.0,"operatingCost":6000.0,"existing":true}],"nationalSources":[{"id":"usda","name":"Doña Ana depot","supply":4000.0}],"distances":[{"from":"usda","to":"east","miles":410.0},{"from":"usda","to":"west","miles":440.0}],"parameters":{"shippingCostPerMile":0.7235,"wasteCostPerPound":1.85,"truckCapacity":11000.0,"equityCap":0.05,"fleet":[{"id":"van","capacity":2000.0,"costPerMile":0.5},{"id":"trailer","capacity":11000.0,"costPerMile":1.0}],"collectAll":true}}', '{"status":"OPTIMAL","openBranches":["east","west"],"shipments":[{"leg":"NATIONAL","from":"usda","to":"east","pounds":4000.0,"trucks":1,"miles":410.0,"cost":820.0,"trucksByType":{"trailer":1}},{"leg":"COLLECTION","from":"37063","to":"west","pounds":21000.0,"trucks":2,"miles":0.0,"cost":0.0,"trucksByType":{"trailer":2}},{"leg":"COLLECTION","from":"37101","to":"east","pounds":6500.0,"trucks":1,"miles":24.73,"cost":49.46,"trucksByType":{"trailer":1}},{"leg":"COLLECTION","from":"37135","to":"west","pounds":4000.0,"trucks":1,"miles":13.76,"cost":27.53,"trucksByType":{"trailer":1}},{"leg":"COLLECTION","from":"37183","to":"east","pounds":48000.0,"trucks":5,"miles":0.0,"cost":0.0,"trucksByType":{"trailer":5}},{"leg":"DELIVERY","from":"east","to":"37101","pounds":8640.0,"trucks":1,"miles":24.73,"cost":49.46,"trucksByType":{"trailer":1}},{"leg":"DELIVERY","from":"east","to":"37183","pounds":38741.85055,"trucks":4,"miles":0.0,"cost":0.0,"trucksByType":{"trailer":4}},{"leg":"DELIVERY","from":"west","to":"37063","pounds":15849.07826,"trucks":2,"miles":0.0,"cost":0.0,"trucksByType":{"trailer":2}},{"leg":"DELIVERY","from":"west","to":"37135","pounds":6603.78261,"trucks":1,"miles":13.76,"cost":27.53,"trucksByType":{"trailer":1}}],"cost":{"operating":15000.0,"transport":973.97,"waste":26945.78,"total":42919.75},"deliveredPounds":69834.71,"wastedPounds":14565.29,"lowerBound":42919.75,"gap":0.0,"solveSeconds":0.009}');
INSERT INTO public.run_documents VALUES ('2cefec2f-dc43-48b8-b34d-26ad197337ca', '{"name":"A made-up food bank, 2025-06, dry","counties":[{"id":"37063","name":"Durham","latitude":36.0365,"longitude":-78.8759,"demand":46512.0,"capacity":20520.0,"localSupply":21000.0},{"id":"37101","name":"Johnston","latitude":35.5183,"longitude":-78.365,"demand":29716.0,"capacity":8640.0,"localSupply":6500.0},{"id":"37135","name":"Orange","latitude":36.0611,"longitude":-79.1204,"demand":19380.0,"capacity":10260.0,"localSupply":4000.0},{"id":"37183","name":"Wake","latitude":35.7898,"longitude":-78.652,"demand":113695.0,"capacity":48600.0,"localSupply":48000.0}],"branches":[{"id":"east","name":"Made-up East","latitude":35.7898,"longitude":-78.652,"capacity":60000.0,"operatingCost":9000.0,"existing":true,"openingStock":900.0},{"id":"west","name":"Made-up West","latitude":36.0365,"longitude":-78.8759,"capacity":40000.0,"operatingCost":6000.0,"existing":true}],"nationalSources":[{"id":"usda","name":"Doña Ana depot","supply":4000.0}],"distances":[{"from":"usda","to":"east","miles":410.0},{"from":"usda","to":"west","miles":440.0}],"parameters":{"shippingCostPerMile":0.7235,"wasteCostPerPound":1.85,"truckCapacity":11000.0,"equityCap":0.0,"fleet":[{"id":"van","capacity":2000.0,"costPerMile":0.5},{"id":"trailer","capacity":11000.0,"costPerMile":1.0}],"collectAll":true}}', '{"status":"OPTIMAL","openBranches":["east","west"],"shipments":[{"leg":"NATIONAL","from":"usda","to":"east","pounds":4000.0,"trucks":1,"miles":410.0,"cost":820.0,"trucksByType":{"trailer":1}},{"leg":"COLLECTION","from":"37063","to":"west","pounds":21000.0,"trucks":2,"miles":0.0,"cost":0.0,"trucksByType":{"trailer":2}},{"leg":"COLLECTION","from":"37101","to":"east","pounds":6500.0,"trucks":1,"miles":24.73,"cost":49.46,"trucksByType":{"trailer":1}},{"leg":"COLLECTION","from":"37135","to":"west","pounds":4000.0,"trucks":1,"miles":13.76,"cost":27.53,"trucksByType":{"trailer":1}},{"leg":"COLLECTION","from":"37183","to":"east","pounds":48000.0,"trucks":5,"miles":0.0,"cost":0.0,"trucksByType":{"trailer":5}},{"leg":"DELIVERY","from":"east","to":"37101","pounds":8640.0,"trucks":1,"miles":24.73,"cost":49.46,"trucksByType":{"trailer":1}},{"leg":"DELIVERY","from":"east","to":"37183","pounds":33057.10055,"trucks":4,"miles":0.0,"cost":0.0,"trucksByType":{"trailer":3,"van":1}},{"leg":"DELIVERY","from":"west","to":"37063","pounds":13523.47826,"trucks":2,"miles":0.0,"cost":0.0,"trucksByType":{"trailer":2}},{"leg":"DELIVERY","from":"west","to":"37135","pounds":5634.78261,"trucks":1,"miles":13.76,"cost":27.53,"trucksByType":{"trailer":1}}],"cost":{"operating":15000.0,"transport":973.97,"waste":43557.58,"total":59531.55},"deliveredPounds":60855.36,"wastedPounds":23544.64,"lowerBound":59531.55,"gap":0.0,"solveSeconds":0.008}');
INSERT INTO public.run_documents VALUES ('434ab593-2f1c-47e9-9c79-1dae2185994c', '{"name":"A made-up food bank, 2025-06, dry","counties":[{"id":"37063","name":"Durham","latitude":36.0365,"longitude":-78.8759,"demand":46512.0,"capacity":20520.0,"localSupply":21000.0},{"id":"37101","name":"Johnston","latitude":35.5183,"longitude":-78.365,"demand":29716.0,"capacity":8640.0,"localSupply":6500.0},{"id":"37135","name":"Orange","latitude":36.0611,"longitude":-79.1204,"demand":19380.0,"capacity":10260.0,"localSupply":4000.0},{"id":"37183","name":"Wake","latitude":35.7898,"longitude":-78.652,"demand":113695.0,"capacity":48600.0,"localSupply":48000.0}],"branches":[{"id":"east","name":"Made-up East","latitude":35.7898,"longitude":-78.652,"capacity":60000.0,"operatingCost":9000.0,"existing":true,"openingStock":900.0},{"id":"west","name":"Made-up West","latitude":36.0365,"longitude":-78.8759,"capacity":40000.0,"operatingCost":6000.0,"existing":true}],"nationalSources":[{"id":"usda","name":"Doña Ana depot","supply":4000.0}],"distances":[{"from":"usda","to":"east","miles":410.0},{"from":"usda","to":"west","miles":440.0}],"parameters":{"shippingCostPerMile":0.7235,"wasteCostPerPound":1.85,"truckCapacity":11000.0,"equityCap":0.131105,"fleet":[{"id":"van","capacity":2000.0,"costPerMile":0.5},{"id":"trailer","capacity":11000.0,"costPerMile":1.0}],"collectAll":true}}', '{"status":"OPTIMAL","openBranches":["east","west"],"shipments":[{"leg":"NATIONAL","from":"usda","to":"east","pounds":4000.0,"trucks":1,"miles":410.0,"cost":820.0,"trucksByType":{"trailer":1}},{"leg":"COLLECTION","from":"37063","to":"west","pounds":21000.0,"trucks":2,"miles":0.0,"cost":0.0,"trucksByType":{"trailer":2}},{"leg":"COLLECTION","from":"37101","to":"east","pounds":6500.0,"trucks":1,"miles":24.73,"cost":49.46,"trucksByType":{"trailer":1}},{"leg":"COLLECTION","from":"37135","to":"west","pounds":4000.0,"trucks":1,"miles":13.76,"cost":27.53,"trucksByType":{"trailer":1}},{"leg":"COLLECTION","from":"37183","to":"east","pounds":45203.08353,"trucks":5,"miles":0.0,"cost":0.0,"trucksByType":{"trailer":4,"van":1}},{"leg":"COLLECTION","from":"37183","to":"west","pounds":2796.91647,"trucks":1,"miles":21.16,"cost":42.31,"trucksByType":{"trailer":1}},{"leg":"DELIVERY","from":"east","to":"37101","pounds":8640.0,"trucks":1,"miles":24.73,"cost":49.46,"trucksByType":{"trailer":1}},{"leg":"DELIVERY","from":"east","to":"37183","pounds":47963.08353,"trucks":5,"miles":0.0,"cost":0.0,"trucksByType":{"trailer":5}},{"leg":"DELIVERY","from":"west","to":"37063","pounds":19621.43402,"trucks":2,"miles":0.0,"cost":0.0,"trucksByType":{"trailer":2}},{"leg":"DELIVERY","from":"west","to":"37135","pounds":8175.48245,"trucks":1,"miles":13.76,"cost":27.53,"trucksByType":{"trailer":1}}],"cost":{"operating":15000.0,"transport":1016.28,"waste":0.0,"total":16016.28},"deliveredPounds":84400.0,"wastedPounds":0.0,"lowerBound":16015.27,"gap":9.938206006220908E-4,"solveSeconds":0.051}');
INSERT INTO public.settings VALUES ('made-up', 'settings', '{"shares": {"dry": 0.4141, "frozen": 0.1869, "produce": 0.133, "refrigerated": 0.266}, "mealCost": 3.0, "timeZone": "UTC", "carryOver": {"dry": 0.5, "frozen": 0.0, "produce": 0.0, "refrigerated": 0.0}, "parameters": {"hub": null, "fleet": [{"id": "van", "capacity": 2000.0, "costPerMile": 0.5}, {"id": "trailer", "capacity": 11000.0, "costPerMile": 1.0}], "equityCap": 0.05, "collectAll": true, "truckCapacity": 11000.0, "transportBudget": null, "wasteCostPerPound": 1.85, "shippingCostPerMile": 0.7235}, "roadFactor": 1.0, "planningDay": 25, "poundsPerMeal": 1.2, "estimateSupply": true, "weeklyShortfall": 16.9, "distributionsNote": null}', 2, 'admin', '2026-12-23 17:56:54.688102+00');
INSERT INTO public.study VALUES ('5ea8fec5-bed8-4349-a39c-4d0abf579640', 'made-up', 'FRONTIER', '2025-06', 'DRY', '[{"draw": null, "runId": "2cefec2f-dc43-48b8-b34d-26ad197337ca", "reused": false, "parameters": {"hub": null, "fleet": [{"id": "van", "capacity": 2000.0, "costPerMile": 0.5}, {"id": "trailer", "capacity": 11000.0, "costPerMile": 1.0}], "equityCap": 0.0, "collectAll": true, "truckCapacity": 11000.0, "transportBudget": null, "wasteCostPerPound": 1.85, "shippingCostPerMile": 0.7235}}, {"draw": null, "runId": "434ab593-2f1c-47e9-9c79-1dae2185994c", "reused": false, "parameters": {"hub": null, "fleet": [{"id": "van", "capacity": 2000.0, "costPerMile": 0.5}, {"id": "trailer", "capacity": 11000.0, "costPerMile": 1.0}], "equityCap": 0.131105, "collectAll": true, "truckCapacity": 11000.0, "transportBudget": null, "wasteCostPerPound": 1.85, "shippingCostPerMile": 0.7235}}]', NULL, NULL, 'admin', '2026-12-23 17:56:56.46963+00', false);
INSERT INTO public.study_scenario VALUES ('5ea8fec5-bed8-4349-a39c-4d0abf579640', '{"name":"A made-up food bank, 2025-06, dry","counties":[{"id":"37063","name":"Durham","latitude":36.0365,"longitude":-78.8759,"demand":46512.0,"capacity":20520.0,"localSupply":21000.0},{"id":"37101","name":"Johnston","latitude":35.5183,"longitude":-78.365,"demand":29716.0,"capacity":8640.0,"localSupply":6500.0},{"id":"37135","name":"Orange","latitude":36.0611,"longitude":-79.1204,"demand":19380.0,"capacity":10260.0,"localSupply":4000.0},{"id":"37183","name":"Wake","latitude":35.7898,"longitude":-78.652,"demand":113695.0,"capacity":48600.0,"localSupply":48000.0}],"branches":[{"id":"east","name":"Made-up East","latitude":35.7898,"longitude":-78.652,"capacity":60000.0,"operatingCost":9000.0,"existing":true,"openingStock":900.0},{"id":"west","name":"Made-up West","latitude":36.0365,"longitude":-78.8759,"capacity":40000.0,"operatingCost":6000.0,"existing":true}],"nationalSources":[{"id":"usda","name":"Doña Ana depot","supply":4000.0}],"distances":[{"from":"usda","to":"east","miles":410.0},{"from":"usda","to":"west","miles":440.0}],"parameters":{"shippingCostPerMile":0.7235,"wasteCostPerPound":1.85,"truckCapacity":11000.0,"equityCap":0.05,"fleet":[{"id":"van","capacity":2000.0,"costPerMile":0.5},{"id":"trailer","capacity":11000.0,"costPerMile":1.0}],"collectAll":true}}');
SELECT pg_catalog.setval('public.change_number_seq', 16, true);
SELECT pg_catalog.setval('public.file_import_id_seq', 6, true);
SELECT pg_catalog.setval('public.outbox_message_id_seq', 25, true);
ALTER TABLE ONLY public.api_key
    ADD CONSTRAINT api_key_hash_key UNIQUE (hash);
ALTER TABLE ONLY public.api_key
    ADD CONSTRAINT api_key_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.change
    ADD CONSTRAINT change_pkey PRIMARY KEY (number);
ALTER TABLE ONLY public.distance
    ADD CONSTRAINT distance_bank_from_place_to_place_key UNIQUE (bank, from_place, to_place);
ALTER TABLE ONLY public.distance
    ADD CONSTRAINT distance_pkey PRIMARY KEY (bank, id);
ALTER TABLE ONLY public.entry
    ADD CONSTRAINT entry_pkey PRIMARY KEY (bank, id);
ALTER TABLE ONLY public.file_import
    ADD CONSTRAINT file_import_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.flyway_schema_history
    ADD CONSTRAINT flyway_schema_history_pk PRIMARY KEY (installed_rank);
ALTER TABLE ONLY public.food_bank
    ADD CONSTRAINT food_bank_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.import_meaning
    ADD CONSTRAINT import_meaning_pkey PRIMARY KEY (bank, topic, text_key);
ALTER TABLE ONLY public.import_progress
    ADD CONSTRAINT import_progress_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.import_span
    ADD CONSTRAINT import_span_pkey PRIMARY KEY (import_id, kind, food_type);
ALTER TABLE ONLY public.member
    ADD CONSTRAINT member_pkey PRIMARY KEY (bank, email);
ALTER TABLE ONLY public.outbox_message
    ADD CONSTRAINT outbox_message_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.place
    ADD CONSTRAINT place_pkey PRIMARY KEY (bank, id);
ALTER TABLE ONLY public.rebuild_task
    ADD CONSTRAINT rebuild_task_pkey PRIMARY KEY (bank);
ALTER TABLE ONLY public.run
    ADD CONSTRAINT run_bank_idempotency_key_key UNIQUE (bank, idempotency_key);
ALTER TABLE ONLY public.run_documents
    ADD CONSTRAINT run_documents_pkey PRIMARY KEY (run_id);
ALTER TABLE ONLY public.run
    ADD CONSTRAINT run_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.settings
    ADD CONSTRAINT settings_pkey PRIMARY KEY (bank);
ALTER TABLE ONLY public.study
    ADD CONSTRAINT study_bank_idempotency_key_key UNIQUE (bank, idempotency_key);
ALTER TABLE ONLY public.study
    ADD CONSTRAINT study_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.study_scenario
    ADD CONSTRAINT study_scenario_pkey PRIMARY KEY (study_id);
CREATE INDEX api_key_by_bank ON public.api_key USING btree (bank, created_at);
CREATE INDEX change_by_import ON public.change USING btree (import_id) WHERE (import_id IS NOT NULL);
CREATE INDEX change_by_record ON public.change USING btree (bank, kind, record_id);
CREATE INDEX entry_by_date ON public.entry USING btree (bank, kind, food_type, date);
CREATE INDEX entry_by_number ON public.entry USING btree (bank, entry_no) WHERE (entry_no IS NOT NULL);
CREATE INDEX file_import_by_bank ON public.file_import USING btree (bank, id);
CREATE INDEX flyway_schema_history_s_idx ON public.flyway_schema_history USING btree (success);
CREATE INDEX food_bank_by_review ON public.food_bank USING btree (review_at);
CREATE INDEX member_by_email ON public.member USING btree (email);
CREATE INDEX replaced_entry_by_import ON public.replaced_entry USING btree (replaced_by);
CREATE INDEX run_by_age ON public.run USING btree (bank, created_at);
CREATE INDEX run_by_fingerprint ON public.run USING btree (bank, fingerprint);
CREATE INDEX run_by_month ON public.run USING btree (bank, month, food_type, created_at);
CREATE INDEX run_by_release ON public.run USING btree (bank, released_at);
CREATE INDEX run_by_study ON public.run USING btree (study_id) WHERE (study_id IS NOT NULL);
CREATE INDEX run_unfinished ON public.run USING btree (created_at) WHERE (finished_at IS NULL);
CREATE INDEX study_by_age ON public.study USING btree (bank, created_at);
ALTER TABLE ONLY public.api_key
    ADD CONSTRAINT api_key_bank_fkey FOREIGN KEY (bank) REFERENCES public.food_bank(id);
ALTER TABLE ONLY public.change
    ADD CONSTRAINT change_bank_fkey FOREIGN KEY (bank) REFERENCES public.food_bank(id);
ALTER TABLE ONLY public.distance
    ADD CONSTRAINT distance_bank_from_place_fkey FOREIGN KEY (bank, from_place) REFERENCES public.place(bank, id);
ALTER TABLE ONLY public.distance
    ADD CONSTRAINT distance_bank_to_place_fkey FOREIGN KEY (bank, to_place) REFERENCES public.place(bank, id);
ALTER TABLE ONLY public.entry
    ADD CONSTRAINT entry_bank_branch_fkey FOREIGN KEY (bank, branch) REFERENCES public.place(bank, id);
ALTER TABLE ONLY public.entry
    ADD CONSTRAINT entry_bank_county_fkey FOREIGN KEY (bank, county) REFERENCES public.place(bank, id);
ALTER TABLE ONLY public.entry
    ADD CONSTRAINT entry_bank_source_fkey FOREIGN KEY (bank, source) REFERENCES public.place(bank, id);
ALTER TABLE ONLY public.file_import
    ADD CONSTRAINT file_import_bank_fkey FOREIGN KEY (bank) REFERENCES public.food_bank(id);
ALTER TABLE ONLY public.import_meaning
    ADD CONSTRAINT import_meaning_bank_fkey FOREIGN KEY (bank) REFERENCES public.food_bank(id);
ALTER TABLE ONLY public.import_span
    ADD CONSTRAINT import_span_import_id_fkey FOREIGN KEY (import_id) REFERENCES public.file_import(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.member
    ADD CONSTRAINT member_bank_fkey FOREIGN KEY (bank) REFERENCES public.food_bank(id);
ALTER TABLE ONLY public.place
    ADD CONSTRAINT place_bank_fkey FOREIGN KEY (bank) REFERENCES public.food_bank(id);
ALTER TABLE ONLY public.rebuild_task
    ADD CONSTRAINT rebuild_task_bank_fkey FOREIGN KEY (bank) REFERENCES public.food_bank(id);
ALTER TABLE ONLY public.replaced_entry
    ADD CONSTRAINT replaced_entry_replaced_by_fkey FOREIGN KEY (replaced_by) REFERENCES public.file_import(id);
ALTER TABLE ONLY public.run
    ADD CONSTRAINT run_bank_fkey FOREIGN KEY (bank) REFERENCES public.food_bank(id);
ALTER TABLE ONLY public.run_documents
    ADD CONSTRAINT run_documents_run_id_fkey FOREIGN KEY (run_id) REFERENCES public.run(id);
ALTER TABLE ONLY public.run
    ADD CONSTRAINT run_study_id_fkey FOREIGN KEY (study_id) REFERENCES public.study(id);
ALTER TABLE ONLY public.settings
    ADD CONSTRAINT settings_bank_fkey FOREIGN KEY (bank) REFERENCES public.food_bank(id);
ALTER TABLE ONLY public.study
    ADD CONSTRAINT study_bank_fkey FOREIGN KEY (bank) REFERENCES public.food_bank(id);
ALTER TABLE ONLY public.study_scenario
    ADD CONSTRAINT study_scenario_study_id_fkey FOREIGN KEY (study_id) REFERENCES public.study(id);
