using Microsoft.EntityFrameworkCore.Migrations;

namespace Vcvrp.Dispatch.Migrations.Sqlite;

/// <summary>Spreads stored documents into rows, so that saving a plan is one insert and querying it is plain SQL.</summary>
internal partial class AddAnalystViews : Migration
{
    protected override void Up(MigrationBuilder migrationBuilder)
    {
        migrationBuilder.Sql("""
            CREATE VIEW trips AS
            SELECT p.plan_id, p.wave_id, p.version, t.value->>'tripId' AS trip_id, t.value->>'vehicleType' AS vehicle_type,
                t.value->>'distance' AS distance, t.value->>'cost' AS cost, t.value->>'utilization' AS utilization,
                t.value->>'dispatched' AS dispatched
            FROM plans p, json_each(p.document, '$.trips') t;
            """);
        migrationBuilder.Sql("""
            CREATE VIEW stops AS
            SELECT p.plan_id, p.wave_id, p.version, t.value->>'tripId' AS trip_id, s.key + 1 AS position,
                s.value->>'location' AS location, s.value->>'arrival' AS arrival
            FROM plans p, json_each(p.document, '$.trips') t, json_each(t.value, '$.stops') s;
            """);
        migrationBuilder.Sql("""
            CREATE VIEW loads AS
            SELECT p.plan_id, p.wave_id, p.version, t.value->>'tripId' AS trip_id, l.key + 1 AS position,
                l.value->>'orderId' AS order_id, l.value->>'destination' AS destination, l.value->>'itemType' AS item_type,
                l.value->>'quantity' AS quantity, coalesce(l.value->'unitIds', '[]') AS unit_ids,
                l.value->>'deck' AS deck, l.value->>'lane' AS lane, l.value->>'offset' AS offset_metres
            FROM plans p, json_each(p.document, '$.trips') t, json_each(t.value, '$.load') l;
            """);
        migrationBuilder.Sql("""
            CREATE VIEW unassigned AS
            SELECT p.plan_id, p.wave_id, p.version, u.value->>'orderId' AS order_id, u.value->>'destination' AS destination,
                u.value->>'itemType' AS item_type, u.value->>'quantity' AS quantity,
                coalesce(u.value->'unitIds', '[]') AS unit_ids, u.value->>'reason' AS reason, u.value->>'detail' AS detail
            FROM plans p, json_each(p.document, '$.unassigned') u;
            """);
        migrationBuilder.Sql("""
            CREATE VIEW order_lines AS
            SELECT b.wave_id, b.batch_id, b.revision, o.value->>'orderId' AS order_id, o.value->>'destination' AS destination,
                o.value->>'itemType' AS item_type, o.value->>'quantity' AS quantity,
                coalesce(o.value->'unitIds', '[]') AS unit_ids, coalesce(o.value->>'priority', 0) AS priority
            FROM batches b, json_each(b.document, '$.orders') o;
            """);
        migrationBuilder.Sql("""
            CREATE VIEW current_plans AS
            SELECT p.plan_id, p.wave_id, p.version, p.created_at, p.vehicles, p.units, p.unassigned_units, p.distance, p.cost, w.state
            FROM waves w JOIN plans p ON p.plan_id = w.plan_id;
            """);
    }

    protected override void Down(MigrationBuilder migrationBuilder)
    {
        foreach (var view in new[] { "current_plans", "order_lines", "unassigned", "loads", "stops", "trips" })
        {
            migrationBuilder.Sql($"DROP VIEW {view};");
        }
    }
}
