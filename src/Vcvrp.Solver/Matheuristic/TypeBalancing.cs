using System.Numerics;
using Vcvrp.Solver.Exact.Lanes;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Search.Annealing;

namespace Vcvrp.Solver.Matheuristic;

/// <summary>
/// Anneals the vehicle types of given trips, and now and then their routes, for their cost and the room in their tightest cut.
/// Rounding one type at a time loses far more, since only certain sums of lengths come near what a route needs.
/// </summary>
internal sealed class TypeBalancing
{
    private const int Stages = 50;
    private const double TradeChance = 0.8;

    private readonly Problem problem;
    private readonly LaneParameters parameters;
    private readonly RoomPrice price;
    private readonly SeededRandom random;
    private readonly Candidate?[][] routes;
    private readonly Candidate[] trips;
    private readonly int[] used;

    /// <summary>Of each cut, the share that the trips hold.</summary>
    private readonly Vector<float>[] held;
    private double cost;
    private int moved;

    public TypeBalancing(LaneScope scope, List<BendersCut> cuts, TripOption[] start, RoomPrice price, SeededRandom random)
    {
        (parameters, this.price, cost) = (scope.Problem.Parameters.Lanes, price, start.Sum(trip => trip.Cost));
        (problem, this.random, used) = (scope.Problem, random, new int[scope.Problem.VehicleTypes.Length]);
        var onRoutes = scope.StopSets.ToDictionary(stopSet => stopSet.Places, _ => new Candidate?[used.Length]);
        foreach (var option in scope.Options)
        {
            onRoutes[option.Places][option.Type.Index] = new Candidate(option, Shares(cuts, option), onRoutes[option.Places]);
        }

        routes = [.. onRoutes.Values];
        trips = Array.ConvertAll(start, trip => onRoutes[trip.Places][trip.Type.Index]!);
        held = [.. trips[0].Shares.Select((_, part) => trips.Aggregate(Vector<float>.Zero, (sum, trip) => sum + trip.Shares[part]))];
        Array.ForEach(start, trip => used[trip.Type.Index]++);
    }

    /// <summary>That a trip in a step takes any route.</summary>
    public double ReroutingChance { get; init; }

    /// <returns>The best trips that keep to the fleet and cost no more than so much, if it met any.</returns>
    public TripOption[]? Run(double mostCost)
    {
        var cooling = new CoolingSchedule(price.OfTrip, parameters.FirstBalancingTemperature, parameters.LastBalancingTemperature);
        var value = Value(held.Min(Least)) + Penalty(mostCost);
        var (best, bestValue) = ((Candidate[]?)null, double.PositiveInfinity);
        for (var stage = 0; stage < Stages; stage++)
        {
            var temperature = cooling.At((double)stage / Stages);
            for (var step = 0; step < parameters.BalancingSteps / Stages; step++)
            {
                if (value < bestValue && Penalty(mostCost) == 0)
                {
                    (best, bestValue) = ([.. trips], value);
                }

                value = Step(value + random.Tolerance(temperature), mostCost) ?? value;
            }
        }

        return best?.Select(trip => trip.Option).ToArray();
    }

    /// <summary>The last cut fills up the last vector.</summary>
    private static Vector<float>[] Shares(List<BendersCut> cuts, TripOption option) =>
    [
        .. Enumerable.Range(0, cuts.Count + Vector<float>.Count - 1).Select(cut => (float)cuts[Math.Min(cut, cuts.Count - 1)].Share(option))
            .Chunk(Vector<float>.Count).Where(part => part.Length == Vector<float>.Count).Select(part => new Vector<float>(part)),
    ];

    private static float Least(Vector<float> shares)
    {
        var least = shares[0];
        for (var cut = 1; cut < Vector<float>.Count; cut++)
        {
            least = Math.Min(least, shares[cut]);
        }

        return least;
    }

    /// <summary>One trip takes the type of another, or any; the other takes its type, or any. Either may change its route.</summary>
    /// <returns>The new value, or null if it would be above the threshold.</returns>
    private double? Step(double threshold, double mostCost)
    {
        var (first, second) = (random.Below(trips.Length), random.Below(trips.Length));
        var (one, other) = (trips[first], trips[second]);
        var newOne = Route(one)[random.Chance(TradeChance) ? other.Type : random.Below(used.Length)];
        var newOther = Route(other)[random.Chance(TradeChance) ? one.Type : random.Below(used.Length)];
        if (first == second || newOne is null || newOther is null)
        {
            return null;
        }

        Vector<float> Held(int part) =>
            held[part] + (newOne.Shares[part] - one.Shares[part] + (newOther.Shares[part] - other.Shares[part]));
        var least = Held(0);
        for (var part = 1; part < held.Length; part++)
        {
            least = Vector.MinNative(least, Held(part));
        }

        Replace(first, newOne);
        Replace(second, newOther);
        var value = Value(Least(least));
        if (value > threshold || (value += Penalty(mostCost)) > threshold)
        {
            Replace(first, one);
            Replace(second, other);
            return null;
        }

        for (var part = 0; part < held.Length; part++)
        {
            held[part] = Held(part);
        }

        return value;
    }

    private Candidate?[] Route(Candidate trip) => random.Chance(ReroutingChance) ? routes[random.Below(routes.Length)] : trip.OnRoute;

    /// <summary>The cuts say least about trips that are unlike those that they came from, so a change costs a little.</summary>
    private double Value(float leastHeld) => cost + price.Of(leastHeld - 1) + parameters.CostOfChange * price.OfTrip * moved;

    /// <summary>The start may break a limit, and no room is worth that.</summary>
    private double Penalty(double mostCost)
    {
        var excess = cost > mostCost ? 1 + (cost - mostCost) / price.OfTrip : 0;
        foreach (var limit in problem.FleetLimits)
        {
            excess += limit.Allows(used) ? 0 : 1 - limit.Slack(used);
        }

        return excess * price.OfLack;
    }

    private void Replace(int trip, Candidate candidate)
    {
        cost += candidate.Option.Cost - trips[trip].Option.Cost;
        moved += trips[trip].Surplus-- > 0 ? -1 : 1;
        moved += candidate.Surplus++ < 0 ? -1 : 1;
        used[trips[trip].Type]--;
        used[candidate.Type]++;
        trips[trip] = candidate;
    }

    /// <summary>A trip option, its share of each cut, and the options of each type on the same route.</summary>
    private sealed record Candidate(TripOption Option, Vector<float>[] Shares, Candidate?[] OnRoute)
    {
        public int Type { get; } = Option.Type.Index;

        /// <summary>How many more such trips there are than at the start.</summary>
        public int Surplus { get; set; }
    }
}
