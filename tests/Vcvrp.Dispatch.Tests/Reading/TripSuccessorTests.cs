using Vcvrp.Dispatch.Reading;
using Vcvrp.Dispatch.Tests.Support;

namespace Vcvrp.Dispatch.Tests.Reading;

public sealed class TripSuccessorTests
{
    [Theory]
    [ClassData(typeof(BothEngines))]
    public async Task Trip_ReplacedTwiceAndThenDropped_LeadsToItsLastSuccessor(Engine engine)
    {
        await using var depot = await Depot.OpenAsync(engine);
        var first = await depot.PlanAsync(Batch("a", "A"));
        var tripId = first.Trips[0].TripId;
        Assert.Equal(new(tripId, first.PlanId, 1, true), await depot.Reader.TripAsync("w", tripId));

        await depot.PlanAsync(Batch("a", "A", "B") with { Revision = 2 });
        var third = await depot.PlanAsync(Batch("a", "B") with { Revision = 3 });
        var successor = new TripSuccessor(third.Trips[0].TripId, third.PlanId, 3, true);
        Assert.NotEqual(tripId, successor.TripId);
        Assert.Equal(successor, await depot.Reader.TripAsync("w", tripId));

        // Further back than one reading of versions goes.
        for (var revision = 4; revision < 26; revision++)
        {
            await depot.PlanAsync(Batch("a") with { Revision = revision });
        }

        Assert.Equal(successor with { IsCurrent = false }, await depot.Reader.TripAsync("w", tripId));
        Assert.Null(await depot.Reader.TripAsync("w", "T99"));
        Assert.Null(await depot.Reader.TripAsync("other", tripId));
    }

    [Fact]
    public async Task Trip_ReplacedButThenDispatchedFromItsOldPlan_IsItself()
    {
        await using var depot = await Depot.OpenAsync();
        var first = await depot.PlanAsync(Batch("a", "A"));
        await depot.PlanAsync(Batch("b", "B"));

        await depot.DispatchAsync(first, "A");

        var tripId = first.Trips[0].TripId;
        Assert.Equal(new(tripId, depot.NewestOf("w").PlanId, 3, true), await depot.Reader.TripAsync("w", tripId));
    }
}
