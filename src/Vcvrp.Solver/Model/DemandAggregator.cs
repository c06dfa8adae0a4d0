using Vcvrp.Contracts;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Network;
using Vcvrp.Solver.Timing;

namespace Vcvrp.Solver.Model;

/// <summary>Gathers lines into demands, and leaves out those that no plan could deliver.</summary>
internal sealed class DemandAggregator(PlanRequest request, Place[] places, Reach reach, Item[] items, VehicleType[] types)
{
    private readonly DriverScheduler scheduler = new();

    /// <inheritdoc cref="ProblemOptions.KeepsHopelessLines"/>
    public bool KeepsHopelessLines { get; init; }

    public Demand[] Aggregate(List<Line> lines)
    {
        var groups = new Dictionary<Terms, List<Line>>();
        for (var number = 0; number < lines.Count; number++)
        {
            var line = lines[number];
            var allowedTypes = AllowedTypes(line);
            if (allowedTypes != 0)
            {
                var terms = TermsOf(line, IsWhole(line) ? number : -1, allowedTypes);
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
                HoldCost = terms.HoldCost,
                Origin = terms.Origin,
                Times = terms.Times,
                Splittable = terms.WholeLine < 0,
                Quantity = quantity,
                AllowedTypes = terms.AllowedTypes,
                Lines = [.. groups[terms]],
            };
        }

        return demands;
    }

    private Terms TermsOf(Line line, int wholeLine, ulong allowedTypes)
    {
        var (holdCost, times) = (line.Source.HoldCost, line.Times(request));
        var priority = holdCost is null ? line.Source.Priority ?? 0 : Terms.MayBeHeld;
        return new Terms(line.Place, priority, holdCost, line.Origin, times, line.Item, wholeLine, allowedTypes);
    }

    private static bool IsWhole(Line line) => line.Source.Splittable == false && line.Quantity > 1;

    private ulong AllowedTypes(Line line)
    {
        if (line.Quantity == 0 || line.Place == Line.None || line.Item == Line.None)
        {
            return 0;
        }

        var (place, times, units) = (places[line.Place], line.Times(request), IsWhole(line) ? line.Quantity : 1);
        if (KeepsHopelessLines)
        {
            return place.AllowedTypes;
        }

        if (place.MaxVisits == 0 || place.Start(times.Ready + reach.EarliestArrival(line.Place)) > times.Due)
        {
            return 0;
        }

        var allowedTypes = 0UL;
        foreach (var type in types)
        {
            var isInRange = reach.ShortestTrip(line.Place, type.Returns) <= type.MaxDistance;
            var hasRoom = type.Hold.Most(items[line.Item]) >= units;
            if (type is { Available: > 0, MaxStops: > 0 } && isInRange && hasRoom && HasTime(type, line.Place, units, times))
            {
                allowedTypes |= type.Bit;
            }
        }

        return allowedTypes & place.AllowedTypes;
    }

    /// <summary>No trip drives less than the quickest ways there and back, and where one does other work this may pause.</summary>
    private bool HasTime(VehicleType type, int place, int units, LineTimes times)
    {
        if (type.Time == TimeRules.None)
        {
            return true;
        }

        var (outward, homeward) = (reach.EarliestArrival(place), type.Returns ? reach.QuickestWayHome(place) : 0);
        return scheduler.IsLawful(Itinerary.To(places[place], outward, homeward, type.Time, units, times), type.Time);
    }

    private sealed record Terms(
        int Place, long Priority, double? HoldCost, int Origin, LineTimes Times, int Item, int WholeLine, ulong AllowedTypes)
        : IComparable<Terms>
    {
        /// <summary>Below every priority that a line can have.</summary>
        public const long MayBeHeld = int.MinValue - 1L;

        private (int, long, double?, int, LineTimes, int, int) Order => (Place, -Priority, -HoldCost, Origin, Times, Item, WholeLine);

        /// <summary>The higher priority comes first, and then what is dearer to hold.</summary>
        public int CompareTo(Terms? other) => other is null ? 1 : Order.CompareTo(other.Order);
    }
}
