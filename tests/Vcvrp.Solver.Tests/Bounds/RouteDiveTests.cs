using Vcvrp.Solver.Bounds;
using Vcvrp.Solver.Bounds.Diving;
using Vcvrp.Solver.Bounds.Routes;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Search;
using Vcvrp.Solver.Tests.Rules;

namespace Vcvrp.Solver.Tests.Bounds;

public sealed class RouteDiveTests
{
    private static readonly Effort Ample = new(Deadline.None, Iterations: 1_000_000, Seed: 1, Threads: 1);

    [Theory]
    [InlineData(RequestFamily.Routing)]
    [InlineData(RequestFamily.Loading)]
    [InlineData(RequestFamily.Hours)]
    [InlineData(RequestFamily.Holding)]
    public void Run_RandomRequest_MakesToursThatTheCheckerAccepts(RequestFamily family)
    {
        var taken = 0;
        var settings = new SolveSettings
        {
            Engine = (problem, incumbent, _) =>
            {
                taken += RouteBound.Covers(problem) && incumbent.Offer(Dive(problem, incumbent.Best).Plan) ? 1 : 0;
                return StopReason.Completed;
            },
        };

        Assert.All(Enumerable.Range(1, 30), seed => family.Medium(seed).Solve(settings: settings));

        Assert.True(taken >= 10, $"Only {taken} dives gave the plan.");
    }

    [Fact]
    public void Run_DealerNetwork_EndsWithinATenthOfTheBound()
    {
        var problem = ProblemBuilder.Build(new DealerNetwork(60, Cars: 420, Seed: 3).Generate());

        var (bound, plan) = Dive(problem, Solving.Baseline(problem).Best);

        Assert.True(plan.DeliversAll);
        Assert.InRange(plan.Cost, bound, 1.1 * bound);
    }

    private static (double Bound, Solution Plan) Dive(Problem problem, Solution seed)
    {
        var generation = new PriceAndCut(problem, seed, Ample);
        var bound = RouteBound.Prove(generation, seed.Cost, Ample)!.Value;
        return (bound, SimulatedAnnealing.Complete(problem, new RouteDive(problem, generation).Run(Deadline.None), Ample));
    }
}
