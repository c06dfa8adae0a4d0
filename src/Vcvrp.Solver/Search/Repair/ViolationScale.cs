using Vcvrp.Solver.Evaluation;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Network;

namespace Vcvrp.Solver.Search.Repair;

/// <summary>The size of an average delivery and of a leg to a neighbour, by which violations of different kinds are compared.</summary>
internal sealed record ViolationScale(double Units, double Metres, double Milliseconds)
{
    public static ViolationScale Of(SearchSpace space)
    {
        var (problem, stride) = (space.Problem, 1 + space.Deliveries.Length / 200);
        var legs = space.Deliveries.Where((_, index) => index % stride == 0).Select(delivery => delivery.Place)
            .SelectMany(place => problem.Legs.Nearest(place).Skip(1).Take(9).Append(Place.Depot), (to, from) => (from, to))
            .Where(leg => problem.Legs.Distance(leg.from, leg.to) < Legs.NoWay)
            .ToList();
        var metres = legs.Select(leg => (double)problem.Legs.Distance(leg.from, leg.to));
        var times = legs.Select(leg => (double)problem.Legs.Duration(leg.from, leg.to) + problem.Places[leg.to].Service);
        return new ViolationScale(
            (double)problem.Ordered.Units / space.Deliveries.Length,
            Math.Max(1, metres.DefaultIfEmpty().Average()),
            Math.Max(1, times.DefaultIfEmpty().Average()));
    }

    /// <summary>Penalties at which one such violation of any kind costs 1, and a vehicle too many costs as given.</summary>
    public PenaltyManager Penalties(int fleetLimits, double perVehicle, SolverParameters parameters) => new(
        [1 / Units, .. Enumerable.Repeat(perVehicle, fleetLimits)],
        new RoutePenalties(1 / Milliseconds, 1, 1 / Metres, 1),
        parameters);
}
