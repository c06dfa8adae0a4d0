using static Vcvrp.BrowserTests.Support.Timelines;

namespace Vcvrp.BrowserTests.Support;

/// <summary>A truck that loads at the yard, drives empty to the port, loads again and goes home, beside one hired trip.</summary>
internal static class TruckPlans
{
    public const string Monday = "2030-01-07T06:00+01:00";
    public const string HeldBecause = "Sending them now would cost 310.";
    private const string ByThePort = "drive 60, break 45, drive 30, load 60, drive 60, unload 30, drive 60, unload 30, drive 90";

    public static PlanRequest Request { get; } = RequestIn("Europe/Madrid", Monday) with
    {
        Orders = [Line("H1", "east", 2) with { HoldCost = 45 }, Line("B1", "north", 1, "bus") with { HoldCost = 7, UnitIds = null }],
        Site = SmallSite with
        {
            TimeZone = "Europe/Madrid",
            Depots = ["port", "rail"],
            Locations =
            [
                .. SmallSite.Locations!,
                new() { Id = "port", Name = "Harbour", Address = "Quay 4", X = 60, Y = 90 },
                new() { Id = "rail", X = -40, Y = -20 },
            ],
            VehicleTypes = [new() { Id = "van", MaxItems = 4 }, new() { Id = "rented", MaxItems = 4, ReturnsToDepot = true }],
            Trucks = [new() { Id = "own-1", VehicleType = "van", Driver = Hostile }, new() { Id = "own-2", VehicleType = "van" }],
        },
    };

    public static Trip First { get; } =
        TripOf("T1", Monday, "load 60, drive 90, unload 30") with { Truck = "own-1", Driver = Hostile, Depot = "yard" };

    public static Trip Second { get; } = TripOf("T3", "2030-01-07T11:00+01:00", ByThePort) with
    {
        Truck = "own-1",
        Driver = Hostile,
        Start = "north",
        Depot = "port",
        End = "yard",
        Distance = 300,
        EmptyDistance = 150,
    };

    public static Trip Hired { get; } =
        TripOf("T2", Monday, "load 30, drive 60, unload 30, drive 60") with { VehicleType = "rented", Depot = "port", EmptyDistance = 50 };

    public static Plan Plan { get; } = WithFigures(PlanOf(First, Hired, Second));

    private static Plan WithFigures(Plan plan) => plan with
    {
        Unassigned = [Behind(Request.Orders[0], UnassignedReason.Held, HeldBecause), Behind(Request.Orders[1], UnassignedReason.TooLate)],
        Summary = plan.Summary with
        {
            Vehicles = 2,
            VehiclesByType = new Dictionary<string, int> { ["van"] = 1, ["rented"] = 1 },
            Units = 8,
            Distance = 500,
            EmptyDistance = 200,
            Cost = 800,
            UnassignedUnits = 3,
            HeldUnits = 2,
            HoldCost = 97,
            Baseline = new(2, 700, 1000, 1),
        },
    };

    private static UnassignedLine Behind(OrderLine line, UnassignedReason reason, string? detail = null) => new()
    {
        OrderId = line.OrderId,
        Destination = line.Destination,
        ItemType = line.ItemType,
        Quantity = line.Quantity,
        UnitIds = line.UnitIds,
        Reason = reason,
        Detail = detail,
    };
}
