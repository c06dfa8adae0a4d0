using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Search.Recombination.Pricing;

/// <summary>The places that might share a tour with each place: those near it, those on its way, and those whose way it is on.</summary>
internal sealed class Companions(SearchSpace space, SeededRandom random)
{
    private readonly PricingParameters parameters = space.Parameters.Recombination.Pricing;
    private readonly int[] destinations = space.Problem.Destinations();
    private readonly int[]?[] ranked = new int[space.Problem.Places.Length][];

    /// <summary>Adds the best few, and others by a chance that falls with their rank, so that no two passes are alike.</summary>
    public void Sample(int place, List<int> sample)
    {
        var others = ranked[place] ??= Rank(place);
        for (var rank = 0; rank < others.Length; rank++)
        {
            if (random.Fraction() * rank < parameters.SureCompanions)
            {
                sample.Add(others[rank]);
            }
        }
    }

    private int[] Rank(int place)
    {
        var legs = space.Problem.Legs;
        double Detour(int nearer, int farther) => legs.Distance(Place.Depot, nearer) - legs.Distance(Place.Depot, farther)
            + (1 + parameters.NearnessWeight) * legs.Distance(nearer, farther);
        var others = destinations.Where(other => other != place);
        return [.. others.OrderBy(other => Math.Min(Detour(place, other), Detour(other, place))).Take(parameters.MostCompanions)];
    }
}
