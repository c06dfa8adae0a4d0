using Vcvrp.Contracts;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Search;

/// <summary>A problem in the flat tables that the search reads. All threads share it.</summary>
internal sealed class SearchSpace
{
    public SearchSpace(Problem problem, Steadiness? steadiness)
    {
        (Problem, Steadiness) = (problem, steadiness);
        var demands = problem.Demands;
        Gauge = new Gauge(problem);
        Units = Array.ConvertAll(demands, demand => problem.Items[demand.Item].Cargo);
        PlaceOf = Array.ConvertAll(demands, demand => demand.Place);
        DropOf = new int[demands.Length];
        FirstDrop = new int[problem.Places.Length + 1];
        Drops = [.. GroupDrops(demands)];
        foreach (var (number, drop) in Drops.Index())
        {
            DropOf.AsSpan(drop.First..drop.End).Fill(number);
            FirstDrop[drop.Place + 1]++;
        }

        for (var place = 1; place < FirstDrop.Length; place++)
        {
            FirstDrop[place] += FirstDrop[place - 1];
        }

        Splits = Drops.Any(drop => !drop.IsOnlyVisit);
        LimitsVisits = problem.Places.Any(place => place.MaxVisits < int.MaxValue);
        var farthest = demands.Select(demand => problem.Reach.ShortestTrip(demand.Place, returns: false) ?? 0).DefaultIfEmpty().Max();
        TripCost = Math.Max(1e-6, problem.Vehicles.Max(vehicle => vehicle.Cost(2 * farthest, 1)));
        Surcharge = problem.Objective == Objective.Vehicles ? 20 * TripCost : 0;
    }

    public Problem Problem { get; }

    public Steadiness? Steadiness { get; }

    public Gauge Gauge { get; }

    /// <summary>One unit of each demand.</summary>
    public Cargo[] Units { get; }

    public int[] PlaceOf { get; }

    public int[] DropOf { get; }

    public Drop[] Drops { get; }

    /// <summary>A place's drops run from its entry to the next place's.</summary>
    public int[] FirstDrop { get; }

    public bool LimitsVisits { get; }

    /// <summary>Whether any place may be served by more than one route.</summary>
    public bool Splits { get; }

    /// <summary>About the dearest trip.</summary>
    public double TripCost { get; }

    /// <summary>Added to each vehicle's cost, to put fewer vehicles before any saving.</summary>
    public double Surcharge { get; }

    private static IEnumerable<Drop> GroupDrops(Demand[] demands)
    {
        for (int first = 0, end; first < demands.Length; first = end)
        {
            var (head, vehicles) = (demands[first], 0UL);
            for (end = first; end < demands.Length
                && (demands[end].Place, demands[end].Level, demands[end].Due) == (head.Place, head.Level, head.Due); end++)
            {
                vehicles |= demands[end].Vehicles;
            }

            var isIndivisible = end == first + 1 && (!head.Splittable || head.Quantity == 1);
            var isAlone = (first == 0 || demands[first - 1].Place != head.Place)
                && (end == demands.Length || demands[end].Place != head.Place);
            yield return new Drop(head.Place, head.Level, head.Due, first, end, vehicles, isIndivisible, isIndivisible && isAlone);
        }
    }
}
