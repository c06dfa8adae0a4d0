using System.Runtime.CompilerServices;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Loading;

/// <summary>Answers whether a load fits a hold: by sums, then from a cache, then by packing it. Not thread-safe.</summary>
internal sealed class LoadOracle(Problem problem)
{
    private readonly LanePacker packer = new(problem.Items);
    private readonly ulong[] answers = new ulong[problem.HasDecks ? CacheSize(problem) : 0];
    private int[] units = new int[64];

    /// <param name="vehicle">Whose hold.</param>
    /// <param name="cargo">The sums of both lists of parcels.</param>
    /// <param name="aboard">Part of the load.</param>
    /// <param name="added">The rest of it.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Fits(Vehicle vehicle, in Cargo cargo, ReadOnlySpan<Parcel> aboard, ReadOnlySpan<Parcel> added = default) =>
        vehicle.Hold.Covers(cargo) && (!vehicle.Hold.HasDecks || Packs(vehicle, cargo, aboard, added));

    private static int CacheSize(Problem problem) => problem.Demands.Length < 30 ? 1 << 12 : 1 << 17;

    private bool Packs(Vehicle vehicle, in Cargo cargo, ReadOnlySpan<Parcel> aboard, ReadOnlySpan<Parcel> added)
    {
        // An entry is the key with the answer in its lowest bit.
        var key = Hashing.Scramble(cargo.Hash + (ulong)vehicle.Index) | 1;
        ref var entry = ref answers[(int)(key >> 40) & (answers.Length - 1)];
        if ((entry | 1) != key)
        {
            if (units.Length < cargo.Units)
            {
                units = new int[2 * cargo.Units];
            }

            var count = Spread(added, Spread(aboard, 0));
            entry = packer.TryPack(vehicle.Hold, units.AsSpan(0, count), [], LanePacker.QuickEffort) ? key : key - 1;
        }

        return entry == key;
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
