using Microsoft.EntityFrameworkCore;
using Vcvrp.Contracts;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Storage.Rows;
using Vcvrp.Dispatch.Trucks;

namespace Vcvrp.Dispatch.Planning;

/// <summary>The trips of a wave that have left, and what was noticed as they did.</summary>
internal sealed record Departures(IReadOnlyList<Trip> Trips, IReadOnlyList<string> Warnings)
{
    public static async Task<Departures> LoadAsync(UnitOfWork work, WaveRow wave)
    {
        var rows = wave.DispatchedTrips == 0
            ? []
            : await work.Db.Dispatches.AsNoTracking().Where(row => row.WaveId == wave.WaveId && row.Ordinal <= wave.DispatchedTrips)
                .OrderBy(row => row.Ordinal).ToListAsync(work.Cancellation);
        var trips = new List<Trip>();
        foreach (var row in rows)
        {
            trips.Add(await TripOfAsync(work, row));
        }

        return new(
            TruckSequence.InOrderMade(trips),
            [.. rows.SelectMany(row => row.Warnings, (row, warning) => $"Dispatch of {row.TripId}: {warning}")]);
    }

    /// <summary>
    /// The plan with these trips frozen, or nothing if it must be made anew: it lacks one of them, its summary counts one with
    /// other figures than it left with, or it has a truck go on from other trips or times than those that left.
    /// </summary>
    public Plan? Freeze(Plan plan)
    {
        var left = Trips.ToDictionary(trip => trip.TripId);
        var counted = plan.Trips.Count(trip => left.TryGetValue(trip.TripId, out var gone) && LeftAsPlanned(gone, trip));
        List<Trip> trips = [.. plan.Trips.Select(trip => left.GetValueOrDefault(trip.TripId, trip))];
        return counted < left.Count || !TruckSequence.HasDispatchedTripsFirst(trips) ? null : plan with
        {
            Trips = trips,
            Warnings = [.. plan.Warnings, .. Warnings.Except(plan.Warnings)],
        };
    }

    private static bool LeftAsPlanned(Trip gone, Trip planned) =>
        FiguresOf(gone) == FiguresOf(planned) && TripNumbering.HaveSameLoad(gone, planned)
        && (gone.Truck is null || (gone.Timeline ?? []).SequenceEqual(planned.Timeline ?? []));

    private static (double Distance, double Cost, double? HoursCost, double? LateCost, int LateUnits) FiguresOf(Trip trip) =>
        (trip.Distance, trip.Cost, trip.HoursCost, trip.LateCost, trip.Load.Where(row => row.Late == true).Sum(row => row.Quantity));

    /// <summary>In format version 1 a trip has arrivals but no departure, which is that of its plan's request.</summary>
    private static async Task<Trip> TripOfAsync(UnitOfWork work, DispatchRow row)
    {
        var trip = StoredJson.Read<Trip>(row.Document);
        if (trip is not { DepartAt: null, Stops: [{ Arrival: not null }, ..] })
        {
            return trip;
        }

        var request = await work.Db.Plans.Where(plan => plan.PlanId == row.PlanId).Select(plan => plan.Request)
            .SingleOrDefaultAsync(work.Cancellation);
        return request is null ? trip : trip with { DepartAt = StoredJson.Read<PlanRequest>(request).DepartAt };
    }
}
