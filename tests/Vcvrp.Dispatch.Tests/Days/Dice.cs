namespace Vcvrp.Dispatch.Tests.Days;

internal static class Dice
{
    public static bool OneIn(this Random random, int cases) => random.Next(cases) == 0;

    /// <summary>Unset if there is nothing to pick from.</summary>
    public static T? Pick<T>(this Random random, IEnumerable<T> items) =>
        items.ToList() is { Count: > 0 } list ? list[random.Next(list.Count)] : default;
}
