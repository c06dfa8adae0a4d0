using System.Runtime.CompilerServices;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Loading;

/// <summary>
/// One number for how much a load is, in whichever of length, weight and count the fleet runs out of first.
/// It ranks and filters; whether a load fits is for <see cref="LoadOracle"/> to say.
/// </summary>
internal sealed class LoadMeasure
{
    private readonly Dimension dimension;
    private readonly double unitsPerGram;

    public LoadMeasure(Problem problem)
    {
        var total = problem.Ordered;
        var holds = Array.ConvertAll(problem.VehicleTypes, type => type.Hold);
        AllowsExcessLoad = Array.TrueForAll(holds, hold => hold.IsDecidedBySums);
        var loadsByWeight = holds.Sum(hold => (double)total.Weight / Math.Max(1, hold.MaxWeight));
        var loadsByCount = holds.Sum(hold => (double)total.Units / hold.MaxUnits);
        dimension = problem.HasDecks ? Dimension.Length : loadsByWeight > loadsByCount ? Dimension.Weight : Dimension.Count;

        // Excess load counts in that dimension, and the other limit is converted by the average unit.
        unitsPerGram = Math.Max(1.0, total.Units) / Math.Max(1, total.Weight);
    }

    private enum Dimension
    {
        Count,
        Weight,
        Length,
    }

    /// <summary>Where sums decide, a load is too much by a plain amount, which the main search can put a price on.</summary>
    public bool AllowsExcessLoad { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Size(in Cargo cargo) => dimension switch
    {
        Dimension.Count => cargo.Units,
        Dimension.Length => cargo.Length,
        _ => cargo.Weight,
    };

    /// <summary>No more than this size can be added; negative when overloaded.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Room(Hold hold, in Cargo cargo) => dimension switch
    {
        Dimension.Count => hold.MaxUnits - cargo.Units,
        Dimension.Length => hold.MaxLength - cargo.Length,
        _ => hold.MaxWeight - cargo.Weight,
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ExcessLoad(Hold hold, in Cargo cargo)
    {
        var (extraUnits, extraWeight) = (Math.Max(0, cargo.Units - hold.MaxUnits), Math.Max(0, cargo.Weight - hold.MaxWeight));
        return dimension == Dimension.Weight ? extraWeight + extraUnits / unitsPerGram : extraUnits + extraWeight * unitsPerGram;
    }
}
