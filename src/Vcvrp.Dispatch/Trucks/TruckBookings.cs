using Microsoft.EntityFrameworkCore;
using Vcvrp.Contracts;
using Vcvrp.Dispatch.Reading;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Storage.Rows;
using Vcvrp.Dispatch.Waves;

namespace Vcvrp.Dispatch.Trucks;

/// <summary>
/// Finds a truck that two waves use at once. The wave that is saved second warns, and has the other publish its plan again with
/// the same trips. That changes no booking, so it ends there.
/// </summary>
internal static class TruckBookings
{
    /// <summary>Without it, two waves that are saved at the same moment would not see each other.</summary>
    public const string Lock = "vcvrp truck bookings";

    public static bool AreNeededBy(Plan? plan) => plan?.Trips.Any(trip => trip.Truck is not null) == true;

    /// <summary>Makes the trips' trucks the wave's bookings, under <see cref="Lock"/>.</summary>
    /// <returns>The overlapping bookings of the waves that its plan is to warn of.</returns>
    public static async Task<List<TruckBookingRow>> BookTrucksAsync(
        this UnitOfWork work, WaveRow wave, string? siteId, IReadOnlyList<Trip> trips)
    {
        var before = await work.Db.TruckBookings.Where(booking => booking.WaveId == wave.WaveId).ToListAsync(work.Cancellation);
        var after = BookingsOf(wave.WaveId, siteId, trips);
        var others = await work.BookingsAroundAsync(wave.WaveId, [.. before, .. after]);
        var overlaps = Overlaps(after, others).ToList();
        if (!before.Select(Terms).ToHashSet().SetEquals(after.Select(Terms)))
        {
            work.Db.TruckBookings.RemoveRange(before);
            work.Db.TruckBookings.AddRange(after);
            var changed = Overlaps(before, others).Select(AsSeenByOther).ToHashSet();
            changed.SymmetricExceptWith(overlaps.Select(AsSeenByOther));
            await work.OutdateWarningsAsync(wave.WaveId, [.. changed.Select(overlap => overlap.OtherWaveId).Distinct()]);
        }

        wave.HasStaleTruckWarnings = false;
        wave.WavesSharingTrucks =
            [.. overlaps.Select(overlap => overlap.Other.WaveId).Distinct().Order(StringComparer.Ordinal).Take(TruckWarnings.MostWaves)];
        return [.. overlaps.Select(overlap => overlap.Other).Where(other => wave.WavesSharingTrucks.Contains(other.WaveId))];

        static (string?, string, DateTime, DateTime) Terms(TruckBookingRow row) => (row.SiteId, row.Truck, row.StartsAt, row.EndsAt);

        static (string OtherWaveId, string, DateTime, DateTime) AsSeenByOther((TruckBookingRow Own, TruckBookingRow Other) overlap) =>
            (overlap.Other.WaveId, overlap.Own.Truck, overlap.Own.StartsAt, overlap.Own.EndsAt);
    }

    /// <summary>
    /// A warning of a wave that has been deleted goes with the next message. A new version now would keep old waves alive.
    /// </summary>
    public static Task<int> OutdateWarningsOfDeletedWavesAsync(UnitOfWork work) => work.Db.Waves
        .Where(wave => !wave.HasStaleTruckWarnings && wave.WavesSharingTrucks.Any(id => !work.Db.Waves.Any(other => other.WaveId == id)))
        .ExecuteUpdateAsync(update => update.SetProperty(wave => wave.HasStaleTruckWarnings, true), work.Cancellation);

    /// <summary>A pause between two trips is booked too: the truck stands where the first ended, and its driver may be resting.</summary>
    private static List<TruckBookingRow> BookingsOf(string waveId, string? siteId, IReadOnlyList<Trip> trips) =>
    [
        .. trips.Select(TruckTimes.Of).OfType<TruckTimes>().GroupBy(times => times.Truck, (truck, same) => new TruckBookingRow
        {
            WaveId = waveId,
            SiteId = siteId,
            Truck = truck,
            StartsAt = WholeSeconds(same.Min(times => times.From)),
            EndsAt = WholeSeconds(same.Max(times => times.To)),
        }),
    ];

    /// <summary>A time that the database rounded would look like a change at every save.</summary>
    private static DateTime WholeSeconds(DateTimeOffset time) => time.UtcDateTime.AddTicks(-(time.UtcTicks % TimeSpan.TicksPerSecond));

    private static IEnumerable<(TruckBookingRow Own, TruckBookingRow Other)> Overlaps(
        List<TruckBookingRow> bookings, List<TruckBookingRow> others) =>
        from own in bookings join other in others on own.Truck equals other.Truck where own.Overlaps(other) select (own, other);

    private static async Task<List<TruckBookingRow>> BookingsAroundAsync(this UnitOfWork work, string waveId, List<TruckBookingRow> own)
    {
        if (own.Count == 0)
        {
            return [];
        }

        var trucks = own.Select(booking => booking.Truck).Distinct().ToList();
        var (first, last) = (own.Min(booking => booking.StartsAt), own.Max(booking => booking.EndsAt));
        return await work.Db.TruckBookings.AsNoTracking()
            .Where(other => EF.Parameter(trucks).Contains(other.Truck) && other.EndsAt > first && other.StartsAt < last)
            .Where(other => other.WaveId != waveId).ToListAsync(work.Cancellation);
    }

    private static async Task OutdateWarningsAsync(this UnitOfWork work, string waveId, List<string> otherIds)
    {
        var others = otherIds.Count == 0
            ? []
            : await work.Db.Waves.Where(other => EF.Parameter(otherIds).Contains(other.WaveId)).ToListAsync(work.Cancellation);
        foreach (var other in others)
        {
            if (other.WavesSharingTrucks.Contains(waveId) || other.WavesSharingTrucks.Length < TruckWarnings.MostWaves)
            {
                other.HasStaleTruckWarnings = true;
                work.Touch(other);

                // Any other has a plan on its way, or has failed and waits for its next message.
                if (other.State == WaveState.Planned)
                {
                    work.RequestPlan(other);
                }
            }
        }
    }
}
