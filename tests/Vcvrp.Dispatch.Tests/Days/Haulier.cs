namespace Vcvrp.Dispatch.Tests.Days;

internal enum FleetKind
{
    Hired,
    Decks,
    TrucksAndDepots,
}

/// <summary>The site and the order book of a random day. A VIN is always the same car for the same dealer.</summary>
internal sealed class Haulier(FleetKind kind)
{
    public const string Typo = "nrth";
    public const int TripsOfATruck = 3;

    public static readonly Location MissingDealer = new() { Id = "south", X = 5, Y = -35 };
    public static readonly string[] Vins = [.. Enumerable.Range(0, 28).Select(number => $"V{number:00}")];

    private static readonly string[] Dealers = ["north", "east", "west", Typo, "north", MissingDealer.Id, "east"];

    public IReadOnlyList<string> Trucks => HasTrucks ? ["K1", "K2"] : [];

    /// <summary>How many carriers the site has for hire.</summary>
    public int Carriers => HasTrucks ? 1 : 3;

    private bool HasTrucks => kind == FleetKind.TrucksAndDepots;

    /// <param name="isLarger">A second site, with one more carrier and at another price.</param>
    public Site Site(bool isLarger = false) => new()
    {
        Depot = "yard",
        Depots = HasTrucks ? ["port"] : null,
        Speed = 60,
        Locations =
        [
            new() { Id = "yard", X = 0, Y = 0 }, new() { Id = "port", X = -10, Y = 25 }, new() { Id = "north", X = 0, Y = 60 },
            new() { Id = "east", X = 45, Y = 10 }, new() { Id = "west", X = -50, Y = -5 },
        ],
        ItemTypes = [new() { Id = "car", Length = 4 }, new() { Id = "van", Length = 5.5 }],
        VehicleTypes =
        [
            new()
            {
                Id = "carrier",
                Available = Carriers + (isLarger ? 1 : 0),
                FixedCost = isLarger ? 80 : 50,
                MaxStops = 3,
                MaxItems = kind == FleetKind.Decks ? null : 4,
                Decks = kind == FleetKind.Decks ? [new() { Id = "lower", Length = 10 }, new() { Id = "upper", Length = 9 }] : null,
            },
            .. HasTrucks ? (VehicleType[])[new() { Id = "own", MaxItems = 3 }] : [],
        ],
        Trucks = HasTrucks
            ?
            [
                new() { Id = "K1", VehicleType = "own", Start = "port", MaxTrips = TripsOfATruck },
                new() { Id = "K2", VehicleType = "own", End = "yard", MaxTrips = TripsOfATruck },
            ]
            : null,
    };

    public IEnumerable<OrderLine> LinesFor(IEnumerable<string> vins) => vins.GroupBy(
        vin => Array.IndexOf(Vins, vin) / 2,
        (order, same) => Line($"O{order}", order, same.Count()) with { ItemType = order % 5 == 4 ? "van" : "car", UnitIds = [.. same] });

    public OrderLine UnnamedLine(int order, int quantity) => Line($"U{order}", order, quantity);

    private OrderLine Line(string orderId, int number, int quantity) => new()
    {
        OrderId = orderId,
        Destination = Dealers[number % Dealers.Length],
        ItemType = "car",
        Quantity = quantity,
        Origin = !HasTrucks ? null : number % 3 == 0 ? "port" : "yard",
    };
}
