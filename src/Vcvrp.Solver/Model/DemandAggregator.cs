using Vcvrp.Contracts;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Network;

namespace Vcvrp.Solver.Model;

/// <summary>Gathers lines into demands, and leaves out those that no plan could deliver.</summary>
internal sealed class DemandAggregator(PlanRequest request, Place[] places, Reach reach, Item[] items, Vehicle[] vehicles)
{
    public Demand[] Aggregate(List<Line> lines)
    {
        var groups = new Dictionary<Terms, List<Line>>();
        for (var number = 0; number < lines.Count; number++)
        {
            var line = lines[number];
            var carriers = Carriers(line);
            if (carriers != 0)
            {
                var terms = new Terms(
                    line.Place, line.Source.Priority ?? 0, line.Due(request), line.Item, IsWhole(line) ? number : -1, carriers);
                if (!groups.TryGetValue(terms, out var group))
                {
                    groups[terms] = group = [];
                }

                group.Add(line);
            }
        }

        var sorted = groups.Keys.ToArray();
        Array.Sort(sorted);
        var levels = sorted.Select(terms => terms.Priority).Distinct().OrderDescending().Index()
            .ToDictionary(level => level.Item, level => level.Index);
        var demands = new Demand[sorted.Length];
        for (var number = 0; number < demands.Length; number++)
        {
            var terms = sorted[number];
            var quantity = 0;
            foreach (var line in groups[terms])
            {
                line.Demand = number;
                quantity += line.Quantity;
            }

            demands[number] = new Demand
            {
                Place = terms.Place,
                Item = terms.Item,
                Level = levels[terms.Priority],
                Due = terms.Due,
                Splittable = terms.WholeLine < 0,
                Quantity = quantity,
                Vehicles = terms.Carriers,
                Lines = [.. groups[terms]],
            };
        }

        return demands;
    }

    private static bool IsWhole(Line line) => line.Source.Splittable == false && line.Quantity > 1;

    private ulong Carriers(Line line)
    {
        if (line.Quantity == 0 || line.Place == Line.None || line.Item == Line.None)
        {
            return 0;
        }

        var place = places[line.Place];
        if (place.MaxVisits == 0 || place.Start(reach.EarliestArrival(line.Place)) > line.Due(request))
        {
            return 0;
        }

        var carriers = 0UL;
        foreach (var vehicle in vehicles)
        {
            if (vehicle is { Available: > 0, MaxStops: > 0 }
                && reach.ShortestTrip(line.Place, vehicle.Returns) is { } distance && distance <= vehicle.MaxDistance
                && vehicle.Hold.Most(items[line.Item]) >= (IsWhole(line) ? line.Quantity : 1))
            {
                carriers |= vehicle.Bit;
            }
        }

        return carriers & place.Vehicles;
    }

    private sealed record Terms(int Place, int Priority, long Due, int Item, int WholeLine, ulong Carriers) : IComparable<Terms>
    {
        public int CompareTo(Terms? other) => other is null ? 1
            : Place != other.Place ? Place.CompareTo(other.Place)
            : Priority != other.Priority ? other.Priority.CompareTo(Priority)
            : Due != other.Due ? Due.CompareTo(other.Due)
            : Item != other.Item ? Item.CompareTo(other.Item)
            : WholeLine.CompareTo(other.WholeLine);
    }
}
