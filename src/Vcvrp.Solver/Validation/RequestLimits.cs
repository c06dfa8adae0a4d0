namespace Vcvrp.Solver;

/// <summary>The most that a request may hold. Past any of these it is refused whole.</summary>
public static class RequestLimits
{
    /// <summary>Of one document or file, enforced by whatever reads it.</summary>
    public const int MaxBytes = 128 * 1024 * 1024;

    /// <summary>Levels of JSON nesting, enforced by whatever reads the document.</summary>
    public const int MaxDepth = 32;

    /// <summary>Faults listed in one refusal; one more entry says that there are others.</summary>
    public const int MaxErrors = 1_000;

    /// <summary>Characters in an id or a name.</summary>
    public const int MaxTextLength = 512;

    public const int MaxLocations = 100_000;

    public const int MaxMatrixLocations = 5_000;

    public const int MaxRoads = 1_000_000;

    public const int MaxWindowsPerLocation = 1_000;

    public const int MaxOpeningHoursPerLocation = 28;

    public const int MaxClosedDaysPerLocation = 1_000;

    /// <summary>Different destinations in the orders.</summary>
    public const int MaxDestinations = 50_000;

    public const int MaxLines = 500_000;

    public const int MaxUnits = 2_000_000;

    /// <summary>Where any vehicle type has decks or positions, since each unit then gets a row of its own in the plan.</summary>
    public const int MaxUnitsOnDecks = 500_000;

    public const int MaxItemTypes = 1_000;

    public const int MaxVehicleTypes = 64;

    /// <summary>Besides the site's first.</summary>
    public const int MaxDepots = 100;

    public const int MaxTrucks = 5_000;

    /// <summary>On one vehicle, over all its decks.</summary>
    public const int MaxLanes = 16;

    /// <summary>On one vehicle.</summary>
    public const int MaxPositions = 64;

    /// <summary>On one vehicle.</summary>
    public const int MaxLoadLimits = 128;

    /// <summary>Of a load limit, either way from 0.</summary>
    public const double MaxShare = 100;

    public const int MaxFleetRatios = 64;

    /// <summary>Metres, of any length, width or height.</summary>
    public const double MaxSize = 100;

    /// <summary>Kilograms of one unit, so that the grams of <see cref="MaxUnits"/> units fit 64 bits.</summary>
    public const double MaxItemWeight = 100_000_000;

    /// <summary>Of a vehicle, a stop, a reload, a late unit or a held one.</summary>
    public const double MaxCost = 1_000_000_000;

    public const double MaxCostPerDistance = 1_000_000;

    public const double MaxCostPerHour = 1_000_000;

    public const double MaxTimeLimitSeconds = 3_600;

    /// <summary>A leg this long or longer is valid, and means that there is no way.</summary>
    public const double NoWayKilometres = 1_000_000;

    /// <inheritdoc cref="NoWayKilometres"/>
    public const double NoWayMinutes = 10_000_000;
}
