using System.Runtime.CompilerServices;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Loading;

/// <summary>
/// Says whether a load fits a vehicle type, and how: by sums, then from a cache, then by packing it. Every engine asks it about
/// every load, including those that the engine has laid out by itself. Not thread-safe.
/// </summary>
internal sealed class LoadOracle(Problem problem)
{
    private const ulong FitBits = 3;

    private readonly LanePacker packer = new(problem.Items);
    private readonly int quickEffort = problem.Parameters.QuickPackingEffort;
    private readonly LaneOverhang overhang = new(problem.Items);
    private readonly Cargo ordered = problem.Ordered;
    private ulong[]? answers;
    private (ulong Key, long Millimetres)[]? overhangs;
    private int[] units = new int[64];

    private int CacheSize => problem.Demands.Length < 30 ? 1 << 12 : 1 << 17;

    /// <summary>With the quick effort, so a load that is hard to pack may be turned down.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Fits(VehicleType type, CargoByStop cargo) => Check(type, cargo, quickEffort) == Fit.Fits;

    /// <param name="type">Whose hold.</param>
    /// <param name="cargo">Lanes that its parcels name are ignored.</param>
    /// <param name="effort">How many dead ends the packing may go back from.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Fit Check(VehicleType type, CargoByStop cargo, int effort)
    {
        if (!type.Hold.Covers(cargo.Total))
        {
            return Fit.Refuted;
        }

        return type.Hold.HasDecks ? PackOnce(type, cargo, effort) : Fit.Fits;
    }

    /// <summary>By about how many average units a load is too much. It is 0 exactly if <see cref="Fits"/>.</summary>
    public double Overflow(VehicleType type, in CargoByStop cargo)
    {
        if (Fits(type, cargo))
        {
            return 0;
        }

        var (hold, total) = (type.Hold, cargo.Total);
        var byWeight = Math.Max(0, total.Weight - hold.MaxWeight) / Math.Max(1, (double)ordered.Weight / ordered.Units);
        var byLength = hold.HasDecks ? Overhang(type, cargo) / Math.Max(1, (double)ordered.Length / ordered.Units) : 0;
        var overflow = Math.Max(0, total.Units - hold.MaxUnits) + byWeight + byLength;
        return hold.IsDecidedBySums ? overflow : overflow + problem.Parameters.LeastOverflow;
    }

    /// <summary>Whether a load fits in the lanes that its parcels name.</summary>
    public bool FitsAsLaidOut(VehicleType type, in CargoByStop cargo)
    {
        if (type.Hold.IsDecidedBySums)
        {
            return type.Hold.Covers(cargo.Total);
        }

        var layout = new PartialLayout(type.Hold);
        foreach (var parcel in cargo.Aboard)
        {
            var lacksLane = type.Hold.HasDecks && parcel.Lane == Parcel.AnyLane;
            if (lacksLane || !layout.TryAdd(problem.ItemOf(parcel.Demand), parcel.Lane, parcel.Quantity))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Gives each unit its place on the decks, starting from the lanes that the parcels name, if they do.</summary>
    /// <param name="type">A type with decks.</param>
    /// <param name="cargo">With no added parcels.</param>
    /// <param name="layout">In loading order; empty unless the load fits.</param>
    public Fit LayOut(VehicleType type, in CargoByStop cargo, out Placement[] layout)
    {
        var count = (int)cargo.Total.Units;
        var (demands, lanes, unit) = (new int[count], new int[count], 0);
        foreach (var parcel in cargo.Aboard)
        {
            demands.AsSpan(unit, parcel.Quantity).Fill(parcel.Demand);
            lanes.AsSpan(unit, parcel.Quantity).Fill(parcel.Lane);
            unit += parcel.Quantity;
        }

        var fit = FitsAsLaidOut(type, cargo) ? Fit.Fits : Pack(type, cargo, lanes, problem.Parameters.FullPackingEffort);
        layout = fit == Fit.Fits ? Stowage.Arrange(problem, type.Hold, cargo, demands, lanes) : [];
        return fit;
    }

    /// <summary>Lanes fit in any order of stops, so the key leaves that out.</summary>
    private static ulong KeyOf(VehicleType type, CargoByStop cargo) => Hashing.Scramble(cargo.Total.Hash + (ulong)type.Index);

    private long Overhang(VehicleType type, in CargoByStop cargo)
    {
        if (cargo.Total.Units > problem.Parameters.MostUnitsForOverhang)
        {
            return Math.Max(0, cargo.Total.Length - type.Hold.MaxLength);
        }

        overhangs ??= new (ulong, long)[CacheSize];
        var key = KeyOf(type, cargo);
        ref var entry = ref overhangs[(int)(key >> 40) & (overhangs.Length - 1)];
        entry = entry.Key == key ? entry : (key, overhang.Estimate(type.Hold, ItemsOf(cargo)));
        return entry.Millimetres;
    }

    /// <summary>The cargo is passed by value, so that it can stay in registers on the way to a cached answer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Fit PackOnce(VehicleType type, CargoByStop cargo, int effort)
    {
        // An entry is the key with the answer in its lowest bits.
        var (key, cache) = (KeyOf(type, cargo) & ~FitBits, answers ??= new ulong[CacheSize]);
        ref var entry = ref cache[(int)(key >> 40) & (cache.Length - 1)];
        var isKnown = (entry & ~FitBits) == key && (effort <= quickEffort || (Fit)(entry & FitBits) != Fit.Unknown);
        if (!isKnown)
        {
            entry = key | (ulong)Pack(type, cargo, [], effort);
        }

        return (Fit)(entry & FitBits);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Fit Pack(VehicleType type, CargoByStop cargo, Span<int> lanes, int effort) =>
        type.Hold.Covers(cargo.Total) ? packer.Pack(type.Hold, ItemsOf(cargo), lanes, effort) : Fit.Refuted;

    /// <summary>The item type of each unit.</summary>
    private Span<int> ItemsOf(in CargoByStop cargo)
    {
        if (units.Length < cargo.Total.Units)
        {
            units = new int[2 * cargo.Total.Units];
        }

        return units.AsSpan(0, Spread(cargo.Added, Spread(cargo.Aboard, 0)));
    }

    private int Spread(ReadOnlySpan<Parcel> parcels, int count)
    {
        foreach (var parcel in parcels)
        {
            var item = problem.Demands[parcel.Demand].Item;
            for (var unit = 0; unit < parcel.Quantity; unit++)
            {
                units[count++] = item;
            }
        }

        return count;
    }
}
