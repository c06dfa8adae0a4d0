using static Vcvrp.Solver.Tests.Rules.Given;

namespace Vcvrp.Solver.Tests.Validation;

public sealed class UnitIdsTests
{
    private const string Vin = "WVWZZZ1JZXW000001";

    [Theory]
    [InlineData(Vin, "wvwzzz1jzxw000001", true)]
    [InlineData(Vin, "WVWZZZ1JZXW000002", false)]
    [InlineData("crate-A", "crate-a", false)]
    [InlineData("pallet/2030/0001A", "pallet/2030/0001a", false)]
    public void Validate_TwoIds_AreOneUnitOnlyAsSpellingsOfAVin(string one, string other, bool same) =>
        Assert.Equal(same ? ["duplicate"] : [], RequestValidator.Validate(Ordering(one, other)).Select(error => error.Code));

    [Fact]
    public void Solve_DispatchedVinOrderedAgainInOtherLetters_IsNotPlannedAgain()
    {
        var left = Planner.Solve(Ordering(Vin)).Trips[0] with { Dispatched = true };

        var plan = Planner.Solve(Ordering("wvwzzz1jzxw000001"), new() { History = new() { Dispatched = [left], NextTripNumber = 2 } });

        Assert.Equal([left], plan.Trips);
        Assert.Empty(plan.Warnings);
    }

    private static PlanRequest Ordering(params string[] unitIds) => new()
    {
        BatchId = "b",
        Site = Plane(At("A", 10)),
        Orders = [new() { OrderId = "o", Destination = "A", ItemType = "car", Quantity = unitIds.Length, UnitIds = unitIds }],
    };
}
