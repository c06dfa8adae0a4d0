using Vcvrp.Contracts;
using Vcvrp.Solver.Evaluation;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Exact;

/// <summary>
/// Solves a tiny problem outright, by dynamic programming over what is left to deliver and what is used up.
/// </summary>
internal sealed class Enumeration
{
    /// <summary>Each of these is kept exactly, by the tours listed or by the states.</summary>
    private const Rules CoveredRules = Rules.Capacity | Rules.Decks | Rules.TimeWindows | Rules.RouteLimits | Rules.FleetLimits
        | Rules.SiteDependencies | Rules.VisitLimits | Rules.UnsplittableLines | Rules.Priorities
        | Rules.Positions | Rules.DeckAccess | Rules.Reloads | Rules.LoadFactors | Rules.WorkingTimes | Rules.TimeCosts | Rules.Holding;

    private readonly Problem problem;
    private readonly Deadline deadline;
    private readonly ILookup<int, (Tour Tour, double Cost, ulong Change)> byFirstDemand;
    private readonly Dictionary<ulong, Completion?> completions = [];
    private readonly int[] left;
    private readonly int[] used;
    private readonly int[] visits;
    private int steps;
    private bool isAbandoned;

    private Enumeration(Problem problem, List<Tour> tours, Deadline deadline)
    {
        (this.problem, this.deadline) = (problem, deadline);
        left = problem.UnitsByDemand();
        (used, visits) = (new int[problem.VehicleTypes.Length], new int[problem.Places.Length]);
        byFirstDemand = tours.ToLookup(
            tour => tour.Parcels[0].Demand, tour => (tour, tour.Measure(problem).Cost, Change(tour)));
    }

    /// <returns>The best solution there is, or null if the problem is too large or has a rule that is not covered.</returns>
    public static Solution? Solve(Problem problem, Deadline deadline)
    {
        if (!Suits(problem) || new TourEnumeration(problem, deadline).List() is not { } tours)
        {
            return null;
        }

        var enumeration = new Enumeration(problem, tours, deadline);
        var chosen = new List<Tour>();
        for (var completion = enumeration.Best(0); completion is not null; completion = completion.Rest)
        {
            chosen.AddRange(completion.Tour is { } tour ? [tour] : []);
        }

        return enumeration.isAbandoned ? null : new Solution(problem, chosen);
    }

    private static bool Suits(Problem problem)
    {
        var limits = problem.Parameters;
        var parts = Array.ConvertAll(problem.Demands, demand => demand.Parts);
        var loads = parts.Aggregate(1.0, (product, count) => product * (count + 1));
        var isTiny = loads <= limits.MostLoadsToEnumerate && parts.Sum() <= limits.MostUnitsToEnumerate;
        var hasFewPlaces = problem.Destinations().Length <= limits.MostPlacesToEnumerate;
        return isTiny && hasFewPlaces && problem.Legs.IsComplete && problem.UsesOnly(CoveredRules);
    }

    private static ulong Key(int kind, int index) => Hashing.Scramble((ulong)kind << 32 | (uint)index);

    /// <summary>A state is named by a sum of hashes: of the units settled, and of the vehicles and visits that a limit counts.</summary>
    private ulong Change(Tour tour)
    {
        var units = tour.Parcels.Aggregate(0UL, (sum, parcel) => sum + Key(0, parcel.Demand) * (ulong)parcel.Quantity);
        var limitedStops = tour.Stops.Where(stop => problem.Places[stop].MaxVisits < problem.Parameters.MostUnitsToEnumerate);
        var isTypeLimited = problem.FleetLimits.Any(limit => limit.Weights[tour.Type.Index] != 0);
        return limitedStops.Aggregate(units, (sum, stop) => sum + Key(1, stop)) + (isTypeLimited ? Key(2, tour.Type.Index) : 0);
    }

    /// <summary>The first demand with units left either stays behind or is on the next tour.</summary>
    private Completion? Best(ulong state)
    {
        var demand = left.AsSpan().IndexOfAnyExcept(0);
        if (demand < 0)
        {
            return problem.FleetAllows(used) ? new Completion(new int[problem.Levels], 0, 0, 0, null, null) : null;
        }

        isAbandoned |= steps > problem.Parameters.MostStepsToEnumerate || (completions.Count % 256 == 0 && deadline.HasPassed);
        if (completions.TryGetValue(state, out var best) || isAbandoned)
        {
            return best;
        }

        var units = left[demand];
        left[demand] = 0;
        best = Best(state + Key(0, demand) * (ulong)units)?.Leaving(problem.Demands[demand], units);
        left[demand] = units;
        foreach (var (tour, cost, change) in byFirstDemand[demand])
        {
            steps++;
            var rest = Apply(tour, +1) ? Best(state + change) : null;
            Apply(tour, -1);
            if (rest is not null && (best is null || rest.With(tour, cost).IsBetterThan(best, problem.Objective)))
            {
                best = rest.With(tour, cost);
            }
        }

        return completions[state] = best;
    }

    /// <returns>Whether the units, the vehicle and the visits were there to take.</returns>
    private bool Apply(Tour tour, int sign)
    {
        var isPossible = (used[tour.Type.Index] += sign) <= tour.Type.Available;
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
    private sealed record Completion(int[] LeftByLevel, int Vehicles, double Cost, int Stops, Tour? Tour, Completion? Rest)
    {
        public Completion With(Tour tour, double cost) =>
            new(LeftByLevel, Vehicles + 1, Cost + cost, Stops + tour.Stops.Length, tour, this);

        public Completion Leaving(Demand demand, int units) => demand.HoldCost is { } holdCost
            ? this with { Cost = Cost + holdCost * units }
            : this with { LeftByLevel = [.. LeftByLevel.Select((left, at) => at == demand.Level ? left + units : left)] };

        public bool IsBetterThan(Completion other, Objective objective) =>
            new ObjectiveValue(LeftByLevel, Vehicles, Cost, Stops)
                .IsBetterThan(new ObjectiveValue(other.LeftByLevel, other.Vehicles, other.Cost, other.Stops), objective);
    }
}
