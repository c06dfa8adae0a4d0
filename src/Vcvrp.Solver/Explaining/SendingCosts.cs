using Vcvrp.Solver.Evaluation;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Search;
using Vcvrp.Solver.Search.Decomposition;
using Vcvrp.Solver.Search.Recreate;
using Vcvrp.Solver.Search.State;

namespace Vcvrp.Solver.Explaining;

/// <summary>Prices adding units to a finished plan of one depot and no trucks, as the search prices an insertion.</summary>
internal sealed class SendingCosts
{
    private readonly SearchSpace space;
    private readonly WorkingSolution plan;
    private readonly PendingUnits pending;
    private readonly InsertionCandidates candidates;

    public SendingCosts(Problem problem, Solution solution)
    {
        space = new SearchSpace(problem, stability: null);
        var (limits, oracle, random) = (space.BindingLimits(solution), new LoadOracle(problem), new SeededRandom(0));
        plan = new WorkingSolution(space, limits, new PenaltyManager(new double[1 + limits.Length], default, problem.Parameters), oracle);
        plan.Load(new Partitioner(space, limits, random).Cut(solution, 1)[0]);
        pending = new PendingUnits(space, plan.Unassigned, oracle, random);
        candidates = new InsertionCandidates(space, plan, pending, new CheapestPosition(space, random))
        {
            PreferredTypes = ulong.MaxValue,
            ScansAllRoutes = true,
        };
    }

    /// <summary>For a demand's smallest part, with no other unit moved and no vehicle changed.</summary>
    public WayToSend? Cheapest(int demand)
    {
        var delivery = space.Deliveries[space.DeliveryOf[demand]] with { First = demand, End = demand + 1 };
        var surplus = plan.Unassigned[demand] - space.Problem.Demands[demand].SmallestPart;
        plan.Unassigned.Add(demand, -surplus);
        pending.Gather(delivery);
        plan.Unassigned.Rollback();

        candidates.Collect(delivery, double.PositiveInfinity);
        return candidates.Whole.Exists ? Describe(candidates.Whole) : null;
    }

    private WayToSend Describe(in Insertion insertion)
    {
        var type = space.Problem.VehicleTypes[insertion.Type].Source.Id;
        if (insertion.Slot == Insertion.NewRoute)
        {
            return new WayToSend(insertion.Cost - space.VehiclePenalty, $"on a '{type}' of its own", AddsVehicle: true);
        }

        var stops = Wording.Listed(plan.Routes[insertion.Slot].Stops.ToArray().Select(stop => $"'{space.Problem.Places[stop].Id}'"));
        var where = insertion.After == Route.ExistingStop ? "on" : "as one more stop on";
        return new WayToSend(insertion.Cost, $"{where} the '{type}' trip to {stops}", AddsVehicle: false);
    }
}
