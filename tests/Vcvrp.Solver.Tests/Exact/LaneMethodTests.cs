using Vcvrp.Solver.Exact.Lanes;
using Vcvrp.Solver.Matheuristic;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Tests.Rules;
using static Vcvrp.Solver.Tests.Rules.Given;
using Enumeration = Vcvrp.Solver.Tests.Rules.Enumeration;

namespace Vcvrp.Solver.Tests.Exact;

public sealed class LaneMethodTests
{
    private static readonly SolveSettings LaneMethodAlone = Solving.Strict with
    {
        Engine = (problem, incumbent, effort) =>
        {
            LaneMethod.Run(problem, incumbent, effort);
            return StopReason.Completed;
        },
    };

    [Theory]
    [InlineData(Objective.Cost)]
    [InlineData(Objective.Vehicles)]
    public void Solve_ThePapersExample_ProvesItsOptimum(Objective objective)
    {
        var summary = (Examples.Paper with { Options = new() { Objective = objective } }).Solve(iterations: 200_000).Summary;

        Assert.Equal((25, 6404, 6404, 0), (summary.Vehicles, summary.Cost, summary.LowerBound, summary.Gap));
        Assert.Equal((true, StopReason.Optimal), (summary.Optimal, summary.StopReason));
    }

    [Theory]
    [InlineData(Objective.Vehicles, 14, null)]
    [InlineData(Objective.Vehicles, 24, null)]
    [InlineData(Objective.Cost, 24, 12_500.0)]
    public void Run_TooManyModelsToListTheLoads_EndsNearTheBound(Objective objective, int models, double? maxWeight)
    {
        var request = ManyModels(models, type => type with { MaxWeight = maxWeight });

        var summary = (request with { Options = new() { Objective = objective } })
            .Solve(iterations: 20_000, settings: LaneMethodAlone).Summary;

        Assert.InRange(summary.Gap!.Value, 0, 0.04);
        Assert.InRange(summary.Cost, 0, 0.99 * summary.Baseline!.Cost);
    }

    [Fact]
    public void Run_ManyModelsUnderALimitOnUnits_EndsNearTheBound()
    {
        var request = ManyModels(24, type => type with { MaxItems = type.Id == "1-1" ? 8 : 15 });

        Assert.InRange(request.Solve(iterations: 20_000, settings: LaneMethodAlone).Summary.Gap!.Value, 0, 0.02);
    }

    /// <summary>Every branch of this program promises half a column less than any whole solution takes.</summary>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Plunge_BranchesThatAllLookBetter_EndsWholeOnlyOnceTimeIsShort(bool isShort)
    {
        using var program = new LinearProgram(isInteger: false);
        var cover = program.AddRow(20.5, double.PositiveInfinity);
        int[] columns = [.. Enumerable.Range(0, 40).Select(_ => program.AddColumn(1, false, [(cover, 1), (program.AddRow(0, 1), 1)]))];
        var deadline = isShort ? new Deadline(TimeSpan.Zero, CancellationToken.None) : Deadline.None;

        Assert.Equal(isShort, new Plunging(program, [columns]).Run(() => program.Solve(Deadline.None), patience: 1e-6, deadline));
    }

    [Fact]
    public void Run_OnTwoThreadsWithIterations_RepeatsExactly()
    {
        var (request, settings) = (ManyModels(14, type => type), LaneMethodAlone with { Threads = 2 });

        var first = request.Solve(iterations: 20_000, settings: settings);
        var second = request.Solve(iterations: 20_000, settings: settings);

        Assert.Equal(first.Trips.SelectMany(trip => trip.Load), second.Trips.SelectMany(trip => trip.Load));
        Assert.InRange(first.Summary.Cost, 0, 0.99 * first.Summary.Baseline!.Cost);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Run_TinyRequestWithDecks_NeverProvesMoreThanTheEnumerationAllows(bool listsLoads)
    {
        // The coarsest grades and the fewest stop sets, neither of which may cost a bound its truth.
        var lanes = listsLoads ? new LaneParameters() : new LaneParameters
        {
            MostLoadsToList = 0,
            MostUngradedItems = 0,
            GradeSpacing = 10,
            StopSetsToChooseFrom = 2,
            StopSetsToBoundBy = 1,
            BalancingSteps = 500,
            FirstSweeps = 50,
        };
        var effort = new Effort(Deadline.None, 100_000, Seed: 1, Threads: 1);
        var proofs = 0;
        Assert.All(Enumerable.Range(1, listsLoads ? 600 : 300).Select(RandomRequests.Tiny), request =>
        {
            var problem = ProblemBuilder.Build(request);
            problem = problem with { Parameters = problem.Parameters with { Lanes = lanes } };
            if (LaneMethod.Suits(problem, effort) && Solving.Baseline(problem) is { Best.DeliversAll: true } incumbent)
            {
                LaneMethod.Run(problem, incumbent, effort);

                Assert.InRange(incumbent.LowerBound ?? 0, 0, Enumeration.Best(request).Cost + Score.Tolerance);
                Assert.DoesNotContain(incumbent.Best.Left, units => units < 0);
                proofs += incumbent.IsOptimal(problem.Objective) ? 1 : 0;
            }
        });

        Assert.InRange(proofs, 10, 600);
    }

    private static PlanRequest ManyModels(int count, Func<Contracts.VehicleType, Contracts.VehicleType> limit)
    {
        var (random, paper) = (new Random(1), Examples.Paper.Site!);
        var models = Enumerable.Range(1, count).Select(
            number => Car with { Id = $"M{number}", Length = random.Next(3400, 5200) / 1000.0, Weight = random.Next(900, 1700) });
        var site = paper with { ItemTypes = [.. models], VehicleTypes = [.. paper.VehicleTypes.Select(limit)], FleetRatios = null };
        var orders = "ABCD".SelectMany(_ => site.ItemTypes, (place, model) => Order($"{place}", random.Next(2, 170 / count), model.Id));
        return Request(site, [.. orders]);
    }
}
