using Vcvrp.Dispatch.Intake;
using Vcvrp.Solver;

namespace Vcvrp.Dispatch.Tests.Support;

internal static class Amendments
{
    public static readonly DateTimeOffset Six = new(2030, 1, 7, 6, 0, 0, TimeSpan.FromHours(1));

    /// <summary>An amendment of wave <c>w</c> with an id of its own, and no change yet.</summary>
    public static WaveAmended Amendment => new() { WaveId = "w", AmendmentId = Guid.NewGuid().ToString() };

    public static UnitSelection[] Named(params string[] unitIds) => [.. unitIds.Select(id => new UnitSelection { UnitId = id })];

    /// <summary>A batch of wave <c>w</c> with one line of cars that have no ids.</summary>
    public static PlanRequest Bulk(string id, int quantity) =>
        Batch(id) with { Orders = [new() { OrderId = "bulk", Destination = "north", ItemType = "car", Quantity = quantity }] };

    public static UnitSelection OfBulk(int quantity) =>
        new() { OrderId = "bulk", Destination = "north", ItemType = "car", Quantity = quantity };

    public static Trip TripOf(this Plan plan, string unitId) => plan.Trips.Single(trip => trip.Units().Contains(unitId));

    /// <summary>Gives the plan that follows, which the checker has passed.</summary>
    public static async Task<DispatchPlanReady> AmendAsync(this Depot depot, WaveAmended amendment)
    {
        var receipt = await depot.Desk.AmendAsync(amendment);
        Assert.Empty(receipt.Errors);
        await depot.DrainAsync();
        var plan = depot.NewestOf(amendment.WaveId);
        Assert.InRange(plan.Version, receipt.Version!.Value, int.MaxValue);
        var request = (await depot.Reader.PlanAsync(plan.PlanId))!.Request;
        Assert.Empty(PlanChecker.Check(request, plan, [.. plan.Trips.Where(trip => trip.Dispatched)]));
        return plan;
    }

    public static async Task<RequestError> RefusalAsync(this Depot depot, WaveAmended amendment)
    {
        var receipt = await depot.Desk.AmendAsync(amendment);
        Assert.Equal(Outcome.Rejected, receipt.Outcome);
        return Assert.Single(receipt.Errors);
    }

    public static async Task<DispatchPlanReady> UndoAsync(this Depot depot, string waveId = "w") => await depot.AmendAsync(
        Amendment with { WaveId = waveId, Undo = (await depot.Reader.WaveAsync(waveId))!.Amendments!.Undoable!.AmendmentId });
}
