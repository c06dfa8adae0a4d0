using Vcvrp.Contracts;

namespace Vcvrp.Solver.Checking;

/// <summary>Follows each vehicle from trip to trip, since where a truck's trip begins and ends depends on its other trips.</summary>
internal sealed class TruckCheck(SiteIndex site, IReadOnlyList<Trip> planned, IReadOnlyList<Trip> dispatched, FaultList faults)
{
    private readonly Dictionary<string, (Duty Duty, int Made)> progress = DutiesOf(site, planned, dispatched)
        .ToDictionary(duty => duty.Truck.Id, duty => (duty, 0));

    /// <summary>Of the site's trucks that have a trip still to make.</summary>
    public IEnumerable<Duty> Duties => progress.Values.Select(entry => entry.Duty);

    /// <summary>Call it for each planned trip, in the order listed.</summary>
    public TripEnds Follow(Trip trip)
    {
        var depot = trip.Depot ?? site.Site.Depot;
        if (!site.Depots.Contains(depot))
        {
            faults.Add(trip, $"loads at '{depot}', which is not a depot");
        }

        var returns = site.VehicleTypes.GetValueOrDefault(trip.VehicleType)?.ReturnsToDepot == true;
        if (trip.Truck is null)
        {
            if (site.TypesWithTrucks.Contains(trip.VehicleType))
            {
                faults.Add(trip, $"names no truck, but '{trip.VehicleType}' has trucks and cannot be hired");
            }

            return CheckStated(trip, new TripEnds(depot, depot, returns ? depot : null), driver: null);
        }

        if (!progress.TryGetValue(trip.Truck, out var entry))
        {
            faults.Add(trip, $"truck '{trip.Truck}' is not in the site");
            return new TripEnds(trip.Start ?? depot, depot, trip.End);
        }

        var ((truck, gone, trips), made) = entry;
        progress[truck.Id] = (entry.Duty, made + 1);
        if (truck.VehicleType != trip.VehicleType)
        {
            faults.Add(trip, $"truck '{truck.Id}' is of type '{truck.VehicleType}', not '{trip.VehicleType}'");
        }

        var isLast = made == trips.Count - 1;
        if (isLast && gone.Count + trips.Count > truck.MaxTrips)
        {
            faults.Add($"truck '{truck.Id}' makes {gone.Count + trips.Count} trips, over its maxTrips of {truck.MaxTrips}");
        }

        var first = truck.Start ?? site.Site.Depot;
        var start = made > 0 ? LastStop(trips[made - 1]) : gone.Count > 0 ? gone[^1].End ?? LastStop(gone[^1]) : first;
        return CheckStated(trip, new TripEnds(start, depot, isLast ? truck.End ?? (returns ? first : null) : null), truck.Driver);
    }

    private static IEnumerable<Duty> DutiesOf(SiteIndex site, IReadOnlyList<Trip> planned, IReadOnlyList<Trip> dispatched)
    {
        var (toMake, gone) = (ByTruck(planned), ByTruck(dispatched));
        return (site.Site.Trucks ?? []).Where(truck => toMake.Contains(truck.Id))
            .Select(truck => new Duty(truck, [.. gone[truck.Id].OrderBy(Span)], [.. toMake[truck.Id]]));

        static ILookup<string?, Trip> ByTruck(IReadOnlyList<Trip> trips) =>
            trips.Where(trip => trip.Truck is not null).ToLookup(trip => trip.Truck);

        static (DateTimeOffset, DateTimeOffset) Span(Trip trip) =>
            trip.Timeline is [var first, ..] timeline ? (timeline[^1].To, first.From) : default;
    }

    private string LastStop(Trip trip) => trip.Stops is [.., var last] ? last.Location : trip.Depot ?? site.Site.Depot;

    // A plan from elsewhere may leave these out.
    private TripEnds CheckStated(Trip trip, TripEnds ends, string? driver)
    {
        Compare("start", trip.Start, ends.Start);
        Compare("end", trip.End, ends.End);
        Compare("driver", trip.Driver, driver);
        return ends;

        void Compare(string field, string? stated, string? actual)
        {
            if (stated is not null && stated != actual)
            {
                faults.Add(trip, $"its {field} is given as '{stated}', but {(actual is null ? "it has none" : $"is '{actual}'")}");
            }
        }
    }
}
