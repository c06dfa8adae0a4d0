using Vcvrp.Solver.Evaluation;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Search.Recombination.Pricing;

/// <summary>
/// The prices that a pass of pricing works with. Over few clusters the relaxation shares a cluster's cost out among its places almost
/// at random, so the first passes stay close to what carrying each place's units must cost. Later ones stray from the relaxation on
/// purpose: a plan also needs clusters that no fractional solution does.
/// </summary>
internal sealed class GuidePrices(SearchSpace space, FleetLimit[] limits, SeededRandom random)
{
    private readonly PricingParameters parameters = space.Parameters.Recombination.Pricing;
    private readonly int[] destinations = space.Problem.Destinations();
    private readonly double[] smoothed = new double[space.Problem.Places.Length];
    private int passes;

    /// <summary>For serving each place.</summary>
    public double[] OfPlaces { get; } = new double[space.Problem.Places.Length];

    /// <summary>What a vehicle of each type costs beyond its trip.</summary>
    public double[] OfTypes { get; } = new double[space.Problem.VehicleTypes.Length];

    /// <summary>What a millimetre of load costs on the cheapest full vehicle that goes straight to each place.</summary>
    public double[] Rates { get; } = new double[space.Problem.Places.Length];

    /// <summary>The millimetres of average units that each type holds.</summary>
    public double[] Capacities { get; } = Array.ConvertAll(space.Problem.VehicleTypes,
        type => space.Problem.Ordered.Length / Math.Max(1e-9, type.Hold.Utilization(space.Problem.Ordered)));

    /// <summary>Of a vehicle that goes straight to a place and stops so often.</summary>
    public double TripCost(VehicleType type, int place, int stops)
    {
        var legs = space.Problem.Legs;
        var distance = legs.Distance(Place.Depot, place) + (type.Returns ? legs.Distance(place, Place.Depot) : 0L);
        return CostEvaluator.TripCost(type, distance, stops) + OfTypes[type.Index];
    }

    /// <param name="relaxation">Solved over the pool as it is now.</param>
    /// <param name="plan">The clusters of the best plan.</param>
    public void Update(Relaxation relaxation, List<Cluster> plan)
    {
        var (types, weight) = (space.Problem.VehicleTypes, Math.Min(1, parameters.WeightPerPass * ++passes));
        foreach (var type in types)
        {
            var price = limits.Select((limit, index) => limit.Weights[type.Index] * relaxation.PriceOfLimit(index)).Sum();
            OfTypes[type.Index] += (passes == 1 ? 1 : weight) * (space.VehiclePenalty + price - OfTypes[type.Index]);
        }

        foreach (var place in destinations)
        {
            Rates[place] = types.Min(type => TripCost(type, place, stops: 0) / Capacities[type.Index]);
            smoothed[place] += weight * (relaxation.PriceOf(place) - smoothed[place]);
        }

        if (passes == 1)
        {
            Guess(destinations.Sum(relaxation.PriceOf));
        }

        smoothed.CopyTo(OfPlaces, 0);
        if (passes > parameters.PassesBeforeStraying)
        {
            plan.ForEach(cluster => Stray(cluster, relaxation.UsualPrice));
        }
    }

    /// <summary>Each place pays its rate, and some of the rest of the total: half by its load and half for its stop.</summary>
    private void Guess(double total)
    {
        var least = new double[Rates.Length];
        foreach (var (demand, terms) in space.Problem.Demands.Index())
        {
            least[terms.Place] += Rates[terms.Place] * space.Units[demand].Length * terms.Quantity;
        }

        var sum = Math.Max(1e-9, least.Sum());
        foreach (var place in destinations)
        {
            smoothed[place] = least[place] + parameters.FirstPremium * (total - sum) * (least[place] / sum + 1.0 / destinations.Length) / 2;
        }
    }

    /// <summary>Adds noise, and some of what the plan pays above the prices, since that is what a better cluster has to beat.</summary>
    private void Stray(Cluster cluster, double usualPrice)
    {
        var overpaid = random.Fraction() * Math.Max(0, cluster.ReducedCost) / cluster.Places.Length;
        foreach (var place in cluster.Places)
        {
            OfPlaces[place] += overpaid + parameters.Noise * usualPrice * (2 * random.Fraction() - 1);
        }
    }
}
