using Vcvrp.Contracts;

namespace Vcvrp.Dispatch.Planning;

/// <summary>Waves queue by how long their solve may take, so that a long one holds up no short one.</summary>
public enum SolveLane
{
    /// <summary>One pass, or a search of a second at most.</summary>
    Instant,

    /// <summary>A search of up to ten seconds.</summary>
    Brief,

    Lengthy,
}

internal static class SolveLanes
{
    public const double DefaultTimeLimitSeconds = 5;

    private const int LargeWaveUnits = 5000;

    public static SolveLane For(PlanRequest request)
    {
        var seconds = request.Options?.Algorithm == Algorithm.DpmMst ? 0 : request.Options?.TimeLimitSeconds ?? DefaultTimeLimitSeconds;
        var isLarge = request.Orders.Sum(line => (long)line.Quantity) > LargeWaveUnits;
        return seconds > 10 ? SolveLane.Lengthy : seconds > 1 || isLarge ? SolveLane.Brief : SolveLane.Instant;
    }
}
