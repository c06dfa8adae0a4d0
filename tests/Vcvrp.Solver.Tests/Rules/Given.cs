using System.Text.Json;

namespace Vcvrp.Solver.Tests.Rules;

/// <summary>Small requests in few words: a depot 'yard' at the origin, cars of 4 m and 1,000 kg, and a truck that takes four.</summary>
internal static class Given
{
    public static readonly DateTimeOffset Departure = new(2030, 1, 7, 6, 0, 0, TimeSpan.FromHours(1));

    public static readonly ItemType Car = new() { Id = "car", Length = 4, Width = 1.7, Height = 1.4, Weight = 1000 };

    public static readonly ItemType Van = new() { Id = "van", Length = 5, Width = 2, Height = 2, Weight = 2000 };

    public static readonly VehicleType TruckType = new() { Id = "truck", MaxItems = 4 };

    public static Location At(string id, double x, double y = 0) => new() { Id = id, X = x, Y = y };

    public static TimeWindow Open(double fromMinute, double toMinute) =>
        new() { From = Departure.AddMinutes(fromMinute), To = Departure.AddMinutes(toMinute) };

    public static Road Road(string from, string to, double distance, bool oneWay = false) =>
        new() { From = from, To = to, Distance = distance, OneWay = oneWay ? true : null };

    public static Site Plane(params Location[] destinations) =>
        new() { Depot = "yard", Locations = [At("yard", 0), .. destinations], ItemTypes = [Car, Van], VehicleTypes = [TruckType] };

    public static Site Roads(params Road[] roads) => Plane() with { Locations = null, Roads = roads };

    /// <summary>The rows are those of 'yard', 'A', 'B' and so on.</summary>
    public static Site Matrix(params double?[][] distances) => Plane() with
    {
        Locations = [.. distances.Select((_, row) => new Location { Id = row == 0 ? "yard" : $"{(char)('A' + row - 1)}" })],
        Matrix = new TravelMatrix { Distances = distances },
    };

    public static Site Fleet(this Site site, params VehicleType[] vehicles) => site with { VehicleTypes = vehicles };

    public static OrderLine Order(string destination, int quantity = 1, string itemType = "car") =>
        new() { OrderId = $"{destination}-{itemType}", Destination = destination, ItemType = itemType, Quantity = quantity };

    public static PlanRequest Request(Site site, params OrderLine[] orders) =>
        new() { BatchId = "batch", Site = site, DepartAt = Departure, Orders = orders };

    public static string ToJson(this PlanRequest request) => JsonSerializer.Serialize(request, ContractJson.Default.PlanRequest);
}
