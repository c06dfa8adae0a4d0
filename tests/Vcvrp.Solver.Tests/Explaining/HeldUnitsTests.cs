using Vcvrp.Solver.Tests.Rules;
using static Vcvrp.Solver.Tests.Rules.Given;

namespace Vcvrp.Solver.Tests.Explaining;

public sealed class HeldUnitsTests
{
    private static readonly Site Dealers = Plane(At("A", 100), At("B", 130));

    [Fact]
    public void Explain_TripWithRoom_GivesItsDetour() => Assert.Equal(
        "Holding one 'car' for 'B' costs 12.5. Sending it would cost 30, as one more stop on the 'truck' trip to 'A'. "
            + "In all, 2 units are held for that place, at 25.",
        Detail(Request(Dealers, Order("A"), Order("B", 2) with { HoldCost = 12.5 })));

    [Fact]
    public void Explain_FullTrips_GivesAVehicleOfItsOwn() => Assert.Equal(
        "Holding this line of 2 units for 'B' costs 20. Sending it would cost 130, on a 'truck' of its own.",
        Detail(Request(Dealers, Order("A", 3), Order("B", 2) with { HoldCost = 10, Splittable = false })));

    [Fact]
    public void Explain_FleetUsedUp_SaysSo() => Assert.Equal(
        "Holding one 'car' for 'B' costs 1,000. No trip of this plan can take it as well, and no vehicle is left for it.",
        Detail(Request(Dealers.Fleet(TruckType with { Available = 1 }), Order("A", 4), Order("B") with { HoldCost = 1000 })));

    [Fact]
    public void Explain_VisitsUsedUp_SaysSo() => Assert.EndsWith(
        "and 'A' has had all the visits that its maxVisits allows.",
        Detail(Request(Plane(At("A", 100) with { MaxVisits = 1 }), Order("A", 5) with { HoldCost = 1000 })),
        StringComparison.Ordinal);

    [Fact]
    public void Explain_FewestVehicles_GivesTheTrueCostAndTheObjective()
    {
        var request = Request(Dealers, Order("B") with { HoldCost = 1000 }) with { Options = new() { Objective = Objective.Vehicles } };

        Assert.EndsWith(
            "would cost 130, on a 'truck' of its own. The objective puts fewer vehicles before that saving.",
            Detail(request),
            StringComparison.Ordinal);
    }

    [Fact]
    public void Explain_LineThatCannotGoAtAll_KeepsItsReason()
    {
        var (site, order) = (Dealers.Fleet(TruckType with { MaxWeight = 1500 }), Order("A", 1, "van"));

        Assert.Equal(Request(site, order).Solve().Unassigned, Request(site, order with { HoldCost = 5 }).Solve().Unassigned);
    }

    private static string? Detail(PlanRequest request)
    {
        var line = Assert.Single(request.Solve().Unassigned);
        Assert.Equal(UnassignedReason.Held, line.Reason);
        return line.Detail;
    }
}
