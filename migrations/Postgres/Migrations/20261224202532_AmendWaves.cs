using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Vcvrp.Dispatch.Migrations.Postgres
{
    /// <inheritdoc />
    public partial class AmendWaves : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<int>(
                name: "amendments",
                table: "waves",
                type: "integer",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<string>(
                name: "overrides",
                table: "waves",
                type: "json",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "planned_amendments",
                table: "waves",
                type: "integer",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<int>(
                name: "stopped_version",
                table: "waves",
                type: "integer",
                nullable: true);

            migrationBuilder.AddColumn<DateTime>(
                name: "inputs_at",
                table: "plans",
                type: "timestamp with time zone",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "amendments",
                columns: table => new
                {
                    wave_id = table.Column<string>(type: "text", nullable: false),
                    ordinal = table.Column<int>(type: "integer", nullable: false),
                    amendment_id = table.Column<string>(type: "text", nullable: false),
                    content_hash = table.Column<string>(type: "text", nullable: false),
                    base_version = table.Column<int>(type: "integer", nullable: false),
                    wave_stamp = table.Column<long>(type: "bigint", nullable: false),
                    changes = table.Column<string[]>(type: "text[]", nullable: false),
                    reversal = table.Column<string>(type: "json", nullable: true),
                    site_hash = table.Column<string>(type: "text", nullable: true),
                    is_undone = table.Column<bool>(type: "boolean", nullable: false),
                    amended_at = table.Column<DateTime>(type: "timestamp with time zone", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_amendments", x => new { x.wave_id, x.ordinal });
                    table.ForeignKey(
                        name: "FK_amendments_site_documents_site_hash",
                        column: x => x.site_hash,
                        principalTable: "site_documents",
                        principalColumn: "site_hash",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_amendments_waves_wave_id",
                        column: x => x.wave_id,
                        principalTable: "waves",
                        principalColumn: "wave_id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateIndex(
                name: "IX_amendments_site_hash",
                table: "amendments",
                column: "site_hash");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "amendments");

            migrationBuilder.DropColumn(
                name: "amendments",
                table: "waves");

            migrationBuilder.DropColumn(
                name: "overrides",
                table: "waves");

            migrationBuilder.DropColumn(
                name: "planned_amendments",
                table: "waves");

            migrationBuilder.DropColumn(
                name: "stopped_version",
                table: "waves");

            migrationBuilder.DropColumn(
                name: "inputs_at",
                table: "plans");
        }
    }
}
