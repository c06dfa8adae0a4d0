using Vcvrp.Solver.Bounds;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Tests.Rules;

namespace Vcvrp.Solver.Tests.Bounds;

public sealed class UnitsBoundTests
{
    [Fact]
    public void Prove_TinyRequest_HoldsOnlyForPlansThatDeliverAsMuchAsTheOptimum()
    {
        var (proofs, worsePlans) = (0, 0);
        Assert.All(Enumerable.Range(1, 1000).Select(RandomRequests.Tiny), request =>
        {
            var problem = ProblemBuilder.Build(request);
            var optimum = Solver.Exact.Enumeration.Solve(problem, Deadline.None)!;
            Assert.True(new UnitsBound(problem).HasRoomForAll || !optimum.DeliversAll);
            foreach (var solution in new[] { optimum, Solving.Baseline(problem).Best, new(problem, [.. optimum.Tours.Skip(1)]) })
            {
                var incumbent = new Incumbent(solution);
                var deliversMost = solution.LeftByLevel.SequenceEqual(optimum.LeftByLevel);

                new UnitsBound(problem).Prove(incumbent);

                Assert.True(deliversMost || !incumbent.DeliversMost);
                proofs += incumbent.DeliversMost && !solution.DeliversAll ? 1 : 0;
                worsePlans += deliversMost ? 0 : 1;
            }
        });

        Assert.True(proofs > 50 && worsePlans > 500, $"Only {proofs} proofs and {worsePlans} worse plans were tried.");
    }
}
