using Vcvrp.Contracts;
using Vcvrp.Solver.Exact.Lanes;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Matheuristic;

/// <summary>
/// Chooses cheap trips with room for every unit. <see cref="Plunging"/> gives each route a whole number of them. Then
/// <see cref="TypeBalancing"/> gives them types by the cuts known, and a <see cref="RoomGauge"/> gives their room and another cut.
/// </summary>
internal sealed class TripSelection : IDisposable
{
    private readonly LaneScope scope;
    private readonly LaneScope candidates;
    private readonly LaneParameters parameters;
    private readonly SeededRandom random;
    private readonly LaneModel model;
    private readonly Growth growth;
    private readonly Plunging routes;

    /// <param name="scope">With every stop set, and lane kinds that no other thread prices.</param>
    /// <param name="stopSets">Those that it may use.</param>
    /// <param name="start">A solved model, whose loads it starts from.</param>
    /// <param name="random">Of its thread.</param>
    public TripSelection(LaneScope scope, StopSet[] stopSets, LaneModel start, SeededRandom random)
    {
        (this.scope, parameters, this.random) = (scope, scope.Problem.Parameters.Lanes, random);
        candidates = scope with { StopSets = stopSets };
        model = new LaneModel(candidates, Objective.Cost, isInteger: false);
        model.Adopt(start);
        (growth, routes) = (model.AddGrowth(), new Plunging(model.Program, model.Counts));
    }

    /// <param name="price">What room is worth.</param>
    /// <param name="mostVehicles">Infinite for no limit.</param>
    /// <param name="mostCost">Likewise.</param>
    /// <param name="cuts">The cuts so far, which it adds to.</param>
    /// <param name="deadline">Ends it with nothing.</param>
    public Choice? Choose(RoomPrice price, double mostVehicles, double mostCost, List<BendersCut> cuts, Deadline deadline)
    {
        model.LimitVehicles(mostVehicles);
        model.LimitCost(mostCost);
        growth.AimFor(price.Margin, price.OfLack, price.OfSpare, price.MostSpare);
        routes.Release();
        bool Solve(int rounds) => ColumnGeneration.Solve(model, parameters.PricingTolerance, deadline, rounds);
        if (!Solve(int.MaxValue)
            || !routes.Run(() => Solve(parameters.PricingRoundsPerNode), parameters.RoutePatience * price.Cost, deadline))
        {
            return null;
        }

        cuts.AddRange(BendersCut.OfDemands(scope, model));
        var takesAll = growth.Share > -ColumnGeneration.Precision && model.Shortfall < 0.5;
        return takesAll ? ChooseTypes(model.RoundedTrips(), price, mostCost, cuts, deadline) : null;
    }

    public void Dispose() => model.Dispose();

    private Choice? ChooseTypes(TripOption[] rounded, RoomPrice price, double mostCost, List<BendersCut> cuts, Deadline deadline)
    {
        using var gauge = new RoomGauge(scope, model);
        var (best, bestValue) = ((Choice?)null, double.PositiveInfinity);
        for (var round = 0; round < parameters.TypeRounds * (best?.Room > price.Margin / 2 ? 1 : 3) && !deadline.HasPassed; round++)
        {
            var chance = round < parameters.RoundsBeforeRerouting ? 0 : parameters.ReroutingChance;
            var balancing = new TypeBalancing(candidates, cuts, best?.Trips ?? rounded, price, random) { ReroutingChance = chance };
            if (balancing.Run(mostCost) is not { } trips)
            {
                continue;
            }

            var (cost, promised) = (trips.Sum(trip => trip.Cost), cuts.Min(cut => cut.Room(trips)));
            if (gauge.Measure(trips, cuts, deadline) is not { } room)
            {
                break;
            }

            if (cost + price.Of(room) is var value && value < bestValue)
            {
                (best, bestValue) = (new Choice(trips, room), value);
            }

            if ((chance > 0 || room > price.Margin / 2) && bestValue <= cost + price.Of(promised - parameters.RoomTolerance * price.Margin))
            {
                break;
            }
        }

        return best;
    }

    /// <summary>Trips, and their room as in <see cref="RoomPrice"/>.</summary>
    internal sealed record Choice(TripOption[] Trips, double Room);
}
