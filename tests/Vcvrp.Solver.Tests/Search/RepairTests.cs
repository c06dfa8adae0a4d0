using Vcvrp.Solver.Tests.Rules;
using static Vcvrp.Solver.Tests.Rules.Given;

namespace Vcvrp.Solver.Tests.Search;

public sealed class RepairTests
{
    [Theory]
    [InlineData(8)]
    [InlineData(150)]
    public void Solve_RingWithNoOtherLegs_DeliversEverything(int stops)
    {
        var plan = Ring(stops).Solve(iterations: 3_000_000, settings: Solving.UntilAllGo);

        Assert.Equal((0, 10.0 * (stops + 1)), (plan.Summary.UnassignedUnits, plan.Summary.Cost));
    }

    [Theory]
    [InlineData(7)]
    [InlineData(140)]
    public void Solve_HeavyTruckThatFiveOwnOnesUnlock_SendsThemAll(int dealers)
    {
        var places = Enumerable.Range(1, dealers).Select(number => At($"D{number}", 10 * number)).ToArray();
        var own = new VehicleType { Id = "own", FixedCost = 500, MaxItems = dealers, MaxWeight = 1000 * dealers };
        var site = Plane(places).Fleet(own, own with { Id = "heavy", MaxItems = 1, MaxWeight = 1e6 }) with
        {
            ItemTypes = [Car, Car with { Id = "bus", Weight = 1e6 }],
            FleetRatios = [new() { Types = ["heavy"], Of = ["own"], Max = 0.2 }],
        };
        var request = Request(site, [Order("D1", 1, "bus") with { Priority = 9 }, .. places.Select(place => Order(place.Id))]);

        var summary = request.Solve(iterations: 400_000, settings: Solving.UntilAllGo).Summary;

        Assert.Equal((0, 1), (summary.UnassignedUnits, summary.VehiclesByType["heavy"]));
    }

    [Fact]
    public void Solve_SparseMatrix_IsNoDearerThanThePlantedPlan() => Assert.All(Enumerable.Range(1, 6), seed =>
    {
        var planted = new PlantedPlan(seed, stops: 8 + 2 * seed, PlantedRules.SparseMatrix | PlantedRules.WholeLines);

        var summary = planted.Request.Solve(iterations: 60_000).Summary;

        Assert.Equal(0, summary.UnassignedUnits);
        Assert.InRange(summary.Cost, 0, planted.Cost + Score.Tolerance);
    });

    [Fact]
    public void Solve_UnitsWaitThatNoBoundRulesOut_SpendsAllItsEffortAndSaysSo()
    {
        // There is room for all eight, but the one truck may stop only seven times.
        var plan = EightDealers(TruckType with { Available = 1, MaxItems = 8, MaxStops = 7 }).Solve(iterations: 300_000);

        Assert.Equal((StopReason.Iterations, 300_000), (plan.Summary.StopReason, plan.Summary.Iterations));
        Assert.Contains("not proven", Assert.Single(plan.Unassigned).Detail, StringComparison.Ordinal);
    }

    [Fact]
    public void Solve_UnitsWaitThatTheFleetHasNoRoomFor_MayStopEarly()
    {
        var plan = EightDealers(TruckType with { Available = 1, MaxItems = 7 }).Solve(iterations: 100_000_000);

        Assert.Equal(StopReason.Converged, plan.Summary.StopReason);
        Assert.DoesNotContain("not proven", Assert.Single(plan.Unassigned).Detail, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Solve_SameSeedThroughTheRepair_GivesTheSamePlan(int threads)
    {
        var request = new PlantedPlan(seed: 3, stops: 20, PlantedRules.All).Request;
        string[] Solved() => request.Solve(iterations: 120_000, settings: new SolveSettings { Threads = threads }).Routes();

        Assert.Equal(Solved(), Solved());
    }

    private static PlanRequest EightDealers(VehicleType type)
    {
        var places = Enumerable.Range(1, 8).Select(number => At($"D{number}", 50 * Math.Cos(number), 50 * Math.Sin(number))).ToArray();
        return Request(Plane(places).Fleet(type), [.. places.Select(place => Order(place.Id))]);
    }

    private static PlanRequest Ring(int stops)
    {
        var places = Enumerable.Range(0, stops + 1).ToArray();
        double?[] Row(int from) => [.. places.Select(to => to == from ? 0 : to == (from + 1) % places.Length ? 10 : (double?)null)];
        var site = Matrix([.. places.Select(Row)]).Fleet(TruckType with { MaxItems = stops, ReturnsToDepot = true }) with
        {
            Locations = [.. places.Select(place => new Location { Id = place == 0 ? "yard" : $"D{place}" })],
        };
        return Request(site, [.. places.Skip(1).Select(place => Order($"D{place}"))]);
    }
}
