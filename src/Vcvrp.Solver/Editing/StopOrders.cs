using Vcvrp.Solver.Evaluation;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Editing;

/// <summary>The orders of a tour's stops that are worth scheduling and packing, the most promising first.</summary>
/// <param name="problem">Whose tour it is.</param>
/// <param name="tour">With the stops that it had, in their order, and then the new ones.</param>
/// <param name="next">Where its vehicle goes afterwards, or <see cref="Place.None"/>.</param>
internal sealed class StopOrders(Problem problem, Tour tour, int next)
{
    private const int MostStopsToPermute = 7;

    /// <summary>Every order of six stops.</summary>
    private const int MostOrders = 720;

    private const int MostStopsToVisitInDescent = 2_000_000;
    private const int BeamWidth = 32;

    private readonly Dictionary<int, long> dueAt = tour.Parcels.Select(parcel => problem.Demands[parcel.Demand])
        .GroupBy(demand => demand.Place).ToDictionary(stop => stop.Key, stop => stop.Min(demand => demand.Due));

    private readonly long ready = tour.Parcels.Max(parcel => problem.Demands[parcel.Demand].Times.Ready);

    private int workLeft = MostStopsToVisitInDescent;

    /// <param name="oldStops">How many of its stops it had. Orders that keep those in turn are always tried, since they loaded.</param>
    public List<int[]> Candidates(int oldStops)
    {
        var inserted = Insertions(oldStops);
        int[] byDeadline = [.. tour.Stops.OrderBy(stop => Math.Min(dueAt[stop], problem.Places[stop].Closes))];
        var others = tour.Stops.Length <= MostStopsToPermute ? Permutations(tour.Stops)
            : new[] { inserted[0], byDeadline }.Select(Descend).SelectMany(best => Neighbours(best).Take(MostOrders * 8).Prepend(best));
        return [.. inserted.Concat(others.OrderBy(Score).DistinctBy(Key).Take(MostOrders)).DistinctBy(Key).OrderBy(Score)];
    }

    private static string Key(int[] stops) => string.Join(' ', stops);

    private static IEnumerable<int[]> Inserting(int[] stops, int place) =>
        Enumerable.Range(0, stops.Length + 1).Select(int[] (before) => [.. stops[..before], place, .. stops[before..]]);

    private static IEnumerable<int[]> Permutations(int[] stops) =>
        stops is [.. var rest, var last] ? Permutations(rest).SelectMany(order => Inserting(order, last)) : [[]];

    /// <summary>With one stop moved, or one stretch reversed, the nearer changes first.</summary>
    private static IEnumerable<int[]> Neighbours(int[] stops)
    {
        for (var length = 2; length <= stops.Length; length++)
        {
            for (int first = 0, end = length; end <= stops.Length; first++, end++)
            {
                yield return [.. stops[..first], .. Enumerable.Reverse(stops[first..end]), .. stops[end..]];
                yield return [.. stops[..first], .. stops[(first + 1)..end], stops[first], .. stops[end..]];
                yield return [.. stops[..first], stops[end - 1], .. stops[first..(end - 1)], .. stops[end..]];
            }
        }
    }

    private List<int[]> Insertions(int oldStops) => tour.Stops[oldStops..].Aggregate(
        new List<int[]> { tour.Stops[..oldStops] },
        (orders, place) => [.. orders.SelectMany(order => Inserting(order, place)).OrderBy(Score).Take(BeamWidth)]);

    private int[] Descend(int[] stops)
    {
        while (Score(stops) is var score
            && Neighbours(stops).TakeWhile(_ => (workLeft -= stops.Length) > 0).FirstOrDefault(other => Score(other).CompareTo(score) < 0)
                is { } better)
        {
            stops = better;
        }

        return stops;
    }

    /// <summary>For a vehicle that sets off as soon as the units are ready, and never pauses.</summary>
    private (int MissingLegs, long TimeWarp, long Distance) Score(int[] stops)
    {
        var route = RouteLabel.AtDepot with { Place = tour.Depot, Times = new StopTimes(ready, ready, ready, 0) };
        foreach (var stop in stops)
        {
            route = problem.Evaluator.Extend(route, stop, dueAt[stop]);
        }

        var drivesOn = next != Place.None && problem.Places[next].Id != problem.Places[route.Place].Id;
        route = drivesOn ? problem.Evaluator.Extend(route, next) : route;
        return (route.MissingLegs, route.TimeWarp, route.Distance);
    }
}
