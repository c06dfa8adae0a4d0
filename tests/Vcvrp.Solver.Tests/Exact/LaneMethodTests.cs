using Vcvrp.Solver.Matheuristic;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Tests.Rules;
using static Vcvrp.Solver.Tests.Rules.Given;
using Enumeration = Vcvrp.Solver.Tests.Rules.Enumeration;

namespace Vcvrp.Solver.Tests.Exact;

public sealed class LaneMethodTests
{
    [Theory]
    [InlineData(Objective.Cost)]
    [InlineData(Objective.Vehicles)]
    public void Solve_ThePapersExample_ProvesItsOptimum(Objective objective)
    {
        var summary = (Examples.Paper with { Options = new() { Objective = objective } }).Solve(iterations: 200_000).Summary;

        Assert.Equal((25, 6404, 6404, 0), (summary.Vehicles, summary.Cost, summary.LowerBound, summary.Gap));
        Assert.Equal((true, StopReason.Optimal), (summary.Optimal, summary.StopReason));
    }

    [Fact]
    public void Solve_TooManyModelsToListTheLoads_DivesToNearTheBound()
    {
        var random = new Random(1);
        var models = Enumerable.Range(1, 14).Select(number => Car with { Id = $"M{number}", Length = random.Next(3400, 5200) / 1000.0 });
        var site = Examples.Paper.Site! with { ItemTypes = [.. models], FleetRatios = null };
        var orders = "ABCD".SelectMany(_ => site.ItemTypes, (place, model) => Order($"{place}", random.Next(2, 12), model.Id));

        var summary = (Request(site, [.. orders]) with { Options = new() { Objective = Objective.Vehicles } })
            .Solve(iterations: 20_000).Summary;

        Assert.InRange(summary.Gap!.Value, 0, 0.08);
        Assert.InRange(summary.Vehicles, 1, summary.Baseline!.Vehicles - 1);
    }

    [Fact]
    public void Run_TinyRequestWithDecks_NeverProvesMoreThanTheEnumerationAllows()
    {
        var effort = new Effort(Deadline.None, 100_000, Seed: 1, Threads: 1);
        var proofs = 0;
        Assert.All(Enumerable.Range(1, 600).Select(RandomRequests.Tiny), request =>
        {
            var problem = ProblemBuilder.Build(request);
            if (LaneMethod.Suits(problem, effort) && Solving.Baseline(problem) is { Best.DeliversAll: true } incumbent)
            {
                LaneMethod.Run(problem, incumbent, effort);

                Assert.InRange(incumbent.LowerBound ?? 0, 0, Enumeration.Best(request).Cost + Score.Tolerance);
                proofs += incumbent.IsOptimal(problem.Objective) ? 1 : 0;
            }
        });

        Assert.InRange(proofs, 10, 600);
    }
}
