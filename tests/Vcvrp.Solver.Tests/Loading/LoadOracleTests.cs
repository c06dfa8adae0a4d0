using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Tests.Rules;
using static Vcvrp.Solver.Tests.Rules.Given;

namespace Vcvrp.Solver.Tests.Loading;

public sealed class LoadOracleTests
{
    /// <summary>Two lanes of 10 m take 4 + 3 + 3 each, but longest first puts both of 4 m in one.</summary>
    private static readonly Problem HardToPack = OnTwoLanes((4, 2), (3, 4));

    [Fact]
    public void Check_EffortRunsOut_IsUnknownUntilMoreIsSpent()
    {
        var problem = HardToPack with { Parameters = new() { QuickPackingEffort = 0 } };
        var (oracle, tour) = (new LoadOracle(problem), Everything(problem));

        Assert.Equal(Fit.Unknown, oracle.Check(tour.Type, tour.CargoByStop(problem), effort: 0));
        Assert.Equal(Fit.Fits, oracle.Check(tour.Type, tour.CargoByStop(problem), effort: 100));
    }

    [Fact]
    public void Enumeration_LoadIsUnknown_ProvesNothing()
    {
        Assert.Single(Solver.Exact.Enumeration.Solve(HardToPack, Deadline.None)!.Tours);
        Assert.Null(Solver.Exact.Enumeration.Solve(
            HardToPack with { Parameters = new() { QuickPackingEffort = 0, ProofPackingEffort = 0 } }, Deadline.None));
    }

    [Fact]
    public void LayOut_LanesThatDoNotHold_AreRefusedAndPackedAfresh()
    {
        var tour = Everything(HardToPack);
        tour = tour with { Parcels = [.. tour.Parcels.Select((parcel, lane) => parcel with { Lane = lane })] };
        var oracle = new LoadOracle(HardToPack);

        Assert.False(oracle.FitsAsLaidOut(tour.Type, tour.CargoByStop(HardToPack)));
        var layout = oracle.LayOut(tour);
        Assert.Equal([3, 3], layout.CountBy(placement => placement.Lane).Select(lane => lane.Value));
        Assert.True(Stowage.IsClear(HardToPack, tour.Type.Hold, layout));
    }

    [Theory]
    [InlineData(5, 0)]
    [InlineData(5.5, 0.1 + 1 / 5.5)]
    [InlineData(6.5, 0.1 + 3 / 6.5)]
    public void Overflow_ThreeUnitsOnTwoLanes_GrowsWithTheOverhang(double length, double units)
    {
        var problem = OnTwoLanes((length, 3));
        var (oracle, tour) = (new LoadOracle(problem), Everything(problem));

        Assert.Equal(units, oracle.Overflow(tour.Type, tour.CargoByStop(problem)), 1e-9);
        Assert.Equal(units == 0 ? Fit.Fits : Fit.Refuted, oracle.Check(tour.Type, tour.CargoByStop(problem), effort: 100));
    }

    private static Tour Everything(Problem problem) =>
        new(problem.VehicleTypes[0], [1], [.. problem.Demands.Select((demand, index) => new Parcel(index, demand.Quantity))]);

    private static Problem OnTwoLanes(params (double Length, int Units)[] models)
    {
        var items = models.Select((model, index) => Car with { Id = $"M{index}", Length = model.Length }).ToArray();
        var carrier = TruckType with { MaxItems = null, Decks = [new() { Id = "bed", Length = 10, Lanes = 2 }] };
        var site = Plane(At("A", 10)).Fleet(carrier) with { ItemTypes = items };
        return ProblemBuilder.Build(Request(site, [.. models.Select((model, index) => Order("A", model.Units, items[index].Id))]));
    }
}
