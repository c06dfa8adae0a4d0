using Vcvrp.Solver.Bounds;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Tests.Rules;
using static Vcvrp.Solver.Tests.Rules.Given;

namespace Vcvrp.Solver.Tests.Bounds;

public sealed class RadialBoundTests
{
    [Fact]
    public void Prove_TinyRequest_IsNeverAboveTheOptimum() => Assert.All(Enumerable.Range(1, 300).Select(RandomRequests.Tiny), request =>
    {
        var problem = ProblemBuilder.Build(request);
        var optimum = Solving.StartAt(Solver.Exact.Enumeration.Solve(problem, Deadline.None)!);

        RadialBound.Prove(problem, optimum, Deadline.None);

        Assert.InRange(optimum.LowerBound!.Value, 0, Enumeration.Best(request).Cost + Score.Tolerance);
        Assert.Null(optimum.Refutation);
    });

    [Fact]
    public void Prove_FullLoads_IsTight()
    {
        var problem = ProblemBuilder.Build(Request(Plane(At("A", 100), At("B", 0, 30)), Order("A", 400), Order("B", 40)));
        var incumbent = Solving.Baseline(problem);

        RadialBound.Prove(problem, incumbent, Deadline.None);

        Assert.Equal(100 * 100 + 10 * 30, incumbent.LowerBound!.Value, Score.Tolerance);
        Assert.Equal(110, incumbent.FewestVehicles);
    }

    [Fact]
    public void Prove_UnitsThatMayBeHeld_OweTheLesserOfHoldCostAndShare()
    {
        var site = Plane(At("A", 100), At("B", 0, 40)).Fleet(TruckType with { CostPerStop = 8 });
        var problem = ProblemBuilder.Build(Request(site, Order("A", 40) with { HoldCost = 20 }, Order("B", 40) with { HoldCost = 20 }));
        var incumbent = Solving.Baseline(problem);

        RadialBound.Prove(problem, incumbent, Deadline.None);

        Assert.Equal(40 * 20 + 10 * (40 + 8), incumbent.LowerBound!.Value, Score.Tolerance);
        Assert.Equal(0, incumbent.FewestVehicles);
    }

    [Fact]
    public void Solve_DpmMstOnThePapersExample_HasABoundNearTheOptimum()
    {
        var summary = Examples.Paper.Solve(Algorithm.DpmMst).Summary;

        Assert.InRange(summary.LowerBound!.Value, 0.95 * 6404, 6404);
        Assert.False(summary.Optimal);
    }
}
