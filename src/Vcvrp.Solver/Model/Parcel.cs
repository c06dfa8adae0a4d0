namespace Vcvrp.Solver.Model;

/// <summary>Units of one demand on one vehicle.</summary>
/// <param name="Demand">An index into <see cref="Problem.Demands"/>.</param>
/// <param name="Quantity">How many units.</param>
/// <param name="Lane">
/// An index into the hold's lanes or its positions, or <see cref="AnyLane"/> to have one found when the plan is written.
/// </param>
internal readonly record struct Parcel(int Demand, int Quantity, int Lane = Parcel.AnyLane)
{
    public const int AnyLane = -1;

    /// <summary>One parcel for each demand, in any lane. It overwrites the parts.</summary>
    public static Parcel[] Merge(Span<Parcel> parts)
    {
        parts.Sort((one, other) => one.Demand - other.Demand);
        var count = 0;
        foreach (var part in parts)
        {
            var before = count > 0 && parts[count - 1].Demand == part.Demand ? parts[--count].Quantity : 0;
            parts[count++] = new Parcel(part.Demand, before + part.Quantity);
        }

        return [.. parts[..count]];
    }
}
