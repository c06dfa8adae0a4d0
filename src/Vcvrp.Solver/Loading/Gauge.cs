using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Loading;

/// <summary>
/// One number for how much a load is, in whichever of length, weight and count the fleet runs out of first.
/// It ranks and filters; whether a load fits is for <see cref="LoadOracle"/> to say.
/// </summary>
internal sealed class Gauge
{
    private readonly Measure measure;
    private readonly double unitsPerGram;

    public Gauge(Problem problem)
    {
        var total = problem.CargoOf([.. problem.Demands.Select((demand, index) => new Parcel(index, demand.Quantity))]);
        var holds = Array.ConvertAll(problem.Vehicles, vehicle => vehicle.Hold);
        AllowsOverload = !problem.HasDecks;
        var loadsByWeight = holds.Sum(hold => (double)total.Weight / Math.Max(1, hold.MaxWeight));
        var loadsByCount = holds.Sum(hold => (double)total.Units / hold.MaxUnits);
        measure = !AllowsOverload ? Measure.Length : loadsByWeight > loadsByCount ? Measure.Weight : Measure.Count;

        // Overload counts in the gauge's own measure, and the other limit is converted by the average unit.
        unitsPerGram = Math.Max(1.0, total.Units) / Math.Max(1, total.Weight);
    }

    private enum Measure
    {
        Count,
        Weight,
        Length,
    }

    /// <summary>Without decks a load is too much by a plain amount, which a search can put a price on.</summary>
    public bool AllowsOverload { get; }

    public long Size(in Cargo cargo) => measure == Measure.Count ? cargo.Units : measure == Measure.Length ? cargo.Length : cargo.Weight;

    /// <summary>No more than this size can be added; negative when overloaded.</summary>
    public long Room(Hold hold, in Cargo cargo) => measure == Measure.Count ? hold.MaxUnits - cargo.Units
        : measure == Measure.Length ? hold.MaxLength - cargo.Length
        : hold.MaxWeight - cargo.Weight;

    public double Overload(Hold hold, long units, long weight)
    {
        var (extraUnits, extraWeight) = (Math.Max(0, units - hold.MaxUnits), Math.Max(0, weight - hold.MaxWeight));
        return measure == Measure.Weight ? extraWeight + extraUnits / unitsPerGram : extraUnits + extraWeight * unitsPerGram;
    }
}
