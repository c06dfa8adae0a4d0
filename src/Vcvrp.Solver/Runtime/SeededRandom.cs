namespace Vcvrp.Solver.Runtime;

/// <summary>Seeded random numbers that are the same on every platform and runtime.</summary>
internal sealed class SeededRandom(ulong seed)
{
    private ulong state = Hashing.Scramble(seed);

    public ulong Next() => Hashing.Scramble(state++);

    public int Below(int bound) => (int)((Next() >> 32) * (ulong)bound >> 32);

    /// <summary>From 0 up to, but not including, 1.</summary>
    public double Fraction() => (long)(Next() >> 11) * (1.0 / (1L << 53));

    /// <summary>How much worse a step of annealing may be and still be accepted, by the Metropolis rule.</summary>
    public double Tolerance(double temperature) => -temperature * Math.Log(1 - Fraction());

    /// <summary>A factor to vary a setting by.</summary>
    public double HalfToDouble() => Math.Pow(2, 2 * Fraction() - 1);

    /// <summary>Draws nothing for a chance of 0 or 1, so that a choice that is switched off leaves all others as they were.</summary>
    public bool ChanceIfUncertain(double probability) => probability >= 1 || (probability > 0 && Chance(probability));

    public bool Chance(double probability) => Fraction() < probability;

    public void Shuffle<T>(Span<T> items)
    {
        for (var last = items.Length - 1; last > 0; last--)
        {
            var other = Below(last + 1);
            (items[last], items[other]) = (items[other], items[last]);
        }
    }
}
