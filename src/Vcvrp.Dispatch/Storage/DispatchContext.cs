using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.ChangeTracking;
using Vcvrp.Dispatch.Storage.Rows;

namespace Vcvrp.Dispatch.Storage;

internal abstract class DispatchContext(DbContextOptions options) : DbContext(options)
{
    private static readonly string[] JsonColumns = ["Document", "Request", "Summary", "ReplanOptions", "Overrides", "Reversal"];

    /// <summary>EF's own makes a delegate for each list that it compares or copies.</summary>
    private static readonly ValueComparer<string[]> TextLists =
        new((one, other) => one!.SequenceEqual(other!), list => list.Length, list => list.ToArray());

    public DbSet<WaveRow> Waves => Set<WaveRow>();

    public DbSet<BatchRow> Batches => Set<BatchRow>();

    public DbSet<SiteRow> Sites => Set<SiteRow>();

    public DbSet<SiteDocumentRow> SiteDocuments => Set<SiteDocumentRow>();

    public DbSet<PlanRow> Plans => Set<PlanRow>();

    public DbSet<DispatchRow> Dispatches => Set<DispatchRow>();

    public DbSet<AmendmentRow> Amendments => Set<AmendmentRow>();

    public DbSet<OrderedUnitRow> OrderedUnits => Set<OrderedUnitRow>();

    public DbSet<DispatchedUnitRow> DispatchedUnits => Set<DispatchedUnitRow>();

    public DbSet<TruckBookingRow> TruckBookings => Set<TruckBookingRow>();

    public DbSet<MessageRow> Messages => Set<MessageRow>();

    public DbSet<OutboxRow> Outbox => Set<OutboxRow>();

    public DbSet<LegTileRow> LegTiles => Set<LegTileRow>();

    public DbSet<SnapRow> Snaps => Set<SnapRow>();

    public DbSet<LegShapeRow> LegShapes => Set<LegShapeRow>();

    protected abstract string JsonColumnType { get; }

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder) =>
        configurationBuilder.Properties<Enum>().HaveConversion<string>();

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.Entity<SiteDocumentRow>().HasKey(site => site.SiteHash);
        modelBuilder.Entity<SiteRow>(sites =>
        {
            sites.HasKey(site => new { site.SiteId, site.Revision });
            sites.HasOne<SiteDocumentRow>().WithMany().HasForeignKey(site => site.SiteHash).OnDelete(DeleteBehavior.Restrict);
        });
        modelBuilder.Entity<WaveRow>(waves =>
        {
            waves.HasKey(wave => wave.WaveId);
            waves.Property(wave => wave.Stamp).IsConcurrencyToken();

            // A wave that is deleted and founded again counts its stamps anew.
            waves.Property(wave => wave.UpdatedAt).IsConcurrencyToken();
            waves.HasIndex(wave => wave.UpdatedAt);
            waves.HasIndex(wave => wave.RequestedAt).HasFilter("requested_at IS NOT NULL");
            waves.HasMany(wave => wave.Batches).WithOne().HasForeignKey(batch => batch.WaveId);
            waves.HasOne<SiteDocumentRow>().WithMany().HasForeignKey(wave => wave.SiteHash).OnDelete(DeleteBehavior.Restrict);
        });
        modelBuilder.Entity<BatchRow>().HasKey(batch => batch.BatchId);
        modelBuilder.Entity<PlanRow>(plans =>
        {
            plans.HasKey(plan => plan.PlanId);
            plans.HasIndex(plan => new { plan.WaveId, plan.Version }).IsUnique();
            plans.HasOne<WaveRow>().WithMany().HasForeignKey(plan => plan.WaveId);
            plans.HasOne<SiteDocumentRow>().WithMany().HasForeignKey(plan => plan.SiteHash).OnDelete(DeleteBehavior.Restrict);
        });
        modelBuilder.Entity<DispatchRow>(dispatches =>
        {
            dispatches.HasKey(dispatch => new { dispatch.WaveId, dispatch.TripId });
            dispatches.HasOne<WaveRow>().WithMany().HasForeignKey(dispatch => dispatch.WaveId);
        });
        modelBuilder.Entity<AmendmentRow>(amendments =>
        {
            amendments.HasKey(amendment => new { amendment.WaveId, amendment.Ordinal });
            amendments.HasOne<WaveRow>().WithMany().HasForeignKey(amendment => amendment.WaveId);
            amendments.HasOne<SiteDocumentRow>().WithMany().HasForeignKey(amendment => amendment.SiteHash)
                .OnDelete(DeleteBehavior.Restrict);
        });

        // These two have no key, since two of the longest ids together are more than PostgreSQL can index.
        modelBuilder.Entity<OrderedUnitRow>(units =>
        {
            units.HasNoKey().HasIndex(unit => unit.UnitKey);
            units.HasOne<BatchRow>().WithMany().HasForeignKey(unit => unit.BatchId);
        });
        modelBuilder.Entity<DispatchedUnitRow>(units =>
        {
            units.HasNoKey().HasIndex(unit => unit.UnitKey);
            units.HasOne<DispatchRow>().WithMany().HasForeignKey(unit => new { unit.WaveId, unit.TripId });
        });
        modelBuilder.Entity<TruckBookingRow>(bookings =>
        {
            bookings.HasKey(booking => booking.BookingId);
            bookings.HasIndex(booking => new { booking.Truck, booking.EndsAt });
            bookings.HasOne<WaveRow>().WithMany().HasForeignKey(booking => booking.WaveId);
        });
        modelBuilder.Entity<MessageRow>(messages =>
        {
            messages.HasKey(message => message.MessageId);
            messages.Property(message => message.Errors).HasColumnType(JsonColumnType);
            messages.HasIndex(message => message.ReceivedAt);
            messages.HasIndex(message => message.WaveId);
        });
        modelBuilder.Entity<OutboxRow>(outbox =>
        {
            outbox.HasKey(message => message.MessageId);
            outbox.HasIndex(message => new { message.Channel, message.DueAt });
            outbox.HasOne<PlanRow>().WithMany().HasForeignKey(message => message.PlanId).OnDelete(DeleteBehavior.Restrict);
        });
        modelBuilder.Entity<LegTileRow>(tiles =>
        {
            tiles.HasKey(tile => tile.TileId);
            tiles.HasIndex(tile => tile.Profile);
        });
        modelBuilder.Entity<SnapRow>().HasKey(snap => new { snap.Profile, snap.Point });
        modelBuilder.Entity<LegShapeRow>().HasKey(shape => new { shape.Profile, shape.Leg });
        NameForPlainSql(modelBuilder);
        foreach (var property in modelBuilder.Model.GetEntityTypes().SelectMany(entity => entity.GetProperties()))
        {
            if (property.ClrType == typeof(string[]))
            {
                property.SetValueComparer(TextLists);
            }
        }
    }

    private void NameForPlainSql(ModelBuilder modelBuilder)
    {
        foreach (var entity in modelBuilder.Model.GetEntityTypes())
        {
            entity.SetTableName(JsonNamingPolicy.SnakeCaseLower.ConvertName(entity.GetTableName()!));
            foreach (var property in entity.GetProperties())
            {
                property.SetColumnName(JsonNamingPolicy.SnakeCaseLower.ConvertName(property.Name));
                if (JsonColumns.Contains(property.Name))
                {
                    property.SetColumnType(JsonColumnType);
                }
            }
        }
    }
}
