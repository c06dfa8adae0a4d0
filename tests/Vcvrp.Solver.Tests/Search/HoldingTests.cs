using Vcvrp.Solver.Bounds;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Search;
using Vcvrp.Solver.Tests.Rules;
using static Vcvrp.Solver.Tests.Rules.Given;

namespace Vcvrp.Solver.Tests.Search;

public sealed class HoldingTests
{
    private static readonly Site OneDealer = Plane(At("A", 100));

    public static TheoryData<bool> WithAndWithoutEnumeration => [true, false];

    [Theory]
    [MemberData(nameof(WithAndWithoutEnumeration))]
    public void Solve_LineOfTwoLoadsAndAUnit_HoldsTheUnit(bool enumerates)
    {
        var plan = Solve(Request(OneDealer, Order("A", 9) with { HoldCost = 30 }), enumerates);

        Assert.Equal(["A×4", "A×4"], plan.Routes());
        Assert.Equal((230, 1), (plan.Summary.Cost, plan.Summary.HeldUnits));
    }

    [Theory]
    [MemberData(nameof(WithAndWithoutEnumeration))]
    public void Solve_UnitsThatAreDearToHold_DoNotPushOutThoseThatMustGo(bool enumerates)
    {
        var site = Plane(At("A", 100), At("B", 0, 100)).Fleet(TruckType with { Available = 1, MaxStops = 1 });

        var plan = Solve(Request(site, Order("A", 4) with { HoldCost = 1e9 }, Order("B") with { Priority = -5 }), enumerates);

        Assert.Equal(["B×1"], plan.Routes());
    }

    [Theory]
    [MemberData(nameof(WithAndWithoutEnumeration))]
    public void Solve_FewestVehicles_AddsNoneForUnitsThatMayBeHeld(bool enumerates)
    {
        var request = Request(OneDealer, Order("A", 3), Order("A", 9, "van") with { HoldCost = 1e6 });

        var plan = Solve(request with { Options = new PlanOptions { Objective = Objective.Vehicles } }, enumerates);

        Assert.Equal(["A×4"], plan.Routes());
    }

    [Theory]
    [InlineData(30, 1)]
    [InlineData(25, 0)]
    public void Run_FourDealersThatPayForATripOnlyTogether_OpensOrDropsTheTrip(double holdCost, int trips)
    {
        Location[] dealers = [.. Enumerable.Range(0, 4).Select(number => At($"D{number}", 100 + number))];
        var problem = ProblemBuilder.Build(Request(Plane(dealers), [.. dealers.Select(at => Order(at.Id) with { HoldCost = holdCost })]));
        var incumbent = trips == 1 ? Solving.StartAt(new Solution(problem, [])) : Solving.Baseline(problem);

        SimulatedAnnealing.Run(problem, incumbent, new Effort(Deadline.None, 2000, Seed: 1, Threads: 1));

        Assert.Equal((trips, Math.Min(103, 4 * holdCost)), (incumbent.Best.Tours.Count, incumbent.Best.Cost));
    }

    [Fact]
    public void Solve_ShortFleetAndHugeHoldCosts_SendsTheDearest()
    {
        Location[] dealers = [.. Enumerable.Range(1, 40).Select(number => At($"D{number}", 50 * Math.Cos(number), 50 * Math.Sin(number)))];
        OrderLine[] orders = [.. dealers.Select((dealer, rank) => Order(dealer.Id) with { HoldCost = 1e6 * (1 + rank) })];

        var plan = Request(Plane(dealers).Fleet(TruckType with { Available = 3 }), orders).Solve(iterations: 10_000);

        Assert.Equal(dealers[..28].Select(dealer => dealer.Id), plan.Unassigned.Select(line => line.Destination));
    }

    [Fact]
    public void Run_TinyRequests_NearlyAlwaysFindsTheOptimumAndNeverBeatsItOrABound()
    {
        var missed = Enumerable.Range(1, 100).Where(seed =>
        {
            var problem = ProblemBuilder.Build(WithHoldCosts(RandomRequests.Tiny(seed), seed));
            var incumbent = Solving.Baseline(problem);
            SimulatedAnnealing.Run(problem, incumbent, new Effort(Deadline.None, 3000, Seed: 1, Threads: 1));
            var optimum = Solving.StartAt(Solver.Exact.Enumeration.Solve(problem, Deadline.None)!);
            RadialBound.Prove(problem, optimum, Deadline.None);
            Assert.False(incumbent.Best.IsBetterThan(optimum.Best));
            return optimum.Best.IsBetterThan(incumbent.Best);
        });

        Assert.InRange(missed.Count(), 0, 2);
    }

    [Fact]
    public void Solve_MediumRequests_HoldsNothingThatIsCheaperToSend() => Assert.All(Enumerable.Range(1, 25), seed =>
    {
        var plan = WithHoldCosts(RandomRequests.Medium(seed), seed).Solve(iterations: 1000);

        Assert.All(plan.Unassigned, line => Assert.DoesNotContain("longer search may send", line.Detail, StringComparison.Ordinal));
    });

    [Fact]
    public void Solve_DpmMst_SendsWhatThereIsRoomForAfterWhatMustGo()
    {
        var site = Plane(At("A", 10), At("B", 100)).Fleet(TruckType with { Available = 2 });

        var plan = Request(site, Order("A", 8) with { HoldCost = 0 }, Order("B", 4)).Solve(Algorithm.DpmMst);

        Assert.Equal(["A×4", "B×4"], plan.Routes());
    }

    private static Plan Solve(PlanRequest request, bool enumerates) =>
        request.Solve(settings: enumerates ? null : Solving.WithoutEnumeration);

    private static PlanRequest WithHoldCosts(PlanRequest request, int seed)
    {
        var random = new Random(seed);
        double? HoldCost() => random.Next(3) == 0 ? null : Math.Round(Math.Pow(300, random.NextDouble()), 1);
        return request with { Orders = [.. request.Orders.Select(line => line with { HoldCost = HoldCost() })] };
    }
}
