using Vcvrp.Contracts;

namespace Vcvrp.Solver.Checking;

/// <summary>Limits over the whole plan. Where dispatched trips alone break one, the other trips must not add to it.</summary>
internal static class FleetCheck
{
    private const double RatioTolerance = 1e-9;

    public static void Check(SiteIndex site, IReadOnlyList<Trip> planned, IReadOnlyList<Trip> dispatched, FaultList faults)
    {
        var used = Count(planned.Select(trip => trip.VehicleType));
        var gone = Count(dispatched.Select(trip => trip.VehicleType));
        foreach (var (type, count) in used)
        {
            var total = count + gone.GetValueOrDefault(type);
            if (site.VehicleTypes.GetValueOrDefault(type)?.Available is { } available && total > available)
            {
                faults.Add($"{total} vehicles of type '{type}' are used, and {available} are available");
            }
        }

        var visited = Visits(dispatched);
        foreach (var (place, count) in Visits(planned))
        {
            var total = count + visited.GetValueOrDefault(place);
            if (site.Location(place)?.MaxVisits is { } most && total > most)
            {
                faults.Add($"{total} trips stop at '{place}', over its maxVisits of {most}");
            }
        }

        foreach (var ratio in site.Site.FleetRatios ?? [])
        {
            int added = Sum(used, ratio.Types), types = Sum(gone, ratio.Types) + added, of = Sum(gone, ratio.Of) + Sum(used, ratio.Of);
            if (added > 0 && types > (ratio.Max * of) + RatioTolerance)
            {
                faults.Add(
                    $"a fleet ratio is broken: {types} of {Names(ratio.Types)} is more than {ratio.Max} times {of} of {Names(ratio.Of)}");
            }
        }
    }

    private static Dictionary<string, int> Visits(IReadOnlyList<Trip> trips) =>
        Count(trips.SelectMany(trip => trip.Stops, (_, stop) => stop.Location));

    private static Dictionary<string, int> Count(IEnumerable<string> ids)
    {
        Dictionary<string, int> counts = [];
        foreach (var id in ids)
        {
            counts[id] = counts.GetValueOrDefault(id) + 1;
        }

        return counts;
    }

    private static int Sum(Dictionary<string, int> counts, IReadOnlyList<string> types) =>
        types.Sum(type => counts.GetValueOrDefault(type));

    private static string Names(IReadOnlyList<string> types) => string.Join(", ", types.Select(type => $"'{type}'"));
}
