using Microsoft.EntityFrameworkCore;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Storage.Rows;
using Vcvrp.Dispatch.Waves;

namespace Vcvrp.Dispatch.Reading;

internal static class AmendmentOverviews
{
    /// <summary>By wave, for those that have been amended.</summary>
    public static async Task<Dictionary<string, WaveAmendments>> OfAsync(UnitOfWork work, List<WaveRow> waves)
    {
        var amended = waves.FindAll(wave => wave.Amendments > 0);
        if (amended.Count == 0)
        {
            return [];
        }

        var waveIds = amended.ConvertAll(wave => wave.WaveId);
        var rows = (await work.Db.Amendments.Where(row => waveIds.Contains(row.WaveId)).OrderBy(row => row.Ordinal)
            .Select(row => new { row.WaveId, row.Ordinal, row.AmendmentId, row.Changes, Stands = row.Reversal != null })
            .ToListAsync(work.Cancellation)).ToLookup(row => row.WaveId);
        return amended.Where(wave => rows.Contains(wave.WaveId)).ToDictionary(wave => wave.WaveId, wave =>
        {
            var (overrides, own) = (WaveOverrides.Of(wave), rows[wave.WaveId].Where(row => row.Ordinal <= wave.Amendments).ToList());
            return new WaveAmendments
            {
                Count = wave.Amendments,
                LatestId = own.LastOrDefault()?.AmendmentId ?? "",
                Undoable = own.FindLast(row => row.Stands) is { } standing ? new(standing.AmendmentId, standing.Changes) : null,
                DepartAt = overrides.DepartAt,
                ReplacesSite = overrides.ReplacesSite,
                AddedLocations = overrides.Locations,
                CorrectedDestinations = overrides.Corrections,
                Available = overrides.Available,
                TrucksOut = overrides.TrucksOut,
                CancelledUnits = [.. overrides.Cancelled.Select(units => units.AsSelection())],
                PinnedTrips = [.. overrides.Pins.Select(pin => pin.Trip.TripId)],
                CarriedOver =
                    [.. overrides.CarriedOut.Select(gone => new CarriedUnits(gone.WaveId, gone.Units.Sum(units => (long)units.Quantity)))],
            };
        });
    }
}
