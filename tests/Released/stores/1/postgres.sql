--
-- PostgreSQL database dump
--


-- Dumped from database version 15.18 (Debian 15.18-0+deb12u1)
-- Dumped by pg_dump version 15.18 (Debian 15.18-0+deb12u1)

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: __EFMigrationsHistory; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public."__EFMigrationsHistory" (
    "MigrationId" character varying(150) NOT NULL,
    "ProductVersion" character varying(32) NOT NULL
);


--
-- Name: batches; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.batches (
    batch_id text NOT NULL,
    wave_id text NOT NULL,
    revision integer NOT NULL,
    cancelled boolean NOT NULL,
    content_hash text NOT NULL,
    document json NOT NULL,
    warnings text[] NOT NULL,
    search_text text NOT NULL,
    wave_stamp bigint NOT NULL,
    received_at timestamp with time zone NOT NULL
);


--
-- Name: plans; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.plans (
    plan_id uuid NOT NULL,
    wave_id text NOT NULL,
    version integer NOT NULL,
    supersedes uuid,
    created_at timestamp with time zone NOT NULL,
    vehicles integer NOT NULL,
    units integer NOT NULL,
    unassigned_units integer NOT NULL,
    distance double precision NOT NULL,
    cost double precision NOT NULL,
    summary json NOT NULL,
    document json NOT NULL,
    request json NOT NULL,
    site_hash text NOT NULL
);


--
-- Name: waves; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.waves (
    wave_id text NOT NULL,
    stamp bigint NOT NULL,
    state text NOT NULL,
    failure text,
    site_id text,
    site_hash text,
    site_warnings text[] NOT NULL,
    replan_options json,
    replan_warnings text[] NOT NULL,
    replan_stamp bigint NOT NULL,
    fingerprint text,
    dispatched_trips integer NOT NULL,
    lane text NOT NULL,
    plan_id uuid,
    version integer NOT NULL,
    planned_fingerprint text,
    planned_dispatched_trips integer NOT NULL,
    planned_at timestamp with time zone,
    next_trip_number integer NOT NULL,
    requested_at timestamp with time zone,
    recoveries integer NOT NULL,
    correlation_id text,
    trace_parent text,
    updated_at timestamp with time zone NOT NULL
);


--
-- Name: current_plans; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.current_plans AS
 SELECT p.plan_id,
    p.wave_id,
    p.version,
    p.created_at,
    p.vehicles,
    p.units,
    p.unassigned_units,
    p.distance,
    p.cost,
    w.state
   FROM (public.waves w
     JOIN public.plans p ON ((p.plan_id = w.plan_id)));


--
-- Name: dispatches; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.dispatches (
    wave_id text NOT NULL,
    trip_id text NOT NULL,
    ordinal integer NOT NULL,
    plan_id uuid NOT NULL,
    document json NOT NULL,
    dispatched_at timestamp with time zone NOT NULL
);


--
-- Name: loads; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.loads AS
 SELECT p.plan_id,
    p.wave_id,
    p.version,
    (t.value ->> 'tripId'::text) AS trip_id,
    (l."position")::integer AS "position",
    (l.value ->> 'orderId'::text) AS order_id,
    (l.value ->> 'destination'::text) AS destination,
    (l.value ->> 'itemType'::text) AS item_type,
    ((l.value ->> 'quantity'::text))::integer AS quantity,
    ARRAY( SELECT jsonb_array_elements_text((l.value -> 'unitIds'::text)) AS jsonb_array_elements_text) AS unit_ids,
    (l.value ->> 'deck'::text) AS deck,
    ((l.value ->> 'lane'::text))::integer AS lane,
    ((l.value ->> 'offset'::text))::double precision AS offset_metres
   FROM public.plans p,
    LATERAL jsonb_array_elements(((p.document)::jsonb -> 'trips'::text)) t(value),
    LATERAL jsonb_array_elements((t.value -> 'load'::text)) WITH ORDINALITY l(value, "position");


--
-- Name: messages; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.messages (
    message_id uuid NOT NULL,
    kind text NOT NULL,
    outcome text NOT NULL,
    subject text NOT NULL,
    revision integer,
    wave_id text,
    body bytea NOT NULL,
    errors json,
    correlation_id text,
    received_at timestamp with time zone NOT NULL
);


--
-- Name: order_lines; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.order_lines AS
 SELECT b.wave_id,
    b.batch_id,
    b.revision,
    (o.value ->> 'orderId'::text) AS order_id,
    (o.value ->> 'destination'::text) AS destination,
    (o.value ->> 'itemType'::text) AS item_type,
    ((o.value ->> 'quantity'::text))::integer AS quantity,
    ARRAY( SELECT jsonb_array_elements_text((o.value -> 'unitIds'::text)) AS jsonb_array_elements_text) AS unit_ids,
    COALESCE(((o.value ->> 'priority'::text))::integer, 0) AS priority
   FROM public.batches b,
    LATERAL jsonb_array_elements(((b.document)::jsonb -> 'orders'::text)) o(value);


--
-- Name: outbox; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.outbox (
    message_id uuid NOT NULL,
    kind text NOT NULL,
    channel text NOT NULL,
    lane text,
    body bytea,
    plan_id uuid,
    correlation_id text,
    trace_parent text,
    waiting_since timestamp with time zone,
    created_at timestamp with time zone NOT NULL,
    due_at timestamp with time zone NOT NULL
);


--
-- Name: site_documents; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.site_documents (
    site_hash text NOT NULL,
    document json NOT NULL
);


--
-- Name: sites; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.sites (
    site_id text NOT NULL,
    revision integer NOT NULL,
    site_hash text NOT NULL,
    warnings text[] NOT NULL,
    received_at timestamp with time zone NOT NULL
);


--
-- Name: stops; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.stops AS
 SELECT p.plan_id,
    p.wave_id,
    p.version,
    (t.value ->> 'tripId'::text) AS trip_id,
    (s."position")::integer AS "position",
    (s.value ->> 'location'::text) AS location,
    ((s.value ->> 'arrival'::text))::timestamp with time zone AS arrival
   FROM public.plans p,
    LATERAL jsonb_array_elements(((p.document)::jsonb -> 'trips'::text)) t(value),
    LATERAL jsonb_array_elements((t.value -> 'stops'::text)) WITH ORDINALITY s(value, "position");


--
-- Name: trips; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.trips AS
 SELECT p.plan_id,
    p.wave_id,
    p.version,
    (t.value ->> 'tripId'::text) AS trip_id,
    (t.value ->> 'vehicleType'::text) AS vehicle_type,
    ((t.value ->> 'distance'::text))::double precision AS distance,
    ((t.value ->> 'cost'::text))::double precision AS cost,
    ((t.value ->> 'utilization'::text))::double precision AS utilization,
    ((t.value ->> 'dispatched'::text))::boolean AS dispatched
   FROM public.plans p,
    LATERAL jsonb_array_elements(((p.document)::jsonb -> 'trips'::text)) t(value);


--
-- Name: unassigned; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.unassigned AS
 SELECT p.plan_id,
    p.wave_id,
    p.version,
    (u.value ->> 'orderId'::text) AS order_id,
    (u.value ->> 'destination'::text) AS destination,
    (u.value ->> 'itemType'::text) AS item_type,
    ((u.value ->> 'quantity'::text))::integer AS quantity,
    ARRAY( SELECT jsonb_array_elements_text((u.value -> 'unitIds'::text)) AS jsonb_array_elements_text) AS unit_ids,
    (u.value ->> 'reason'::text) AS reason,
    (u.value ->> 'detail'::text) AS detail
   FROM public.plans p,
    LATERAL jsonb_array_elements(((p.document)::jsonb -> 'unassigned'::text)) u(value);


--
-- Data for Name: __EFMigrationsHistory; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public."__EFMigrationsHistory" VALUES ('20261218041703_CreateStore', '10.0.15');
INSERT INTO public."__EFMigrationsHistory" VALUES ('20261218042120_AddAnalystViews', '10.0.15');


--
-- Data for Name: batches; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.batches VALUES ('morning', 'monday', 1, false, 'c628bfc40a331ddea3d4a5c671ba5df0f48c9d267dcffe10788859e19887dff8', '{"batchId":"morning","waveId":"monday","siteId":"port","departAt":"2030-01-07T06:00:00+01:00","orders":[{"orderId":"SO-1","destination":"north","itemType":"saloon","quantity":2,"unitIds":["WVWZZZ1JZXW000001","wvwzzz1jzxw000002"],"priority":1,"splittable":false,"dueBy":"2030-01-09T12:00:00+01:00"},{"orderId":"SO-2","destination":"nowhere","itemType":"saloon","quantity":1}],"options":{"objective":"cost","algorithm":"search","k":5,"timeLimitSeconds":1,"iterations":200,"seed":3,"stability":0.1}}', '{"$.colour is not a known field and was ignored."}', 'MONDAY
MORNING
SO-1
WVWZZZ1JZXW000001
WVWZZZ1JZXW000002
SO-2', 0, '2026-12-19 23:03:25.890623+00');
INSERT INTO public.batches VALUES ('late', 'monday', 1, false, '8e2ccf9f9c86e01d56a46cbab6c934c6c9dc09f05ec3fb7905e31b245e977d58', '{"batchId":"late","waveId":"monday","siteId":"port","departAt":"2030-01-07T06:00:00+01:00","orders":[{"orderId":"SO-3","destination":"east","itemType":"saloon","quantity":1,"unitIds":["wvwzzz1jzxw000003"]}]}', '{}', 'MONDAY
LATE
SO-3
WVWZZZ1JZXW000003', 3, '2026-12-19 23:03:26.815722+00');
INSERT INTO public.batches VALUES ('mistake', 'monday', 2, true, 'cf5063005eea76d780398e235e788ad76f133f7e1a5a8fc694615706fe6804b6', '{"batchId":"mistake","revision":2,"siteId":"port","orders":[]}', '{}', 'MONDAY
MISTAKE', 12, '2026-12-19 23:03:28.544185+00');
INSERT INTO public.batches VALUES ('matrix', 'matrix', 1, false, 'af7cee16518c01bd592a42ce4b353932f0315e01ff4d23b50b5c302219038f73', '{"batchId":"matrix","orders":[{"orderId":"SO-6","destination":"north","itemType":"crate","quantity":2,"unitIds":["crate-a","Kiste \u00FC"]}],"options":{"algorithm":"dpm-mst"}}', '{}', 'MATRIX
SO-6
CRATE-A
KISTE Ü', 0, '2026-12-19 23:03:29.746949+00');
INSERT INTO public.batches VALUES ('globe', 'globe', 1, false, 'a08b7d32b6f00de96768b9b4f910aa14e89baf8356de125b19420b820e0a8a88', '{"batchId":"globe","orders":[{"orderId":"SO-7","destination":"north","itemType":"crate","quantity":4}],"options":{"objective":"vehicles","algorithm":"dpm-mst"}}', '{}', 'GLOBE
SO-7', 0, '2026-12-19 23:03:29.811078+00');


--
-- Data for Name: dispatches; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.dispatches VALUES ('monday', 'T1', 1, '01a2908b-bee1-7918-801c-9cef9d94ab4d', '{"tripId":"T1","vehicleType":"carrier","distance":241,"cost":411.25,"utilization":1,"dispatched":true,"stops":[{"location":"north","via":["junction"],"arrival":"2030-01-07T07:50:43+01:00"}],"load":[{"orderId":"SO-1","destination":"north","itemType":"saloon","quantity":1,"unitIds":["WVWZZZ1JZXW000001"],"deck":"lower","lane":1,"offset":0},{"orderId":"SO-1","destination":"north","itemType":"saloon","quantity":1,"unitIds":["wvwzzz1jzxw000002"],"deck":"lower","lane":1,"offset":4.8}]}', '2026-12-19 23:03:27.467697+00');


--
-- Data for Name: messages; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.messages VALUES ('01a2908b-b870-7372-8e1c-b658b110a511', 'SiteUpdated', 'Accepted', 'port', 2, NULL, '\x7b0a202022736974654964223a2022706f7274222c0a2020227265766973696f6e223a20322c0a20202273697465223a207b0a20202020226465706f74223a202279617264222c0a20202020227370656564223a2037302c0a2020202022676170223a20302e312c0a20202020226c6f636174696f6e73223a205b0a2020202020207b226964223a202279617264222c20226e616d65223a2022486166656e2053c3bc64227d2c0a2020202020207b226964223a20226e6f727468222c20226e616d65223a2022e58c97e696b9e7bb8fe99480e59586222c2022736572766963654d696e75746573223a2032302c202276656869636c655479706573223a205b2263617272696572222c2022666c6174626564225d2c20226d6178566973697473223a20392c0a202020202020202277696e646f7773223a205b7b2266726f6d223a2022323033302d30312d30375430373a30303a30302b30313a3030222c2022746f223a2022323033302d30312d30395431383a30303a30302b30313a3030227d5d7d0a202020205d2c0a2020202022726f616473223a205b0a2020202020207b2266726f6d223a202279617264222c2022746f223a20226a756e6374696f6e222c202264697374616e6365223a2032302e352c20226d696e75746573223a2032357d2c0a2020202020207b2266726f6d223a20226a756e6374696f6e222c2022746f223a20226e6f727468222c202264697374616e6365223a203130307d2c0a2020202020207b2266726f6d223a202279617264222c2022746f223a202265617374222c202264697374616e6365223a2038302c20226f6e65576179223a2066616c73657d0a202020205d2c0a20202020226974656d5479706573223a205b7b226964223a202273616c6f6f6e222c20226c656e677468223a20342e372c20227769647468223a20312e382c2022686569676874223a20312e34352c2022776569676874223a20313530307d5d2c0a202020202276656869636c655479706573223a205b0a2020202020207b226964223a202263617272696572222c20226669786564436f7374223a203130302c2022636f737450657244697374616e6365223a20312e32352c2022636f737450657253746f70223a2031302c202272657475726e73546f4465706f74223a20747275652c2022617661696c61626c65223a20392c0a20202020202020226d6178576569676874223a2032303030302c20226d61784974656d73223a20322c20226d617853746f7073223a20322c20226d617844697374616e6365223a203930302c0a20202020202020226465636b73223a205b7b226964223a20226c6f776572222c20226c656e677468223a2031302c20227769647468223a20322e352c20226c616e6573223a20312c20226d61784974656d486569676874223a20312e392c20226d6178576569676874223a20393030307d5d7d2c0a2020202020207b226964223a2022666c6174626564222c20226669786564436f7374223a203530302c20226d61784974656d73223a20317d0a202020205d2c0a2020202022666c656574526174696f73223a205b7b227479706573223a205b22666c6174626564225d2c20226f66223a205b2263617272696572225d2c20226d6178223a20302e357d5d0a20207d0a7d', NULL, NULL, '2026-12-19 23:03:25.553305+00');
INSERT INTO public.messages VALUES ('01a2908b-b9c2-7802-a0b7-6ad833235a6e', 'OrderBatchReceived', 'Accepted', 'morning', 1, 'monday', '\x7b0a20202262617463684964223a20226d6f726e696e67222c0a202022776176654964223a20226d6f6e646179222c0a202022736974654964223a2022706f7274222c0a2020226465706172744174223a2022323033302d30312d30375430363a30303a30302b30313a3030222c0a2020226f7264657273223a205b0a202020207b226f726465724964223a2022534f2d31222c202264657374696e6174696f6e223a20226e6f727468222c20226974656d54797065223a202273616c6f6f6e222c20227175616e74697479223a20322c20227072696f72697479223a20312c202273706c69747461626c65223a2066616c73652c0a202020202022756e6974496473223a205b225756575a5a5a314a5a5857303030303031222c20227776777a7a7a316a7a7877303030303032225d2c20226475654279223a2022323033302d30312d30395431323a30303a30302b30313a3030227d2c0a202020207b226f726465724964223a2022534f2d32222c202264657374696e6174696f6e223a20226e6f7768657265222c20226974656d54797065223a202273616c6f6f6e222c20227175616e74697479223a20317d0a20205d2c0a2020226f7074696f6e73223a207b226f626a656374697665223a2022636f7374222c2022616c676f726974686d223a2022736561726368222c20226b223a20352c202274696d654c696d69745365636f6e6473223a20312c2022697465726174696f6e73223a203230302c202273656564223a20332c202273746162696c697479223a20302e317d2c0a202022636f6c6f7572223a2022616e20756e6b6e6f776e206669656c64220a7d', NULL, NULL, '2026-12-19 23:03:25.890623+00');
INSERT INTO public.messages VALUES ('01a2908b-bd5f-7e21-9d7b-15588a5afdd8', 'OrderBatchReceived', 'Accepted', 'late', 1, 'monday', '\x7b0a20202262617463684964223a20226c617465222c0a202022776176654964223a20226d6f6e646179222c0a202022736974654964223a2022706f7274222c0a2020226465706172744174223a2022323033302d30312d30375430363a30303a30302b30313a3030222c0a2020226f7264657273223a205b7b226f726465724964223a2022534f2d33222c202264657374696e6174696f6e223a202265617374222c20226974656d54797065223a202273616c6f6f6e222c20227175616e74697479223a20312c2022756e6974496473223a205b227776777a7a7a316a7a7877303030303033225d7d5d0a7d', NULL, NULL, '2026-12-19 23:03:26.815722+00');
INSERT INTO public.messages VALUES ('01a2908b-bfeb-7fa3-bc1f-ab99ac9bfc34', 'TripDispatched', 'Accepted', 'T1', NULL, 'monday', '\x7b22706c616e4964223a202230316132393038622d626565312d373931382d383031632d396365663964393461623464222c2022747269704964223a20225431227d', NULL, NULL, '2026-12-19 23:03:27.467697+00');
INSERT INTO public.messages VALUES ('01a2908b-c1f1-7ae1-bb4e-1bf18c3d87c9', 'OrderBatchReceived', 'Accepted', 'mistake', 1, 'monday', '\x7b2262617463684964223a20226d697374616b65222c2022776176654964223a20226d6f6e646179222c2022736974654964223a2022706f7274222c20226465706172744174223a2022323033302d30312d30375430363a30303a30302b30313a3030222c0a20226f7264657273223a205b7b226f726465724964223a2022534f2d34222c202264657374696e6174696f6e223a202265617374222c20226974656d54797065223a202273616c6f6f6e222c20227175616e74697479223a20317d5d7d', NULL, NULL, '2026-12-19 23:03:27.985572+00');
INSERT INTO public.messages VALUES ('01a2908b-c420-70ac-9d90-2d2500667e05', 'OrderBatchReceived', 'Accepted', 'mistake', 2, 'monday', '\x7b2262617463684964223a20226d697374616b65222c20227265766973696f6e223a20322c2022736974654964223a2022706f7274222c20226f7264657273223a205b5d7d', NULL, NULL, '2026-12-19 23:03:28.544185+00');
INSERT INTO public.messages VALUES ('01a2908b-c68f-72dc-b030-f5dcb197ecc4', 'ReplanRequested', 'Accepted', 'monday', NULL, 'monday', '\x7b22776176654964223a20226d6f6e646179222c20226f7074696f6e73223a207b2273656564223a20347d7d', NULL, NULL, '2026-12-19 23:03:29.167936+00');
INSERT INTO public.messages VALUES ('01a2908b-c882-79a5-9dd2-a8d92fec0dec', 'OrderBatchReceived', 'Rejected', 'faulty', 1, 'monday', '\x7b2262617463684964223a20226661756c7479222c2022776176654964223a20226d6f6e646179222c2022736974654964223a2022706f7274222c0a20226f7264657273223a205b7b226f726465724964223a2022534f2d35222c202264657374696e6174696f6e223a202265617374222c20226974656d54797065223a202273616c6f6f6e222c20227175616e74697479223a20307d5d7d', '[{"path":"$.orders[0].quantity","code":"out-of-range","message":"0 is too small. Order 1 or more, or remove the line."}]', NULL, '2026-12-19 23:03:29.666304+00');
INSERT INTO public.messages VALUES ('01a2908b-c8d2-7d53-a828-2a26d79bca70', 'OrderBatchReceived', 'Accepted', 'matrix', 1, 'matrix', '\x7b0a20202262617463684964223a20226d6174726978222c0a20202273697465223a207b0a20202020226465706f74223a202279617264222c0a20202020226c6f636174696f6e73223a205b7b226964223a202279617264222c202278223a20302c202279223a20307d2c207b226964223a20226e6f727468222c202278223a20302c202279223a2033302e357d5d2c0a20202020226d6174726978223a207b2264697374616e636573223a205b5b302c2033312e32355d2c205b6e756c6c2c20305d5d2c20226d696e75746573223a205b5b302c2034305d2c205b6e756c6c2c20305d5d7d2c0a20202020226974656d5479706573223a205b7b226964223a20226372617465227d5d2c0a202020202276656869636c655479706573223a205b7b226964223a202276616e222c20226d61784974656d73223a20337d5d0a20207d2c0a2020226f7264657273223a205b7b226f726465724964223a2022534f2d36222c202264657374696e6174696f6e223a20226e6f727468222c20226974656d54797065223a20226372617465222c20227175616e74697479223a20322c2022756e6974496473223a205b2263726174652d61222c20224b6973746520c3bc225d7d5d2c0a2020226f7074696f6e73223a207b22616c676f726974686d223a202264706d2d6d7374227d0a7d', NULL, NULL, '2026-12-19 23:03:29.746949+00');
INSERT INTO public.messages VALUES ('01a2908b-c913-77a6-8c44-f6917abe56e7', 'OrderBatchReceived', 'Accepted', 'globe', 1, 'globe', '\x7b0a20202262617463684964223a2022676c6f6265222c0a20202273697465223a207b0a20202020226465706f74223a202279617264222c0a20202020226c6f636174696f6e73223a205b7b226964223a202279617264222c20226c6174223a2034302e342c20226c6f6e223a202d332e377d2c207b226964223a20226e6f727468222c20226c6174223a2034312e36352c20226c6f6e223a202d342e37327d5d2c0a20202020226465746f7572466163746f72223a20312e322c0a2020202022726f756e6444697374616e636573223a20747275652c0a20202020226974656d5479706573223a205b7b226964223a20226372617465227d5d2c0a202020202276656869636c655479706573223a205b7b226964223a202276616e222c20226d61784974656d73223a20337d5d0a20207d2c0a2020226f7264657273223a205b7b226f726465724964223a2022534f2d37222c202264657374696e6174696f6e223a20226e6f727468222c20226974656d54797065223a20226372617465222c20227175616e74697479223a20347d5d2c0a2020226f7074696f6e73223a207b226f626a656374697665223a202276656869636c6573222c2022616c676f726974686d223a202264706d2d6d7374227d0a7d', NULL, NULL, '2026-12-19 23:03:29.811078+00');


--
-- Data for Name: outbox; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.outbox VALUES ('01a2908b-c17d-7e4a-8fe5-d188a42b768c', 'DispatchPlanReady', 'Plans', NULL, NULL, '01a2908b-c179-7d50-b062-e432a765fbdb', NULL, '00-5b2bfcc0c72bd4d9acf0226b63bdd318-367ff686507e7160-02', NULL, '2026-12-19 23:03:27.866215+00', '2026-12-19 23:03:27.866215+00');
INSERT INTO public.outbox VALUES ('01a2908b-c3b8-795f-b008-c4580e792a42', 'DispatchPlanReady', 'Plans', NULL, NULL, '01a2908b-c3af-7fd2-8c2f-3a8829c8da00', NULL, '00-f97c49f139f50cd878a75199d2a30d82-5fa0147f867ac7cf-02', NULL, '2026-12-19 23:03:28.432017+00', '2026-12-19 23:03:28.432017+00');
INSERT INTO public.outbox VALUES ('01a2908b-bf08-7b80-b22d-c3e8182e8caf', 'DispatchPlanReady', 'Plans', NULL, NULL, '01a2908b-bee1-7918-801c-9cef9d94ab4d', NULL, '00-e67f08d1d568ed216c73d45acc7030a9-a0fd8adbb40e43ff-02', NULL, '2026-12-19 23:03:27.202951+00', '2026-12-19 23:03:28.815959+00');
INSERT INTO public.outbox VALUES ('01a2908b-c5ca-7488-8557-38dd63f2ff9e', 'DispatchPlanReady', 'Plans', NULL, NULL, '01a2908b-c5c7-72a4-83f2-cfe2df5f7294', NULL, '00-2e2e46e12d1f6acb941e6a566e4bdd72-12f9ab928c8b4b87-02', NULL, '2026-12-19 23:03:28.967477+00', '2026-12-19 23:03:28.967477+00');
INSERT INTO public.outbox VALUES ('01a2908b-c7e4-7cfb-9740-097727ff59f2', 'DispatchPlanReady', 'Plans', NULL, NULL, '01a2908b-c7e0-7b17-8f6b-84400531c766', NULL, '00-7ecdbfe74dcb1eb1d1ecf7fa71344003-3bd9b09bb7be4a24-02', NULL, '2026-12-19 23:03:29.505254+00', '2026-12-19 23:03:29.505254+00');
INSERT INTO public.outbox VALUES ('01a2908b-c884-729a-84ac-6443d41650aa', 'OrderBatchRejected', 'Rejections', NULL, '\x7b2262617463684964223a226661756c7479222c227265766973696f6e223a312c226572726f7273223a5b7b2270617468223a22242e6f72646572735b305d2e7175616e74697479222c22636f6465223a226f75742d6f662d72616e6765222c226d657373616765223a223020697320746f6f20736d616c6c2e204f726465722031206f72206d6f72652c206f722072656d6f766520746865206c696e652e227d5d7d', NULL, NULL, '00-b3f6a07ab356ce8460b41f68a5674337-797ce8a11a5c1213-02', NULL, '2026-12-19 23:03:29.666304+00', '2026-12-19 23:03:29.686088+00');
INSERT INTO public.outbox VALUES ('01a2908b-c8eb-74ad-a220-b50cce52dfaf', 'DispatchPlanReady', 'Plans', NULL, NULL, '01a2908b-c8e9-787c-b6b7-bd706d8fcbc0', NULL, '00-e87c3f6301390dd9d2ef12de3fdc721c-52d5c9e8e5735efd-02', NULL, '2026-12-19 23:03:29.769583+00', '2026-12-19 23:03:29.769583+00');
INSERT INTO public.outbox VALUES ('01a2908b-bc8b-7674-aa4c-d49520210555', 'DispatchPlanReady', 'Plans', NULL, NULL, '01a2908b-bc42-7929-8110-a08b8fecfdbf', NULL, '00-ae8521c068041a52a229a05a9f788abc-744ef83305fb2072-02', NULL, '2026-12-19 23:03:26.532619+00', '2026-12-19 23:03:29.825472+00');
INSERT INTO public.outbox VALUES ('01a2908b-c92c-7051-a7a7-13c31b3b89e0', 'DispatchPlanReady', 'Plans', NULL, NULL, '01a2908b-c929-7382-9fe9-4f645b60c041', NULL, '00-b75de04bd795462d91a896e7586316f7-683a52f0011d0ee8-02', NULL, '2026-12-19 23:03:29.833761+00', '2026-12-19 23:03:29.833761+00');


--
-- Data for Name: plans; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.plans VALUES ('01a2908b-bc42-7929-8110-a08b8fecfdbf', 'monday', 1, NULL, '2026-12-19 23:03:26.532619+00', 1, 2, 1, 241, 411.25, '{"vehicles":1,"vehiclesByType":{"carrier":1},"distance":241,"cost":411.25,"units":2,"unassignedUnits":1,"utilization":1,"lowerBound":411.25,"gap":0,"optimal":true,"algorithm":"search","seed":3,"iterations":0,"stopReason":"optimal","solveSeconds":0.1885,"baseline":{"vehicles":1,"distance":241,"cost":411.25,"unassignedUnits":1}}', '{"planId":"01a2908b-bc42-7929-8110-a08b8fecfdbf","waveId":"monday","version":1,"batches":[{"batchId":"morning","revision":1}],"createdAt":"2026-12-19T23:03:26.5326195+00:00","summary":{"vehicles":1,"vehiclesByType":{"carrier":1},"distance":241,"cost":411.25,"units":2,"unassignedUnits":1,"utilization":1,"lowerBound":411.25,"gap":0,"optimal":true,"algorithm":"search","seed":3,"iterations":0,"stopReason":"optimal","solveSeconds":0.1885,"baseline":{"vehicles":1,"distance":241,"cost":411.25,"unassignedUnits":1}},"trips":[{"tripId":"T1","vehicleType":"carrier","distance":241,"cost":411.25,"utilization":1,"dispatched":false,"stops":[{"location":"north","via":["junction"],"arrival":"2030-01-07T07:50:43+01:00"}],"load":[{"orderId":"SO-1","destination":"north","itemType":"saloon","quantity":1,"unitIds":["WVWZZZ1JZXW000001"],"deck":"lower","lane":1,"offset":0},{"orderId":"SO-1","destination":"north","itemType":"saloon","quantity":1,"unitIds":["wvwzzz1jzxw000002"],"deck":"lower","lane":1,"offset":4.8}]}],"unassigned":[{"orderId":"SO-2","destination":"nowhere","itemType":"saloon","quantity":1,"reason":"unknown-destination","detail":"The site has no place \u0027nowhere\u0027. Correct the order, or add it to the site\u0027s roads."}],"warnings":["$.colour is not a known field and was ignored."]}', '{"batchId":"monday","waveId":"monday","departAt":"2030-01-07T06:00:00+01:00","orders":[{"orderId":"SO-1","destination":"north","itemType":"saloon","quantity":2,"unitIds":["WVWZZZ1JZXW000001","wvwzzz1jzxw000002"],"priority":1,"splittable":false,"dueBy":"2030-01-09T12:00:00+01:00"},{"orderId":"SO-2","destination":"nowhere","itemType":"saloon","quantity":1}],"options":{"objective":"cost","algorithm":"search","k":5,"timeLimitSeconds":1,"iterations":200,"seed":3,"stability":0.1}}', '3b235df6335d9cff956e8d19a0fff4a1594595c2c57702e54b4b6078295a36cd');
INSERT INTO public.plans VALUES ('01a2908b-bee1-7918-801c-9cef9d94ab4d', 'monday', 2, '01a2908b-bc42-7929-8110-a08b8fecfdbf', '2026-12-19 23:03:27.202951+00', 2, 3, 1, 401, 721.25, '{"vehicles":2,"vehiclesByType":{"carrier":2},"distance":401,"cost":721.25,"units":3,"unassignedUnits":1,"utilization":0.75,"lowerBound":721.25,"gap":0,"optimal":true,"algorithm":"search","seed":3,"iterations":100,"stopReason":"optimal","solveSeconds":0.089,"baseline":{"vehicles":2,"distance":401,"cost":721.25,"unassignedUnits":1}}', '{"planId":"01a2908b-bee1-7918-801c-9cef9d94ab4d","waveId":"monday","version":2,"supersedes":"01a2908b-bc42-7929-8110-a08b8fecfdbf","batches":[{"batchId":"late","revision":1},{"batchId":"morning","revision":1}],"createdAt":"2026-12-19T23:03:27.2029512+00:00","changes":{"added":["T2"],"changed":[],"dropped":[]},"summary":{"vehicles":2,"vehiclesByType":{"carrier":2},"distance":401,"cost":721.25,"units":3,"unassignedUnits":1,"utilization":0.75,"lowerBound":721.25,"gap":0,"optimal":true,"algorithm":"search","seed":3,"iterations":100,"stopReason":"optimal","solveSeconds":0.089,"baseline":{"vehicles":2,"distance":401,"cost":721.25,"unassignedUnits":1}},"trips":[{"tripId":"T1","vehicleType":"carrier","distance":241,"cost":411.25,"utilization":1,"dispatched":false,"stops":[{"location":"north","via":["junction"],"arrival":"2030-01-07T07:50:43+01:00"}],"load":[{"orderId":"SO-1","destination":"north","itemType":"saloon","quantity":1,"unitIds":["WVWZZZ1JZXW000001"],"deck":"lower","lane":1,"offset":0},{"orderId":"SO-1","destination":"north","itemType":"saloon","quantity":1,"unitIds":["wvwzzz1jzxw000002"],"deck":"lower","lane":1,"offset":4.8}]},{"tripId":"T2","vehicleType":"carrier","distance":160,"cost":310,"utilization":0.5,"dispatched":false,"stops":[{"location":"east","via":[],"arrival":"2030-01-07T07:08:34+01:00"}],"load":[{"orderId":"SO-3","destination":"east","itemType":"saloon","quantity":1,"unitIds":["wvwzzz1jzxw000003"],"deck":"lower","lane":1,"offset":0}]}],"unassigned":[{"orderId":"SO-2","destination":"nowhere","itemType":"saloon","quantity":1,"reason":"unknown-destination","detail":"The site has no place \u0027nowhere\u0027. Correct the order, or add it to the site\u0027s roads."}],"warnings":["Batch \u0027morning\u0027: $.colour is not a known field and was ignored."]}', '{"batchId":"monday","waveId":"monday","departAt":"2030-01-07T06:00:00+01:00","orders":[{"orderId":"SO-3","destination":"east","itemType":"saloon","quantity":1,"unitIds":["wvwzzz1jzxw000003"]},{"orderId":"SO-1","destination":"north","itemType":"saloon","quantity":2,"unitIds":["WVWZZZ1JZXW000001","wvwzzz1jzxw000002"],"priority":1,"splittable":false,"dueBy":"2030-01-09T12:00:00+01:00"},{"orderId":"SO-2","destination":"nowhere","itemType":"saloon","quantity":1}],"options":{"objective":"cost","algorithm":"search","k":5,"timeLimitSeconds":1,"iterations":200,"seed":3,"stability":0.1}}', '3b235df6335d9cff956e8d19a0fff4a1594595c2c57702e54b4b6078295a36cd');
INSERT INTO public.plans VALUES ('01a2908b-c179-7d50-b062-e432a765fbdb', 'monday', 3, '01a2908b-bee1-7918-801c-9cef9d94ab4d', '2026-12-19 23:03:27.866215+00', 2, 3, 1, 401, 721.25, '{"vehicles":2,"vehiclesByType":{"carrier":2},"distance":401,"cost":721.25,"units":3,"unassignedUnits":1,"utilization":0.75,"lowerBound":721.25,"gap":0,"optimal":true,"algorithm":"search","seed":3,"iterations":100,"stopReason":"optimal","solveSeconds":0.089,"baseline":{"vehicles":2,"distance":401,"cost":721.25,"unassignedUnits":1}}', '{"planId":"01a2908b-c179-7d50-b062-e432a765fbdb","waveId":"monday","version":3,"supersedes":"01a2908b-bee1-7918-801c-9cef9d94ab4d","batches":[{"batchId":"late","revision":1},{"batchId":"morning","revision":1}],"createdAt":"2026-12-19T23:03:27.8662157+00:00","changes":{"added":[],"changed":[],"dropped":[]},"summary":{"vehicles":2,"vehiclesByType":{"carrier":2},"distance":401,"cost":721.25,"units":3,"unassignedUnits":1,"utilization":0.75,"lowerBound":721.25,"gap":0,"optimal":true,"algorithm":"search","seed":3,"iterations":100,"stopReason":"optimal","solveSeconds":0.089,"baseline":{"vehicles":2,"distance":401,"cost":721.25,"unassignedUnits":1}},"trips":[{"tripId":"T1","vehicleType":"carrier","distance":241,"cost":411.25,"utilization":1,"dispatched":true,"stops":[{"location":"north","via":["junction"],"arrival":"2030-01-07T07:50:43+01:00"}],"load":[{"orderId":"SO-1","destination":"north","itemType":"saloon","quantity":1,"unitIds":["WVWZZZ1JZXW000001"],"deck":"lower","lane":1,"offset":0},{"orderId":"SO-1","destination":"north","itemType":"saloon","quantity":1,"unitIds":["wvwzzz1jzxw000002"],"deck":"lower","lane":1,"offset":4.8}]},{"tripId":"T2","vehicleType":"carrier","distance":160,"cost":310,"utilization":0.5,"dispatched":false,"stops":[{"location":"east","via":[],"arrival":"2030-01-07T07:08:34+01:00"}],"load":[{"orderId":"SO-3","destination":"east","itemType":"saloon","quantity":1,"unitIds":["wvwzzz1jzxw000003"],"deck":"lower","lane":1,"offset":0}]}],"unassigned":[{"orderId":"SO-2","destination":"nowhere","itemType":"saloon","quantity":1,"reason":"unknown-destination","detail":"The site has no place \u0027nowhere\u0027. Correct the order, or add it to the site\u0027s roads."}],"warnings":["Batch \u0027morning\u0027: $.colour is not a known field and was ignored."]}', '{"batchId":"monday","waveId":"monday","departAt":"2030-01-07T06:00:00+01:00","orders":[{"orderId":"SO-3","destination":"east","itemType":"saloon","quantity":1,"unitIds":["wvwzzz1jzxw000003"]},{"orderId":"SO-1","destination":"north","itemType":"saloon","quantity":2,"unitIds":["WVWZZZ1JZXW000001","wvwzzz1jzxw000002"],"priority":1,"splittable":false,"dueBy":"2030-01-09T12:00:00+01:00"},{"orderId":"SO-2","destination":"nowhere","itemType":"saloon","quantity":1}],"options":{"objective":"cost","algorithm":"search","k":5,"timeLimitSeconds":1,"iterations":200,"seed":3,"stability":0.1}}', '3b235df6335d9cff956e8d19a0fff4a1594595c2c57702e54b4b6078295a36cd');
INSERT INTO public.plans VALUES ('01a2908b-c3af-7fd2-8c2f-3a8829c8da00', 'monday', 4, '01a2908b-c179-7d50-b062-e432a765fbdb', '2026-12-19 23:03:28.432017+00', 2, 4, 1, 401, 721.25, '{"vehicles":2,"vehiclesByType":{"carrier":2},"distance":401,"cost":721.25,"units":4,"unassignedUnits":1,"utilization":1,"lowerBound":721.25,"gap":0,"optimal":true,"algorithm":"search","seed":3,"iterations":0,"stopReason":"optimal","solveSeconds":0.0232,"baseline":{"vehicles":2,"distance":401,"cost":721.25,"unassignedUnits":1}}', '{"planId":"01a2908b-c3af-7fd2-8c2f-3a8829c8da00","waveId":"monday","version":4,"supersedes":"01a2908b-c179-7d50-b062-e432a765fbdb","batches":[{"batchId":"late","revision":1},{"batchId":"mistake","revision":1},{"batchId":"morning","revision":1}],"createdAt":"2026-12-19T23:03:28.432017+00:00","changes":{"added":[],"changed":[{"tripId":"T3","replaces":"T2"}],"dropped":[]},"summary":{"vehicles":2,"vehiclesByType":{"carrier":2},"distance":401,"cost":721.25,"units":4,"unassignedUnits":1,"utilization":1,"lowerBound":721.25,"gap":0,"optimal":true,"algorithm":"search","seed":3,"iterations":0,"stopReason":"optimal","solveSeconds":0.0232,"baseline":{"vehicles":2,"distance":401,"cost":721.25,"unassignedUnits":1}},"trips":[{"tripId":"T1","vehicleType":"carrier","distance":241,"cost":411.25,"utilization":1,"dispatched":true,"stops":[{"location":"north","via":["junction"],"arrival":"2030-01-07T07:50:43+01:00"}],"load":[{"orderId":"SO-1","destination":"north","itemType":"saloon","quantity":1,"unitIds":["WVWZZZ1JZXW000001"],"deck":"lower","lane":1,"offset":0},{"orderId":"SO-1","destination":"north","itemType":"saloon","quantity":1,"unitIds":["wvwzzz1jzxw000002"],"deck":"lower","lane":1,"offset":4.8}]},{"tripId":"T3","vehicleType":"carrier","distance":160,"cost":310,"utilization":1,"dispatched":false,"stops":[{"location":"east","via":[],"arrival":"2030-01-07T07:08:34+01:00"}],"load":[{"orderId":"SO-3","destination":"east","itemType":"saloon","quantity":1,"unitIds":["wvwzzz1jzxw000003"],"deck":"lower","lane":1,"offset":0},{"orderId":"SO-4","destination":"east","itemType":"saloon","quantity":1,"deck":"lower","lane":1,"offset":4.8}]}],"unassigned":[{"orderId":"SO-2","destination":"nowhere","itemType":"saloon","quantity":1,"reason":"unknown-destination","detail":"The site has no place \u0027nowhere\u0027. Correct the order, or add it to the site\u0027s roads."}],"warnings":["Batch \u0027morning\u0027: $.colour is not a known field and was ignored."]}', '{"batchId":"monday","waveId":"monday","departAt":"2030-01-07T06:00:00+01:00","orders":[{"orderId":"SO-3","destination":"east","itemType":"saloon","quantity":1,"unitIds":["wvwzzz1jzxw000003"]},{"orderId":"SO-4","destination":"east","itemType":"saloon","quantity":1},{"orderId":"SO-1","destination":"north","itemType":"saloon","quantity":2,"unitIds":["WVWZZZ1JZXW000001","wvwzzz1jzxw000002"],"priority":1,"splittable":false,"dueBy":"2030-01-09T12:00:00+01:00"},{"orderId":"SO-2","destination":"nowhere","itemType":"saloon","quantity":1}],"options":{"objective":"cost","algorithm":"search","k":5,"timeLimitSeconds":1,"iterations":200,"seed":3,"stability":0.1}}', '3b235df6335d9cff956e8d19a0fff4a1594595c2c57702e54b4b6078295a36cd');
INSERT INTO public.plans VALUES ('01a2908b-c5c7-72a4-83f2-cfe2df5f7294', 'monday', 5, '01a2908b-c3af-7fd2-8c2f-3a8829c8da00', '2026-12-19 23:03:28.967477+00', 2, 3, 1, 401, 721.25, '{"vehicles":2,"vehiclesByType":{"carrier":2},"distance":401,"cost":721.25,"units":3,"unassignedUnits":1,"utilization":0.75,"lowerBound":721.25,"gap":0,"optimal":true,"algorithm":"search","seed":3,"iterations":0,"stopReason":"optimal","solveSeconds":0.0026,"baseline":{"vehicles":2,"distance":401,"cost":721.25,"unassignedUnits":1}}', '{"planId":"01a2908b-c5c7-72a4-83f2-cfe2df5f7294","waveId":"monday","version":5,"supersedes":"01a2908b-c3af-7fd2-8c2f-3a8829c8da00","batches":[{"batchId":"late","revision":1},{"batchId":"mistake","revision":2},{"batchId":"morning","revision":1}],"createdAt":"2026-12-19T23:03:28.9674772+00:00","changes":{"added":[],"changed":[{"tripId":"T4","replaces":"T3"}],"dropped":[]},"summary":{"vehicles":2,"vehiclesByType":{"carrier":2},"distance":401,"cost":721.25,"units":3,"unassignedUnits":1,"utilization":0.75,"lowerBound":721.25,"gap":0,"optimal":true,"algorithm":"search","seed":3,"iterations":0,"stopReason":"optimal","solveSeconds":0.0026,"baseline":{"vehicles":2,"distance":401,"cost":721.25,"unassignedUnits":1}},"trips":[{"tripId":"T1","vehicleType":"carrier","distance":241,"cost":411.25,"utilization":1,"dispatched":true,"stops":[{"location":"north","via":["junction"],"arrival":"2030-01-07T07:50:43+01:00"}],"load":[{"orderId":"SO-1","destination":"north","itemType":"saloon","quantity":1,"unitIds":["WVWZZZ1JZXW000001"],"deck":"lower","lane":1,"offset":0},{"orderId":"SO-1","destination":"north","itemType":"saloon","quantity":1,"unitIds":["wvwzzz1jzxw000002"],"deck":"lower","lane":1,"offset":4.8}]},{"tripId":"T4","vehicleType":"carrier","distance":160,"cost":310,"utilization":0.5,"dispatched":false,"stops":[{"location":"east","via":[],"arrival":"2030-01-07T07:08:34+01:00"}],"load":[{"orderId":"SO-3","destination":"east","itemType":"saloon","quantity":1,"unitIds":["wvwzzz1jzxw000003"],"deck":"lower","lane":1,"offset":0}]}],"unassigned":[{"orderId":"SO-2","destination":"nowhere","itemType":"saloon","quantity":1,"reason":"unknown-destination","detail":"The site has no place \u0027nowhere\u0027. Correct the order, or add it to the site\u0027s roads."}],"warnings":["Batch \u0027morning\u0027: $.colour is not a known field and was ignored."]}', '{"batchId":"monday","waveId":"monday","departAt":"2030-01-07T06:00:00+01:00","orders":[{"orderId":"SO-3","destination":"east","itemType":"saloon","quantity":1,"unitIds":["wvwzzz1jzxw000003"]},{"orderId":"SO-1","destination":"north","itemType":"saloon","quantity":2,"unitIds":["WVWZZZ1JZXW000001","wvwzzz1jzxw000002"],"priority":1,"splittable":false,"dueBy":"2030-01-09T12:00:00+01:00"},{"orderId":"SO-2","destination":"nowhere","itemType":"saloon","quantity":1}],"options":{"objective":"cost","algorithm":"search","k":5,"timeLimitSeconds":1,"iterations":200,"seed":3,"stability":0.1}}', '3b235df6335d9cff956e8d19a0fff4a1594595c2c57702e54b4b6078295a36cd');
INSERT INTO public.plans VALUES ('01a2908b-c7e0-7b17-8f6b-84400531c766', 'monday', 6, '01a2908b-c5c7-72a4-83f2-cfe2df5f7294', '2026-12-19 23:03:29.505254+00', 2, 3, 1, 401, 721.25, '{"vehicles":2,"vehiclesByType":{"carrier":2},"distance":401,"cost":721.25,"units":3,"unassignedUnits":1,"utilization":0.75,"lowerBound":721.25,"gap":0,"optimal":true,"algorithm":"search","seed":4,"iterations":0,"stopReason":"optimal","solveSeconds":0.0019,"baseline":{"vehicles":2,"distance":401,"cost":721.25,"unassignedUnits":1}}', '{"planId":"01a2908b-c7e0-7b17-8f6b-84400531c766","waveId":"monday","version":6,"supersedes":"01a2908b-c5c7-72a4-83f2-cfe2df5f7294","batches":[{"batchId":"late","revision":1},{"batchId":"mistake","revision":2},{"batchId":"morning","revision":1}],"createdAt":"2026-12-19T23:03:29.505254+00:00","changes":{"added":[],"changed":[],"dropped":[]},"summary":{"vehicles":2,"vehiclesByType":{"carrier":2},"distance":401,"cost":721.25,"units":3,"unassignedUnits":1,"utilization":0.75,"lowerBound":721.25,"gap":0,"optimal":true,"algorithm":"search","seed":4,"iterations":0,"stopReason":"optimal","solveSeconds":0.0019,"baseline":{"vehicles":2,"distance":401,"cost":721.25,"unassignedUnits":1}},"trips":[{"tripId":"T1","vehicleType":"carrier","distance":241,"cost":411.25,"utilization":1,"dispatched":true,"stops":[{"location":"north","via":["junction"],"arrival":"2030-01-07T07:50:43+01:00"}],"load":[{"orderId":"SO-1","destination":"north","itemType":"saloon","quantity":1,"unitIds":["WVWZZZ1JZXW000001"],"deck":"lower","lane":1,"offset":0},{"orderId":"SO-1","destination":"north","itemType":"saloon","quantity":1,"unitIds":["wvwzzz1jzxw000002"],"deck":"lower","lane":1,"offset":4.8}]},{"tripId":"T4","vehicleType":"carrier","distance":160,"cost":310,"utilization":0.5,"dispatched":false,"stops":[{"location":"east","via":[],"arrival":"2030-01-07T07:08:34+01:00"}],"load":[{"orderId":"SO-3","destination":"east","itemType":"saloon","quantity":1,"unitIds":["wvwzzz1jzxw000003"],"deck":"lower","lane":1,"offset":0}]}],"unassigned":[{"orderId":"SO-2","destination":"nowhere","itemType":"saloon","quantity":1,"reason":"unknown-destination","detail":"The site has no place \u0027nowhere\u0027. Correct the order, or add it to the site\u0027s roads."}],"warnings":["Batch \u0027morning\u0027: $.colour is not a known field and was ignored."]}', '{"batchId":"monday","waveId":"monday","departAt":"2030-01-07T06:00:00+01:00","orders":[{"orderId":"SO-3","destination":"east","itemType":"saloon","quantity":1,"unitIds":["wvwzzz1jzxw000003"]},{"orderId":"SO-1","destination":"north","itemType":"saloon","quantity":2,"unitIds":["WVWZZZ1JZXW000001","wvwzzz1jzxw000002"],"priority":1,"splittable":false,"dueBy":"2030-01-09T12:00:00+01:00"},{"orderId":"SO-2","destination":"nowhere","itemType":"saloon","quantity":1}],"options":{"objective":"cost","algorithm":"search","k":5,"timeLimitSeconds":1,"iterations":200,"seed":4,"stability":0.1}}', '3b235df6335d9cff956e8d19a0fff4a1594595c2c57702e54b4b6078295a36cd');
INSERT INTO public.plans VALUES ('01a2908b-c8e9-787c-b6b7-bd706d8fcbc0', 'matrix', 1, NULL, '2026-12-19 23:03:29.769583+00', 1, 2, 0, 31.25, 31.25, '{"vehicles":1,"vehiclesByType":{"van":1},"distance":31.25,"cost":31.25,"units":2,"unassignedUnits":0,"utilization":0.6667,"lowerBound":31.25,"gap":0,"optimal":true,"algorithm":"dpm-mst","seed":1,"iterations":0,"stopReason":"completed","solveSeconds":0.0038}', '{"planId":"01a2908b-c8e9-787c-b6b7-bd706d8fcbc0","waveId":"matrix","version":1,"batches":[{"batchId":"matrix","revision":1}],"createdAt":"2026-12-19T23:03:29.7695839+00:00","summary":{"vehicles":1,"vehiclesByType":{"van":1},"distance":31.25,"cost":31.25,"units":2,"unassignedUnits":0,"utilization":0.6667,"lowerBound":31.25,"gap":0,"optimal":true,"algorithm":"dpm-mst","seed":1,"iterations":0,"stopReason":"completed","solveSeconds":0.0038},"trips":[{"tripId":"T1","vehicleType":"van","distance":31.25,"cost":31.25,"utilization":0.6667,"dispatched":false,"stops":[{"location":"north"}],"load":[{"orderId":"SO-6","destination":"north","itemType":"crate","quantity":2,"unitIds":["crate-a","Kiste \u00FC"]}]}],"unassigned":[],"warnings":[]}', '{"batchId":"matrix","waveId":"matrix","orders":[{"orderId":"SO-6","destination":"north","itemType":"crate","quantity":2,"unitIds":["crate-a","Kiste \u00FC"]}],"options":{"algorithm":"dpm-mst"}}', '45b928456266c8dabdc0277df097a7fc9d3f026e346b968f57cbbab1009399bd');
INSERT INTO public.plans VALUES ('01a2908b-c929-7382-9fe9-4f645b60c041', 'globe', 1, NULL, '2026-12-19 23:03:29.833761+00', 2, 4, 0, 392, 392, '{"vehicles":2,"vehiclesByType":{"van":2},"distance":392,"cost":392,"units":4,"unassignedUnits":0,"utilization":0.6666,"lowerBound":261.333,"gap":0.333334,"optimal":false,"algorithm":"dpm-mst","seed":1,"iterations":0,"stopReason":"completed","solveSeconds":0.0018}', '{"planId":"01a2908b-c929-7382-9fe9-4f645b60c041","waveId":"globe","version":1,"batches":[{"batchId":"globe","revision":1}],"createdAt":"2026-12-19T23:03:29.8337615+00:00","summary":{"vehicles":2,"vehiclesByType":{"van":2},"distance":392,"cost":392,"units":4,"unassignedUnits":0,"utilization":0.6666,"lowerBound":261.333,"gap":0.333334,"optimal":false,"algorithm":"dpm-mst","seed":1,"iterations":0,"stopReason":"completed","solveSeconds":0.0018},"trips":[{"tripId":"T1","vehicleType":"van","distance":196,"cost":196,"utilization":1,"dispatched":false,"stops":[{"location":"north"}],"load":[{"orderId":"SO-7","destination":"north","itemType":"crate","quantity":3}]},{"tripId":"T2","vehicleType":"van","distance":196,"cost":196,"utilization":0.3333,"dispatched":false,"stops":[{"location":"north"}],"load":[{"orderId":"SO-7","destination":"north","itemType":"crate","quantity":1}]}],"unassigned":[],"warnings":[]}', '{"batchId":"globe","waveId":"globe","orders":[{"orderId":"SO-7","destination":"north","itemType":"crate","quantity":4}],"options":{"objective":"vehicles","algorithm":"dpm-mst"}}', '5ee979bf87b2bfceea91ae265f0c4eb860918c7a7eeebb970a68e2d9f80fa8f0');


--
-- Data for Name: site_documents; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.site_documents VALUES ('3b235df6335d9cff956e8d19a0fff4a1594595c2c57702e54b4b6078295a36cd', '{"depot":"yard","locations":[{"id":"yard","name":"Hafen S\u00FCd"},{"id":"north","name":"\u5317\u65B9\u7ECF\u9500\u5546","serviceMinutes":20,"windows":[{"from":"2030-01-07T07:00:00+01:00","to":"2030-01-09T18:00:00+01:00"}],"vehicleTypes":["carrier","flatbed"],"maxVisits":9}],"roads":[{"from":"yard","to":"junction","distance":20.5,"minutes":25},{"from":"junction","to":"north","distance":100},{"from":"yard","to":"east","distance":80,"oneWay":false}],"speed":70,"gap":0.1,"itemTypes":[{"id":"saloon","length":4.7,"width":1.8,"height":1.45,"weight":1500}],"vehicleTypes":[{"id":"carrier","fixedCost":100,"costPerDistance":1.25,"costPerStop":10,"returnsToDepot":true,"available":9,"maxWeight":20000,"maxItems":2,"maxStops":2,"maxDistance":900,"decks":[{"id":"lower","length":10,"width":2.5,"lanes":1,"maxItemHeight":1.9,"maxWeight":9000}]},{"id":"flatbed","fixedCost":500,"maxItems":1}],"fleetRatios":[{"types":["flatbed"],"of":["carrier"],"max":0.5}]}');
INSERT INTO public.site_documents VALUES ('45b928456266c8dabdc0277df097a7fc9d3f026e346b968f57cbbab1009399bd', '{"depot":"yard","locations":[{"id":"yard","x":0,"y":0},{"id":"north","x":0,"y":30.5}],"matrix":{"distances":[[0,31.25],[null,0]],"minutes":[[0,40],[null,0]]},"itemTypes":[{"id":"crate"}],"vehicleTypes":[{"id":"van","maxItems":3}]}');
INSERT INTO public.site_documents VALUES ('5ee979bf87b2bfceea91ae265f0c4eb860918c7a7eeebb970a68e2d9f80fa8f0', '{"depot":"yard","locations":[{"id":"yard","lat":40.4,"lon":-3.7},{"id":"north","lat":41.65,"lon":-4.72}],"detourFactor":1.2,"roundDistances":true,"itemTypes":[{"id":"crate"}],"vehicleTypes":[{"id":"van","maxItems":3}]}');


--
-- Data for Name: sites; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.sites VALUES ('port', 2, '3b235df6335d9cff956e8d19a0fff4a1594595c2c57702e54b4b6078295a36cd', '{}', '2026-12-19 23:03:25.553305+00');


--
-- Data for Name: waves; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.waves VALUES ('monday', 18, 'Planned', NULL, 'port', '3b235df6335d9cff956e8d19a0fff4a1594595c2c57702e54b4b6078295a36cd', '{}', '{"seed":4}', '{}', 15, '624bf5b8e2f749f5dbdd17b1c16d6ef9c00489078f4bbaf794026de2da4f7307', 1, 'Instant', '01a2908b-c7e0-7b17-8f6b-84400531c766', 6, '624bf5b8e2f749f5dbdd17b1c16d6ef9c00489078f4bbaf794026de2da4f7307', 1, '2026-12-19 23:03:29.505254+00', 5, NULL, 0, NULL, '00-7ecdbfe74dcb1eb1d1ecf7fa71344003-3bd9b09bb7be4a24-02', '2026-12-19 23:03:29.505254+00');
INSERT INTO public.waves VALUES ('matrix', 3, 'Planned', NULL, NULL, '45b928456266c8dabdc0277df097a7fc9d3f026e346b968f57cbbab1009399bd', '{}', NULL, '{}', 0, 'e582c211595553c2e95231f621a11956bd4fb8ce49cfa591f7f9b7370d207171', 0, 'Instant', '01a2908b-c8e9-787c-b6b7-bd706d8fcbc0', 1, 'e582c211595553c2e95231f621a11956bd4fb8ce49cfa591f7f9b7370d207171', 0, '2026-12-19 23:03:29.769583+00', 2, NULL, 0, NULL, '00-e87c3f6301390dd9d2ef12de3fdc721c-52d5c9e8e5735efd-02', '2026-12-19 23:03:29.769583+00');
INSERT INTO public.waves VALUES ('globe', 3, 'Planned', NULL, NULL, '5ee979bf87b2bfceea91ae265f0c4eb860918c7a7eeebb970a68e2d9f80fa8f0', '{}', NULL, '{}', 0, 'e3b075618886b7e37be8606f13d27003250930a410ee303085536c2e43623175', 0, 'Instant', '01a2908b-c929-7382-9fe9-4f645b60c041', 1, 'e3b075618886b7e37be8606f13d27003250930a410ee303085536c2e43623175', 0, '2026-12-19 23:03:29.833761+00', 3, NULL, 0, NULL, '00-b75de04bd795462d91a896e7586316f7-683a52f0011d0ee8-02', '2026-12-19 23:03:29.833761+00');


--
-- Name: __EFMigrationsHistory PK___EFMigrationsHistory; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public."__EFMigrationsHistory"
    ADD CONSTRAINT "PK___EFMigrationsHistory" PRIMARY KEY ("MigrationId");


--
-- Name: batches PK_batches; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.batches
    ADD CONSTRAINT "PK_batches" PRIMARY KEY (batch_id);


--
-- Name: dispatches PK_dispatches; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.dispatches
    ADD CONSTRAINT "PK_dispatches" PRIMARY KEY (wave_id, trip_id);


--
-- Name: messages PK_messages; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.messages
    ADD CONSTRAINT "PK_messages" PRIMARY KEY (message_id);


--
-- Name: outbox PK_outbox; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.outbox
    ADD CONSTRAINT "PK_outbox" PRIMARY KEY (message_id);


--
-- Name: plans PK_plans; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.plans
    ADD CONSTRAINT "PK_plans" PRIMARY KEY (plan_id);


--
-- Name: site_documents PK_site_documents; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.site_documents
    ADD CONSTRAINT "PK_site_documents" PRIMARY KEY (site_hash);


--
-- Name: sites PK_sites; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sites
    ADD CONSTRAINT "PK_sites" PRIMARY KEY (site_id, revision);


--
-- Name: waves PK_waves; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.waves
    ADD CONSTRAINT "PK_waves" PRIMARY KEY (wave_id);


--
-- Name: IX_batches_wave_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX "IX_batches_wave_id" ON public.batches USING btree (wave_id);


--
-- Name: IX_messages_received_at; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX "IX_messages_received_at" ON public.messages USING btree (received_at);


--
-- Name: IX_messages_wave_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX "IX_messages_wave_id" ON public.messages USING btree (wave_id);


--
-- Name: IX_outbox_channel_due_at; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX "IX_outbox_channel_due_at" ON public.outbox USING btree (channel, due_at);


--
-- Name: IX_outbox_plan_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX "IX_outbox_plan_id" ON public.outbox USING btree (plan_id);


--
-- Name: IX_plans_site_hash; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX "IX_plans_site_hash" ON public.plans USING btree (site_hash);


--
-- Name: IX_plans_wave_id_version; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX "IX_plans_wave_id_version" ON public.plans USING btree (wave_id, version);


--
-- Name: IX_sites_site_hash; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX "IX_sites_site_hash" ON public.sites USING btree (site_hash);


--
-- Name: IX_waves_requested_at; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX "IX_waves_requested_at" ON public.waves USING btree (requested_at) WHERE (requested_at IS NOT NULL);


--
-- Name: IX_waves_site_hash; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX "IX_waves_site_hash" ON public.waves USING btree (site_hash);


--
-- Name: IX_waves_updated_at; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX "IX_waves_updated_at" ON public.waves USING btree (updated_at);


--
-- Name: batches FK_batches_waves_wave_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.batches
    ADD CONSTRAINT "FK_batches_waves_wave_id" FOREIGN KEY (wave_id) REFERENCES public.waves(wave_id) ON DELETE CASCADE;


--
-- Name: dispatches FK_dispatches_waves_wave_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.dispatches
    ADD CONSTRAINT "FK_dispatches_waves_wave_id" FOREIGN KEY (wave_id) REFERENCES public.waves(wave_id) ON DELETE CASCADE;


--
-- Name: outbox FK_outbox_plans_plan_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.outbox
    ADD CONSTRAINT "FK_outbox_plans_plan_id" FOREIGN KEY (plan_id) REFERENCES public.plans(plan_id) ON DELETE RESTRICT;


--
-- Name: plans FK_plans_site_documents_site_hash; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.plans
    ADD CONSTRAINT "FK_plans_site_documents_site_hash" FOREIGN KEY (site_hash) REFERENCES public.site_documents(site_hash) ON DELETE RESTRICT;


--
-- Name: plans FK_plans_waves_wave_id; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.plans
    ADD CONSTRAINT "FK_plans_waves_wave_id" FOREIGN KEY (wave_id) REFERENCES public.waves(wave_id) ON DELETE CASCADE;


--
-- Name: sites FK_sites_site_documents_site_hash; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sites
    ADD CONSTRAINT "FK_sites_site_documents_site_hash" FOREIGN KEY (site_hash) REFERENCES public.site_documents(site_hash) ON DELETE RESTRICT;


--
-- Name: waves FK_waves_site_documents_site_hash; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.waves
    ADD CONSTRAINT "FK_waves_site_documents_site_hash" FOREIGN KEY (site_hash) REFERENCES public.site_documents(site_hash) ON DELETE RESTRICT;


--
-- PostgreSQL database dump complete
--


