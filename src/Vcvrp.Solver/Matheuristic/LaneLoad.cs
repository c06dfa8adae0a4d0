using Vcvrp.Solver.Exact.Lanes;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Matheuristic;

/// <summary>The units in one <see cref="Lane"/> of one trip, which may be more than it holds.</summary>
internal sealed class LaneLoad
{
    private readonly int[] lengths;

    private LaneLoad(int[] lengths, bool[] admits, int length, Allowance[] allowances) =>
        (this.lengths, Admits, Free, Allowances) = (lengths, admits, length, allowances);

    /// <summary>Whether each demand may stand in it.</summary>
    public bool[] Admits { get; }

    /// <summary>The demand of each unit.</summary>
    public List<int> Units { get; } = [];

    /// <summary>Millimetres; negative if units overhang.</summary>
    public int Free { get; private set; }

    public int Overhang => Math.Max(0, -Free);

    /// <summary>The limits of its deck and its vehicle.</summary>
    public Allowance[] Allowances { get; }

    /// <summary>Over those limits, as the overhang of so much cargo.</summary>
    public double Excess => Allowances.Length == 0 ? 0 : Allowances.Sum(allowance => allowance.Excess);

    public bool IsOverloaded => Free < 0 || Excess > 0;

    public static LaneLoad[] AllOf(Problem problem, TripOption trip)
    {
        var (hold, items) = (trip.Type.Hold, Array.ConvertAll(problem.Demands, demand => problem.Items[demand.Item]));
        var lengths = Array.ConvertAll(items, item => item.Length);
        Allowance[] Limited(long most, Func<Item, long> size) =>
            most < Measures.Unlimited && items.Any(item => size(item) > 0) ? [new(most, [.. items.Select(size)], lengths.Average())] : [];
        Allowance[] ofVehicle = [.. Limited(hold.MaxWeight, item => item.Weight), .. Limited(hold.MaxUnits, _ => 1)];
        var ofDeck = Array.ConvertAll(hold.DeckWeights, most => Limited(most, item => item.Weight));
        bool[] Admitted(int lane) => [.. problem.Demands.Zip(items, (demand, item) => trip.Serves(demand) && hold.Admits(item, lane))];
        LaneLoad Empty(Lane lane, int index) => new(lengths, Admitted(index), lane.Length, [.. ofVehicle, .. ofDeck[lane.Deck]]);
        return [.. hold.Lanes.Select(Empty)];
    }

    public void Put(int demand)
    {
        Units.Add(demand);
        Count(demand, 1);
    }

    public void Take(int demand)
    {
        Units.Remove(demand);
        Count(demand, -1);
    }

    public void Clear() => Array.ForEach([.. Units], Take);

    /// <summary>Takes off the shortest units, which are the easiest to place elsewhere, until the rest keep every limit.</summary>
    public void UnloadExcess()
    {
        while (IsOverloaded && Units.Count > 0)
        {
            Take(Units.MinBy(demand => lengths[demand]));
        }
    }

    private void Count(int demand, int units)
    {
        Free -= units * lengths[demand];
        foreach (var allowance in Allowances)
        {
            allowance.Count(demand, units);
        }
    }

    /// <summary>A limit on weight or units that several lanes share, in millimetres: the length of so much average cargo.</summary>
    internal sealed class Allowance(long most, long[] sizes, double meanLength)
    {
        private readonly double millimetresEach = meanLength / sizes.Average();
        private long used;

        public double Excess => Math.Max(0, used - most) * millimetresEach;

        public double Most => most * millimetresEach;

        public double Size(int demand) => sizes[demand] * millimetresEach;

        public void Count(int demand, int units) => used += units * sizes[demand];
    }
}
