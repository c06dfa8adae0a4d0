using System.Text.Json;

namespace Vcvrp.Testing;

/// <summary>Small requests whose plans are obvious: a truck takes two cars to one dealer.</summary>
internal static class Samples
{
    public static readonly PlanOptions Instant = new() { Algorithm = Algorithm.DpmMst };

    /// <summary>244 cars, which the published method puts on 26 carriers.</summary>
    public static PlanRequest Paper { get; } = Examples.Paper with { Options = Instant };

    public static Site Site(int trucks = 1000) => new()
    {
        Depot = "yard",
        Locations = [new() { Id = "yard", X = 0, Y = 0 }, new() { Id = "north", X = 0, Y = 30 }, new() { Id = "east", X = 40, Y = 0 }],
        ItemTypes = [new() { Id = "car" }],
        VehicleTypes = [new() { Id = "truck", MaxItems = 2, MaxStops = 1, Available = trucks }],
    };

    public static SiteUpdated StoredSite(int revision = 1, int trucks = 1000) =>
        new() { SiteId = "port", Revision = revision, Site = Site(trucks) };

    /// <summary>A batch of wave <c>w</c> with a line for each unit. No units makes it a cancellation.</summary>
    public static PlanRequest Batch(string id, params string[] units) => new()
    {
        BatchId = id,
        WaveId = "w",
        Site = Site(),
        Options = Instant,
        Orders = [.. units.Select(unit => new OrderLine
        {
            OrderId = $"order-{unit}",
            Destination = "north",
            ItemType = "car",
            Quantity = 1,
            UnitIds = [unit],
        })],
    };

    public static PlanRequest AtStoredSite(this PlanRequest batch) => batch with { Site = null, SiteId = "port" };

    public static PlanRequest ByItself(this PlanRequest batch) => batch with { WaveId = null };

    public static string[] Units(this Plan plan) => [.. plan.Trips.SelectMany(Units).Order(StringComparer.Ordinal)];

    public static IEnumerable<string> Units(this Trip trip) => trip.Load.SelectMany(row => row.UnitIds ?? []);

    public static byte[] Json(this object document) =>
        JsonSerializer.SerializeToUtf8Bytes(document, document.GetType(), ContractJson.Default);
}
