using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Vcvrp.Dispatch.Migrations.Postgres
{
    /// <inheritdoc />
    public partial class IndexUnitsAndCountRefusals : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<DateTime>(
                name: "replan_asked_at",
                table: "waves",
                type: "timestamp with time zone",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "refusals",
                table: "outbox",
                type: "integer",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<string[]>(
                name: "warnings",
                table: "dispatches",
                type: "text[]",
                nullable: false,
                defaultValue: new string[0]);

            migrationBuilder.CreateTable(
                name: "dispatched_units",
                columns: table => new
                {
                    unit_key = table.Column<string>(type: "text", nullable: false),
                    destination = table.Column<string>(type: "text", nullable: false),
                    wave_id = table.Column<string>(type: "text", nullable: false),
                    trip_id = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.ForeignKey(
                        name: "FK_dispatched_units_dispatches_wave_id_trip_id",
                        columns: x => new { x.wave_id, x.trip_id },
                        principalTable: "dispatches",
                        principalColumns: new[] { "wave_id", "trip_id" },
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "ordered_units",
                columns: table => new
                {
                    unit_key = table.Column<string>(type: "text", nullable: false),
                    batch_id = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.ForeignKey(
                        name: "FK_ordered_units_batches_batch_id",
                        column: x => x.batch_id,
                        principalTable: "batches",
                        principalColumn: "batch_id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateIndex(
                name: "IX_dispatched_units_unit_key",
                table: "dispatched_units",
                column: "unit_key");

            migrationBuilder.CreateIndex(
                name: "IX_dispatched_units_wave_id_trip_id",
                table: "dispatched_units",
                columns: new[] { "wave_id", "trip_id" });

            migrationBuilder.CreateIndex(
                name: "IX_ordered_units_batch_id",
                table: "ordered_units",
                column: "batch_id");

            migrationBuilder.CreateIndex(
                name: "IX_ordered_units_unit_key",
                table: "ordered_units",
                column: "unit_key");

            // Without a key, a table that is published for logical replication would refuse every delete.
            migrationBuilder.Sql("ALTER TABLE ordered_units REPLICA IDENTITY FULL;");
            migrationBuilder.Sql("ALTER TABLE dispatched_units REPLICA IDENTITY FULL;");

            // The units that are already stored, keyed as UnitIds.Key does.
            const string Key = """CASE WHEN id COLLATE "C" ~ '^[A-Za-z0-9]{17}$' THEN upper(id COLLATE "C") ELSE id END""";
            migrationBuilder.Sql($"""
                INSERT INTO ordered_units (unit_key, batch_id)
                SELECT {Key}, b.batch_id
                FROM batches b, json_array_elements(b.document->'orders') o, json_array_elements_text(o->'unitIds') id;
                """);
            migrationBuilder.Sql($"""
                INSERT INTO dispatched_units (unit_key, destination, wave_id, trip_id)
                SELECT {Key}, l->>'destination', d.wave_id, d.trip_id
                FROM dispatches d, json_array_elements(d.document->'load') l, json_array_elements_text(l->'unitIds') id;
                """);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "dispatched_units");

            migrationBuilder.DropTable(
                name: "ordered_units");

            migrationBuilder.DropColumn(
                name: "replan_asked_at",
                table: "waves");

            migrationBuilder.DropColumn(
                name: "refusals",
                table: "outbox");

            migrationBuilder.DropColumn(
                name: "warnings",
                table: "dispatches");
        }
    }
}
