using System.Buffers;

namespace Vcvrp.Contracts;

/// <summary>When two unit ids name the same unit: a VIN is the same in any letter case, and any other id must match exactly.</summary>
public static class UnitIds
{
    private const int VinLength = 17;

    private static readonly SearchValues<char> LettersAndDigits =
        SearchValues.Create("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz");

    public static IEqualityComparer<string> Comparer { get; } = EqualityComparer<string>.Create(
        (one, other) => one == other || (one is not null && other is not null && Key(one) == Key(other)),
        id => Key(id).GetHashCode(StringComparison.Ordinal));

    /// <summary>The one spelling that all ids of a unit share.</summary>
    public static string Key(string unitId)
    {
        ArgumentNullException.ThrowIfNull(unitId);
        return unitId.Length == VinLength && !unitId.AsSpan().ContainsAnyExcept(LettersAndDigits) ? unitId.ToUpperInvariant() : unitId;
    }
}
