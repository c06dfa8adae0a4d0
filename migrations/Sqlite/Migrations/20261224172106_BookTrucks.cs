using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Vcvrp.Dispatch.Migrations.Sqlite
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
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<string>(
                name: "waves_sharing_trucks",
                table: "waves",
                type: "TEXT",
                nullable: false,
                defaultValue: "[]");

            migrationBuilder.AddColumn<string>(
                name: "depot",
                table: "site_documents",
                type: "TEXT",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "truck_bookings",
                columns: table => new
                {
                    booking_id = table.Column<Guid>(type: "TEXT", nullable: false),
                    wave_id = table.Column<string>(type: "TEXT", nullable: false),
                    site_id = table.Column<string>(type: "TEXT", nullable: true),
                    truck = table.Column<string>(type: "TEXT", nullable: false),
                    starts_at = table.Column<DateTime>(type: "TEXT", nullable: false),
                    ends_at = table.Column<DateTime>(type: "TEXT", nullable: false)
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

            migrationBuilder.Sql("""
                DROP VIEW trips;
                CREATE VIEW trips AS
                SELECT p.plan_id, p.wave_id, p.version, t.value->>'tripId' AS trip_id, t.value->>'vehicleType' AS vehicle_type,
                    t.value->>'distance' AS distance, t.value->>'cost' AS cost, t.value->>'utilization' AS utilization,
                    t.value->>'dispatched' AS dispatched,
                    t.value->>'$.timeline[0].from' AS starts_at, t.value->>'$.timeline[#-1].to' AS ends_at,
                    t.value->>'truck' AS truck, coalesce(t.value->>'depot', d.depot, d.document->>'depot') AS depot,
                    t.value->>'driver' AS driver, coalesce(t.value->>'emptyDistance', 0) AS empty_distance
                FROM plans p LEFT JOIN site_documents d ON d.site_hash = p.site_hash, json_each(p.document, '$.trips') t;
                """);
            migrationBuilder.Sql("""
                DROP VIEW stops;
                CREATE VIEW stops AS
                SELECT p.plan_id, p.wave_id, p.version, t.value->>'tripId' AS trip_id, s.key + 1 AS position,
                    s.value->>'location' AS location, s.value->>'arrival' AS arrival,
                    t.value->>'truck' AS truck
                FROM plans p, json_each(p.document, '$.trips') t, json_each(t.value, '$.stops') s;
                """);
            migrationBuilder.Sql("""
                DROP VIEW loads;
                CREATE VIEW loads AS
                SELECT p.plan_id, p.wave_id, p.version, t.value->>'tripId' AS trip_id, l.key + 1 AS position,
                    l.value->>'orderId' AS order_id, l.value->>'destination' AS destination, l.value->>'itemType' AS item_type,
                    l.value->>'quantity' AS quantity, coalesce(l.value->'unitIds', '[]') AS unit_ids,
                    l.value->>'deck' AS deck, l.value->>'lane' AS lane, l.value->>'offset' AS offset_metres,
                    t.value->>'truck' AS truck, coalesce(t.value->>'depot', d.depot, d.document->>'depot') AS depot
                FROM plans p LEFT JOIN site_documents d ON d.site_hash = p.site_hash, json_each(p.document, '$.trips') t, json_each(t.value, '$.load') l;
                """);
            migrationBuilder.Sql("""
                DROP VIEW order_lines;
                CREATE VIEW order_lines AS
                SELECT b.wave_id, b.batch_id, b.revision, o.value->>'orderId' AS order_id, o.value->>'destination' AS destination,
                    o.value->>'itemType' AS item_type, o.value->>'quantity' AS quantity,
                    coalesce(o.value->'unitIds', '[]') AS unit_ids, coalesce(o.value->>'priority', 0) AS priority,
                    o.value->>'origin' AS origin, o.value->>'holdCost' AS hold_cost
                FROM batches b, json_each(b.document, '$.orders') o;
                """);
            migrationBuilder.Sql("""
                DROP VIEW current_plans;
                CREATE VIEW current_plans AS
                SELECT p.plan_id, p.wave_id, p.version, p.created_at, p.vehicles, p.units, p.unassigned_units, p.distance, p.cost, w.state,
                    coalesce(p.summary->>'heldUnits', 0) AS held_units, coalesce(p.summary->>'holdCost', 0) AS hold_cost
                FROM waves w JOIN plans p ON p.plan_id = w.plan_id;
                """);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.Sql("""
                DROP VIEW trips;
                CREATE VIEW trips AS
                SELECT p.plan_id, p.wave_id, p.version, t.value->>'tripId' AS trip_id, t.value->>'vehicleType' AS vehicle_type,
                    t.value->>'distance' AS distance, t.value->>'cost' AS cost, t.value->>'utilization' AS utilization,
                    t.value->>'dispatched' AS dispatched,
                    t.value->>'$.timeline[0].from' AS starts_at, t.value->>'$.timeline[#-1].to' AS ends_at
                FROM plans p, json_each(p.document, '$.trips') t;
                """);
            migrationBuilder.Sql("""
                DROP VIEW stops;
                CREATE VIEW stops AS
                SELECT p.plan_id, p.wave_id, p.version, t.value->>'tripId' AS trip_id, s.key + 1 AS position,
                    s.value->>'location' AS location, s.value->>'arrival' AS arrival
                FROM plans p, json_each(p.document, '$.trips') t, json_each(t.value, '$.stops') s;
                """);
            migrationBuilder.Sql("""
                DROP VIEW loads;
                CREATE VIEW loads AS
                SELECT p.plan_id, p.wave_id, p.version, t.value->>'tripId' AS trip_id, l.key + 1 AS position,
                    l.value->>'orderId' AS order_id, l.value->>'destination' AS destination, l.value->>'itemType' AS item_type,
                    l.value->>'quantity' AS quantity, coalesce(l.value->'unitIds', '[]') AS unit_ids,
                    l.value->>'deck' AS deck, l.value->>'lane' AS lane, l.value->>'offset' AS offset_metres
                FROM plans p, json_each(p.document, '$.trips') t, json_each(t.value, '$.load') l;
                """);
            migrationBuilder.Sql("""
                DROP VIEW order_lines;
                CREATE VIEW order_lines AS
                SELECT b.wave_id, b.batch_id, b.revision, o.value->>'orderId' AS order_id, o.value->>'destination' AS destination,
                    o.value->>'itemType' AS item_type, o.value->>'quantity' AS quantity,
                    coalesce(o.value->'unitIds', '[]') AS unit_ids, coalesce(o.value->>'priority', 0) AS priority
                FROM batches b, json_each(b.document, '$.orders') o;
                """);
            migrationBuilder.Sql("""
                DROP VIEW current_plans;
                CREATE VIEW current_plans AS
                SELECT p.plan_id, p.wave_id, p.version, p.created_at, p.vehicles, p.units, p.unassigned_units, p.distance, p.cost, w.state
                FROM waves w JOIN plans p ON p.plan_id = w.plan_id;
                """);

            migrationBuilder.DropTable(
                name: "truck_bookings");

            // EF would rebuild the tables, which the views do not survive.
            migrationBuilder.Sql("""
                ALTER TABLE waves DROP COLUMN has_stale_truck_warnings;
                ALTER TABLE waves DROP COLUMN waves_sharing_trucks;
                ALTER TABLE site_documents DROP COLUMN depot;
                """);
        }
    }
}
