using Vcvrp.Contracts;
using Vcvrp.Solver;

namespace Vcvrp.Files;

/// <summary>Warns of values that are valid but hardly meant. The site has not been validated, so any part may be missing.</summary>
internal static class SitePlausibility
{
    /// <summary>Nothing of a car's size weighs so few kilograms, and nothing with decks or positions carries so few.</summary>
    private const double FewKilograms = 100;

    /// <summary>No trip, day or rest is held to so few minutes.</summary>
    private const double FewMinutes = 24;

    /// <summary>The most hours that a driver may have left in a week or a fortnight. As minutes they would allow hardly a trip.</summary>
    private const double FortnightsHours = 90;

    /// <param name="site">As it was read.</param>
    /// <param name="locate">Turns a JSON path into the place in the file.</param>
    /// <param name="log">Gets the warnings.</param>
    public static void Check(Site site, Func<string, string> locate, FaultLog log)
    {
        var doubts = CoordinatePlausibility.Doubts(site).Concat(Weights(site)).Concat(PositionPlausibility.Doubts(site));
        foreach (var (path, doubt) in doubts.Concat(Durations(site)).Concat(DrivingLeft(site)).Concat(Legs(site.Matrix)))
        {
            log.Warn($"{locate($"$.site.{path}")}: {doubt}");
        }
    }

    private static IEnumerable<(string Path, string Doubt)> Weights(Site site)
    {
        foreach (var (index, item) in (site.ItemTypes ?? []).Index())
        {
            if (item is { Weight: > 0 and < FewKilograms, Length: >= 2.5, Width: null or >= 1.2, Height: null or >= 1 })
            {
                yield return ($"itemTypes[{index}].weight", $"{Quote(item.Id)} is {item.Length} m long and weighs {Tonnes(item.Weight)}");
            }
        }

        foreach (var (index, vehicle) in (site.VehicleTypes ?? []).Index())
        {
            foreach (var (part, limit) in WeightLimits(vehicle).Where(limit => limit.Kilograms is > 0 and < FewKilograms))
            {
                yield return ($"vehicleTypes[{index}].{part}", $"{Quote(vehicle.Id)} may carry only {Tonnes(limit)}");
            }

            if (vehicle is { GrossWeight: > 0 and < FewKilograms })
            {
                yield return ($"vehicleTypes[{index}].grossWeight", $"{Quote(vehicle.Id)} weighs {Tonnes(vehicle.GrossWeight)}");
            }
        }
    }

    private static (string Path, double? Kilograms)[] WeightLimits(VehicleType? vehicle) =>
        vehicle is not ({ Decks.Count: > 0 } or { Positions.Count: > 0 }) ? [] :
        [
            ("maxWeight", vehicle.MaxWeight),
            .. (vehicle.Decks ?? []).Select((deck, index) => ($"decks[{index}].maxWeight", deck?.MaxWeight)),
            .. (vehicle.Positions ?? []).Select((position, index) => ($"positions[{index}].maxWeight", position?.MaxWeight)),
            .. (vehicle.LoadLimits ?? []).Index().Where(limit => StopsAnyCar(limit.Item))
                .Select(limit => ($"loadLimits[{limit.Index}].max", limit.Item.Max)),
        ];

    // With small shares a small limit is sound, as it is for the load on a coupling.
    private static bool StopsAnyCar(LoadLimit? limit) =>
        limit is { Measure: Measure.Weight } && limit.Max < FewKilograms * (limit.Shares is { Count: > 0 } shares ? shares.Max() : 1);

    private static IEnumerable<(string Path, string Doubt)> Durations(Site site) =>
        from vehicle in (site.VehicleTypes ?? []).Index()
        let hours = vehicle.Item?.DriverHours
        from limit in new (string Field, double? Minutes)[]
        {
            ("maxMinutes", vehicle.Item?.MaxMinutes),
            ("driverHours.dailySpanMinutes", hours?.DailySpanMinutes),
            ("driverHours.restMinutes", hours?.RestMinutes),
        }
        where limit.Minutes is > 0 and <= FewMinutes
        select ($"vehicleTypes[{vehicle.Index}].{limit.Field}",
            $"{Quote(vehicle.Item.Id)} has a limit of {limit.Minutes} minutes. If that is hours, give {limit.Minutes * 60:0.###}.");

    private static IEnumerable<(string Path, string Doubt)> DrivingLeft(Site site) =>
        from truck in (site.Trucks ?? []).Index()
        let minutes = truck.Item?.DrivingMinutesLeft
        where minutes is > 0 and <= FortnightsHours
        select ($"trucks[{truck.Index}].drivingMinutesLeft",
            $"{Quote(truck.Item.Id)} may drive for only {minutes} minutes. If that is hours, give {minutes * 60:0.###}.");

    // One huge figure throughout is a way of saying that there is no way. Several different ones are distances in metres.
    private static IEnumerable<(string Path, string Doubt)> Legs(TravelMatrix? matrix) =>
        (matrix?.Distances ?? []).SelectMany(row => row ?? []).Where(leg => leg >= RequestLimits.NoWayKilometres).Distinct().Take(2)
            .ToList() is [var one, var other]
            ? [("matrix.distances", $"Legs such as {one:N0} and {other:N0} reach the limit of {RequestLimits.NoWayKilometres:N0} km, "
                + "and so mean that there is no way. If they are metres, give kilometres.")]
            : [];

    private static string Tonnes(double? weight) => $"{weight} kg. If that is tonnes, give {weight * 1000:0.###}.";

    private static string Quote(string? id) => Spelling.Quote(id ?? "");
}
