using Vcvrp.Solver.Tests.Rules;

namespace Vcvrp.Solver.Tests;

public sealed class PlannerTests
{
    public static TheoryData<string> Engines => ["search", "exact"];

    [Theory]
    [MemberData(nameof(Engines))]
    public void Solve_CancelledBeforeItStarts_StillGivesAValidPlan(string engine)
    {
        var request = Unhurried(engine);

        var plan = Planner.Solve(request, Solving.Strict, new CancellationToken(canceled: true));

        Assert.Empty(PlanChecker.Check(request, plan));
        Assert.Equal((0, StopReason.Cancelled), (plan.Summary.UnassignedUnits, plan.Summary.StopReason));
    }

    [Fact]
    public void Solve_CancelledMidway_KeepsTheBestPlanSoFar()
    {
        using var cancellation = new CancellationTokenSource();
        var costs = new List<double>();
        void CancelOnceImproved(SolveProgress progress)
        {
            costs.Add(progress.Cost);
            if (progress.Cost < costs[0])
            {
                cancellation.Cancel();
            }
        }

        var settings = Solving.Strict with { Progress = CancelOnceImproved };

        var summary = Planner.Solve(Unhurried("search"), settings, cancellation.Token).Summary;

        Assert.Equal(StopReason.Cancelled, summary.StopReason);
        Assert.InRange(summary.Cost, 0, costs[^1] + Score.Tolerance);
    }

    [Fact]
    public void Solve_TimeLimitShorterThanTheSetUp_StillDeliversEverything()
    {
        var summary = Planner.Solve(Examples.Iberia with { Options = new() { TimeLimitSeconds = 0.001 } }, Solving.Strict).Summary;

        Assert.Equal((0, StopReason.TimeLimit), (summary.UnassignedUnits, summary.StopReason));
    }

    private static PlanRequest Unhurried(string engine) =>
        (engine == "exact" ? Examples.Paper : Examples.Iberia) with { Options = new() { TimeLimitSeconds = 600 } };
}
