using System.Globalization;
using Vcvrp.Contracts;

namespace Vcvrp.Files;

/// <summary>A site as the sheets that <see cref="SiteWorkbook"/> reads. Each row is in the order of its sheet's columns.</summary>
internal static class SiteTables
{
    /// <summary>An empty list still gets its sheet, to fill in. An id in a cell's list must not hold a separator.</summary>
    public static OutputTable[] Of(Site site) =>
    [
        Sheet(SiteSheet.Settings, [site], _ =>
        [
            site.Depot, site.Gap, site.Speed, site.DetourFactor, site.RoundDistances, site.TimeZone, site.RoadDistances, List(site.Depots),
        ]),
        Sheet(SiteSheet.Locations, site.Locations, place =>
        [
            place.Id, place.Name, place.Lat, place.Lon, place.X, place.Y, place.ServiceMinutes, List(place.VehicleTypes), place.MaxVisits,
            place.Address, null, List(place.ClosedOn?.Select(day => day.ToString("O", CultureInfo.InvariantCulture)).ToList()),
        ]) with { TextColumns = IndexesOf(SiteSheet.Locations, SiteColumns.Hours, SiteColumns.ClosedOn) },
        Sheet(SiteSheet.Models, site.ItemTypes, item => [item.Id, item.Length, item.Width, item.Height, item.Weight]),
        .. Vehicles(site.VehicleTypes),
        Sheet(SiteSheet.Trucks, site.Trucks, truck =>
        [
            truck.Id, truck.VehicleType, truck.Start, truck.End, Time(truck.AvailableFrom), Time(truck.AvailableUntil), truck.MaxTrips,
            truck.DrivingMinutesLeft, truck.Driver,
        ]),
        Sheet(SiteSheet.Windows, site.Locations, Windows, (place, cells) => [place.Id, .. cells]),
        Sheet(SiteSheet.Roads, site.Roads, road => [road.From, road.To, road.Distance, road.Minutes, road.OneWay]),
        Sheet(SiteSheet.Ratios, site.FleetRatios, ratio => [List(ratio.Types), List(ratio.Of), ratio.Max]),
        .. Matrix(SiteSheet.DistanceMatrix, site.Locations, site.Matrix?.Distances),
        .. Matrix(SiteSheet.MinuteMatrix, site.Locations, site.Matrix?.Minutes),
    ];

    private static OutputTable[] Vehicles(IReadOnlyList<VehicleType> types) =>
    [
        Sheet(SiteSheet.Vehicles, types, type =>
        [
            type.Id, type.Available, type.FixedCost, type.CostPerDistance, type.CostPerStop, type.ReturnsToDepot, type.MaxWeight,
            type.MaxItems, type.MaxStops, type.MaxDistance, type.ReloadCost, type.ReloadMinutes, type.MaxReloads, type.LoadingMinutes,
            type.MinutesPerUnit, type.MaxMinutes, type.CostPerHour, Time(type.AvailableUntil), .. Cells(type.DriverHours ?? new()),
            type.Height, type.GrossWeight,
        ]),
        Sheet(SiteSheet.Decks, types, type => type.Decks, (type, deck) =>
        [
            type.Id, deck.Id, deck.Length, deck.Width, deck.Lanes, deck.MaxItemHeight, deck.MaxWeight, deck.Access?.Over,
            deck.Access?.ClearLength,
        ]),
        Sheet(SiteSheet.Positions, types, type => type.Positions, (type, position) =>
        [
            type.Id, position.Id, position.MaxLength, position.MaxWidth, position.MaxHeight, position.MaxWeight, List(position.BlockedBy),
            List(position.Covers), position.Centre, position.Elevation, position.Tilt,
        ]),
        Sheet(SiteSheet.Limits, types, type => type.LoadLimits, (type, limit) =>
        [
            type.Id, limit.Id, List(limit.Positions), List(limit.Shares), Max(limit, Measure.Length), Max(limit, Measure.Height),
            Max(limit, Measure.Weight), limit.When,
        ]) with { TextColumns = IndexesOf(SiteSheet.Limits, SiteColumns.Shares) },
        Sheet(SiteSheet.Factors, types, type => type.LoadFactors, (type, factor) => [type.Id, factor.ItemType, factor.Units]),
    ];

    // Opening hours go here too, since rows can say what one cell cannot, such as hours that overlap.
    private static IEnumerable<object?[]> Windows(Location place) =>
    [
        .. (place.Windows ?? []).Select(window => new object?[] { Time(window.From), Time(window.To) }),
        .. (place.OpeningHours ?? []).Select(hours =>
            new object?[] { hours.From, hours.To, hours.Days is { } days ? WeekdayText.Format(days) : null }),
    ];

    private static object?[] Cells(DriverHours hours) =>
    [
        hours.Preset is { } preset ? EnumNames.Of(preset) : null, hours.DrivingMinutesBeforeBreak, hours.BreakMinutes,
        hours.WorkCountsAsBreak, hours.DailyDrivingMinutes, hours.DailySpanMinutes, hours.RestMinutes,
    ];

    private static int[] IndexesOf(SiteSheet sheet, params Column[] columns) =>
        Array.ConvertAll(columns, column => Array.IndexOf(sheet.Columns, column));

    private static OutputTable Sheet<T>(SiteSheet sheet, IEnumerable<T>? parts, Func<T, object?[]> row) =>
        new(sheet.Title, Array.ConvertAll(sheet.Columns, column => column.Heading), (parts ?? []).Select(row));

    private static OutputTable Sheet<TOwner, T>(
        SiteSheet sheet, IEnumerable<TOwner>? owners, Func<TOwner, IEnumerable<T>?> parts, Func<TOwner, T, object?[]> row) =>
        Sheet(sheet, owners?.SelectMany(owner => parts(owner) ?? [], row), cells => cells);

    private static OutputTable[] Matrix(SiteSheet sheet, IReadOnlyList<Location>? places, IReadOnlyList<IReadOnlyList<double?>>? legs) =>
        places is null || legs is null ? [] :
        [
            new(
                sheet.Title,
                ["", .. places.Select(place => place.Id)],
                places.Zip(legs, (from, row) => (object?[])[from.Id, .. row.Select(leg => leg ?? (object)"-")])),
        ];

    private static double? Max(LoadLimit limit, Measure column) => limit.Measure == column ? limit.Max : null;

    private static string? List<T>(IReadOnlyList<T>? values) =>
        values is null ? null : string.Join("; ", values.Select(value => Convert.ToString(value, CultureInfo.InvariantCulture)));

    // As text, since a cell's own dates have no offset.
    private static string? Time(DateTimeOffset? time) => time?.ToString("yyyy-MM-dd HH:mm:sszzz", CultureInfo.InvariantCulture);
}
