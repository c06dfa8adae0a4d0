using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Vcvrp.Dispatch.Migrations.Sqlite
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
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "refusals",
                table: "outbox",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<string>(
                name: "warnings",
                table: "dispatches",
                type: "TEXT",
                nullable: false,
                defaultValue: "[]");

            migrationBuilder.CreateTable(
                name: "dispatched_units",
                columns: table => new
                {
                    unit_key = table.Column<string>(type: "TEXT", nullable: false),
                    destination = table.Column<string>(type: "TEXT", nullable: false),
                    wave_id = table.Column<string>(type: "TEXT", nullable: false),
                    trip_id = table.Column<string>(type: "TEXT", nullable: false)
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
                    unit_key = table.Column<string>(type: "TEXT", nullable: false),
                    batch_id = table.Column<string>(type: "TEXT", nullable: false)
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

            // The units that are already stored, keyed as UnitIds.Key does.
            const string Key = "CASE WHEN length(u.value) = 17 AND u.value NOT GLOB '*[^A-Za-z0-9]*' THEN upper(u.value) ELSE u.value END";
            migrationBuilder.Sql($"""
                INSERT INTO ordered_units (unit_key, batch_id)
                SELECT {Key}, b.batch_id
                FROM batches b, json_each(b.document, '$.orders') o, json_each(o.value, '$.unitIds') u;
                """);
            migrationBuilder.Sql($"""
                INSERT INTO dispatched_units (unit_key, destination, wave_id, trip_id)
                SELECT {Key}, l.value->>'destination', d.wave_id, d.trip_id
                FROM dispatches d, json_each(d.document, '$.load') l, json_each(l.value, '$.unitIds') u;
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
