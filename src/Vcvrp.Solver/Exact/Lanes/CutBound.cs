using Vcvrp.Contracts;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Exact.Lanes;

/// <summary>Proves what the <see cref="TripProgram"/> can, with the cuts as they stand.</summary>
internal sealed class CutBound(LaneScope scope, LaneProofs proofs, List<BendersCut> cuts)
{
    private readonly long nodes = scope.Problem.Parameters.Lanes.NodesToBound;

    /// <summary>Whether no plan can do with so few vehicles.</summary>
    public bool RulesOut(double vehicles, Deadline deadline)
    {
        var isRuledOut = double.IsPositiveInfinity(LeastCost(vehicles, isInteger: true, deadline));
        if (isRuledOut)
        {
            proofs.Record(Objective.Vehicles, vehicles + 1, double.PositiveInfinity);
        }

        return isRuledOut;
    }

    public void ProveCost(bool isInteger, Deadline deadline)
    {
        var mostVehicles = proofs.MostVehicles;
        if (LeastCost(mostVehicles, isInteger, deadline) is var bound && double.IsFinite(bound))
        {
            proofs.Record(Objective.Cost, bound, mostVehicles);
        }
    }

    private double LeastCost(double mostVehicles, bool isInteger, Deadline deadline)
    {
        using var master = new TripProgram(scope, cuts, mostVehicles, isInteger);
        master.Program.Solve(deadline, nodes);
        return master.Program.Bound;
    }
}
