CREATE TABLE IF NOT EXISTS "__EFMigrationsHistory" (
    "MigrationId" character varying(150) NOT NULL,
    "ProductVersion" character varying(32) NOT NULL,
    CONSTRAINT "PK___EFMigrationsHistory" PRIMARY KEY ("MigrationId")
);

START TRANSACTION;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261218041703_CreateStore') THEN
    CREATE TABLE messages (
        message_id uuid NOT NULL,
        kind text NOT NULL,
        outcome text NOT NULL,
        subject text NOT NULL,
        revision integer,
        wave_id text,
        body bytea NOT NULL,
        errors json,
        correlation_id text,
        received_at timestamp with time zone NOT NULL,
        CONSTRAINT "PK_messages" PRIMARY KEY (message_id)
    );
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261218041703_CreateStore') THEN
    CREATE TABLE site_documents (
        site_hash text NOT NULL,
        document json NOT NULL,
        CONSTRAINT "PK_site_documents" PRIMARY KEY (site_hash)
    );
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261218041703_CreateStore') THEN
    CREATE TABLE sites (
        site_id text NOT NULL,
        revision integer NOT NULL,
        site_hash text NOT NULL,
        warnings text[] NOT NULL,
        received_at timestamp with time zone NOT NULL,
        CONSTRAINT "PK_sites" PRIMARY KEY (site_id, revision),
        CONSTRAINT "FK_sites_site_documents_site_hash" FOREIGN KEY (site_hash) REFERENCES site_documents (site_hash) ON DELETE RESTRICT
    );
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261218041703_CreateStore') THEN
    CREATE TABLE waves (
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
        updated_at timestamp with time zone NOT NULL,
        CONSTRAINT "PK_waves" PRIMARY KEY (wave_id),
        CONSTRAINT "FK_waves_site_documents_site_hash" FOREIGN KEY (site_hash) REFERENCES site_documents (site_hash) ON DELETE RESTRICT
    );
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261218041703_CreateStore') THEN
    CREATE TABLE batches (
        batch_id text NOT NULL,
        wave_id text NOT NULL,
        revision integer NOT NULL,
        cancelled boolean NOT NULL,
        content_hash text NOT NULL,
        document json NOT NULL,
        warnings text[] NOT NULL,
        search_text text NOT NULL,
        wave_stamp bigint NOT NULL,
        received_at timestamp with time zone NOT NULL,
        CONSTRAINT "PK_batches" PRIMARY KEY (batch_id),
        CONSTRAINT "FK_batches_waves_wave_id" FOREIGN KEY (wave_id) REFERENCES waves (wave_id) ON DELETE CASCADE
    );
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261218041703_CreateStore') THEN
    CREATE TABLE dispatches (
        wave_id text NOT NULL,
        trip_id text NOT NULL,
        ordinal integer NOT NULL,
        plan_id uuid NOT NULL,
        document json NOT NULL,
        dispatched_at timestamp with time zone NOT NULL,
        CONSTRAINT "PK_dispatches" PRIMARY KEY (wave_id, trip_id),
        CONSTRAINT "FK_dispatches_waves_wave_id" FOREIGN KEY (wave_id) REFERENCES waves (wave_id) ON DELETE CASCADE
    );
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261218041703_CreateStore') THEN
    CREATE TABLE plans (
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
        site_hash text NOT NULL,
        CONSTRAINT "PK_plans" PRIMARY KEY (plan_id),
        CONSTRAINT "FK_plans_site_documents_site_hash" FOREIGN KEY (site_hash) REFERENCES site_documents (site_hash) ON DELETE RESTRICT,
        CONSTRAINT "FK_plans_waves_wave_id" FOREIGN KEY (wave_id) REFERENCES waves (wave_id) ON DELETE CASCADE
    );
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261218041703_CreateStore') THEN
    CREATE TABLE outbox (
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
        due_at timestamp with time zone NOT NULL,
        CONSTRAINT "PK_outbox" PRIMARY KEY (message_id),
        CONSTRAINT "FK_outbox_plans_plan_id" FOREIGN KEY (plan_id) REFERENCES plans (plan_id) ON DELETE RESTRICT
    );
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261218041703_CreateStore') THEN
    CREATE INDEX "IX_batches_wave_id" ON batches (wave_id);
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261218041703_CreateStore') THEN
    CREATE INDEX "IX_messages_received_at" ON messages (received_at);
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261218041703_CreateStore') THEN
    CREATE INDEX "IX_messages_wave_id" ON messages (wave_id);
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261218041703_CreateStore') THEN
    CREATE INDEX "IX_outbox_channel_due_at" ON outbox (channel, due_at);
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261218041703_CreateStore') THEN
    CREATE INDEX "IX_outbox_plan_id" ON outbox (plan_id);
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261218041703_CreateStore') THEN
    CREATE INDEX "IX_plans_site_hash" ON plans (site_hash);
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261218041703_CreateStore') THEN
    CREATE UNIQUE INDEX "IX_plans_wave_id_version" ON plans (wave_id, version);
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261218041703_CreateStore') THEN
    CREATE INDEX "IX_sites_site_hash" ON sites (site_hash);
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261218041703_CreateStore') THEN
    CREATE INDEX "IX_waves_requested_at" ON waves (requested_at) WHERE requested_at IS NOT NULL;
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261218041703_CreateStore') THEN
    CREATE INDEX "IX_waves_site_hash" ON waves (site_hash);
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261218041703_CreateStore') THEN
    CREATE INDEX "IX_waves_updated_at" ON waves (updated_at);
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261218041703_CreateStore') THEN
    INSERT INTO "__EFMigrationsHistory" ("MigrationId", "ProductVersion")
    VALUES ('20261218041703_CreateStore', '10.0.15');
    END IF;
END $EF$;
COMMIT;

START TRANSACTION;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261218042120_AddAnalystViews') THEN
    CREATE VIEW trips AS
    SELECT p.plan_id, p.wave_id, p.version, t->>'tripId' AS trip_id, t->>'vehicleType' AS vehicle_type,
        (t->>'distance')::float8 AS distance, (t->>'cost')::float8 AS cost, (t->>'utilization')::float8 AS utilization,
        (t->>'dispatched')::boolean AS dispatched
    FROM plans p, jsonb_array_elements(p.document::jsonb->'trips') t;
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261218042120_AddAnalystViews') THEN
    CREATE VIEW stops AS
    SELECT p.plan_id, p.wave_id, p.version, t->>'tripId' AS trip_id, s.position::int AS position,
        s.value->>'location' AS location, (s.value->>'arrival')::timestamptz AS arrival
    FROM plans p, jsonb_array_elements(p.document::jsonb->'trips') t,
        jsonb_array_elements(t->'stops') WITH ORDINALITY s(value, position);
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261218042120_AddAnalystViews') THEN
    CREATE VIEW loads AS
    SELECT p.plan_id, p.wave_id, p.version, t->>'tripId' AS trip_id, l.position::int AS position,
        l.value->>'orderId' AS order_id, l.value->>'destination' AS destination, l.value->>'itemType' AS item_type,
        (l.value->>'quantity')::int AS quantity, ARRAY(SELECT jsonb_array_elements_text(l.value->'unitIds')) AS unit_ids,
        l.value->>'deck' AS deck, (l.value->>'lane')::int AS lane, (l.value->>'offset')::float8 AS offset_metres
    FROM plans p, jsonb_array_elements(p.document::jsonb->'trips') t,
        jsonb_array_elements(t->'load') WITH ORDINALITY l(value, position);
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261218042120_AddAnalystViews') THEN
    CREATE VIEW unassigned AS
    SELECT p.plan_id, p.wave_id, p.version, u->>'orderId' AS order_id, u->>'destination' AS destination,
        u->>'itemType' AS item_type, (u->>'quantity')::int AS quantity,
        ARRAY(SELECT jsonb_array_elements_text(u->'unitIds')) AS unit_ids, u->>'reason' AS reason, u->>'detail' AS detail
    FROM plans p, jsonb_array_elements(p.document::jsonb->'unassigned') u;
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261218042120_AddAnalystViews') THEN
    CREATE VIEW order_lines AS
    SELECT b.wave_id, b.batch_id, b.revision, o->>'orderId' AS order_id, o->>'destination' AS destination,
        o->>'itemType' AS item_type, (o->>'quantity')::int AS quantity,
        ARRAY(SELECT jsonb_array_elements_text(o->'unitIds')) AS unit_ids, coalesce((o->>'priority')::int, 0) AS priority
    FROM batches b, jsonb_array_elements(b.document::jsonb->'orders') o;
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261218042120_AddAnalystViews') THEN
    CREATE VIEW current_plans AS
    SELECT p.plan_id, p.wave_id, p.version, p.created_at, p.vehicles, p.units, p.unassigned_units, p.distance, p.cost, w.state
    FROM waves w JOIN plans p ON p.plan_id = w.plan_id;
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261218042120_AddAnalystViews') THEN
    INSERT INTO "__EFMigrationsHistory" ("MigrationId", "ProductVersion")
    VALUES ('20261218042120_AddAnalystViews', '10.0.15');
    END IF;
END $EF$;
COMMIT;

START TRANSACTION;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261219230714_IndexUnitsAndCountRefusals') THEN
    ALTER TABLE waves ADD replan_asked_at timestamp with time zone;
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261219230714_IndexUnitsAndCountRefusals') THEN
    ALTER TABLE outbox ADD refusals integer NOT NULL DEFAULT 0;
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261219230714_IndexUnitsAndCountRefusals') THEN
    ALTER TABLE dispatches ADD warnings text[] NOT NULL DEFAULT ARRAY[]::text[];
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261219230714_IndexUnitsAndCountRefusals') THEN
    CREATE TABLE dispatched_units (
        unit_key text NOT NULL,
        destination text NOT NULL,
        wave_id text NOT NULL,
        trip_id text NOT NULL,
        CONSTRAINT "FK_dispatched_units_dispatches_wave_id_trip_id" FOREIGN KEY (wave_id, trip_id) REFERENCES dispatches (wave_id, trip_id) ON DELETE CASCADE
    );
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261219230714_IndexUnitsAndCountRefusals') THEN
    CREATE TABLE ordered_units (
        unit_key text NOT NULL,
        batch_id text NOT NULL,
        CONSTRAINT "FK_ordered_units_batches_batch_id" FOREIGN KEY (batch_id) REFERENCES batches (batch_id) ON DELETE CASCADE
    );
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261219230714_IndexUnitsAndCountRefusals') THEN
    CREATE INDEX "IX_dispatched_units_unit_key" ON dispatched_units (unit_key);
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261219230714_IndexUnitsAndCountRefusals') THEN
    CREATE INDEX "IX_dispatched_units_wave_id_trip_id" ON dispatched_units (wave_id, trip_id);
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261219230714_IndexUnitsAndCountRefusals') THEN
    CREATE INDEX "IX_ordered_units_batch_id" ON ordered_units (batch_id);
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261219230714_IndexUnitsAndCountRefusals') THEN
    CREATE INDEX "IX_ordered_units_unit_key" ON ordered_units (unit_key);
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261219230714_IndexUnitsAndCountRefusals') THEN
    ALTER TABLE ordered_units REPLICA IDENTITY FULL;
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261219230714_IndexUnitsAndCountRefusals') THEN
    ALTER TABLE dispatched_units REPLICA IDENTITY FULL;
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261219230714_IndexUnitsAndCountRefusals') THEN
    INSERT INTO ordered_units (unit_key, batch_id)
    SELECT CASE WHEN id COLLATE "C" ~ '^[A-Za-z0-9]{17}$' THEN upper(id COLLATE "C") ELSE id END, b.batch_id
    FROM batches b, json_array_elements(b.document->'orders') o, json_array_elements_text(o->'unitIds') id;
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261219230714_IndexUnitsAndCountRefusals') THEN
    INSERT INTO dispatched_units (unit_key, destination, wave_id, trip_id)
    SELECT CASE WHEN id COLLATE "C" ~ '^[A-Za-z0-9]{17}$' THEN upper(id COLLATE "C") ELSE id END, l->>'destination', d.wave_id, d.trip_id
    FROM dispatches d, json_array_elements(d.document->'load') l, json_array_elements_text(l->'unitIds') id;
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261219230714_IndexUnitsAndCountRefusals') THEN
    INSERT INTO "__EFMigrationsHistory" ("MigrationId", "ProductVersion")
    VALUES ('20261219230714_IndexUnitsAndCountRefusals', '10.0.15');
    END IF;
END $EF$;
COMMIT;

START TRANSACTION;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261220070519_KeepRoadLegs') THEN
    ALTER TABLE waves ADD has_sought_legs boolean NOT NULL DEFAULT FALSE;
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261220070519_KeepRoadLegs') THEN
    ALTER TABLE waves ADD planned_map_version text;
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261220070519_KeepRoadLegs') THEN
    ALTER TABLE waves ADD waiting_for text;
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261220070519_KeepRoadLegs') THEN
    CREATE TABLE leg_shapes (
        profile text NOT NULL,
        leg text NOT NULL,
        polyline text NOT NULL,
        map_version text NOT NULL,
        fetched_at timestamp with time zone NOT NULL,
        CONSTRAINT "PK_leg_shapes" PRIMARY KEY (profile, leg)
    );
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261220070519_KeepRoadLegs') THEN
    CREATE TABLE leg_tiles (
        tile_id uuid NOT NULL,
        origins bytea NOT NULL,
        destinations bytea NOT NULL,
        figures bytea NOT NULL,
        profile text NOT NULL,
        map_version text NOT NULL,
        fetched_at timestamp with time zone NOT NULL,
        CONSTRAINT "PK_leg_tiles" PRIMARY KEY (tile_id)
    );
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261220070519_KeepRoadLegs') THEN
    CREATE TABLE snaps (
        profile text NOT NULL,
        point text NOT NULL,
        metres double precision,
        map_version text NOT NULL,
        fetched_at timestamp with time zone NOT NULL,
        CONSTRAINT "PK_snaps" PRIMARY KEY (profile, point)
    );
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261220070519_KeepRoadLegs') THEN
    CREATE INDEX "IX_leg_tiles_profile" ON leg_tiles (profile);
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261220070519_KeepRoadLegs') THEN
    CREATE OR REPLACE VIEW trips AS
    SELECT p.plan_id, p.wave_id, p.version, t->>'tripId' AS trip_id, t->>'vehicleType' AS vehicle_type,
        (t->>'distance')::float8 AS distance, (t->>'cost')::float8 AS cost, (t->>'utilization')::float8 AS utilization,
        (t->>'dispatched')::boolean AS dispatched,
        (t->'timeline'->0->>'from')::timestamptz AS starts_at, (t->'timeline'->(-1)->>'to')::timestamptz AS ends_at
    FROM plans p, jsonb_array_elements(p.document::jsonb->'trips') t;
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261220070519_KeepRoadLegs') THEN
    INSERT INTO "__EFMigrationsHistory" ("MigrationId", "ProductVersion")
    VALUES ('20261220070519_KeepRoadLegs', '10.0.15');
    END IF;
END $EF$;
COMMIT;

START TRANSACTION;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261224172053_BookTrucks') THEN
    ALTER TABLE waves ADD has_stale_truck_warnings boolean NOT NULL DEFAULT FALSE;
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261224172053_BookTrucks') THEN
    ALTER TABLE waves ADD waves_sharing_trucks text[] NOT NULL DEFAULT ARRAY[]::text[];
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261224172053_BookTrucks') THEN
    ALTER TABLE site_documents ADD depot text;
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261224172053_BookTrucks') THEN
    CREATE TABLE truck_bookings (
        booking_id uuid NOT NULL,
        wave_id text NOT NULL,
        site_id text,
        truck text NOT NULL,
        starts_at timestamp with time zone NOT NULL,
        ends_at timestamp with time zone NOT NULL,
        CONSTRAINT "PK_truck_bookings" PRIMARY KEY (booking_id),
        CONSTRAINT "FK_truck_bookings_waves_wave_id" FOREIGN KEY (wave_id) REFERENCES waves (wave_id) ON DELETE CASCADE
    );
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261224172053_BookTrucks') THEN
    CREATE INDEX "IX_truck_bookings_truck_ends_at" ON truck_bookings (truck, ends_at);
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261224172053_BookTrucks') THEN
    CREATE INDEX "IX_truck_bookings_wave_id" ON truck_bookings (wave_id);
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261224172053_BookTrucks') THEN
    UPDATE site_documents SET depot = document->>'depot';
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261224172053_BookTrucks') THEN
    CREATE OR REPLACE VIEW trips AS
    SELECT p.plan_id, p.wave_id, p.version, t->>'tripId' AS trip_id, t->>'vehicleType' AS vehicle_type,
        (t->>'distance')::float8 AS distance, (t->>'cost')::float8 AS cost, (t->>'utilization')::float8 AS utilization,
        (t->>'dispatched')::boolean AS dispatched,
        (t->'timeline'->0->>'from')::timestamptz AS starts_at, (t->'timeline'->(-1)->>'to')::timestamptz AS ends_at,
        t->>'truck' AS truck, coalesce(t->>'depot', d.depot, d.document->>'depot') AS depot,
        t->>'driver' AS driver, coalesce((t->>'emptyDistance')::float8, 0) AS empty_distance
    FROM plans p LEFT JOIN site_documents d ON d.site_hash = p.site_hash, jsonb_array_elements(p.document::jsonb->'trips') t;
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261224172053_BookTrucks') THEN
    CREATE OR REPLACE VIEW stops AS
    SELECT p.plan_id, p.wave_id, p.version, t->>'tripId' AS trip_id, s.position::int AS position,
        s.value->>'location' AS location, (s.value->>'arrival')::timestamptz AS arrival,
        t->>'truck' AS truck
    FROM plans p, jsonb_array_elements(p.document::jsonb->'trips') t,
        jsonb_array_elements(t->'stops') WITH ORDINALITY s(value, position);
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261224172053_BookTrucks') THEN
    CREATE OR REPLACE VIEW loads AS
    SELECT p.plan_id, p.wave_id, p.version, t->>'tripId' AS trip_id, l.position::int AS position,
        l.value->>'orderId' AS order_id, l.value->>'destination' AS destination, l.value->>'itemType' AS item_type,
        (l.value->>'quantity')::int AS quantity, ARRAY(SELECT jsonb_array_elements_text(l.value->'unitIds')) AS unit_ids,
        l.value->>'deck' AS deck, (l.value->>'lane')::int AS lane, (l.value->>'offset')::float8 AS offset_metres,
        t->>'truck' AS truck, coalesce(t->>'depot', d.depot, d.document->>'depot') AS depot
    FROM plans p LEFT JOIN site_documents d ON d.site_hash = p.site_hash, jsonb_array_elements(p.document::jsonb->'trips') t,
        jsonb_array_elements(t->'load') WITH ORDINALITY l(value, position);
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261224172053_BookTrucks') THEN
    CREATE OR REPLACE VIEW order_lines AS
    SELECT b.wave_id, b.batch_id, b.revision, o->>'orderId' AS order_id, o->>'destination' AS destination,
        o->>'itemType' AS item_type, (o->>'quantity')::int AS quantity,
        ARRAY(SELECT jsonb_array_elements_text(o->'unitIds')) AS unit_ids, coalesce((o->>'priority')::int, 0) AS priority,
        o->>'origin' AS origin, (o->>'holdCost')::float8 AS hold_cost
    FROM batches b, jsonb_array_elements(b.document::jsonb->'orders') o;
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261224172053_BookTrucks') THEN
    CREATE OR REPLACE VIEW current_plans AS
    SELECT p.plan_id, p.wave_id, p.version, p.created_at, p.vehicles, p.units, p.unassigned_units, p.distance, p.cost, w.state,
        coalesce((p.summary->>'heldUnits')::int, 0) AS held_units, coalesce((p.summary->>'holdCost')::float8, 0) AS hold_cost
    FROM waves w JOIN plans p ON p.plan_id = w.plan_id;
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261224172053_BookTrucks') THEN
    INSERT INTO "__EFMigrationsHistory" ("MigrationId", "ProductVersion")
    VALUES ('20261224172053_BookTrucks', '10.0.15');
    END IF;
END $EF$;
COMMIT;

START TRANSACTION;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261224202532_AmendWaves') THEN
    ALTER TABLE waves ADD amendments integer NOT NULL DEFAULT 0;
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261224202532_AmendWaves') THEN
    ALTER TABLE waves ADD overrides json;
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261224202532_AmendWaves') THEN
    ALTER TABLE waves ADD planned_amendments integer NOT NULL DEFAULT 0;
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261224202532_AmendWaves') THEN
    ALTER TABLE waves ADD stopped_version integer;
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261224202532_AmendWaves') THEN
    ALTER TABLE plans ADD inputs_at timestamp with time zone;
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261224202532_AmendWaves') THEN
    CREATE TABLE amendments (
        wave_id text NOT NULL,
        ordinal integer NOT NULL,
        amendment_id text NOT NULL,
        content_hash text NOT NULL,
        base_version integer NOT NULL,
        wave_stamp bigint NOT NULL,
        changes text[] NOT NULL,
        reversal json,
        site_hash text,
        is_undone boolean NOT NULL,
        amended_at timestamp with time zone NOT NULL,
        CONSTRAINT "PK_amendments" PRIMARY KEY (wave_id, ordinal),
        CONSTRAINT "FK_amendments_site_documents_site_hash" FOREIGN KEY (site_hash) REFERENCES site_documents (site_hash) ON DELETE RESTRICT,
        CONSTRAINT "FK_amendments_waves_wave_id" FOREIGN KEY (wave_id) REFERENCES waves (wave_id) ON DELETE CASCADE
    );
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261224202532_AmendWaves') THEN
    CREATE INDEX "IX_amendments_site_hash" ON amendments (site_hash);
    END IF;
END $EF$;

DO $EF$
BEGIN
    IF NOT EXISTS(SELECT 1 FROM "__EFMigrationsHistory" WHERE "MigrationId" = '20261224202532_AmendWaves') THEN
    INSERT INTO "__EFMigrationsHistory" ("MigrationId", "ProductVersion")
    VALUES ('20261224202532_AmendWaves', '10.0.15');
    END IF;
END $EF$;
COMMIT;

