using static Vcvrp.Files.SiteColumns;

namespace Vcvrp.Files;

/// <summary>A sheet of a site's workbook: its name, its other names, and its columns, of which the first few are required.</summary>
internal sealed record SiteSheet(string Title, string OtherNames, int Required, Column[] Columns)
{
    public static readonly SiteSheet Settings =
        new("Site", "settings 设置", 1, [Depot, Gap, Speed, Detour, Round, Zone, RoadDistances, OtherDepots]);

    public static readonly SiteSheet Locations = new(
        "Locations",
        "dealers places destinations 地点 经销商",
        1,
        [PlaceId, Name, Lat, Lon, X, Y, Service, Takes, MaxVisits, Address, Hours, ClosedOn]);

    public static readonly SiteSheet Windows = new("Windows", "timewindows 时间窗", 3, [PlaceId, From, To, Days]);
    public static readonly SiteSheet Roads = new("Roads", "道路", 3, [From, To, Distance, Minutes, OneWay]);
    public static readonly SiteSheet Models = new("Models", "itemtypes 车型", 1, [ModelId, Length, Width, Height, Weight]);

    public static readonly SiteSheet Vehicles = new(
        "Vehicles",
        "vehicletypes fleet 轿运车",
        1,
        [
            VehicleId, Available, FixedCost, CostPerDistance, CostPerStop, Returns, MaxWeight, MaxItems, MaxStops, MaxDistance, ReloadCost,
            ReloadTime, MaxReloads, LoadingTime, TimePerUnit, MaxTime, CostPerHour, AvailableUntil, Preset, DrivingBeforeBreak, BreakTime,
            WorkIsBreak, DailyDriving, DailySpan, DailyRest, LoadedHeight, GrossWeight,
        ]);

    public static readonly SiteSheet Trucks = new(
        "Trucks", "owntrucks 自有车辆", 2, [TruckId, TruckType, Start, End, AvailableFrom, AvailableUntil, MaxTrips, DrivingLeft, Driver]);

    public static readonly SiteSheet Decks =
        new("Decks", "层", 3, [VehicleId, DeckId, Length, Width, Lanes, MaxItemHeight, MaxWeight, Over, ClearLength]);

    public static readonly SiteSheet Positions = new(
        "Positions",
        "车位",
        2,
        [VehicleId, PositionId, MaxLength, MaxWidth, MaxHeight, MaxWeight, BlockedBy, Covers, Centre, Elevation, Tilt]);

    /// <summary>A limit's maximum stands in the column of its measure, whose heading can thus name a unit.</summary>
    public static readonly SiteSheet Limits =
        new("Limits", "loadlimits 限制", 3, [VehicleId, LimitId, LimitPositions, Shares, MaxLength, MaxHeight, MaxWeight, When]);

    public static readonly SiteSheet Factors = new("Factors", "loadfactors", 3, [VehicleId, FactorModel, FactorUnits]);
    public static readonly SiteSheet Ratios = new("Ratios", "fleetratios", 3, [Types, Of, Max]);
    public static readonly SiteSheet DistanceMatrix = new("Distances", "matrix 距离", 0, []);
    public static readonly SiteSheet MinuteMatrix = new("Minutes", "时间", 0, []);

    public static readonly SiteSheet[] All =
    [
        Settings, Locations, Windows, Roads, Models, Vehicles, Trucks, Decks, Positions, Limits, Factors, Ratios, DistanceMatrix,
        MinuteMatrix,
    ];

    public bool Is(Table table) => HasName(Spelling.Key(table.Sheet ?? "")) && !IsUsersOwn(table);

    private bool HasName(string key) => key == Spelling.Key(Title) || OtherNames.Split(' ').Contains(key);

    /// <summary>Users keep notes under these names too. Such a sheet may name vehicles, but has no second required heading.</summary>
    private bool IsUsersOwn(Table table) => (this == Positions || this == Limits || this == Factors || this == Trucks)
        && Header.Find(table, Columns, header => Columns[..Required].Count(header.Has) > 1) is null;
}
