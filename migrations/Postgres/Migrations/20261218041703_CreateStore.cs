using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Vcvrp.Dispatch.Migrations.Postgres
{
    /// <inheritdoc />
    public partial class CreateStore : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.CreateTable(
                name: "messages",
                columns: table => new
                {
                    message_id = table.Column<Guid>(type: "uuid", nullable: false),
                    kind = table.Column<string>(type: "text", nullable: false),
                    outcome = table.Column<string>(type: "text", nullable: false),
                    subject = table.Column<string>(type: "text", nullable: false),
                    revision = table.Column<int>(type: "integer", nullable: true),
                    wave_id = table.Column<string>(type: "text", nullable: true),
                    body = table.Column<byte[]>(type: "bytea", nullable: false),
                    errors = table.Column<string>(type: "json", nullable: true),
                    correlation_id = table.Column<string>(type: "text", nullable: true),
                    received_at = table.Column<DateTime>(type: "timestamp with time zone", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_messages", x => x.message_id);
                });

            migrationBuilder.CreateTable(
                name: "site_documents",
                columns: table => new
                {
                    site_hash = table.Column<string>(type: "text", nullable: false),
                    document = table.Column<string>(type: "json", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_site_documents", x => x.site_hash);
                });

            migrationBuilder.CreateTable(
                name: "sites",
                columns: table => new
                {
                    site_id = table.Column<string>(type: "text", nullable: false),
                    revision = table.Column<int>(type: "integer", nullable: false),
                    site_hash = table.Column<string>(type: "text", nullable: false),
                    warnings = table.Column<string[]>(type: "text[]", nullable: false),
                    received_at = table.Column<DateTime>(type: "timestamp with time zone", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_sites", x => new { x.site_id, x.revision });
                    table.ForeignKey(
                        name: "FK_sites_site_documents_site_hash",
                        column: x => x.site_hash,
                        principalTable: "site_documents",
                        principalColumn: "site_hash",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "waves",
                columns: table => new
                {
                    wave_id = table.Column<string>(type: "text", nullable: false),
                    stamp = table.Column<long>(type: "bigint", nullable: false),
                    state = table.Column<string>(type: "text", nullable: false),
                    failure = table.Column<string>(type: "text", nullable: true),
                    site_id = table.Column<string>(type: "text", nullable: true),
                    site_hash = table.Column<string>(type: "text", nullable: true),
                    site_warnings = table.Column<string[]>(type: "text[]", nullable: false),
                    replan_options = table.Column<string>(type: "json", nullable: true),
                    replan_warnings = table.Column<string[]>(type: "text[]", nullable: false),
                    replan_stamp = table.Column<long>(type: "bigint", nullable: false),
                    fingerprint = table.Column<string>(type: "text", nullable: true),
                    dispatched_trips = table.Column<int>(type: "integer", nullable: false),
                    lane = table.Column<string>(type: "text", nullable: false),
                    plan_id = table.Column<Guid>(type: "uuid", nullable: true),
                    version = table.Column<int>(type: "integer", nullable: false),
                    planned_fingerprint = table.Column<string>(type: "text", nullable: true),
                    planned_dispatched_trips = table.Column<int>(type: "integer", nullable: false),
                    planned_at = table.Column<DateTime>(type: "timestamp with time zone", nullable: true),
                    next_trip_number = table.Column<int>(type: "integer", nullable: false),
                    requested_at = table.Column<DateTime>(type: "timestamp with time zone", nullable: true),
                    recoveries = table.Column<int>(type: "integer", nullable: false),
                    correlation_id = table.Column<string>(type: "text", nullable: true),
                    trace_parent = table.Column<string>(type: "text", nullable: true),
                    updated_at = table.Column<DateTime>(type: "timestamp with time zone", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_waves", x => x.wave_id);
                    table.ForeignKey(
                        name: "FK_waves_site_documents_site_hash",
                        column: x => x.site_hash,
                        principalTable: "site_documents",
                        principalColumn: "site_hash",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "batches",
                columns: table => new
                {
                    batch_id = table.Column<string>(type: "text", nullable: false),
                    wave_id = table.Column<string>(type: "text", nullable: false),
                    revision = table.Column<int>(type: "integer", nullable: false),
                    cancelled = table.Column<bool>(type: "boolean", nullable: false),
                    content_hash = table.Column<string>(type: "text", nullable: false),
                    document = table.Column<string>(type: "json", nullable: false),
                    warnings = table.Column<string[]>(type: "text[]", nullable: false),
                    search_text = table.Column<string>(type: "text", nullable: false),
                    wave_stamp = table.Column<long>(type: "bigint", nullable: false),
                    received_at = table.Column<DateTime>(type: "timestamp with time zone", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_batches", x => x.batch_id);
                    table.ForeignKey(
                        name: "FK_batches_waves_wave_id",
                        column: x => x.wave_id,
                        principalTable: "waves",
                        principalColumn: "wave_id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "dispatches",
                columns: table => new
                {
                    wave_id = table.Column<string>(type: "text", nullable: false),
                    trip_id = table.Column<string>(type: "text", nullable: false),
                    ordinal = table.Column<int>(type: "integer", nullable: false),
                    plan_id = table.Column<Guid>(type: "uuid", nullable: false),
                    document = table.Column<string>(type: "json", nullable: false),
                    dispatched_at = table.Column<DateTime>(type: "timestamp with time zone", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_dispatches", x => new { x.wave_id, x.trip_id });
                    table.ForeignKey(
                        name: "FK_dispatches_waves_wave_id",
                        column: x => x.wave_id,
                        principalTable: "waves",
                        principalColumn: "wave_id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "plans",
                columns: table => new
                {
                    plan_id = table.Column<Guid>(type: "uuid", nullable: false),
                    wave_id = table.Column<string>(type: "text", nullable: false),
                    version = table.Column<int>(type: "integer", nullable: false),
                    supersedes = table.Column<Guid>(type: "uuid", nullable: true),
                    created_at = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    vehicles = table.Column<int>(type: "integer", nullable: false),
                    units = table.Column<int>(type: "integer", nullable: false),
                    unassigned_units = table.Column<int>(type: "integer", nullable: false),
                    distance = table.Column<double>(type: "double precision", nullable: false),
                    cost = table.Column<double>(type: "double precision", nullable: false),
                    summary = table.Column<string>(type: "json", nullable: false),
                    document = table.Column<string>(type: "json", nullable: false),
                    request = table.Column<string>(type: "json", nullable: false),
                    site_hash = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_plans", x => x.plan_id);
                    table.ForeignKey(
                        name: "FK_plans_site_documents_site_hash",
                        column: x => x.site_hash,
                        principalTable: "site_documents",
                        principalColumn: "site_hash",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_plans_waves_wave_id",
                        column: x => x.wave_id,
                        principalTable: "waves",
                        principalColumn: "wave_id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "outbox",
                columns: table => new
                {
                    message_id = table.Column<Guid>(type: "uuid", nullable: false),
                    kind = table.Column<string>(type: "text", nullable: false),
                    channel = table.Column<string>(type: "text", nullable: false),
                    lane = table.Column<string>(type: "text", nullable: true),
                    body = table.Column<byte[]>(type: "bytea", nullable: true),
                    plan_id = table.Column<Guid>(type: "uuid", nullable: true),
                    correlation_id = table.Column<string>(type: "text", nullable: true),
                    trace_parent = table.Column<string>(type: "text", nullable: true),
                    waiting_since = table.Column<DateTime>(type: "timestamp with time zone", nullable: true),
                    created_at = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    due_at = table.Column<DateTime>(type: "timestamp with time zone", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_outbox", x => x.message_id);
                    table.ForeignKey(
                        name: "FK_outbox_plans_plan_id",
                        column: x => x.plan_id,
                        principalTable: "plans",
                        principalColumn: "plan_id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateIndex(
                name: "IX_batches_wave_id",
                table: "batches",
                column: "wave_id");

            migrationBuilder.CreateIndex(
                name: "IX_messages_received_at",
                table: "messages",
                column: "received_at");

            migrationBuilder.CreateIndex(
                name: "IX_messages_wave_id",
                table: "messages",
                column: "wave_id");

            migrationBuilder.CreateIndex(
                name: "IX_outbox_channel_due_at",
                table: "outbox",
                columns: new[] { "channel", "due_at" });

            migrationBuilder.CreateIndex(
                name: "IX_outbox_plan_id",
                table: "outbox",
                column: "plan_id");

            migrationBuilder.CreateIndex(
                name: "IX_plans_site_hash",
                table: "plans",
                column: "site_hash");

            migrationBuilder.CreateIndex(
                name: "IX_plans_wave_id_version",
                table: "plans",
                columns: new[] { "wave_id", "version" },
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_sites_site_hash",
                table: "sites",
                column: "site_hash");

            migrationBuilder.CreateIndex(
                name: "IX_waves_requested_at",
                table: "waves",
                column: "requested_at",
                filter: "requested_at IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_waves_site_hash",
                table: "waves",
                column: "site_hash");

            migrationBuilder.CreateIndex(
                name: "IX_waves_updated_at",
                table: "waves",
                column: "updated_at");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "batches");

            migrationBuilder.DropTable(
                name: "dispatches");

            migrationBuilder.DropTable(
                name: "messages");

            migrationBuilder.DropTable(
                name: "outbox");

            migrationBuilder.DropTable(
                name: "sites");

            migrationBuilder.DropTable(
                name: "plans");

            migrationBuilder.DropTable(
                name: "waves");

            migrationBuilder.DropTable(
                name: "site_documents");
        }
    }
}
