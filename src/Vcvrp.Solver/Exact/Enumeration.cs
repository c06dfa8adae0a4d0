using Vcvrp.Contracts;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Exact;

/// <summary>
/// Solves a tiny problem outright, under every rule: dynamic programming over what is left to deliver and what is used up.
/// </summary>
internal sealed class Enumeration
{
    private const int MostPlaces = 6;
    private const int MostUnits = 48;
    private const int MostLoads = 4096;
    private const int MostSteps = 3_000_000;

    private readonly Problem problem;
    private readonly Deadline deadline;
    private readonly ILookup<int, (Tour Tour, double Cost, ulong Change)> byFirstDemand;
    private readonly Dictionary<ulong, Ending?> endings = [];
    private readonly int[] left;
    private readonly int[] used;
    private readonly int[] visits;
    private int steps;

    private Enumeration(Problem problem, List<Tour> tours, Deadline deadline)
    {
        (this.problem, this.deadline) = (problem, deadline);
        left = problem.UnitsByDemand();
        (used, visits) = (new int[problem.Vehicles.Length], new int[problem.Places.Length]);
        byFirstDemand = tours.ToLookup(
            tour => tour.Parcels[0].Demand,
            tour => (tour, tour.Vehicle.Cost(tour.Distance(problem.Legs) ?? 0, tour.Stops.Length), Change(tour)));
    }

    /// <returns>The best schedule there is, or null if the problem is too large.</returns>
    public static Schedule? Solve(Problem problem, Deadline deadline)
    {
        var loads = problem.Demands.Aggregate(1.0, (product, demand) => product * (demand.Splittable ? demand.Quantity + 1 : 2));
        if (loads > MostLoads || problem.Demands.Sum(demand => demand.Splittable ? demand.Quantity : 1) > MostUnits
            || !problem.Legs.IsComplete
            || problem.Destinations().Length > MostPlaces || new TourCatalogue(problem).List(deadline) is not { } tours)
        {
            return null;
        }

        var enumeration = new Enumeration(problem, tours, deadline);
        var chosen = new List<Tour>();
        for (var ending = enumeration.Best(0); ending is not null; ending = ending.Rest)
        {
            chosen.AddRange(ending.Tour is { } tour ? [tour] : []);
        }

        return enumeration.steps > MostSteps ? null : new Schedule(problem, chosen);
    }

    private static ulong Key(int kind, int index) => Hashing.Scramble((ulong)kind << 32 | (uint)index);

    /// <summary>A state is named by a sum of hashes: of the units settled, and of the vehicles and visits that a limit counts.</summary>
    private ulong Change(Tour tour) =>
        tour.Parcels.Aggregate(0UL, (sum, parcel) => sum + Key(0, parcel.Demand) * (ulong)parcel.Quantity)
        + tour.Stops.Aggregate(0UL, (sum, stop) => sum + (problem.Places[stop].MaxVisits < MostUnits ? Key(1, stop) : 0))
        + (problem.FleetLimits.Any(limit => limit.Weights[tour.Vehicle.Index] != 0) ? Key(2, tour.Vehicle.Index) : 0);

    /// <summary>The first demand with units left either stays behind or is on the next tour.</summary>
    private Ending? Best(ulong state)
    {
        var demand = left.AsSpan().IndexOfAnyExcept(0);
        if (demand < 0)
        {
            return problem.FleetAllows(used) ? new Ending(new int[problem.Levels], 0, 0, 0, null, null) : null;
        }

        steps = endings.Count % 256 == 0 && deadline.HasPassed ? MostSteps + 1 : steps;
        if (endings.TryGetValue(state, out var best) || steps > MostSteps)
        {
            return best;
        }

        var units = left[demand];
        left[demand] = 0;
        best = Best(state + Key(0, demand) * (ulong)units)?.Leaving(problem.Demands[demand].Level, units);
        left[demand] = units;
        foreach (var (tour, cost, change) in byFirstDemand[demand])
        {
            steps++;
            var rest = Apply(tour, +1) ? Best(state + change) : null;
            Apply(tour, -1);
            if (rest is not null && (best is null || rest.With(tour, cost).Beats(best, problem.Objective)))
            {
                best = rest.With(tour, cost);
            }
        }

        return endings[state] = best;
    }

    /// <returns>Whether the units, the vehicle and the visits were there to take.</returns>
    private bool Apply(Tour tour, int sign)
    {
        var isPossible = (used[tour.Vehicle.Index] += sign) <= tour.Vehicle.Available;
        foreach (var parcel in tour.Parcels)
        {
            isPossible &= (left[parcel.Demand] -= sign * parcel.Quantity) >= 0;
        }

        foreach (var stop in tour.Stops)
        {
            isPossible &= (visits[stop] += sign) <= problem.Places[stop].MaxVisits;
        }

        return isPossible;
    }

    /// <summary>The best way on from a state, as a list of tours with its figures.</summary>
    private sealed record Ending(int[] LeftByLevel, int Vehicles, double Cost, int Stops, Tour? Tour, Ending? Rest)
    {
        public Ending With(Tour tour, double cost) => new(LeftByLevel, Vehicles + 1, Cost + cost, Stops + tour.Stops.Length, tour, this);

        public Ending Leaving(int level, int units) =>
            this with { LeftByLevel = [.. LeftByLevel.Select((left, at) => at == level ? left + units : left)] };

        public bool Beats(Ending other, Objective objective) =>
            new Merit(LeftByLevel, Vehicles, Cost, Stops)
                .Beats(new Merit(other.LeftByLevel, other.Vehicles, other.Cost, other.Stops), objective);
    }
}
