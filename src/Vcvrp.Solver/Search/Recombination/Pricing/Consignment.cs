using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Search.Recombination.Pricing;

/// <summary>Units for one place, in the smallest parts that may travel apart, from the easiest to load to the hardest.</summary>
internal sealed class Consignment
{
    private readonly Cargo[] sums;

    public Consignment(SearchSpace space, int place, Parcel[] parts)
    {
        (Place, Parts, sums) = (place, parts, new Cargo[parts.Length + 1]);
        for (var index = 0; index < parts.Length; index++)
        {
            sums[index + 1] = sums[index] + space.Units[parts[index].Demand] * parts[index].Quantity;
            Key += Hashing.Scramble((ulong)parts[index].Demand);
        }
    }

    public int Place { get; }

    public Parcel[] Parts { get; }

    /// <summary>The same for the same units.</summary>
    public ulong Key { get; }

    public ref readonly Cargo Cargo => ref sums[^1];

    /// <summary>The sums of the first so many parts.</summary>
    public ref readonly Cargo Easiest(int parts) => ref sums[parts];
}
