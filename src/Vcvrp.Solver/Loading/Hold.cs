using Vcvrp.Contracts;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Loading;

/// <summary>The cargo space of a vehicle type: its lanes, what each lets in, and its limits of weight and count.</summary>
internal sealed class Hold
{
    private readonly uint[] lanesFor;

    public Hold(Contracts.VehicleType type, Item[] items, double gap)
    {
        var decks = type.Decks ?? [];
        var clearance = Measures.Thousandths(gap);
        Lanes = [.. decks.SelectMany((deck, index) => Enumerable.Range(1, deck.Lanes ?? 1)
            .Select(number => new Lane(index, number, (int)(Measures.Thousandths(deck.Length) + clearance))))];
        DeckWeights = [.. decks.Select(deck => Measures.Limit(deck.MaxWeight))];
        MaxUnits = type.MaxItems ?? Measures.Unlimited;
        MaxLength = HasDecks ? Lanes.Sum(lane => (long)lane.Length) : Measures.Unlimited;
        MaxWeight = HasDecks
            ? Math.Min(Measures.Limit(type.MaxWeight), DeckWeights.Aggregate((a, b) => Math.Min(a + b, Measures.Unlimited)))
            : Measures.Limit(type.MaxWeight);

        lanesFor = new uint[items.Length];
        foreach (var item in items)
        {
            foreach (var (index, lane) in Lanes.Index())
            {
                var isWithinLimits = item.Length <= lane.Length && item.Weight <= DeckWeights[lane.Deck];
                if (isWithinLimits && Clears(item.Source, decks[lane.Deck], clearance))
                {
                    lanesFor[item.Index] |= 1u << index;
                }
            }
        }
    }

    /// <summary>Deck by deck, lowest first.</summary>
    public Lane[] Lanes { get; }

    public long[] DeckWeights { get; }

    public bool HasDecks => Lanes.Length > 0;

    /// <summary>Whether every load that it <see cref="Covers"/> fits. Only then may a caller settle for the sums.</summary>
    public bool IsDecidedBySums => !HasDecks;

    public long MaxUnits { get; }

    public long MaxWeight { get; }

    /// <summary>All lanes end to end.</summary>
    public long MaxLength { get; }

    /// <summary>The lanes in which a unit may stand, a bit each.</summary>
    public uint LanesFor(Item item) => lanesFor[item.Index];

    public bool Admits(Item item, int lane) => (LanesFor(item) >> lane & 1) != 0;

    /// <summary>Whether the sums are within the limits. It only filters: <see cref="LoadOracle"/> says what fits.</summary>
    public bool Covers(in Cargo cargo) => cargo.Units <= MaxUnits && cargo.Weight <= MaxWeight && cargo.Length <= MaxLength;

    /// <summary>How many more of one unit the sums allow beside <paramref name="cargo"/>.</summary>
    public long Spare(in Cargo cargo, in Cargo unit) => Math.Min(
        MaxUnits - cargo.Units, Math.Min(Times(MaxWeight - cargo.Weight, unit.Weight), Times(MaxLength - cargo.Length, unit.Length)));

    /// <summary>Exactly how many units of one item type the empty vehicle takes.</summary>
    public long Most(Item item)
    {
        long onDecks = 0;
        for (var first = 0; first < Lanes.Length;)
        {
            var (deck, onDeck) = (Lanes[first].Deck, 0L);
            for (; first < Lanes.Length && Lanes[first].Deck == deck; first++)
            {
                onDeck += (LanesFor(item) >> first & 1) * Math.Min(Times(Lanes[first].Length, item.Length), int.MaxValue);
            }

            onDecks += Math.Min(onDeck, Times(DeckWeights[deck], item.Weight));
        }

        return Math.Min(Spare(default, item.Cargo), HasDecks ? onDecks : Measures.Unlimited);
    }

    /// <summary>The share used of the tightest limit; 0 where there is none.</summary>
    public double Utilization(in Cargo cargo)
    {
        static double Share(long used, long limit) => limit is > 0 and < Measures.Unlimited ? (double)used / limit : 0;
        return Math.Max(Share(cargo.Units, MaxUnits), Math.Max(Share(cargo.Weight, MaxWeight), Share(cargo.Length, MaxLength)));
    }

    /// <summary>How many things of one size fit in so much room.</summary>
    public static long Times(long room, long each) => each == 0 ? Measures.Unlimited : room / each;

    private static bool Clears(ItemType item, Deck deck, long gap)
    {
        var lanes = deck.Lanes ?? 1;
        return Measures.Thousandths(item.Height ?? 0) <= Measures.Limit(deck.MaxItemHeight)
            && Measures.Thousandths(item.Width ?? 0) * lanes + gap * (lanes - 1) <= Measures.Limit(deck.Width);
    }
}
