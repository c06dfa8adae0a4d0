using Vcvrp.Solver.Tests.Rules;
using static Vcvrp.Solver.Tests.Rules.Given;

namespace Vcvrp.Solver.Tests.Duties;

/// <summary>Sites with trucks of the type 'own', which takes four cars and returns. A kilometre takes a minute.</summary>
internal static class Trucks
{
    public static readonly VehicleType Own = TruckType with { Id = "own", ReturnsToDepot = true };

    public static readonly VehicleType OwnWithHours = Own with { DriverHours = new() { Preset = DriverHoursPreset.Eu } };

    public static readonly Truck K1 = new() { Id = "K1", VehicleType = "own" };

    public static Site With(this Site site, VehicleType type, params Truck[] trucks) => site.Fleet(type) with { Trucks = trucks };

    public static Plan Searched(this PlanRequest request, PlanHistory? history = null) =>
        request.Solve(iterations: 3000, settings: new SolveSettings { History = history });

    public static string Way(this Trip trip) =>
        $"{trip.Start}>{trip.Depot}:{string.Join(',', trip.Stops.Select(stop => stop.Location))}>{trip.End}";

    public static double MinutesAt(this DateTimeOffset time) => (time - Departure).TotalMinutes;
}
