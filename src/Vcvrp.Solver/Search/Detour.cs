using Vcvrp.Solver.Model;
using Vcvrp.Solver.Network;

namespace Vcvrp.Solver.Search;

/// <summary>Finds where on a route a drop adds the least distance. Now and then it blinks, and overlooks the best place.</summary>
internal sealed class Detour(SearchSpace space, Dice dice)
{
    /// <summary>The position for a route that already stops at the place.</summary>
    public const int ExistingStop = -1;

    private readonly Legs legs = space.Problem.Legs;
    private int[] added = [];

    public double BlinkChance { get; set; }

    /// <summary>The added cost and the position to insert after; infinite if there is no lawful one that costs under the ceiling.</summary>
    public (double Cost, int After) Cheapest(Route route, Vehicle vehicle, in Drop drop, bool mayAddStop, double ceiling)
    {
        if (!drop.IsOnlyVisit && route.Stops.IndexOf(drop.Place) is >= 0 and var stop)
        {
            return (route.Timetable?.StartAt(stop + 1) > drop.Due ? double.PositiveInfinity : 0, ExistingStop);
        }

        if (!mayAddStop || route.Count >= vehicle.MaxStops)
        {
            return (double.PositiveInfinity, 0);
        }

        if (added.Length < route.Path.Length)
        {
            added = new int[route.Path.Length];
        }

        var range = Math.Min(Legs.NoWay / 2, vehicle.MaxDistance - route.Distance(vehicle));
        var positions = added.AsSpan(0, route.Count + 1);
        for (var least = Scan(route, vehicle, drop.Place); least <= range; least = Least(positions))
        {
            var cost = least * vehicle.CostPerMetre + vehicle.CostPerStop;
            if (cost >= ceiling)
            {
                break;
            }

            var after = positions.IndexOf(least);
            if (route.Timetable?.Admits(route, after, drop) != false && !dice.Chance(BlinkChance))
            {
                return (cost, after);
            }

            positions[after] = int.MaxValue;
        }

        return (double.PositiveInfinity, 0);
    }

    private static int Least(ReadOnlySpan<int> values)
    {
        var least = int.MaxValue;
        foreach (var value in values)
        {
            least = int.Min(least, value);
        }

        return least;
    }

    private int Scan(Route route, Vehicle vehicle, int place)
    {
        var count = vehicle.Returns ? route.Count + 1 : route.Count;
        var least = legs.HasTable
            ? DetourScan.Run(legs.To(place), legs.From(place), route.Path, route.Leg, count, added)
            : ScanWithoutTable(route, count, place);
        return vehicle.Returns ? least : int.Min(least, added[count] = legs.Distance(route.Path[count], place));
    }

    private int ScanWithoutTable(Route route, int count, int place)
    {
        for (var leg = 0; leg < count; leg++)
        {
            added[leg] = legs.Distance(route.Path[leg], place) + legs.Distance(place, route.Path[leg + 1]) - route.Leg[leg];
        }

        return Least(added.AsSpan(0, count));
    }
}
