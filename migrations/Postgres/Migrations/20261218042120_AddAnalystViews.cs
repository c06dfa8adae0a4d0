using Microsoft.EntityFrameworkCore.Migrations;

namespace Vcvrp.Dispatch.Migrations.Postgres;

/// <summary>Spreads stored documents into rows, so that saving a plan is one insert and querying it is plain SQL.</summary>
internal partial class AddAnalystViews : Migration
{
    protected override void Up(MigrationBuilder migrationBuilder)
    {
        migrationBuilder.Sql("""
            CREATE VIEW trips AS
            SELECT p.plan_id, p.wave_id, p.version, t->>'tripId' AS trip_id, t->>'vehicleType' AS vehicle_type,
                (t->>'distance')::float8 AS distance, (t->>'cost')::float8 AS cost, (t->>'utilization')::float8 AS utilization,
                (t->>'dispatched')::boolean AS dispatched
            FROM plans p, jsonb_array_elements(p.document::jsonb->'trips') t;
            """);
        migrationBuilder.Sql("""
            CREATE VIEW stops AS
            SELECT p.plan_id, p.wave_id, p.version, t->>'tripId' AS trip_id, s.position::int AS position,
                s.value->>'location' AS location, (s.value->>'arrival')::timestamptz AS arrival
            FROM plans p, jsonb_array_elements(p.document::jsonb->'trips') t,
                jsonb_array_elements(t->'stops') WITH ORDINALITY s(value, position);
            """);
        migrationBuilder.Sql("""
            CREATE VIEW loads AS
            SELECT p.plan_id, p.wave_id, p.version, t->>'tripId' AS trip_id, l.position::int AS position,
                l.value->>'orderId' AS order_id, l.value->>'destination' AS destination, l.value->>'itemType' AS item_type,
                (l.value->>'quantity')::int AS quantity, ARRAY(SELECT jsonb_array_elements_text(l.value->'unitIds')) AS unit_ids,
                l.value->>'deck' AS deck, (l.value->>'lane')::int AS lane, (l.value->>'offset')::float8 AS offset_metres
            FROM plans p, jsonb_array_elements(p.document::jsonb->'trips') t,
                jsonb_array_elements(t->'load') WITH ORDINALITY l(value, position);
            """);
        migrationBuilder.Sql("""
            CREATE VIEW unassigned AS
            SELECT p.plan_id, p.wave_id, p.version, u->>'orderId' AS order_id, u->>'destination' AS destination,
                u->>'itemType' AS item_type, (u->>'quantity')::int AS quantity,
                ARRAY(SELECT jsonb_array_elements_text(u->'unitIds')) AS unit_ids, u->>'reason' AS reason, u->>'detail' AS detail
            FROM plans p, jsonb_array_elements(p.document::jsonb->'unassigned') u;
            """);
        migrationBuilder.Sql("""
            CREATE VIEW order_lines AS
            SELECT b.wave_id, b.batch_id, b.revision, o->>'orderId' AS order_id, o->>'destination' AS destination,
                o->>'itemType' AS item_type, (o->>'quantity')::int AS quantity,
                ARRAY(SELECT jsonb_array_elements_text(o->'unitIds')) AS unit_ids, coalesce((o->>'priority')::int, 0) AS priority
            FROM batches b, jsonb_array_elements(b.document::jsonb->'orders') o;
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
