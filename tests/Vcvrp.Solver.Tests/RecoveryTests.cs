using Vcvrp.Solver.Exact.Lanes;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Tests.Rules;
using Vcvrp.Solver.Writing;
using static Vcvrp.Solver.Tests.Rules.Given;

namespace Vcvrp.Solver.Tests;

/// <summary>What the caller gets when an engine has a bug. Each test runs the real portfolio with one added.</summary>
public sealed class RecoveryTests
{
    private static readonly PlanRequest TwoFullTrucks = Request(Plane(At("A", 10)), Order("A", 8));

    private readonly List<string> faults = [];

    [Fact]
    public void Solve_SearchEndsOnAPlanThatTheCheckerRefuses_GivesTheOneBefore()
    {
        var sound = Examples.IberiaOnDecks.Solve().Summary;

        var plan = Solve(Examples.IberiaOnDecks, after: (problem, incumbent) => incumbent.Offer(Overloaded(problem, incumbent.Best)));

        Assert.InRange(sound.Cost, 0, sound.Baseline!.Cost - 1);
        Assert.Equal((sound.Cost, sound.Iterations), (plan.Summary.Cost, plan.Summary.Iterations));
        AssertRecovered(plan, "invalid plan");
    }

    [Fact]
    public void Solve_EveryImprovementIsInvalid_GivesTheFirstPlanAndCallsItNoOptimum()
    {
        var plan = Solve(TwoFullTrucks, after: (problem, incumbent) => incumbent.Offer(Overloaded(problem, incumbent.Best)));

        Assert.Equal(["A×4", "A×4"], plan.Routes());
        AssertRecovered(plan, "invalid plan (trip");
    }

    [Fact]
    public void Solve_ScheduleCannotEvenBeWritten_GivesTheOneBefore()
    {
        var plan = Solve(TwoFullTrucks, after: (problem, incumbent) =>
            incumbent.Offer(new Solution(problem, [new Tour(problem.VehicleTypes[0], [1], [new Parcel(0, 9)])])));

        Assert.Equal(["A×4", "A×4"], plan.Routes());
        AssertRecovered(plan, "invalid plan (IndexOutOfRangeException in ");
    }

    [Fact]
    public void Solve_SearchThrowsOnAnotherThread_KeepsItsBestPlan()
    {
        var plan = Solve(
            Examples.IberiaOnDecks,
            after: (_, _) => DedicatedThreads.Run(2, thread => ArgumentOutOfRangeException.ThrowIfEqual(thread, 1)));

        Assert.Equal(Examples.IberiaOnDecks.Solve().Summary.Cost, plan.Summary.Cost);
        AssertRecovered(plan, "stopped on ArgumentOutOfRangeException");
    }

    [Fact]
    public void Solve_ReplanFails_StillHoldsTheDispatchedTripAndEachWarningOnce()
    {
        var site = Plane(At("A", 10));
        var gone = Request(site, Order("A") with { UnitIds = ["cancelled"] }).Solve().Trips;
        var request = Request(site, Order("A", 8) with { UnitIds = [.. "12345678".Select(digit => $"V{digit}")] });

        var plan = Solve(
            request,
            after: (problem, incumbent) => incumbent.Offer(Overloaded(problem, incumbent.Best)),
            history: new PlanHistory { Previous = gone, Dispatched = gone, NextTripNumber = 2 });

        Assert.Equal([true, false, false], plan.Trips.Select(trip => trip.Dispatched));
        Assert.Equal(2, plan.Warnings.Count);
        AssertRecovered(plan, "invalid plan");
    }

    [Fact]
    public void Solve_NoPlanIsValid_Throws()
    {
        // Every plan is written with the depot's name for the destination.
        var failure = Assert.Throws<InvalidOperationException>(() =>
            Solve(TwoFullTrucks, after: (problem, _) => problem.Places[1] = problem.Places[0]));

        Assert.Contains("No earlier plan is valid", failure.Message, StringComparison.Ordinal);
        Assert.Empty(faults);
    }

    [Fact]
    public void Solve_ProgressListenerThrows_IsNotTakenForABugOfTheSolver()
    {
        var settings = Solving.Strict with { Progress = progress => Assert.Null(progress.LowerBound) };
        var request = Examples.IberiaOnDecks with { Options = new() { TimeLimitSeconds = 600 } };

        Assert.Throws<Xunit.Sdk.NullException>(() => Planner.Solve(request, settings));
    }

    [Theory]
    [InlineData(1.001, 0, "lower bound of")]
    [InlineData(double.NaN, 0, "lower bound of NaN")]
    [InlineData(double.PositiveInfinity, 0, "lower bound of Infinity")]
    [InlineData(0, 1000, "lower bound of 1000 vehicles")]
    public void Solve_BoundAboveTheFirstPlan_IsDroppedAndStopsNothing(double shareOfCost, int vehicles, string named)
    {
        var plan = Solve(Examples.IberiaOnDecks, before: (_, incumbent) => incumbent.Prove(shareOfCost * incumbent.Best.Cost, vehicles));

        Assert.Equal((Examples.IberiaOnDecks.Solve().Summary.Cost, StopReason.Iterations), (plan.Summary.Cost, plan.Summary.StopReason));
        AssertRecovered(plan, named);
    }

    [Fact]
    public void Solve_BoundThatTheSearchLaterBeats_IsDroppedAndStopsNothing()
    {
        var plan = Solve(Examples.IberiaOnDecks, before: (_, incumbent) => incumbent.Prove(0.99 * incumbent.Best.Cost));

        Assert.Equal((Examples.IberiaOnDecks.Solve().Summary.Cost, StopReason.Iterations), (plan.Summary.Cost, plan.Summary.StopReason));
        AssertRecovered(plan, "is above a cost of");
    }

    [Fact]
    public void Report_BoundAboveTheCost_IsNotShown()
    {
        var problem = ProblemBuilder.Build(TwoFullTrucks);
        var incumbent = new Incumbent(Solving.Baseline(problem).Best);
        var reports = new List<SolveProgress>();
        incumbent.Prove(incumbent.Best.Cost + 1);

        new ProgressReporter(problem, [], Deadline.None, reports.Add).Report(incumbent);

        Assert.Null(Assert.Single(reports).LowerBound);
    }

    [Fact]
    public void Solve_BoundAboveTheCostByRoundingAlone_ProvesTheOptimum()
    {
        var plan = Solve(TwoFullTrucks, before: (_, incumbent) => incumbent.Prove(incumbent.Best.Cost * (1 + 1e-8)));

        Assert.Equal((true, plan.Summary.Cost), (plan.Summary.Optimal, plan.Summary.LowerBound));
        Assert.Empty(faults);
    }

    [Fact]
    public void Solve_ProvenOptimumDeliversLessThanAnotherPlan_IsNotBelieved()
    {
        var plan = Solve(TwoFullTrucks, before: (problem, incumbent) => incumbent.ProveOptimum(new Solution(problem, []), Objective.Cost));

        AssertRecovered(plan, "more units are delivered");
    }

    [Fact]
    public void Solve_LaneModelsValueAboveTheCost_IsNotLoweredToIt()
    {
        var plan = Solve(Examples.Paper, before: (problem, incumbent) =>
            new LaneProofs(problem, incumbent, []).Record(Objective.Cost, 7000, double.PositiveInfinity));

        AssertRecovered(plan, "7000 is above a cost of 6968");
    }

    [Fact]
    public void Milestones_ManyImprovements_KeepsAFewFromTheLastToTheFirst()
    {
        var problem = ProblemBuilder.Build(Request(Plane(At("A", 1)), Order("A", 500)));
        Solution Of(int trips) => new(problem, [.. Enumerable.Repeat(new Tour(problem.VehicleTypes[0], [1], [new Parcel(0, 1)]), trips)]);
        var milestones = new Milestones(Of(500));

        Enumerable.Range(1, 499).Reverse().Select(Of).ToList().ForEach(milestones.Add);

        int[] trips = [.. milestones.BestFirst.Select(solution => solution.Tours.Count)];
        Assert.Equal((Milestones.Most, 1, 500), (trips.Length, trips[0], trips[^1]));
        Assert.All(trips.Zip(trips.Skip(1)), pair => Assert.InRange(pair.Second - pair.First, 1, 2 * 500 / (Milestones.Most - 1)));
    }

    /// <summary>Everything on one vehicle, which is cheap and does not fit.</summary>
    private static Solution Overloaded(Problem problem, Solution solution) => new(problem,
    [
        new Tour(
            solution.Tours[0].Type,
            [.. solution.Tours.SelectMany(tour => tour.Stops).Distinct()],
            [.. solution.Tours.SelectMany(tour => tour.Parcels, (_, parcel) => parcel with { Lane = Parcel.AnyLane })]),
    ]);

    private Plan Solve(
        PlanRequest request, Action<Problem, Incumbent>? before = null, Action<Problem, Incumbent>? after = null,
        PlanHistory? history = null) =>
        request.Solve(settings: new SolveSettings
        {
            History = history,
            Fault = faults.Add,
            Engine = (problem, incumbent, effort) =>
            {
                before?.Invoke(problem, incumbent);
                var reason = Portfolio.Run(problem, incumbent, effort);
                after?.Invoke(problem, incumbent);
                return reason;
            },
        });

    private void AssertRecovered(Plan plan, string named)
    {
        var fault = Assert.Single(faults);
        Assert.Contains(named, fault, StringComparison.Ordinal);
        Assert.Equal(fault, plan.Warnings[^1]);
        Assert.Equal((false, null, null), (plan.Summary.Optimal, plan.Summary.LowerBound, plan.Summary.Gap));
        Assert.NotEqual(StopReason.Optimal, plan.Summary.StopReason);
    }
}
