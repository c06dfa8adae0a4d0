namespace Vcvrp.Solver.Model;

/// <summary>The solver counts in millimetres, grams, metres and milliseconds, so that limits are met exactly.</summary>
internal static class Measures
{
    /// <summary>Stands for a limit that does not apply; far enough from the end of the range to add to.</summary>
    public const long Unlimited = long.MaxValue / 8;

    public static long Thousandths(double value) => (long)Math.Min(Math.Round(value * 1000), Unlimited);

    public static long Limit(double? value) => value is { } limit ? Thousandths(limit) : Unlimited;

    public static double FromThousandths(long value) => value / 1000.0;

    /// <summary>Rounds down, so that a vehicle that is exactly on time is never taken for late.</summary>
    public static long Milliseconds(double minutes) => (long)Math.Min(minutes * 60_000 + 1e-4, Unlimited);

    public static long Since(DateTimeOffset start, DateTimeOffset time) => (long)Math.Floor((time - start).TotalMilliseconds);
}
