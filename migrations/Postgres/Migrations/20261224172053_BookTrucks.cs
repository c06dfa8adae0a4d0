using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Vcvrp.Dispatch.Migrations.Postgres
{
    /// <inheritdoc />
    public partial class BookTrucks : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<bool>(
                name: "has_stale_truck_warnings",
                table: "waves",
                type: "boolean",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<string[]>(
                name: "waves_sharing_trucks",
                table: "waves",
                type: "text[]",
                nullable: false,
                defaultValue: new string[0]);

            migrationBuilder.AddColumn<string>(
                name: "depot",
                table: "site_documents",
                type: "text",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "truck_bookings",
                columns: table => new
                {
                    booking_id = table.Column<Guid>(type: "uuid", nullable: false),
                    wave_id = table.Column<string>(type: "text", nullable: false),
                    site_id = table.Column<string>(type: "text", nullable: true),
                    truck = table.Column<string>(type: "text", nullable: false),
                    starts_at = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    ends_at = table.Column<DateTime>(type: "timestamp with time zone", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_truck_bookings", x => x.booking_id);
                    table.ForeignKey(
                        name: "FK_truck_bookings_waves_wave_id",
                        column: x => x.wave_id,
                        principalTable: "waves",
                        principalColumn: "wave_id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateIndex(
                name: "IX_truck_bookings_truck_ends_at",
                table: "truck_bookings",
                columns: new[] { "truck", "ends_at" });

            migrationBuilder.CreateIndex(
                name: "IX_truck_bookings_wave_id",
                table: "truck_bookings",
                column: "wave_id");

            migrationBuilder.Sql("""
                UPDATE site_documents SET depot = document->>'depot';
                """);

            // Replaced in place, which keeps their grants and the views that analysts have built on them.
            migrationBuilder.Sql("""
                CREATE OR REPLACE VIEW trips AS
                SELECT p.plan_id, p.wave_id, p.version, t->>'tripId' AS trip_id, t->>'vehicleType' AS vehicle_type,
                    (t->>'distance')::float8 AS distance, (t->>'cost')::float8 AS cost, (t->>'utilization')::float8 AS utilization,
                    (t->>'dispatched')::boolean AS dispatched,
                    (t->'timeline'->0->>'from')::timestamptz AS starts_at, (t->'timeline'->(-1)->>'to')::timestamptz AS ends_at,
                    t->>'truck' AS truck, coalesce(t->>'depot', d.depot, d.document->>'depot') AS depot,
                    t->>'driver' AS driver, coalesce((t->>'emptyDistance')::float8, 0) AS empty_distance
                FROM plans p LEFT JOIN site_documents d ON d.site_hash = p.site_hash, jsonb_array_elements(p.document::jsonb->'trips') t;
                """);
            migrationBuilder.Sql("""
                CREATE OR REPLACE VIEW stops AS
                SELECT p.plan_id, p.wave_id, p.version, t->>'tripId' AS trip_id, s.position::int AS position,
                    s.value->>'location' AS location, (s.value->>'arrival')::timestamptz AS arrival,
                    t->>'truck' AS truck
                FROM plans p, jsonb_array_elements(p.document::jsonb->'trips') t,
                    jsonb_array_elements(t->'stops') WITH ORDINALITY s(value, position);
                """);
            migrationBuilder.Sql("""
                CREATE OR REPLACE VIEW loads AS
                SELECT p.plan_id, p.wave_id, p.version, t->>'tripId' AS trip_id, l.position::int AS position,
                    l.value->>'orderId' AS order_id, l.value->>'destination' AS destination, l.value->>'itemType' AS item_type,
                    (l.value->>'quantity')::int AS quantity, ARRAY(SELECT jsonb_array_elements_text(l.value->'unitIds')) AS unit_ids,
                    l.value->>'deck' AS deck, (l.value->>'lane')::int AS lane, (l.value->>'offset')::float8 AS offset_metres,
                    t->>'truck' AS truck, coalesce(t->>'depot', d.depot, d.document->>'depot') AS depot
                FROM plans p LEFT JOIN site_documents d ON d.site_hash = p.site_hash, jsonb_array_elements(p.document::jsonb->'trips') t,
                    jsonb_array_elements(t->'load') WITH ORDINALITY l(value, position);
                """);
            migrationBuilder.Sql("""
                CREATE OR REPLACE VIEW order_lines AS
                SELECT b.wave_id, b.batch_id, b.revision, o->>'orderId' AS order_id, o->>'destination' AS destination,
                    o->>'itemType' AS item_type, (o->>'quantity')::int AS quantity,
                    ARRAY(SELECT jsonb_array_elements_text(o->'unitIds')) AS unit_ids, coalesce((o->>'priority')::int, 0) AS priority,
                    o->>'origin' AS origin, (o->>'holdCost')::float8 AS hold_cost
                FROM batches b, jsonb_array_elements(b.document::jsonb->'orders') o;
                """);
            migrationBuilder.Sql("""
                CREATE OR REPLACE VIEW current_plans AS
                SELECT p.plan_id, p.wave_id, p.version, p.created_at, p.vehicles, p.units, p.unassigned_units, p.distance, p.cost, w.state,
                    coalesce((p.summary->>'heldUnits')::int, 0) AS held_units, coalesce((p.summary->>'holdCost')::float8, 0) AS hold_cost
                FROM waves w JOIN plans p ON p.plan_id = w.plan_id;
                """);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.Sql("""
                DROP VIEW trips;
                CREATE VIEW trips AS
                SELECT p.plan_id, p.wave_id, p.version, t->>'tripId' AS trip_id, t->>'vehicleType' AS vehicle_type,
                    (t->>'distance')::float8 AS distance, (t->>'cost')::float8 AS cost, (t->>'utilization')::float8 AS utilization,
                    (t->>'dispatched')::boolean AS dispatched,
                    (t->'timeline'->0->>'from')::timestamptz AS starts_at, (t->'timeline'->(-1)->>'to')::timestamptz AS ends_at
                FROM plans p, jsonb_array_elements(p.document::jsonb->'trips') t;
                """);
            migrationBuilder.Sql("""
                DROP VIEW stops;
                CREATE VIEW stops AS
                SELECT p.plan_id, p.wave_id, p.version, t->>'tripId' AS trip_id, s.position::int AS position,
                    s.value->>'location' AS location, (s.value->>'arrival')::timestamptz AS arrival
                FROM plans p, jsonb_array_elements(p.document::jsonb->'trips') t,
                    jsonb_array_elements(t->'stops') WITH ORDINALITY s(value, position);
                """);
            migrationBuilder.Sql("""
                DROP VIEW loads;
                CREATE VIEW loads AS
                SELECT p.plan_id, p.wave_id, p.version, t->>'tripId' AS trip_id, l.position::int AS position,
                    l.value->>'orderId' AS order_id, l.value->>'destination' AS destination, l.value->>'itemType' AS item_type,
                    (l.value->>'quantity')::int AS quantity, ARRAY(SELECT jsonb_array_elements_text(l.value->'unitIds')) AS unit_ids,
                    l.value->>'deck' AS deck, (l.value->>'lane')::int AS lane, (l.value->>'offset')::float8 AS offset_metres
                FROM plans p, jsonb_array_elements(p.document::jsonb->'trips') t,
                    jsonb_array_elements(t->'load') WITH ORDINALITY l(value, position);
                """);
            migrationBuilder.Sql("""
                DROP VIEW order_lines;
                CREATE VIEW order_lines AS
                SELECT b.wave_id, b.batch_id, b.revision, o->>'orderId' AS order_id, o->>'destination' AS destination,
                    o->>'itemType' AS item_type, (o->>'quantity')::int AS quantity,
                    ARRAY(SELECT jsonb_array_elements_text(o->'unitIds')) AS unit_ids, coalesce((o->>'priority')::int, 0) AS priority
                FROM batches b, jsonb_array_elements(b.document::jsonb->'orders') o;
                """);
            migrationBuilder.Sql("""
                DROP VIEW current_plans;
                CREATE VIEW current_plans AS
                SELECT p.plan_id, p.wave_id, p.version, p.created_at, p.vehicles, p.units, p.unassigned_units, p.distance, p.cost, w.state
                FROM waves w JOIN plans p ON p.plan_id = w.plan_id;
                """);

            migrationBuilder.DropTable(
                name: "truck_bookings");

            migrationBuilder.DropColumn(
                name: "has_stale_truck_warnings",
                table: "waves");

            migrationBuilder.DropColumn(
                name: "waves_sharing_trucks",
                table: "waves");

            migrationBuilder.DropColumn(
                name: "depot",
                table: "site_documents");
        }
    }
}
